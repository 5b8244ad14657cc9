import { describeRules } from '../../../testing/describe-rules';
import { norvikEur } from './eur';

describeRules(norvikEur, [
  { rule: 'not-digits', spoil: { number: 'A113' } },
  { rule: 'past-date-unusual', spoil: { date: '18.12.2026' }, severity: 'warning' },
  { rule: 'capitals-and-digits', spoil: { branch: 'R-1' } },
  { rule: 'not-a-norvik-account', spoil: { payerAccount: 'LV94UNLA0050019634772' }, severity: 'warning' },
  { rule: 'account-alphabet', given: { payeeAccount: '48/39-20\\175' }, spoil: { payeeAccount: '4839.20175' } },
  { rule: 'too-long-for-euro-file', spoil: { payeeAccount: 'DE26500105170648302719', bankCode: 'INGDDEFF' } },
  { rule: 'card-for-account', spoil: { payeeAccount: '4405639700216482' }, severity: 'warning' },
  { rule: 'bic-iban-mismatch', spoil: { bankCode: 'PARXLV22' }, severity: 'warning' },
  { rule: 'latvian-tax-id', given: { payeeTaxId: '320190-12345', payerTaxId: 'LV40103562847' }, spoil: { payeeTaxId: '4010356284' } },
  { rule: 'test-key-form', given: { testKey: '12-123456' }, spoil: { testKey: 'B12-123456' } },
  { rule: 'external-payment-code', given: { paymentCode: '111' }, spoil: { paymentCode: '11' }, severity: 'warning' },
  { rule: 'unknown-code', spoil: { urgency: 'U' } },
  { rule: 'amount-spelling', spoil: { amount: '387,25' } },
  { rule: 'outside-code-page', spoil: { payeeName: 'Andris Kalniņš' } },
  { rule: 'quote-beside-comma', spoil: { details: 'Rekins "A", diegi' } },
  { rule: 'quote-beside-comma', spoil: { details: "Rekins 'A', diegi" }, severity: 'warning' },
]);
