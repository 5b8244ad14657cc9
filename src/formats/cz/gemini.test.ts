import { expect, it } from 'vitest';
import { GEMINI_DOMESTIC } from '../../testing/cases/czech';
import { describeRules, WARNS } from '../../testing/describe-rules';
import { exampleText, openText, rowOf, rulesBroken } from '../../testing/documents';
import { gemini } from './gemini';
import { ppfGeminiDomestic } from './ppf/gemini-domestic';

describeRules(gemini, [
  ...GEMINI_DOMESTIC.filter(({ rule }) => rule !== 'account-at-other-bank' && rule !== 'past-date-moved'),
  { rule: 'unknown-bank', spoil: { clientBank: '0101' }, ...WARNS },
  { rule: 'past-date-unusual', spoil: { dueDate: '261218' }, ...WARNS },
  { rule: 'differs-from-first', spoil: { messageType: '32' }, row: 2 },
]);

it('leaves the files of PPF banka to its own layout', async () => {
  const text = (await exampleText(gemini)).replace(/^(.{14})5500/gm, '$16000');
  expect((await openText(text)).layout).toBe(ppfGeminiDomestic);
});

it('reads a direct debit with its amount at the left and no prefixes', async () => {
  const line = `00000132261221${'5500'.padEnd(7)}${'0100'.padEnd(7)}${'98000'.padEnd(15)}270105${'0'.repeat(30)}      5873414774      3208107740`;
  const document = await openText(`${line}\r\n`);
  const order = document.view(rowOf(document, 1));
  expect([document.layout, rulesBroken(document)]).toEqual([gemini, []]);
  expect([order.role('amount'), order.role('debtor.account'), order.role('creditor.bank')]).toEqual(['980.00', '3208107740', '5500']);
});
