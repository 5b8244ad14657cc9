import { expect, it } from 'vitest';
import { addedUp } from './total';

const total = (amount, currency, type, count = 1) => ({ amount, currency, type, count });

it('adds up each currency, with direct debits apart', () => {
  const totals = [total('0.10', 'EUR', 'credit'), total('5.00', 'EUR', 'debit'), total('0.20', 'EUR', ''), total('7.00', 'CZK', '')];
  expect(addedUp(totals)).toEqual([total('0.30', 'EUR', 'credit', 2), totals[1], totals[3]]);
});
