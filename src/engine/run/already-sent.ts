// What a company's history says has been sent of each open item.
import type { CompanySave, SettledItem } from '../../model/company';
import type { Day } from '../../model/day';
import { fromUnits, toUnits } from '../../model/money';
import { accountInWords, accountKey, formsOf } from '../company/accounts';
import { nameKey } from '../company/names';
import { numberKey, type OpenItem } from './items';

export interface Sent {
  /** Has the item's sign. Zero where one like it was sent, which fell due on another day or had another amount. */
  units: bigint;
  name: string;
  day: Day;
  /** It was sent, whole or in part, and its list now has more of it than was left. */
  isInDoubt?: boolean;
}

interface Past extends Sent {
  due: Day;
  open: bigint;
  left: bigint;
  /** It is a payment of a file that no run made, and `due` is the day on which it was paid. */
  isPayment: boolean;
}

type Marks = Pick<SettledItem, 'name' | 'account' | 'number' | 'currency'>;

export const marksOf = ({ payee, number, currency }: OpenItem): Marks => ({
  name: payee.name,
  account: accountInWords(payee),
  number,
  currency,
});

/** A payee may have been renamed since, or have another account. */
function keysOf({ name, account, number, currency }: Marks): string[] {
  const payees = [nameKey(name), accountKey(formsOf({ account }))].filter(Boolean);
  return payees.map((payee) => `${payee}|${numberKey(number)}|${currency}`);
}

const size = (units: bigint): bigint => (units < 0n ? -units : units);

/** Gives what was sent of an item. Each sum that was sent counts for one item only. */
export function sentFinder(history: readonly CompanySave[]): (item: OpenItem) => Sent | undefined {
  const [byAmount, byNumber] = [new Map<string, Past[]>(), new Map<string, Past>()];
  const enter = (marks: Marks, past: Past): void => {
    for (const key of keysOf(marks)) {
      if (!byAmount.get(`${key}|${past.open}`)?.push(past)) byAmount.set(`${key}|${past.open}`, [past]);
      if (marks.number) byNumber.set(`${key}|${past.due}`, past);
    }
  };
  for (const { name, day, items, payments } of history) {
    for (const item of items ?? []) {
      const [open, units] = [toUnits(item.open) ?? 0n, toUnits(item.settled) ?? 0n];
      enter(item, { name, day, due: item.due, open, units, left: open - units, isPayment: false });
    }
    for (const { was, ...saved } of items ? [] : payments) {
      const [{ reference, message, ...marks }, units] = [was ?? saved, toUnits(saved.amount) ?? 0n];
      enter(
        { ...marks, number: reference || message },
        { name, day, due: saved.date || day, open: units, units, left: 0n, isPayment: true },
      );
    }
  }

  return (item) => {
    const { units: open, due, number } = item;
    if (!open || byAmount.size === 0) return undefined;
    const keys = keysOf(marksOf(item));
    const listedAt = (units: bigint): Past[] => [...new Set(keys.flatMap((key) => byAmount.get(`${key}|${units}`) ?? []))];
    // Rent has the same number and amount every month, so the day tells.
    const isSame = (past: Past): boolean => (past.isPayment && number ? past.due >= due : past.due === due);
    let [rest, last]: [bigint, Past?] = [open];
    // A later list may have had only the rest of an item that was paid in part.
    for (let listed = 0n; rest !== 0n && rest !== listed;) {
      listed = rest;
      for (const past of listedAt(listed).filter(isSame)) {
        const taken = size(past.units) < size(rest) ? past.units : rest;
        if (taken !== 0n) [rest, last] = [rest - taken, past];
        past.units -= taken;
      }
    }
    if (last) return { name: last.name, day: last.day, units: open - rest };
    const changed = keys
      .map((key) => byNumber.get(`${key}|${due}`))
      .find((past) => past && past.open !== open && size(open) > size(past.left));
    const alike = number ? (changed ?? listedAt(open).at(-1)) : undefined;
    return alike && { name: alike.name, day: alike.day, units: 0n, isInDoubt: alike === changed };
  };
}

export const settledItem = (item: OpenItem, units: bigint): SettledItem => ({
  ...marksOf(item),
  due: item.due,
  open: fromUnits(item.units ?? 0n),
  settled: fromUnits(units),
});
