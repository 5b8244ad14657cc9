import { expect, it } from 'vitest';
import { describeRules } from '../../../testing/describe-rules';
import { openExample, rulesBroken, writeInto } from '../../../testing/documents';
import { barclaysInternationalBeneficiaries } from './beneficiaries-international';
import { barclaysMt103 } from './mt103';

// prettier-ignore
describeRules(barclaysInternationalBeneficiaries, [
  { rule: 'unknown-code', given: { howToPay: 'C' }, spoil: { howToPay: 'D' } },
  { rule: 'barclays-bank-unclear', spoil: { bic: '' } },
  { rule: 'barclays-bank-unclear', given: { routingCode: 'FW026009593' }, spoil: { bic: '' }, severity: 'warning' },
  { rule: 'barclays-iban-needed', spoil: { bankCountry: 'FR' } },
  { rule: 'barclays-bic-needed', row: 2, given: { details1: '' }, spoil: { bic: '' } },
  { rule: 'wrong-currency', row: 2, spoil: { currency: 'USD' } },
], { testedWith: [barclaysMt103] });

it('goes by the beneficiary’s country where nothing shows the bank’s', async () => {
  const document = await openExample(barclaysInternationalBeneficiaries);
  writeInto(document, 1, { country: 'FR' });
  expect(rulesBroken(document)).toEqual([]);
  writeInto(document, 1, { bic: '', bankName: 'BANQUE DU LAC', bankAddress1: 'ANNECY' });
  expect(rulesBroken(document)).toEqual(['barclays-iban-needed', 'barclays-bic-needed']);
});
