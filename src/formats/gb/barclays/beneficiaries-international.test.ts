import { expect, it } from 'vitest';
import { describeRules } from '../../../testing/describe-rules';
import { openExample, rulesBroken, writeInto } from '../../../testing/documents';
import { barclaysInternationalBeneficiaries } from './beneficiaries-international';

// prettier-ignore
describeRules(barclaysInternationalBeneficiaries, [
  { rule: 'unknown-code', given: { howToPay: 'C' }, spoil: { howToPay: 'D' } },
  { rule: 'barclays-bank-unclear', spoil: { bic: '' } },
  { rule: 'barclays-bank-unclear', given: { routingCode: 'FW026009593' }, spoil: { bic: '' }, severity: 'warning' },
  { rule: 'barclays-iban-needed', field: 'account', spoil: { bankCountry: 'FR' } },
  { rule: 'barclays-bic-needed', row: 2, given: { details1: '' }, spoil: { bic: '' } },
  { rule: 'wrong-currency', row: 2, spoil: { currency: 'USD' } },
  { rule: 'uk-modulus', given: { bic: 'CPBKGB22', routingCode: 'SC089999', account: '66374958' }, spoil: { account: '66374959' }, severity: 'warning' },
  { rule: 'barclays-sort-code', spoil: { routingCode: 'SC08999' } },
  { rule: 'barclays-clearing-system', spoil: { routingCode: '026009593' }, severity: 'warning' },
  { rule: 'bic-iban-mismatch', row: 2, spoil: { bic: 'CAIXESBB' }, severity: 'warning' },
  { rule: 'barclays-sepa-mark', row: 2, spoil: { details1: 'INVOICE 17 /REC/SCT' }, severity: 'warning' },
]);

it('goes by the beneficiary’s country where nothing shows the bank’s', async () => {
  const document = await openExample(barclaysInternationalBeneficiaries);
  writeInto(document, 1, { country: 'FR' });
  expect(rulesBroken(document)).toEqual([]);
  writeInto(document, 1, { bic: '', bankName: 'BANQUE DU LAC', bankAddress1: 'ANNECY' });
  expect(rulesBroken(document)).toEqual(['barclays-iban-needed', 'barclays-bic-needed']);
});
