import { describe, expect, it } from 'vitest';
import { editDocument } from '../../../engine/edit/edit';
import { fixAll, isSafe } from '../../../engine/edit/fixes';
import { duplicateRows, holdRows } from '../../../engine/edit/rows';
import { DUE, exportedAs, openTable, TO_AMERICA, TO_GERMANY } from '../../../testing/conversions';
import { describeRules, inEach, oneByOne, under, WARNS } from '../../../testing/describe-rules';
import { exampleText, findingsOf, openExample, openText, reopened, rulesBroken, savedText, typeInto } from '../../../testing/documents';
import { fioXml } from './xml';

// prettier-ignore
describeRules(fioXml, [
  ...oneByOne('czech-account-checksum', { clientAccount: '5873414775', account: '3208107741' }),
  { rule: 'unknown-bank', spoil: { bankCode: '0101' }, ...WARNS },
  { rule: 'past-date-unusual', spoil: { dueDate: '2026-12-18' }, ...WARNS },
  { rule: 'not-a-banking-day', spoil: { dueDate: '2026-12-24' }, ...WARNS },
  { rule: 'fio-payment-reason', spoil: { reason: '111' }, ...WARNS },
  { rule: 'fio-currency-within-bank', spoil: { currency: 'EUR' } },
  { rule: 'unknown-code', spoil: { paymentType: '431008' } },
  ...inEach('must-be-empty', 'name street town details1 details2 details3 details4', 'Text'),
  ...oneByOne('must-be-empty', { bic: 'KOMBCZPPXXX', country: 'CZ', charges: '470503' }),
  { rule: 'fio-order', row: 2, field: 'kind', spoil: { message: 'Moved' }, inFile: ({ name, bytes }) => ({ name, bytes: Buffer.from(euroFirst(Buffer.from(bytes).toString())) }) },
  ...under({ row: 3 }, [
    { rule: 'wrong-currency', spoil: { currency: 'USD' }, ...WARNS },
    { rule: 'bic-iban-mismatch', spoil: { bic: 'CHASUS33XXX' }, ...WARNS },
    { rule: 'code-spelling', spoil: { bic: 'COBADEFF' } },
    { rule: 'characters', spoil: { name: 'Müller' } },
    { rule: 'required', spoil: { name: '' } },
    ...oneByOne('must-be-empty', { bankCode: '0100', message: 'Text' }),
  ]),
  ...under({ row: 4 }, [
    ...inEach('required', 'bic street town country details1 charges reason', ''),
    ...oneByOne('must-be-empty', { constantSymbol: '0308', variableSymbol: '1', specificSymbol: '1', paymentType: '431001' }),
  ]),
]);

function euroFirst(text) {
  return text.replace(/(<DomesticTransaction>[^]*<\/DomesticTransaction>)(\s*)(<T2Transaction>[^]*<\/T2Transaction>)/, '$3$2$1');
}

const kindsIn = (text) => text.match(/(?<=<)\w+(?=Transaction>)/g);

describe('a Fio file', () => {
  it('gets its orders in the bank’s sequence, whatever the table’s', async () => {
    const home = { Payee: 'Kříž', 'Account number': '3208107740/0100', Amount: '50', Currency: 'CZK', Date: DUE };
    const table = await openTable({ ...TO_AMERICA, Town: 'Dayton', Country: 'US' }, TO_GERMANY, home);
    const { document } = await exportedAs(table, fioXml.id, { 'debtor.account': '5873414774', reason: '120' });
    expect(kindsIn(await savedText(document))).toEqual(['Domestic', 'T2', 'Foreign']);
    expect(findingsOf(document).filter(({ severity, row }) => severity === 'error' || row)).toEqual([]);
  });

  it('is sorted by a fix', async () => {
    const text = await exampleText(fioXml);
    const document = await openText(euroFirst(text));
    fixAll(document, isSafe);
    expect(await savedText(document)).toBe(text);
  });

  it('renames the element of an order whose kind is changed', async () => {
    const document = await openExample(fioXml);
    typeInto(document, 3, { kind: 'Foreign payment', street: 'Am Wehr 4', town: 'Aue', country: 'DE', bic: 'COBADEFF' });
    typeInto(document, 3, { charges: '470501', reason: '120' });
    expect(kindsIn(await savedText(document))).toEqual(['Domestic', 'Domestic', 'Foreign', 'Foreign']);
    expect(rulesBroken(await reopened(document))).toEqual([]);
  });

  it('is too large above 2 MB, without the orders that are held back', async () => {
    const document = await openExample(fioXml);
    for (let round = 0; round < 11; round++) editDocument(document, (edit) => duplicateRows(edit, document.rows));
    expect(rulesBroken(document)).toEqual(['fio-file-size']);
    editDocument(document, (edit) => holdRows(edit, document.rows.slice(3000), true));
    expect(rulesBroken(document)).toEqual([]);
  });
});
