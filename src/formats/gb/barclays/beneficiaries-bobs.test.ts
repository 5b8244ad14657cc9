import { describeRules } from '../../../testing/describe-rules';
import { barclaysBobsBeneficiaries } from './beneficiaries-bobs';

// prettier-ignore
describeRules(barclaysBobsBeneficiaries, [
  { rule: 'unknown-code', given: { side: '' }, spoil: { side: 'X' } },
  { rule: 'required', spoil: { accountName: '' } },
  { rule: 'uk-modulus', spoil: { account: '66374959' }, severity: 'warning' },
]);
