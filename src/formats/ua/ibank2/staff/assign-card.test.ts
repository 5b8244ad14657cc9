import { describeRules } from '../../../../testing/describe-rules';
import { payment } from '../payments/payment';
import { paySheet } from './pay-sheet';
import { assignCard } from './assign-card';

describeRules(
  assignCard,
  [
    { rule: 'required', given: { cardAccount: '' }, spoil: { nameOnCard: '' } },
    { rule: 'required', spoil: { bankMfo: '' } },
  ],
  { testedWith: [payment, paySheet] },
);
