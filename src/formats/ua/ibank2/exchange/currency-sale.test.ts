import { accountKeys, EXCHANGE_APPLICATION, mfoNeeded, mfoOfIban } from '../../../../testing/cases/ukrainian';
import { describeRules } from '../../../../testing/describe-rules';
import { currencySale } from './currency-sale';

describeRules(currencySale, [
  ...EXCHANGE_APPLICATION,
  { rule: 'exchange-sum-missing', field: 'soldAmount', given: { soldAmount: '', boughtAmount: '150000.00' }, spoil: { boughtAmount: '' } },
  { rule: 'exchange-in-one-currency', spoil: { soldCurrency: 'UAH' } },
  { rule: 'expected', field: 'transitAccount', spoil: { viaTransit: '1' }, severity: 'warning' },
  { rule: 'too-many-decimals', given: { rate: '49.2147' }, spoil: { rate: '49.21475' } },
  ...accountKeys('soldAccount transitAccount returnAccount'),
  ...mfoOfIban('bankMfo'),
  mfoNeeded('bankMfo', 'soldAccount'),
]);
