import { describe, expect, it } from 'vitest';
import { convert } from '../../../../engine/convert/convert';
import { accountKeys, CARD_HOLDER, heldAtMfo, taxCodes, VALUE_DATE } from '../../../../testing/cases/ukrainian';
import { describeRules } from '../../../../testing/describe-rules';
import { exampleText, findingsOf, openExample, openText, rulesBroken, savedText, typeInto } from '../../../../testing/documents';
import { STAFF } from '../examples';
import { payment } from '../payments/payment';
import { payrollList } from './pay-sheet';

describeRules(payrollList, [
  ...CARD_HOLDER,
  ...VALUE_DATE,
  { rule: 'control-total', spoil: { total: '43815.40' } },
  { rule: 'ukrainian-account-length', given: { cardAccount: '26207558103927' }, spoil: { cardAccount: '4000007319045600' } },
  { rule: 'amount-spelling', spoil: { commission: '1.0' }, severity: 'warning' },
  { rule: 'too-many-digits', spoil: { commission: '10.00' } },
  ...heldAtMfo('payer'),
  ...accountKeys('transitAccount'),
  ...taxCodes('payerTaxCode'),
]);

describe('a pay sheet of today', () => {
  it('takes IBANs of 29 characters for every account, with no MFO', async () => {
    const text = (await exampleText(payrollList)).replace(/^PAYER_BANK_MFO.*\r\n/m, '');
    expect(text.match(/(ACCOUNT|CARD_NUM)=UA\d{27}\r\n/g)).toHaveLength(4);
    const document = await openText(text, payrollList);
    expect(findingsOf(document)).toEqual([]);
    expect(document.rows.map((row) => document.view(row).role('creditor.account'))).toEqual(STAFF.map(({ account }) => account));
  });

  it('keeps the keys that the document does not know through an edit', async () => {
    const text = (await exampleText(payrollList))
      .replace('ONFLOW_TYPE', 'BEGIN_MONTH=12\r\nONFLOW_TYPE')
      .replace('CARD_HOLDERS.0.AMOUNT', 'CARD_HOLDERS.0.GRADE=7\r\nCARD_HOLDERS.0.AMOUNT');
    const document = await openText(text, payrollList);
    expect(findingsOf(document).map(({ rule, severity }) => `${severity} ${rule}`)).toEqual(Array(2).fill('warning unknown-field'));
    typeInto(document, 1, { amount: '100' });
    expect(await savedText(document)).toBe(text.replace('=24180.00', '=100.00').replace('=43815.45', '=19735.45'));
  });
});

it('does not take an old account at another bank for one at the payer’s', async () => {
  const payments = await openExample(payment);
  typeInto(payments, 1, { payeeAccount: '26009615028374' });
  const { document } = await convert(payments, payrollList, { answers: { transitAccount: '29241000518' } });
  expect(rulesBroken(document)).toContain('uncarried-account');
});
