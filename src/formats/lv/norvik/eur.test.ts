import { NORVIK_PAYMENT } from '../../../testing/cases/norvik';
import { describeRules } from '../../../testing/describe-rules';
import { norvikEur } from './eur';

describeRules(norvikEur, [
  ...NORVIK_PAYMENT,
  { rule: 'no-route', spoil: { bankCode: '', bankName: '', payeeAccount: '562347896324' } },
  { rule: 'capitals-and-digits', spoil: { branch: 'R-1' } },
  { rule: 'too-long-for-euro-file', spoil: { payeeAccount: 'DE26500105170648302719', bankCode: 'INGDDEFF' } },
  { rule: 'bic-iban-mismatch', spoil: { bankCode: 'PARXLV22' }, severity: 'warning' },
  { rule: 'code-not-taken', spoil: { urgency: 'U' } },
  { rule: 'amount-spelling', spoil: { amount: '387,25' } },
  { rule: 'outside-code-page', spoil: { payeeName: 'Andris Kalniņš' } },
  { rule: 'account-alphabet', spoil: { bankCode: '2000.15' } },
]);
