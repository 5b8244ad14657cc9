// How each item's amount is shared out between paid, not due, carried forward and held back. No other code changes an amount.
import { phrase, word } from '../../messages/translate';
import type { CompanySave } from '../../model/company';
import type { Day } from '../../model/day';
import { grouped } from '../../model/grouped';
import { fromUnits, toUnits, type Amount } from '../../model/money';
import { parseTypedSum } from '../../model/typed';
import { isStillOwed } from '../sent/outcomes';
import { pastFinder, type Failure, type Sent } from './already-sent';
import { remark, type OpenItem, type Remark } from './items';

/** The user's word on one item: in or out, or the part to pay as it was typed. */
export type Choice = boolean | string;

export interface Selection {
  /** Without it, everything is due. */
  dueBy?: Day;
  /** By the item's id. */
  choices?: Readonly<Record<string, Choice>>;
}

const SHARES = ['paid', 'notDue', 'carriedForward', 'held'] as const;
type ShareName = (typeof SHARES)[number];

export type ItemState = 'paid' | 'set-off' | 'not-due' | 'carried-forward' | 'held' | 'sent' | 'stopped';

export interface Share extends Record<ShareName, bigint> {
  item: OpenItem;
  outcome: ItemState;
  /** What credit notes cover of `paid`. */
  credited: bigint;
  sent?: Sent;
  remarks: Remark[];
}

function remarkOf({ state, code, reason = '', name, day }: Failure): Remark {
  const why = [phrase(reason), code && `(${code})`].filter(Boolean).join(' ');
  const { message, ...rest } = remark('warning', state === 'returned' ? 'item-returned' : 'item-rejected', { name, day, why });
  return { ...rest, message: message.trim() };
}

function shareOf(item: OpenItem, { sent, failure }: { sent?: Sent; failure?: Failure }, { dueBy, choices = {} }: Selection): Share {
  const open = item.units ?? 0n;
  const choice = Object.hasOwn(choices, item.id) ? choices[item.id] : undefined;
  const share = (outcome: ItemState, parts: Partial<Record<ShareName, bigint>>, remarks: Remark[] = []): Share => ({
    ...{ item, outcome, sent, remarks, credited: 0n, paid: 0n, notDue: 0n, carriedForward: 0n, held: 0n },
    ...parts,
  });
  const objections = item.objection?.onceTicked ? [item.objection.onceTicked] : [];
  if (choice === false || (item.record.held && choice === undefined)) return share('held', { held: open });
  if (item.isUnreadable) return share('stopped', { held: open }, item.remarks);
  if (item.objection && choice === undefined) return share('held', { held: open }, [item.objection.whileHeld]);

  const sentBefore = sent ? [remark('warning', 'item-sent-before', { name: sent.name, day: sent.day })] : [];
  const failed = failure ? [remarkOf(failure)] : [];
  if ((sent?.isInDoubt || (failure && !isStillOwed(failure))) && choice === undefined)
    return share('held', { held: open }, [...failed, ...sentBefore]);
  const gone = sent?.units ?? 0n;
  if (open !== 0n && gone === open && choice === undefined) return share('sent', { held: open });
  const rest = gone === open ? open : open - gone;
  // A credit note is taken as soon as there is something to set it against, whatever its date.
  if (choice === undefined && open > 0n && dueBy && item.due > dueBy) return share('not-due', { notDue: rest, held: open - rest });
  if (choice === undefined && open > 0n && failure?.wouldRecur)
    return share(
      'held',
      { held: open },
      failed.map((said) => ({ ...said, message: `${said.message} ${word('held-same-account')}` })),
    );

  const sign = open < 0n ? -1n : 1n;
  const typed = typeof choice === 'string' ? toUnits(parseTypedSum(choice, item.currency) ?? '') : rest;
  const part = typed !== undefined && open < 0n && typed > 0n ? -typed : typed;
  if (typeof choice === 'string' && (!part || part * sign < 0n || part * sign > rest * sign))
    return share('stopped', { held: open }, [remark('error', 'bad-part', { value: choice, most: fromUnits(rest * sign) })]);
  const again = gone === 0n || gone === open ? sentBefore : [];
  const paid = part ?? 0n;
  return share(open < 0n ? 'set-off' : 'paid', { paid, held: open - paid }, [...item.remarks, ...objections, ...failed, ...again]);
}

/** An invoice of which something is left to pay, after the credit notes and the invoices that those cover whole. */
export interface Debt {
  invoice: Share;
  /** The invoice first. */
  settles: Share[];
  units: bigint;
}

/** The shares of one payee in one currency. */
function setOff(shares: readonly Share[]): Debt[] {
  if (shares.reduce((sum, { paid }) => sum + paid, 0n) <= 0n) {
    for (const share of shares) Object.assign(share, { outcome: 'carried-forward', carriedForward: share.paid, paid: 0n });
    return [];
  }
  const oldestFirst = shares.toSorted(({ item: one }, { item: other }) => Number(one.due > other.due) - Number(one.due < other.due));
  const credits = oldestFirst.filter(({ paid }) => paid < 0n);
  let credit = credits.reduce((sum, { paid }) => sum - paid, 0n);
  let covered = credits;
  // A split payment that a credit note goes against would become an ordinary transfer.
  const inTurn =
    credit > 0n ? oldestFirst.toSorted(({ item: one }, { item: other }) => Number(!other.split) - Number(!one.split)) : oldestFirst;
  return inTurn.flatMap((invoice) => {
    if (invoice.paid <= 0n) return [];
    invoice.credited = credit < invoice.paid ? credit : invoice.paid;
    credit -= invoice.credited;
    if (invoice.credited === invoice.paid) {
      invoice.outcome = 'set-off';
      covered.push(invoice);
      return [];
    }
    const settles = [invoice, ...covered.toSorted((one, other) => Number(one.paid < 0n) - Number(other.paid < 0n))];
    covered = [];
    return { invoice, settles, units: invoice.paid - invoice.credited };
  });
}

export const byPayeeAndCurrency = (shares: readonly Share[]): Share[][] => [
  ...grouped(shares, ({ item }) => `${item.payeeKey}|${item.currency}`).values(),
];

/** `debts` has a list for each payee and currency in which something is owed. */
export function shareOut(
  items: readonly OpenItem[],
  history: readonly CompanySave[],
  selection: Selection,
): { shares: Share[]; debts: Debt[][] } {
  const pastOf = pastFinder(history);
  const shares = items.map((item) => shareOf(item, pastOf(item), selection));
  for (const share of shares) if (share.outcome === 'paid' && share.paid === 0n) share.outcome = 'carried-forward';
  const taken = shares.filter(({ paid }) => paid !== 0n);
  const debts = byPayeeAndCurrency(taken).map(setOff);
  // A wrong account does no harm while nothing is paid to it.
  for (const share of shares)
    if (share.outcome === 'carried-forward') share.remarks = share.remarks.filter(({ severity }) => severity !== 'error');
  return { shares, debts: debts.filter((own) => own.length > 0) };
}

/** The first is the sum of the rest. */
export type RunProof = Record<'items' | ShareName, Amount>;

export function proofOf(shares: readonly Share[]): Record<string, RunProof> {
  const byCurrency = grouped(shares, ({ item }) => (item.units === undefined ? undefined : item.currency));
  return Object.fromEntries(
    Array.from(byCurrency, ([currency, own]) => {
      const total = (unitsOf: (share: Share) => bigint): Amount => fromUnits(own.reduce((sum, share) => sum + unitsOf(share), 0n));
      const parts = SHARES.map((name) => [name, total((share) => share[name])]);
      return [currency, { items: total(({ item }) => item.units ?? 0n), ...Object.fromEntries(parts) } as RunProof];
    }),
  );
}
