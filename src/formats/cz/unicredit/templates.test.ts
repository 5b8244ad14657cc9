import { UNICREDIT_DOMESTIC, UNICREDIT_FOREIGN, unicreditIdentity } from '../../../testing/cases/czech';
import { describeRules, oneByOne, type RuleCase } from '../../../testing/describe-rules';
import { unicreditTemplatesDomestic, unicreditTemplatesForeign } from './templates';

const PAYER: RuleCase[] = [
  { rule: 'iban-country', spoil: { debitIban: 'DE89370400440532013000' } },
  { rule: 'iban-number-mismatch', field: 'debitIban', spoil: { debitPrefix: '0019' }, severity: 'warning' },
  { rule: 'unknown-bank', spoil: { debitBank: '0101' }, severity: 'warning', alongside: 'iban-number-mismatch' },
  ...oneByOne('czech-account-checksum', { debitPrefix: '0018', debitAccount: '3208107741' }, { alongside: 'iban-number-mismatch' }),
];

describeRules(unicreditTemplatesDomestic, [
  ...UNICREDIT_DOMESTIC,
  ...PAYER,
  { rule: 'amount-spelling', spoil: { amount: '200,50' } },
  { rule: 'required', spoil: { debitAccount: '' } },
]);

describeRules(unicreditTemplatesForeign, [
  ...UNICREDIT_FOREIGN,
  ...PAYER,
  { rule: 'unicredit-payer-form', spoil: { debitIban: '' }, row: 2 },
  { rule: 'unicredit-payer-form', spoil: { debitAccount: '' } },
  { rule: 'too-long', spoil: { title: '1120' }, given: { title: '12' } },
  { rule: 'unknown-code', spoil: { charges: 'ALL' } },
  ...unicreditIdentity('debtor'),
]);
