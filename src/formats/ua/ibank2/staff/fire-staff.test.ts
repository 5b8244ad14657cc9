import { CARD_HOLDER, PAST_DOCUMENT } from '../../../../testing/cases/ukrainian';
import { describeRules } from '../../../../testing/describe-rules';
import { fireStaff } from './fire-staff';

describeRules(fireStaff, [
  ...CARD_HOLDER,
  { rule: 'required', spoil: { cardAccount: '' } },
  { rule: 'too-long', spoil: { comment: 'з'.repeat(256) } },
  PAST_DOCUMENT,
]);
