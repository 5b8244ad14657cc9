import { expect, it } from 'vitest';
import { MASS_PAYER, MASS_PAYMENT, TAKEN_OVER, UBB_PAYEE } from '../../../testing/cases/bulgarian';
import { describeRules } from '../../../testing/describe-rules';
import { exampleText, openExample, openText, rowOf, rulesBroken, typeInto } from '../../../testing/documents';
import { ubbMassLocal } from './mass-local';

describeRules(ubbMassLocal, [
  ...UBB_PAYEE,
  ...MASS_PAYMENT,
  ...MASS_PAYER,
  { rule: 'wrong-constant', spoil: { entryType: 'NI' } },
  { rule: 'wrong-constant', spoil: { fees: '001' } },
  { rule: 'unknown-code', spoil: { system: 'РИНГС' } },
  { rule: 'amount-spelling', spoil: { amount: '2318.4' } },
  { rule: 'budget-order-needed', spoil: { payeeIban: 'BG87SOMB91303127405861', payeeBic: 'SOMBBGSF' } },
  { rule: 'budget-order-needed', spoil: { payerIban: 'BG30UBBS81558432019764' } },
  { rule: 'characters-replaced', spoil: { reason: 'Фактура № 7' }, severity: 'warning' },
  TAKEN_OVER,
]);

it('writes today as a blank, and reads a blank as today', async () => {
  const document = await openExample(ubbMassLocal);
  typeInto(document, 1, { executionDate: '21.12.2026' });
  const row = document.view(rowOf(document, 1));
  expect([row.text('executionDate'), row.role('date')]).toEqual(['', '2026-12-21']);
});

it('keeps every payment of a file without its header', async () => {
  const document = await openText((await exampleText(ubbMassLocal)).replace(/^.*\r\n/, ''), ubbMassLocal);
  expect([document.rows.length, rulesBroken(document)]).toEqual([2, ['missing-opening-line']]);
});

it('does not count a remark as a payment', async () => {
  const document = await openText(`${await exampleText(ubbMassLocal)}Край на файла\r\n`, ubbMassLocal);
  expect([document.rows.length, rulesBroken(document)]).toEqual([2, ['unknown-line']]);
});
