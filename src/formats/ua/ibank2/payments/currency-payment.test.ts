import { describeRules } from '../../../../testing/describe-rules';
import { payment } from './payment';
import { currencyPayment } from './currency-payment';

describeRules(
  currencyPayment,
  [
    { rule: 'currency-codes-differ', spoil: { currencyNumber: '840' } },
    { rule: 'unknown-currency-number', spoil: { currencyNumber: '001' } },
    { rule: 'hryvnias-abroad', spoil: { currency: 'UAH', currencyNumber: '980' }, severity: 'warning' },
    { rule: 'amount-spelling', given: { amount: '7420.50' }, spoil: { amount: '7420.5' } },
    { rule: 'currency-decimals', spoil: { amount: '7420.1234' } },
    { rule: 'bic-length', spoil: { payeeBankCode: 'DEUTDEFFX' } },
    { rule: 'too-long', given: { payeeBankCodeKind: 'BLZ', payeeBankCode: '50070010' }, spoil: { payeeBankCode: '5007001050070010' } },
    { rule: 'bic-iban-mismatch', spoil: { payeeBankCode: 'CITIUS33', payeeBankCountry: '840' }, severity: 'warning' },
    { rule: 'bic-country-differs', spoil: { payeeBankCountry: '040' }, severity: 'warning' },
    { rule: 'expected', spoil: { payeeAccount: '' }, severity: 'warning' },
  ],
  { testedWith: [payment] },
);
