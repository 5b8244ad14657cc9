import { expect, it } from 'vitest';
import { describeRules } from '../../../testing/describe-rules';
import { exampleText, openExample, openText, rulesBroken } from '../../../testing/documents';
import { ifobsPayslips } from './payslips';

describeRules(ifobsPayslips, [
  { rule: 'too-long', spoil: { line2: 'Утримано за виконавчим листом 1250,00' } },
  { rule: 'holds-separator', spoil: { line2: 'ПДФО; військовий збір' } },
  { rule: 'last-payslip-line', spoil: { line49: 'Кінець' }, given: { line48: 'Підсумок' }, severity: 'warning' },
]);

it('names the file after the company and the day', async () => {
  expect((await openExample(ifobsPayslips)).storage.name).toBe('39582179_261221-001.dat');
});

it('ends a record at its last line of text', async () => {
  expect(await exampleText(ifobsPayslips)).toMatch(/^\d+(;[^;]+){3}\r\n/);
});

it.each([
  [32, []],
  [33, ['too-long']],
])('counts an indent of %i spaces towards the width of a line', async (indent, rules) => {
  const text = `26208500318274;${' '.repeat(indent)}ПДФО\r\n`;
  expect(rulesBroken(await openText(text, ifobsPayslips, { name: '39582179_261221-004.dat' }))).toEqual(rules);
});

it.each([
  [49, []],
  [50, ['last-payslip-line']],
  [51, ['surplus-cells']],
])('judges a record of %i fields', async (fields, rules) => {
  const text = `26208500318274${';рядок'.repeat(fields - 1)}\r\n`;
  expect(rulesBroken(await openText(text, ifobsPayslips, { name: '39582179_261221-004.dat' }))).toEqual(rules);
});
