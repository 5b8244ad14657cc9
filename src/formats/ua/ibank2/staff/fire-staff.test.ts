import { describeRules } from '../../../../testing/describe-rules';
import { payment } from '../payments/payment';
import { paySheet } from './pay-sheet';
import { fireStaff } from './fire-staff';

describeRules(
  fireStaff,
  [
    { rule: 'required', spoil: { cardAccount: '' } },
    { rule: 'too-long', spoil: { comment: 'з'.repeat(256) } },
  ],
  { testedWith: [payment, paySheet] },
);
