import { EXCHANGE_APPLICATION, heldAtMfo, TRANSIT_ACCOUNT } from '../../../../testing/cases/ukrainian';
import { describeRules } from '../../../../testing/describe-rules';
import { currencyConvert } from './currency-convert';

describeRules(currencyConvert, [
  ...EXCHANGE_APPLICATION,
  ...TRANSIT_ACCOUNT,
  { rule: 'exchange-sum-missing', spoil: { soldAmount: '' } },
  { rule: 'exchange-in-one-currency', spoil: { boughtCurrency: 'USD' } },
  ...heldAtMfo('sold'),
  ...heldAtMfo('fee'),
]);
