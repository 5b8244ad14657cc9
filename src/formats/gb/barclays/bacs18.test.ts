import { BARCLAYS_THREE_DAY } from '../../../testing/cases/barclays';
import { describeRules } from '../../../testing/describe-rules';
import { barclaysBacs18 } from './bacs18';

// prettier-ignore
describeRules(barclaysBacs18, [
  ...BARCLAYS_THREE_DAY,
  { rule: 'bacs-taken-for-contra', spoil: { reference: 'CONTRACT 12' } },
  { rule: 'not-hundredths', spoil: { amount: '1842.17' } },
  { rule: 'uk-modulus', given: { ownSortCode: '202959', ownAccount: '63748472' }, spoil: { ownAccount: '63748473' }, severity: 'warning' },
]);
