import { BARCLAYS_THREE_DAY } from '../../../testing/cases/barclays';
import { describeRules } from '../../../testing/describe-rules';
import { barclaysThreeDaySif } from './three-day-sif';

// prettier-ignore
describeRules(barclaysThreeDaySif, [
  ...BARCLAYS_THREE_DAY,
  { rule: 'wrong-length', given: { sortCode: '08-99-99' }, spoil: { sortCode: '89999' } },
  { rule: 'uk-modulus', given: { sortCode: '08-99-99' }, spoil: { account: '66374959' }, severity: 'warning' },
  { rule: 'too-long', spoil: { name: 'MS ROSALIND ADEYEMI' } },
  { rule: 'characters-replaced', spoil: { name: 'Ms R Adeyemi' }, severity: 'warning' },
  { rule: 'unknown-code', given: { code: '99/' }, spoil: { code: '9' } },
  { rule: 'barclays-pence-or-pounds', spoil: { amount: '1842.17' }, severity: 'warning' },
]);
