import { describeRules } from '../../../../testing/describe-rules';
import { payment } from '../payments/payment';
import { currencyConvert } from './currency-convert';

describeRules(
  currencyConvert,
  [
    { rule: 'exchange-sum-missing', spoil: { soldAmount: '' } },
    { rule: 'exchange-in-one-currency', spoil: { boughtCurrency: 'USD' } },
    { rule: 'mfo-iban-mismatch', spoil: { feeMfo: '305299' } },
  ],
  { testedWith: [payment] },
);
