import { describeRules } from '../../../../testing/describe-rules';
import { payment } from '../payments/payment';
import { currencySale } from './currency-sale';

describeRules(
  currencySale,
  [
    { rule: 'exchange-sum-missing', given: { soldAmount: '', boughtAmount: '150000.00' }, spoil: { boughtAmount: '' } },
    { rule: 'exchange-in-one-currency', spoil: { soldCurrency: 'UAH' } },
    { rule: 'expected', spoil: { viaTransit: '1' }, severity: 'warning' },
    { rule: 'too-many-decimals', given: { rate: '49.2147' }, spoil: { rate: '49.21475' } },
  ],
  { testedWith: [payment] },
);
