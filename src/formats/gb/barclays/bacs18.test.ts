import { describeRules } from '../../../testing/describe-rules';
import { barclaysBacs18 } from './bacs18';
import { barclaysThreeDaySif } from './three-day-sif';

// prettier-ignore
describeRules(barclaysBacs18, [
  { rule: 'bacs-taken-for-contra', spoil: { reference: 'CONTRACT 12' } },
  { rule: 'not-hundredths', spoil: { amount: '1842.17' } },
  { rule: 'uk-modulus', given: { ownSortCode: '202959', ownAccount: '63748472' }, spoil: { ownAccount: '63748473' }, severity: 'warning' },
], { testedWith: [barclaysThreeDaySif] });
