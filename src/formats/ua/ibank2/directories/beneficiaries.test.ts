import { BANK_ABROAD } from '../../../../testing/cases/ukrainian';
import { describeRules } from '../../../../testing/describe-rules';
import { beneficiaries } from './beneficiaries';

describeRules(beneficiaries, [
  ...BANK_ABROAD,
  { rule: 'too-long', spoil: { payeeTown: 'O'.repeat(61) } },
  { rule: 'unknown-country-number', spoil: { payeeCountry: '900' }, severity: 'warning' },
]);
