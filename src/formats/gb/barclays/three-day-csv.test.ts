import { BARCLAYS_THREE_DAY } from '../../../testing/cases/barclays';
import { describeRules } from '../../../testing/describe-rules';
import { barclaysThreeDayCsv } from './three-day-csv';

// prettier-ignore
describeRules(barclaysThreeDayCsv, [
  ...BARCLAYS_THREE_DAY,
  { rule: 'barclays-code-cut', given: { name: 'MS ROSALIND ADEYEM', reference: 'WAGES DECEMBER' }, spoil: { code: '99' } },
  { rule: 'barclays-code-cut', given: { name: 'MS ROSALIND ADEYEM', reference: 'WAGES DECEMBER 26' }, spoil: { code: '99' }, severity: 'warning' },
  { rule: 'barclays-reference-cut', field: 'reference', given: { name: 'MS ROSALIND ADEYEM', reference: 'WAGES DECEMBER 026' }, spoil: { amount: '1000184217' }, severity: 'warning' },
  { rule: 'barclays-pence-or-pounds', spoil: { amount: '1842.17' }, severity: 'warning' },
]);
