import { expect, it } from 'vitest';
import { CITI_TRANSFER } from '../../../testing/cases/citi';
import { describeRules } from '../../../testing/describe-rules';
import { exampleText, openText, rowOf, rulesBroken } from '../../../testing/documents';
import { citiDft } from './dft';

describeRules(citiDft, [
  ...CITI_TRANSFER,
  { rule: 'wrong-currency', spoil: { currency: 'USD' } },
  { rule: 'zeros-missing', spoil: { payeeAccount: '4467129' } },
  { rule: 'characters', spoil: { payeeName: 'ТОО Жол & Су' } },
  { rule: 'holds-separator', spoil: { purpose1: 'Счет #238' } },
  { rule: 'unlisted-characters', spoil: { payeeName: 'ТОО "Жол"' }, severity: 'warning' },
  { rule: 'eknp-currency', spoil: { eknp: '1717USD710' } },
  {
    rule: 'budget-code-needless',
    field: 'budgetCode',
    given: { budgetCode: '101201', eknp: '1711KZT911' },
    spoil: { eknp: '1717KZT710' },
    severity: 'warning',
  },
  { rule: 'rnn-check-digit', spoil: { payeeRnn: '620300284160' }, severity: 'warning' },
  { rule: 'newer-than-document', spoil: { payeeRnn: '120540007316' }, severity: 'warning' },
  { rule: 'newer-than-document', spoil: { payeeAccount: 'KZ49601A871002493518' }, severity: 'warning' },
  { rule: 'newer-than-document', spoil: { payeeBank: 'HSBKKZKX' }, severity: 'warning' },
  { rule: 'iban-checksum', spoil: { debitAccount: 'KZ18832201T200481736' } },
  { rule: 'unlisted-characters', spoil: { payeeAddress: 'Абая 17/2' }, severity: 'warning' },
]);

it('has one finding for a lost separator', async () => {
  expect(rulesBroken(await openText((await exampleText(citiDft)).replace('#####KZT', '####KZT'), citiDft))).toEqual(['missing-cells']);
});

it.each([
  ['utf-8', 'Айгүл Бағдатова'],
  ['kz-1048', 'Айгүл Бағдатова'],
  ['windows-1251', 'Айгуль Багдатова'],
  ['cp866', 'Айгуль Багдатова'],
])('reads %s', async (storedAs, name) => {
  const text = (await exampleText(citiDft)).replace('Көкжиек Қағаз', name).replace('Нұрғалиева', 'Ким');
  const document = await openText(text, citiDft, { storedAs });
  expect([document.view(rowOf(document, 1)).value('payeeName'), rulesBroken(document)]).toEqual([`ТОО ${name}`, []]);
});
