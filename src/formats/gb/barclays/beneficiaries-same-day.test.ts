import { describeRules } from '../../../testing/describe-rules';
import { barclaysSameDayBeneficiaries } from './beneficiaries-same-day';

// prettier-ignore
describeRules(barclaysSameDayBeneficiaries, [
  { rule: 'wrong-constant', spoil: { sterling: 'E' } },
  { rule: 'unknown-code', spoil: { advice: 'Y' } },
  { rule: 'too-long', given: { country: 'UK' }, spoil: { country: 'WALES' } },
  { rule: 'uk-modulus', spoil: { account: '66374959' }, severity: 'warning' },
  { rule: 'uk-account-short', spoil: { account: '6374958' }, severity: 'warning' },
]);
