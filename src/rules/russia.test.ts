import { expect, it } from 'vitest';
import { accountFitsBik, isInn, isKpp } from './russia';

it('checks the INN of a company and of a person', () => {
  expect(['7707083893', '500100732259', '12345', '0'].map(isInn)).toEqual([true, true, true, true]);
  expect(['7707083894', '500100732258', '500100732269', '770708389'].map(isInn)).toEqual([false, false, false, false]);
});

it('allows letters only in the middle of a KPP', () => {
  expect(['7707AB001', '0', 'AB0701001', '77070100'].map(isKpp)).toEqual([true, true, false, false]);
});

it('keys an account to its bank, or to the central bank’s office', () => {
  expect(accountFitsBik('40702810500000637914', '044525700')).toBe(true);
  expect(accountFitsBik('40702810500000637914', '044525593')).toBe(false);
  expect(accountFitsBik('30101810400000000225', '044525000')).toBe(true);
  expect(accountFitsBik('03100643000000018500', '017003983')).toBe(true);
});
