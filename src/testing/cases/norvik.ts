import { inEach, WARNS, type RuleCase } from '../describe-rules';

export const norvikTexts = (keys: string): RuleCase[] => [
  ...inEach('quote-beside-comma', keys, 'Rekins "A", diegi'),
  ...inEach('quote-beside-comma', keys, "Rekins 'A', diegi", WARNS),
];

export const norvikAccounts = (keys: string): RuleCase[] => [
  ...inEach('capitals-and-digits', keys, '6020-184395'),
  ...inEach('not-a-norvik-account', keys, 'LV94UNLA0050019634772', WARNS),
];

export const NORVIK_ORDER: readonly RuleCase[] = [
  { rule: 'not-digits', spoil: { number: 'A113' } },
  { rule: 'past-date-unusual', spoil: { date: '18.12.2026' }, severity: 'warning' },
  { rule: 'test-key-form', given: { testKey: '12-123456' }, spoil: { testKey: 'B12-123456' } },
  ...norvikTexts('payerName'),
];

export const NORVIK_PAYMENT: readonly RuleCase[] = [
  ...NORVIK_ORDER,
  ...norvikAccounts('payerAccount'),
  ...norvikTexts('payeeName bankName details'),
  { rule: 'account-alphabet', given: { payeeAccount: '48/39-20\\175' }, spoil: { payeeAccount: '4839.20175' } },
  { rule: 'card-for-account', spoil: { payeeAccount: '4405639700216482' }, severity: 'warning' },
  { rule: 'latvian-tax-id', given: { payeeTaxId: '320190-12345', payerTaxId: 'LV40103562847' }, spoil: { payeeTaxId: '4010356284' } },
  { rule: 'external-payment-code', given: { paymentCode: '111' }, spoil: { paymentCode: '11' }, severity: 'warning' },
  { rule: 'latvian-tax-id', spoil: { payerTaxId: '4010356284' } },
];
