import { PPF_CSV, splitAccount } from '../../../testing/cases/czech';
import { describeRules } from '../../../testing/describe-rules';
import { ppfCsvDomestic } from './csv-domestic';

describeRules(ppfCsvDomestic, [
  ...PPF_CSV,
  { rule: 'unknown-bank', spoil: { creditBank: '0101' }, severity: 'warning' },
  { rule: 'too-long', spoil: { creditorName: 'Zemědělské družstvo Lhota' } },
  { rule: 'holds-separator', spoil: { message: 'Nájem, prosinec' } },
  { rule: 'cut-by-bank', spoil: { note: 'x'.repeat(51) }, severity: 'warning' },
  ...splitAccount('creditPrefix', 'creditAccount'),
]);
