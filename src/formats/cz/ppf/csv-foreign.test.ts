import { PPF_CSV, PPF_CSV_LINES, PPF_FOREIGN } from '../../../testing/cases/czech';
import { describeRules } from '../../../testing/describe-rules';
import { ppfCsvForeign } from './csv-foreign';

describeRules(ppfCsvForeign, [
  ...PPF_CSV,
  ...PPF_CSV_LINES,
  ...PPF_FOREIGN,
  {
    rule: 'ppf-rouble-details',
    field: 'currency',
    spoil: { instruction: '' },
    given: { currency: 'RUB', instruction: 'BIK 044525225 VO11100 no VAT' },
    severity: 'warning',
  },
  { rule: 'code-not-taken', spoil: { charges: 'BEN' } },
  { rule: 'characters', spoil: { account: '4402_917735' } },
  { rule: 'characters', spoil: { message: 'Účet 5' } },
]);
