import { describeRules } from '../../../testing/describe-rules';
import { barclaysMt103 } from './mt103';
import { barclaysSif } from './sif';

// prettier-ignore
describeRules(barclaysSif, [
  { rule: 'barclays-hold', given: { instructions: '/PHONE' }, spoil: { instructions: '/HOLD' } },
  { rule: 'amount-spelling', given: { amount: '8420' }, spoil: { amount: '8420,50' } },
  { rule: 'barclays-clearing-system', row: 2, spoil: { routingCode: '026009593' }, severity: 'warning' },
  { rule: 'too-many-decimals', row: 2, given: { dealRate: '1.274512' }, spoil: { dealRate: '1.2745125' } },
  { rule: 'required', row: 3, spoil: { remitterName: '' } },
], { testedWith: [barclaysMt103] });
