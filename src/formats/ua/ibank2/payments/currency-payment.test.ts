import { accountKeys, BANK_ABROAD, mfoOfIban, taxCodes, VALUE_DATE } from '../../../../testing/cases/ukrainian';
import { describeRules } from '../../../../testing/describe-rules';
import { currencyPayment } from './currency-payment';

describeRules(currencyPayment, [
  ...VALUE_DATE,
  ...BANK_ABROAD,
  { rule: 'currency-codes-differ', spoil: { currencyNumber: '840' } },
  { rule: 'unknown-currency-number', spoil: { currencyNumber: '001' } },
  { rule: 'hryvnias-abroad', spoil: { currency: 'UAH', currencyNumber: '980' }, severity: 'warning' },
  { rule: 'amount-spelling', given: { amount: '7420.50' }, spoil: { amount: '7420.5' } },
  { rule: 'currency-decimals', spoil: { amount: '7420.1234' } },
  { rule: 'bic-length', spoil: { payeeBankCode: 'DEUTDEFFX' } },
  { rule: 'too-long', given: { payeeBankCodeKind: 'BLZ', payeeBankCode: '50070010' }, spoil: { payeeBankCode: '5007001050070010' } },
  { rule: 'expected', spoil: { payeeAccount: '' }, severity: 'warning' },
  ...accountKeys('payerAccount chargesAccount'),
  ...mfoOfIban('payerMfo'),
  ...taxCodes('payerTaxCode'),
]);
