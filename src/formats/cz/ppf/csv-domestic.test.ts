import { describeRules } from '../../../testing/describe-rules';
import { ppfCsvDomestic } from './csv-domestic';

describeRules(ppfCsvDomestic, [
  { rule: 'czech-account-checksum', spoil: { creditAccount: '3208107741' } },
  { rule: 'czech-account-checksum', spoil: { debitPrefix: '18' } },
  { rule: 'unknown-bank', spoil: { creditBank: '0101' }, severity: 'warning' },
  { rule: 'too-long', spoil: { creditorName: 'Zemědělské družstvo Lhota' } },
  { rule: 'holds-separator', spoil: { message: 'Nájem, prosinec' } },
  { rule: 'cut-by-bank', spoil: { note: 'x'.repeat(51) }, severity: 'warning' },
  { rule: 'past-date-moved', spoil: { dueDate: '18.12.2026' }, severity: 'warning' },
  { rule: 'not-a-banking-day', spoil: { dueDate: '24.12.2026' }, severity: 'warning' },
]);
