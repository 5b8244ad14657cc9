import { describeRules } from '../../../../testing/describe-rules';
import { currencyPayment } from '../payments/currency-payment';
import { beneficiaries } from './beneficiaries';

describeRules(
  beneficiaries,
  [
    { rule: 'too-long', spoil: { payeeTown: 'O'.repeat(61) } },
    { rule: 'unknown-country-number', spoil: { payeeCountry: '900' }, severity: 'warning' },
  ],
  { testedWith: [currencyPayment] },
);
