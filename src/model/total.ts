import { grouped } from './grouped';
import { fromUnits, toUnits, type Amount } from './money';

export interface Total {
  currency: string;
  type: string;
  amount: Amount;
  count: number;
}

const together = (one: Total, other: Total): Total => ({
  ...one,
  count: one.count + other.count,
  amount: fromUnits((toUnits(one.amount) ?? 0n) + (toUnits(other.amount) ?? 0n)),
});

/** One sum for each currency, with direct debits apart. */
export const addedUp = (totals: readonly Total[]): Total[] =>
  Array.from(grouped(totals, ({ currency, type }) => `${currency} ${type === 'debit'}`).values(), (alike) => alike.reduce(together));
