import { describeRules } from '../../../../testing/describe-rules';

import { bankRates } from './bank-rates';

describeRules(bankRates, [
  {
    rule: 'rate-repeated',
    field: 'currency',
    given: { day: '18.12.2026', currency: 'PLN' },
    spoil: { day: '21.12.2026' },
    severity: 'warning',
  },
  { rule: 'rate-missing', given: { buyingRate: '' }, spoil: { sellingRate: '' }, severity: 'warning' },
  { rule: 'too-many-decimals', given: { buyingRate: '42.081234' }, spoil: { buyingRate: '42.0812345' } },
]);
