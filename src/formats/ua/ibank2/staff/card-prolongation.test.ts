import { CARD_HOLDER, PAST_DOCUMENT } from '../../../../testing/cases/ukrainian';
import { describeRules } from '../../../../testing/describe-rules';
import { cardProlongation } from './card-prolongation';

describeRules(cardProlongation, [
  ...CARD_HOLDER,
  { rule: 'ukrainian-account-length', spoil: { cardNumber: '40000073190456001' } },
  { rule: 'required', spoil: { expiryDate: '' } },
  { rule: 'unknown-currency', spoil: { currency: 'ГРН' } },
  PAST_DOCUMENT,
  { rule: 'before-document-date', spoil: { renewalDate: '18.12.2026' }, severity: 'warning' },
]);
