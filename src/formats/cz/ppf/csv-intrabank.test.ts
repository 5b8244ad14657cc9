import { PPF_CSV, PPF_CSV_LINES, PPF_INTRABANK } from '../../../testing/cases/czech';
import { describeRules } from '../../../testing/describe-rules';
import { ppfCsvIntrabank } from './csv-intrabank';

describeRules(ppfCsvIntrabank, [
  ...PPF_CSV,
  ...PPF_CSV_LINES,
  ...PPF_INTRABANK,
  { rule: 'not-a-czech-account', spoil: { account: 'A-123' } },
  { rule: 'code-not-taken', spoil: { bankCountry: 'SK' } },
  { rule: 'must-be-empty', spoil: { correspondent: 'CHASUS33' } },
  { rule: 'characters-replaced', spoil: { message: 'Účet 5' }, severity: 'warning' },
  { rule: 'cut-by-bank', spoil: { note: 'x'.repeat(51) }, severity: 'warning' },
]);
