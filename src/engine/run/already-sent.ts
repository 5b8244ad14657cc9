// What a company's history says has been sent of each open item.
import type { CompanySave, SettledItem } from '../../model/company';
import type { Day } from '../../model/day';
import { fromUnits, toUnits } from '../../model/money';
import type { Outcome, SavedPayment } from '../../model/saved-payment';
import { accountInWords, formsOf, isOneAccount } from '../company/accounts';
import { itemKeysOf } from '../company/item-keys';
import { hasFailed } from '../sent/evidence';
import { blamesAccount, isStillOwed, resendKeysOf } from '../sent/outcomes';
import type { OpenItem } from './items';

export interface Sent {
  /** Has the item's sign. Zero where one like it was sent, which fell due on another day or had another amount. */
  units: bigint;
  name: string;
  day: Day;
  /** It was sent, whole or in part, and its list now has more of it than was left. */
  isInDoubt?: boolean;
}

/** A payment of an item that the bank rejected or that came back. */
export interface Failure extends Outcome {
  name: string;
  day: Day;
  /** The account was at fault, and the item still has it. */
  wouldRecur: boolean;
}

interface Past extends Sent {
  account: string;
  due: Day;
  open: bigint;
  left: bigint;
  /** It is a payment of a file that no run made, and `due` is the day on which it was paid. */
  isPayment: boolean;
  /** The payment by which it went, and the place of its save in the history. */
  payment?: SavedPayment;
  save: number;
}

type Marks = Pick<SettledItem, 'name' | 'account' | 'number' | 'currency'>;

export const marksOf = ({ payee, number, currency }: OpenItem): Marks => ({
  name: payee.name,
  account: accountInWords(payee),
  number,
  currency,
});

const size = (units: bigint): bigint => (units < 0n ? -units : units);

function pastIn({ name, day, items, payments }: CompanySave, save: number): [Marks, Past][] {
  if (items)
    return items.map((item) => {
      const [open, units, payment] = [toUnits(item.open) ?? 0n, toUnits(item.settled) ?? 0n, payments[item.payment ?? -1]];
      return [item, { name, day, account: item.account, due: item.due, open, units, left: open - units, isPayment: false, payment, save }];
    });
  return payments.map((payment) => {
    const [{ reference, message, ...marks }, units] = [payment.was ?? payment, toUnits(payment.amount) ?? 0n];
    const past = {
      name,
      day,
      account: marks.account,
      due: payment.date || day,
      open: units,
      units,
      left: 0n,
      isPayment: true,
      payment,
      save,
    };
    // Its source may have left the currency to the bank's file.
    return [{ ...marks, currency: marks.currency || payment.currency, number: reference || message }, past];
  });
}

/** Rent has the same number and amount every month, so the day tells. */
const isOf = ({ number, due }: OpenItem, past: Past): boolean => (past.isPayment && number ? past.due >= due : past.due === due);

/** Gives what was sent of an item. Each sum that was sent counts for one item only. */
function sentFinder(all: readonly [Marks, Past][]): (item: OpenItem) => (Sent & { last: Past }) | undefined {
  const [byAmount, byNumber] = [new Map<string, Past[]>(), new Map<string, Past>()];
  for (const [marks, past] of all) {
    for (const key of itemKeysOf(marks)) {
      if (!byAmount.get(`${key}|${past.open}`)?.push(past)) byAmount.set(`${key}|${past.open}`, [past]);
      if (marks.number) byNumber.set(`${key}|${past.due}`, past);
    }
  }

  return (item) => {
    const { units: open, due, number } = item;
    if (!open || byAmount.size === 0) return undefined;
    const keys = itemKeysOf(marksOf(item));
    const listedAt = (units: bigint): Past[] => [...new Set(keys.flatMap((key) => byAmount.get(`${key}|${units}`) ?? []))];
    let [rest, last]: [bigint, Past?] = [open];
    // A later list may have had only the rest of an item that was paid in part.
    for (let listed = 0n; rest !== 0n && rest !== listed;) {
      listed = rest;
      for (const past of listedAt(listed).filter((one) => isOf(item, one))) {
        const taken = size(past.units) < size(rest) ? past.units : rest;
        if (taken !== 0n) [rest, last] = [rest - taken, past];
        past.units -= taken;
      }
    }
    if (last) return { name: last.name, day: last.day, units: open - rest, last };
    const changed = keys
      .map((key) => byNumber.get(`${key}|${due}`))
      .find((past) => past && past.open !== open && size(open) > size(past.left));
    const alike = number ? (changed ?? listedAt(open).at(-1)) : undefined;
    return alike && { name: alike.name, day: alike.day, units: 0n, isInDoubt: alike === changed, last: alike };
  };
}

/** A file that no run made does not say which items it pays, and may be the resend of a payment that failed. */
function resendFinder(history: readonly CompanySave[]): (failed: Past) => CompanySave | undefined {
  const keysOfBoth = (payment: SavedPayment): string[] => [payment, payment.was ?? []].flat().flatMap(resendKeysOf);
  const latest = new Map<string, number>();
  history.forEach(({ items, payments }, save) => {
    for (const payment of items ? [] : payments)
      if (!isStillOwed(payment.outcome)) for (const key of keysOfBoth(payment)) latest.set(key, save);
  });
  return ({ payment, save }) =>
    history[(payment ? keysOfBoth(payment) : []).map((key) => latest.get(key) ?? -1).find((later) => later > save) ?? -1];
}

function wentTo({ account, payment }: Past, { payee }: OpenItem): boolean {
  const [before, now] = [
    [account, payment?.account],
    [formsOf(payee), formsOf({ account: accountInWords(payee) })],
  ];
  return before.some((old) => now.some((forms) => isOneAccount(formsOf({ account: old }), forms)));
}

/** Gives what was sent of an item and has not failed, and the last failure of what is left. */
export function pastFinder(history: readonly CompanySave[]): (item: OpenItem) => { sent?: Sent; failure?: Failure } {
  const all = history.flatMap(pastIn);
  const isFailed = ([, { payment }]: [Marks, Past]): boolean => hasFailed(payment?.outcome?.state);
  const failed = all.filter(isFailed);
  const [sentOf, failedOf] = [sentFinder(all.filter((one) => !isFailed(one))), sentFinder(failed.toReversed())];
  const resendOf = resendFinder(failed.length > 0 ? history : []);
  return (item) => {
    const sent = sentOf(item);
    const last = sent?.units === item.units ? undefined : failedOf(item)?.last;
    if (!last?.payment?.outcome || !isOf(item, last)) return { sent };
    const wouldRecur = blamesAccount(last.payment.outcome) && wentTo(last, item);
    const [failure, resend] = [{ ...last.payment.outcome, name: last.name, day: last.day, wouldRecur }, resendOf(last)];
    return { failure, sent: resend ? { name: resend.name, day: resend.day, units: sent?.units ?? 0n, isInDoubt: true } : sent };
  };
}

export const settledItem = (item: OpenItem, units: bigint): SettledItem => ({
  ...marksOf(item),
  due: item.due,
  open: fromUnits(item.units ?? 0n),
  settled: fromUnits(units),
});
