import { describe, expect, it } from 'vitest';
import { isBankingDay } from './calendars';
import { isBudgetAccount, isCnp, isCui, ROMANIA } from './romania';

describe('Romanian identifiers', () => {
  it('checks the last digit of a CUI of any length', () => {
    expect(['18547290', '4221306', '19'].map(isCui)).toEqual([true, true, true]);
    expect(['18547291', 'RO18547290', '0'].map(isCui)).toEqual([false, false, false]);
  });

  it('checks the last digit of a CNP', () => {
    expect(['1630615123457', '1630615123458', '163061512345'].map(isCnp)).toEqual([true, false, false]);
  });

  it('tells a budget account by its bank', () => {
    expect(['RO49TREZ0000000000000000', 'RO49NBOR0000000000000000', 'RO49INGB0000TREZ00000000'].map(isBudgetAccount)).toEqual([
      true,
      true,
      false,
    ]);
  });
});

it('closes Romanian banks on Orthodox Easter and Whitsun', () => {
  const days = ['2026-04-06', '2026-04-13', '2027-06-21', '2026-12-01'];
  expect(days.map((day) => isBankingDay(day, ROMANIA))).toEqual([true, false, false, false]);
});
