import { expect, it } from 'vitest';
import { describeRules } from '../../../testing/describe-rules';
import { exampleText, openExample, openText, rowOf, rulesBroken, typeInto } from '../../../testing/documents';
import { ubbMassLocal } from './mass-local';

describeRules(ubbMassLocal, [
  { rule: 'not-accounting-day', spoil: { prepared: '20261220' } },
  { rule: 'wrong-currency', spoil: { currency: 'USD' } },
  { rule: 'replaced-by-euro', spoil: { currency: 'BGN' } },
  { rule: 'wrong-constant', spoil: { entryType: 'NI' } },
  { rule: 'wrong-constant', spoil: { fees: '001' } },
  { rule: 'unknown-code', spoil: { system: 'РИНГС' } },
  { rule: 'amount-spelling', spoil: { amount: '2318.4' } },
  { rule: 'too-long', spoil: { payeeBic: 'UNCRBGSFXXX' } },
  { rule: 'bic-iban-mismatch', spoil: { payeeBic: 'STSABGSF' } },
  { rule: 'bic-iban-mismatch', spoil: { payeeIban: 'BG15RZBB91551004827361', payeeBic: 'UBBSBGSF' }, severity: 'warning' },
  { rule: 'iban-country', spoil: { payeeIban: 'DE26500105170648302719', payeeBic: 'INGDDEFF' } },
  { rule: 'budget-order-needed', spoil: { payeeIban: 'BG87SOMB91303127405861', payeeBic: 'SOMBBGSF' } },
  { rule: 'budget-order-needed', spoil: { payerIban: 'BG30UBBS81558432019764' } },
  { rule: 'characters-replaced', spoil: { reason: 'Фактура № 7' }, severity: 'warning' },
  { rule: 'past-date', spoil: { executionDate: '20261218' } },
  { rule: 'today-is-blank', spoil: { executionDate: '20261221' }, severity: 'warning' },
  { rule: 'not-a-banking-day', spoil: { executionDate: '20261228' }, severity: 'warning' },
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
