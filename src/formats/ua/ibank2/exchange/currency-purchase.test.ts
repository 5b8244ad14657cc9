import { describeRules } from '../../../../testing/describe-rules';
import { payment } from '../payments/payment';
import { currencyPurchase } from './currency-purchase';

describeRules(
  currencyPurchase,
  [
    { rule: 'required', spoil: { soldAmount: '' } },
    { rule: 'exchange-in-one-currency', spoil: { boughtCurrency: 'UAH' } },
    { rule: 'before-document-date', spoil: { lastDay: '18.12.2026' }, severity: 'warning' },
  ],
  { testedWith: [payment] },
);
