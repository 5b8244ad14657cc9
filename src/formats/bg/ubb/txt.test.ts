import { expect, it } from 'vitest';
import { describeRules } from '../../../testing/describe-rules';
import { exampleText, openText, rulesBroken } from '../../../testing/documents';
import { ubbMassBudget } from './mass-budget';
import { ubbMassSebra } from './mass-sebra';
import { ubbTxt } from './txt';
import { ubbXml } from './xml';

describeRules(
  ubbTxt,
  [
    { rule: 'characters', spoil: { reason1: 'Фактури 15, 16' } },
    { rule: 'expected', spoil: { reason2: '' }, severity: 'warning' },
    { rule: 'origin-of-funds', given: { amount: '15000.00' }, spoil: { amount: '15000.01' } },
    { rule: 'origin-of-funds', row: 3, given: { amount: '14999.99' }, spoil: { amount: '15000.00' } },
    { rule: 'too-long', row: 3, spoil: { payeeName: 'Община Бели брод и Горно Белево' } },
    { rule: 'must-be-empty', spoil: { paymentCode: '442100' } },
    { rule: 'unknown-code', row: 3, spoil: { orderType: 'IBAN314' } },
    { rule: 'sebra-mixed', spoil: { orderType: 'IBAN312', payeeBic: '', sebraType: '10' }, severity: 'warning' },
  ],
  { testedWith: [ubbMassBudget, ubbMassSebra, ubbXml] },
);

it('warns of signs in the file’s name', async () => {
  expect(rulesBroken(await openText(await exampleText(ubbTxt), ubbTxt, { name: 'преводи #1.txt' }))).toEqual(['file-name-signs']);
});
