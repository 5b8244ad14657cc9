import { accountKeys, EXCHANGE_APPLICATION, heldAtMfo, mfoOfIban, taxCodes, TRANSIT_ACCOUNT } from '../../../../testing/cases/ukrainian';
import { describeRules, under } from '../../../../testing/describe-rules';
import { currencyPurchase } from './currency-purchase';

describeRules(currencyPurchase, [
  ...EXCHANGE_APPLICATION,
  ...TRANSIT_ACCOUNT,
  { rule: 'required', spoil: { soldAmount: '' } },
  { rule: 'exchange-in-one-currency', spoil: { boughtCurrency: 'UAH' } },
  ...heldAtMfo('hryvnia'),
  ...taxCodes('fundTaxCode'),
  ...under({ given: { fundMfo: '300335', fundAccount: 'UA403003350000026008731904562' } }, [
    ...accountKeys('fundAccount'),
    ...mfoOfIban('fundMfo'),
  ]),
]);
