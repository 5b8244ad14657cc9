import { describeRules } from '../../../../testing/describe-rules';
import { payment } from '../payments/payment';
import { paySheet } from './pay-sheet';
import { cardProlongation } from './card-prolongation';

describeRules(
  cardProlongation,
  [
    { rule: 'ukrainian-account-length', spoil: { cardNumber: '40000073190456001' } },
    { rule: 'required', spoil: { expiryDate: '' } },
    { rule: 'unknown-currency', spoil: { currency: 'ГРН' } },
  ],
  { testedWith: [payment, paySheet] },
);
