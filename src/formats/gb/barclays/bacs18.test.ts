import { expect, it } from 'vitest';
import { BARCLAYS_THREE_DAY } from '../../../testing/cases/barclays';
import { describeRules } from '../../../testing/describe-rules';
import { CONTEXT, findingsOf, openText } from '../../../testing/documents';
import { addDays } from '../../../model/day';
import { julianDay } from '../bacs/julian-day';
import { barclaysBacs18 } from './bacs18';

// prettier-ignore
describeRules(barclaysBacs18, [
  ...BARCLAYS_THREE_DAY,
  { rule: 'bacs-taken-for-contra', spoil: { reference: 'CONTRACT 12' } },
  { rule: 'not-hundredths', spoil: { amount: '1842.17' } },
  { rule: 'uk-modulus', given: { ownSortCode: '202959', ownAccount: '63748472' }, spoil: { ownAccount: '63748473' }, severity: 'warning' },
  // The example has no labels, so that rule is tested below.
], { unreachable: ['bacs-too-soon'] });

it.each([
  [-1, ['bacs-too-soon']],
  [0, ['bacs-too-soon']],
  [7, []],
])('a label whose processing day is %i days away gets %j', async (days, rules) => {
  const label = `UHL1 ${julianDay.write(addDays(CONTEXT.clock.today, days))}999999    000000001 DAILY  001`.padEnd(80);
  const record = '0899996637495809920295963748472    00000007550MUSTER LTD        WAGES DEC         ZOE MULLER        ';
  const document = await openText(`${label}\r\n${record}\r\n`, barclaysBacs18);
  expect(findingsOf(document).map(({ rule, severity }) => [rule, severity])).toEqual(rules.map((rule) => [rule, 'warning']));
});
