// The findings that no layout's table names, and that are not the subject of another test.
import { describe, expect, it } from 'vitest';
import type { Values } from '../../model/record';
import { layoutWithId } from '../../testing/catalogue';
import { CONTEXT, exampleText, findingsOf, openExample, openText, writeInto } from '../../testing/documents';
import { czechAccount, dueDay, pain001, pain002, ppfCsv, sepaPayment, sepaPayments } from '../../testing/files';
import { hearMessage, hearReport, sentFile } from '../answers/entering';
import { understand } from '../answers/message';
import { exampleDocument } from '../convert/build';
import { convert } from '../convert/convert';
import type { BankDocument } from '../document/document';
import { saveDocument } from '../export/write';
import { openDocument } from '../open/open';
import { listPayments } from '../payment/digest';
import { screenPayments } from '../screen/duplicates';

const due = dueDay(CONTEXT.clock.today);
const csv = (count: number, changes?: Parameters<typeof ppfCsv>[1]) => openText(ppfCsv(count, changes, due));
const sepa = (payments = sepaPayments(2)) => openText(pain001([payments], { due }));
const saying = (pattern: RegExp) => ({ message: expect.stringMatching(pattern) });

function expectOnly(document: BankDocument, ...wanted: object[]): void {
  const found = findingsOf(document);
  expect(found).toMatchObject(wanted);
  expect(found.map(({ message }) => message).join()).not.toMatch(/\{\{|undefined|NaN/);
}

async function spoilt(id: string, sound: string | RegExp, other: string, storedAs?: string): Promise<BankDocument> {
  const layout = layoutWithId(id);
  return openText((await exampleText(layout)).replace(sound, other), layout, storedAs ? { storedAs } : {});
}

describe('a text file', () => {
  it('has a byte order mark that the bank does not expect', async () => {
    expectOnly(await spoilt('swift.mt103', /^/, '\ufeff'), { rule: 'byte-order-mark', severity: 'warning', scope: 'file' });
  });

  it('has other line ends than the bank’s', async () => {
    expectOnly(await spoilt('bg.ubb.txt', /\r\n/g, '\n'), { rule: 'wrong-line-ends', severity: 'warning', ...saying(/CR ?LF/) });
  });

  it('has the header of a second file in it', async () => {
    expectOnly(await spoilt('bg.ubb.mass-local', /^(.*\r\n)(.*\r\n)/, '$1$2$1'), { rule: 'files-joined', severity: 'error', line: 3 });
  });

  it('has the byte order mark of a second file in it', async () => {
    expectOnly(await spoilt('kz.citi.dft', '\r\n', '\r\n\ufeff'), { rule: 'mark-within-file', severity: 'error', row: 2 });
  });

  it('has a quote that never closes', async () => {
    const document = await spoilt('gb.hsbc.csv', 'MS R ADEYEMI', '"MS R ADEYEMI');
    expectOnly(document, { rule: 'unclosed-quote', severity: 'error', row: 2 });
  });

  it('has a heading that the layout does not know', async () => {
    const layout = layoutWithId('gb.hsbc.csv');
    const text = (await exampleText(layout)).replace(/\r?\n/g, (end, at, all) => `,${at === all.indexOf(end) ? 'Colour' : ''}${end}`);
    expectOnly(await openText(text, layout), { rule: 'unknown-heading', severity: 'warning', value: 'Colour' });
  });

  it('has no rows', async () => {
    expectOnly(await csv(0), { rule: 'no-rows', severity: 'error', scope: 'file' });
  });

  it('fits several layouts equally', async () => {
    const document = await openText(await exampleText(layoutWithId('cz.ppf.gpc')), undefined, { storedAs: 'windows-1250' });
    expect(findingsOf(document)).toMatchObject([
      { rule: 'currency-assumed' },
      { rule: 'ambiguous-layout', severity: 'warning', scope: 'file', ...saying(/PPF/) },
    ]);
  });
});

describe('an XML file', () => {
  it.each([
    ['a padded code', '<Ctry>NL<', '<Ctry> NL <', { rule: 'xml-padded-value', row: 2 }],
    [
      'a missing element that is no field',
      /<Ustrd>.*<\/Ustrd>/,
      '<Strd><RfrdDocInf><Tp><Issr>A</Issr></Tp></RfrdDocInf></Strd>',
      { rule: 'xml-missing-element', ...saying(/CdOrPrtry/) },
    ],
    ['a missing element that is a field', /<InitgPty>[^]*?<\/InitgPty>/, '', { rule: 'xml-missing-field', field: 'initiatorName' }],
    ['text between two payments', '</CdtTrfTxInf>', '</CdtTrfTxInf>paid', { rule: 'xml-between-records', value: 'paid' }],
  ])('has %s', async (_what, sound, other, finding) => {
    expectOnly(await spoilt('iso.pain001.03', sound, other), { severity: 'error', ...finding });
  });
});

describe('a DBF file', () => {
  const filesOf = async (id: string) => saveDocument(await openExample(layoutWithId(id)));

  it('has a second table after its end', async () => {
    const [{ name, bytes }] = await filesOf('ua.ifobs.accruals-dbf');
    const document = await openDocument([{ name, bytes: Uint8Array.of(...bytes, ...bytes) }], CONTEXT);
    expectOnly(document, { rule: 'table-after-end', severity: 'error', scope: 'file' });
  });

  it('has two records for its one header', async () => {
    const [{ name, bytes }, amounts] = await filesOf('ua.ifobs.payroll-dbf');
    const start = new DataView(bytes.buffer, bytes.byteOffset).getUint16(8, true);
    // The last byte ends the file, and the fifth counts the records.
    const doubled = Uint8Array.of(...bytes.subarray(0, -1), ...bytes.subarray(start)).with(4, 2);
    const document = await openDocument([{ name, bytes: doubled }, amounts], { ...CONTEXT, layout: layoutWithId('ua.ifobs.payroll-dbf') });
    expectOnly(document, { rule: 'several-header-records', severity: 'warning', ...saying(/\b2\b/) });
  });
});

describe('a value', () => {
  it.each([
    ['spaces-or-case', 'creditorIban', 'de23 3704 0044 0581 7263 00'],
    ['iban-length', 'creditorIban', 'DE2337040044058172630'],
    ['iban-form', 'creditorIban', 'DE3437040044058172630O'],
    ['bic-form', 'creditorBic', 'COBA-DE-FF1'],
    ['bic-country', 'creditorBic', 'COBAQQFF'],
  ])('has %s where %s is %s', async (rule, field, value) => {
    const document = await openExample(layoutWithId('iso.pain001.03'));
    writeInto(document, 1, { [field]: value });
    expectOnly(document, { rule, severity: 'error', row: 1, field, value });
  });

  it('holds what the user has asked to replace', async () => {
    const replacements = [{ from: 'Faktura', to: 'Fa' }];
    const document = await exampleDocument(layoutWithId('cz.ppf.csv-domestic'), { ...CONTEXT, replacements });
    expectOnly(document, { rule: 'own-replacement', severity: 'warning', row: 1, field: 'message' });
    expect(document.findings.all).toMatchObject([{ fix: { safe: true, value: 'Fa 417' } }]);
  });
});

describe('a conversion', () => {
  /** What the target cannot carry of the example's second row, with these texts in it. */
  async function lost(from: string, texts: Values, to: string, rule: string) {
    const source = await exampleDocument(layoutWithId(from), CONTEXT);
    writeInto(source, 2, texts);
    const found = findingsOf((await convert(source, layoutWithId(to))).document).filter((finding) => finding.rule === rule);
    expect(found.map(({ message }) => message).join()).not.toMatch(/\{\{|undefined|NaN/);
    return found;
  }

  it('has no code for the currency', async () => {
    const found = await lost('swift.mt940', { openingCurrency: 'KWD', closingCurrency: 'KWD' }, 'cz.gpc', 'uncarried-currency-unstated');
    expect(found).toMatchObject([{ severity: 'error', ...saying(/KWD/) }]);
  });

  it('takes no foreign account', async () => {
    const found = await lost('iso.pain001.03', {}, 'cz.ppf.csv-domestic', 'uncarried-country');
    expect(found).toContainEqual(expect.objectContaining({ severity: 'error', row: 2, ...saying(/Czechia.*NL76ABNA0572918343/) }));
  });

  it('has no room for a third decimal', async () => {
    const found = await lost('swift.mt103', { currency: 'KWD', amount: '10,125' }, 'cz.csas.foreign', 'uncarried-amount');
    expect(found).toMatchObject([{ severity: 'error', row: 2, field: 'amount', ...saying(/10\.125/) }]);
  });

  it('has one date for all payments', async () => {
    const found = await lost('ua.ibank2.payment', { valueDate: '23.12.2026' }, 'ua.ifobs.payroll-xml', 'uncarried-date');
    expect(found).toMatchObject([{ severity: 'error', row: 2, ...saying(/23.*21/) }]);
  });
});

describe('a table of one’s own', () => {
  const HEADINGS = 'Name;Account;Bank code;Amount\n';
  const line = (number: number, bank = '0100') => `Dodavatel ${number};${czechAccount(number)};${bank};${number}00.00\n`;
  const table = (text: string) => openText(text, undefined, { name: 'own.csv' });

  it('has a row that may be a total, with payments after it', async () => {
    const document = await table(`${HEADINGS}${line(1)}${line(2)}Total;;;350.00\n${line(4)}`);
    expectOnly(document, { rule: 'perhaps-total', severity: 'warning', row: 3 });
    expect(document.rows).toHaveLength(4);
  });

  it('has a note below the payments', async () => {
    const document = await table(`${HEADINGS}${line(1)}${line(2)}\nApproved by Jana;;;\n`);
    expectOnly(document, { rule: 'skipped-empty' }, { rule: 'skipped-note', severity: 'warning', value: 'Approved by Jana' });
    expect(document.rows).toHaveLength(2);
  });

  it('has lost the zero of a bank code', async () => {
    const document = await table(HEADINGS + line(1) + line(2, '100'));
    expectOnly(document, { rule: 'zero-restored', severity: 'warning', row: 2, ...saying(/0100/) });
  });
});

describe('the bank’s answer', () => {
  async function answered(report: string, payments = sepaPayments(2)): Promise<BankDocument> {
    const batch = await sepa(payments);
    await hearReport(batch, await openText(report));
    return batch;
  }
  const onPayment = (status: string, reason?: string) => pain002({}, [{ id: 'G1', payments: [{ id: 'INV-1001', status, reason }] }]);

  it('rejects a payment with a code that is not listed', async () => {
    expectOnly(await answered(onPayment('RJCT', 'ZZ99')), { rule: 'rejected-unexplained', severity: 'error', row: 1, ...saying(/ZZ99/) });
  });

  it('rejects one of two payments with the same id', async () => {
    const batch = await answered(onPayment('RJCT', 'AC04'), [sepaPayment(1), { ...sepaPayment(2), id: 'INV-1001' }]);
    expectOnly(batch, ...[1, 2].map((row) => ({ rule: 'rejection-unsure', severity: 'error', row, ...saying(/1, 2/) })));
  });

  it('accepts a part and does not say which', async () => {
    expectOnly(await answered(pain002({ status: 'PART' })), { rule: 'rejection-unnamed', severity: 'warning', scope: 'file' });
  });

  it('counts other payments than the batch has', async () => {
    const report = pain002({ status: 'ACCP' }).replace('<GrpSts>', '<OrgnlNbOfTxs>7</OrgnlNbOfTxs><GrpSts>');
    expectOnly(await answered(report), { rule: 'report-differs', severity: 'warning', scope: 'file', ...saying(/7.*2/) });
  });

  it('could not check a payee’s name', async () => {
    expectOnly(await answered(onPayment('RVNA')), { rule: 'name-unchecked', severity: 'warning', row: 1 });
  });

  it('points to a line that is no payment', async () => {
    const batch = await csv(2);
    await hearMessage(batch, 0, understand('Error in line 1: bad heading', await sentFile(batch, 0)));
    expectOnly(batch, { rule: 'rejection-of-header', severity: 'warning', line: 1, ...saying(/bad heading/) });
  });
});

describe('a payment', () => {
  const exported = async (batch: BankDocument) => [{ name: 'old.csv', day: '2026-11-20', payments: listPayments(batch) }];

  it('is in another open batch too', async () => {
    const batch = await csv(2);
    screenPayments(batch, { others: [await csv(1)] });
    expectOnly(batch, { rule: 'in-open-batch', severity: 'warning', row: 1, ...saying(/batch\.txt/) });
  });

  it('was exported before', async () => {
    const batch = await csv(2);
    screenPayments(batch, { history: await exported(await csv(1)) });
    expectOnly(batch, { rule: 'exported-before', severity: 'warning', row: 1, ...saying(/old\.csv/) });
  });

  it('goes to another account than its payee had', async () => {
    const batch = await csv(2);
    screenPayments(batch, { history: await exported(await csv(1, () => ({ account: czechAccount(50) }))) });
    expectOnly(batch, { rule: 'account-changed', severity: 'warning', row: 1, ...saying(new RegExp(czechAccount(50))) });
  });
});

describe('an order to Raiffeisenbank', () => {
  it('has a line without a number among the payer’s numbered ones', async () => {
    const document = await spoilt('ru.raiffeisen.mt103', /:50K:(.*)\r\n(.*)\r\n(.*)/, ':50F:$1\r\n1/$2\r\n$3');
    expectOnly(document, { rule: 'elbrus-numbered-lines', severity: 'error', row: 1, field: 'payerName' });
  });

  it('has its purpose in field 72 alone', async () => {
    const document = await spoilt('ru.raiffeisen.mt103', /:70:[^]*?(:72:.*\r\n)/, '$1/NZP/За окраску\r\n');
    expectOnly(document, { rule: 'elbrus-purpose-start', severity: 'error', row: 1, field: 'purpose' });
  });
});
