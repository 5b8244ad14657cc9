import { grouped } from '../../model/grouped';
import { fromUnits, toUnits } from '../../model/money';
import type { Payment } from '../../model/payment';
import type { RecordView } from '../document/view';

/** Gives nothing unless each balance follows from the one before: a filtered or reordered list has no true opening balance. */
function balancesAround(entries: readonly RecordView[]): Payment | undefined {
  let opening: bigint | undefined;
  let closing: bigint | undefined;
  for (const entry of entries) {
    const [amount, after] = [toUnits(entry.role('amount')), toUnits(entry.role('balance.after'))];
    if (amount === undefined || after === undefined || (closing !== undefined && closing + amount !== after)) return undefined;
    opening ??= after - amount;
    closing = after;
  }
  if (opening === undefined || closing === undefined) return undefined;
  return {
    'balance.opening': fromUnits(opening),
    'balance.closing': fromUnits(closing),
    'balance.openingDate': entries[0]?.role('date'),
    'balance.closingDate': entries.at(-1)?.role('date'),
  };
}

/** The opening and closing balance of each entry's account, for a statement that has only a balance after each entry. */
export function derivedBalances(entries: readonly RecordView[]): Map<RecordView, Payment> {
  const derived = new Map<RecordView, Payment>();
  if (!entries[0]?.document.schema.roles.has('balance.after')) return derived;
  const accounts = grouped(entries, (entry) => `${entry.role('client.account')} ${entry.role('currency')}`);
  for (const own of accounts.values()) {
    const balances = balancesAround(own);
    if (balances) for (const entry of own) derived.set(entry, balances);
  }
  return derived;
}
