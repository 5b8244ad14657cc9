import { describe, expect, it } from 'vitest';
import { convert } from '../../../../engine/convert/convert';
import { heldAtMfo, sepTexts, taxCodes, VALUE_DATE } from '../../../../testing/cases/ukrainian';
import { describeRules } from '../../../../testing/describe-rules';
import { exampleText, findingsOf, openExample, openText, rowOf, rulesBroken, savedText } from '../../../../testing/documents';
import { SUPPLIER } from '../examples';
import { ibisPayments } from '../ibis/payments';
import { payment } from './payment';

describeRules(payment, [
  ...VALUE_DATE,
  { rule: 'too-long', spoil: { payeeName: 'Т'.repeat(41) } },
  { rule: 'amount-spelling', spoil: { amount: '120,50' } },
  { rule: 'amount-spelling', spoil: { amount: '120' } },
  { rule: 'too-many-digits', spoil: { amount: '12345678901.00' } },
  { rule: 'sep-control-character', spoil: { purpose: 'За\tпшеницю' } },
  { rule: 'sep-control-character', spoil: { purpose: 'За\nпшеницю' } },
  { rule: 'outside-code-page', spoil: { payeeName: 'Müller' } },
  { rule: 'iban-checksum', spoil: { payeeAccount: 'UA663052990000026009615028375' } },
  { rule: 'iban-country', spoil: { payeeAccount: 'CZ6508000000192000145399' } },
  { rule: 'mfo-length', spoil: { payeeMfo: '30529' } },
  { rule: 'mfo-missing', field: 'payeeMfo', given: { payeeMfo: '' }, spoil: { payeeAccount: '26009615028374' } },
  { rule: 'mfo-checksum', given: { payeeAccount: '26009615028374' }, spoil: { payeeMfo: '305298' }, severity: 'warning' },
  { rule: 'ukrainian-account-length', spoil: { payeeAccount: '260096150283741' } },
  {
    rule: 'ukrainian-account-key',
    given: { payeeAccount: '26009615028374' },
    spoil: { payeeAccount: '26009615028347' },
    severity: 'warning',
  },
  { rule: 'ukrainian-tax-code', given: { payeeTaxCode: '000000000' }, spoil: { payeeTaxCode: '35918436' }, severity: 'warning' },
  { rule: 'unknown-country-number', given: { payeeCountry: '616' }, spoil: { payeeCountry: 'POL' } },
  { rule: 'code-spelling', spoil: { payeeCountry: 'PL' } },
  ...heldAtMfo('payer'),
  ...heldAtMfo('payee'),
  ...taxCodes('payerTaxCode'),
  ...sepTexts('number payerName payerTaxCode payerBankName payeeName payeeTaxCode payeeBankName'),
]);

describe('a hryvnia payment', () => {
  it('is due on its value date, or else on its own', async () => {
    const text = (await exampleText(payment)).replace('VALUE_DATE=21.12', 'VALUE_DATE=23.12').replace('VALUE_DATE=21.12.2026', '');
    const document = await openText(text, payment);
    expect(document.rows.map((row) => document.view(row).role('date'))).toEqual(['2026-12-23', '2026-12-21']);
  });

  it('takes IBANs with no MFO, the Treasury’s too', async () => {
    const text = (await exampleText(payment)).replace(/^.*MFO=.*\r\n/gm, '').replace(SUPPLIER.account, 'UA678999980000031112000013506');
    expect(findingsOf(await openText(text, payment))).toEqual([]);
  });

  it('is recognised by its keys where the first line is lost', async () => {
    const document = await openText((await exampleText(payment)).replace(/^.*\s+/, ''), undefined, { storedAs: 'windows-1251' });
    expect(document.layout).toBe(payment);
    expect(rulesBroken(document)).toEqual(['required']);
  });

  it('goes to IBIS and back, given what IBIS does not hold', async () => {
    const source = await openExample(payment);
    const ibis = await convert(source, ibisPayments, { answers: { clientCode: '2046' } });
    expect(findingsOf(ibis.document).map(({ rule }) => rule)).toEqual(Array(4).fill('ibis-iban'));
    const payer = source.view(rowOf(source, 1));
    const answers = { 'debtor.name': payer.role('debtor.name'), 'debtor.taxId': payer.role('debtor.taxId') };
    expect(await savedText((await convert(ibis.document, payment, { answers })).document)).toBe(await exampleText(payment));
  });
});
