import { describeRules } from '../../../testing/describe-rules';
import { barclaysThreeDayCsv } from './three-day-csv';
import { barclaysThreeDaySif } from './three-day-sif';

// prettier-ignore
describeRules(barclaysThreeDayCsv, [
  { rule: 'barclays-code-cut', given: { name: 'MS ROSALIND ADEYEM', reference: 'WAGES DECEMBER' }, spoil: { code: '99' } },
  { rule: 'barclays-code-cut', given: { name: 'MS ROSALIND ADEYEM', reference: 'WAGES DECEMBER 26' }, spoil: { code: '99' }, severity: 'warning' },
  { rule: 'barclays-reference-cut', given: { name: 'MS ROSALIND ADEYEM', reference: 'WAGES DECEMBER 026' }, spoil: { amount: '1000184217' }, severity: 'warning' },
], { testedWith: [barclaysThreeDaySif] });
