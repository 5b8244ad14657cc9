import { expect, it } from 'vitest';
import { describeRules } from '../../../testing/describe-rules';
import { exampleText, openText, rulesBroken } from '../../../testing/documents';
import { citiDft } from './dft';
import { citiSalaryOtherBank } from './salary-other-bank';

describeRules(
  citiSalaryOtherBank,
  [
    { rule: 'period-form', spoil: { period: '112026' } },
    { rule: 'future-date', spoil: { birthDate: '20870419' } },
    { rule: 'required', spoil: { rnn: '' } },
    { rule: 'account-signs', spoil: { account: '2204_718350' } },
    { rule: 'newer-than-document', spoil: { account: 'KZ49601A871002493518' }, severity: 'warning' },
  ],
  { testedWith: [citiDft] },
);

it.each([
  ['header', /^Z.*\r\n/, 2, 'missing-opening-line'],
  ['last employee', /ЩЕРБАКОВ.*\r\n/, 1, 'control-total'],
])('notices a lost %s', async (_what, line, count, rule) => {
  const document = await openText((await exampleText(citiSalaryOtherBank)).replace(line, ''), citiSalaryOtherBank);
  expect([document.rows.length, rulesBroken(document)]).toEqual([count, [rule]]);
});
