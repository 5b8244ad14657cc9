import { expect, it } from 'vitest';
import { CITI_LIST } from '../../../testing/cases/citi';
import { describeRules } from '../../../testing/describe-rules';
import { exampleText, openText, rulesBroken } from '../../../testing/documents';
import { citiSalaryOtherBank } from './salary-other-bank';

describeRules(citiSalaryOtherBank, [
  ...CITI_LIST,
  { rule: 'required', spoil: { rnn: '' } },
  { rule: 'account-signs', spoil: { account: '2204_718350' } },
  { rule: 'newer-than-document', spoil: { account: 'KZ49601A871002493518' }, severity: 'warning' },
]);

it.each([
  ['header', /^Z.*\r\n/, 2, 'missing-opening-line'],
  ['last employee', /ЩЕРБАКОВ.*\r\n/, 1, 'control-total'],
])('notices a lost %s', async (_what, line, count, rule) => {
  const document = await openText((await exampleText(citiSalaryOtherBank)).replace(line, ''), citiSalaryOtherBank);
  expect([document.rows.length, rulesBroken(document)]).toEqual([count, [rule]]);
});
