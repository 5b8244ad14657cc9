import { CARD_HOLDER, PAST_DOCUMENT } from '../../../../testing/cases/ukrainian';
import { describeRules } from '../../../../testing/describe-rules';
import { assignCard } from './assign-card';

describeRules(assignCard, [
  ...CARD_HOLDER,
  { rule: 'required', given: { cardAccount: '' }, spoil: { nameOnCard: '' } },
  { rule: 'required', spoil: { bankMfo: '' } },
  PAST_DOCUMENT,
]);
