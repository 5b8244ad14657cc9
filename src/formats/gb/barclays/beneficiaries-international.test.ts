import { describeRules } from '../../../testing/describe-rules';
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
