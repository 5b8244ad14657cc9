// "Was it paid?": finds each payment on the statements, and calls it paid only where the bank clearly says so.
import { word } from '../../messages/translate';
import type { Day } from '../../model/day';
import { grouped } from '../../model/grouped';
import type { FileRecord } from '../../model/record';
import type { BankDocument } from '../document/document';
import { likeRowViewer, type RecordView } from '../document/view';
import { accountPeriods } from '../payment/balances';
import { entriesOf, statementOf } from '../payment/entry-parts';
import { paymentOf } from '../payment/payment';
import type { Debit } from '../sent/evidence';
import { accountIn, differ, isSame, type Account } from './accounts';
import { raise, type Case } from './case';
import { explanationOf } from './explanation';
import { DAYS } from './likeness';
import { dayOf, daysFrom, movementOf, orderOf, type Movement, type Order, type Wanted } from './orders-and-movements';
import { withoutRepeats } from './overlap';
import { findReturns, reasonOf } from './returns';
import type { Doubt, Reconciliation, Settlement } from './settlement';
import { findBookings, findLateRepeats, findLookalikes, findRepeats } from './single-entries';
import { findSums, followUpSums } from './sums';

export type { CitedEntry, Reconciliation, Settlement } from './settlement';

/** The days of one account that one statement is about. */
interface Coverage {
  statement: BankDocument;
  account: Account | undefined;
  shown: string;
  from: number | undefined;
  to: number | undefined;
}

function coverageOf(statement: BankDocument): Coverage[] {
  const accounts = grouped(accountPeriods(statement), ({ account }) => account);
  const pages = [...statement.within(statement.root, 'group'), ...statement.rows].map((record) => statement.view(record));
  const firsts = new Map(pages.toReversed().map((page) => [page.role('client.account'), page]));
  return Array.from(firsts, ([shown, page]) => {
    const days = (accounts.get(shown) ?? [])
      .flatMap(({ from, to }) => [from, to])
      .filter(Boolean)
      .sort();
    return { statement, account: accountIn(paymentOf(page), 'client', page.country), shown, from: dayOf(days[0]), to: dayOf(days.at(-1)) };
  });
}

function movementsIn(statement: BankDocument, wanted: Wanted): Movement[] {
  const quickly = likeRowViewer();
  return [...grouped(entriesOf(statement, statement.rows), statementOf).values()].flatMap((entries) => {
    const [entry] = entries;
    if (!entry) return [];
    const page = { entry, opening: entry.role('balance.opening'), closing: entry.role('balance.closing') };
    return entries.map((own) => movementOf(quickly(own), page, wanted));
  });
}

/** An entry's payments are booked when it is. It stays among them where they may not be the whole of it. */
function withDetails(movement: Movement): Movement[] {
  const { details, day, pages, cited, count = 0 } = movement;
  const listed = details.map((detail) => ({ ...detail, day, pages, cited: { ...detail.cited, pending: cited.pending, date: cited.date } }));
  const isListed = details.length >= Math.max(1, count) && details.every(({ amount, other, ids }) => amount && (other || ids.length > 0));
  return isListed ? listed : [movement, ...listed];
}

const byDay = (one: { day?: number }, other: { day?: number }): number => (one.day ?? 0) - (other.day ?? 0);

/** Booked ones first, and then by day. */
function movementsOf(statements: readonly BankDocument[], orders: readonly Order[]): Movement[] {
  const wanted = { ids: new Set(orders.flatMap(({ ids }) => ids)), batchIds: new Set(orders.flatMap(({ batchIds }) => batchIds)) };
  const entries = withoutRepeats(statements.flatMap((statement) => movementsIn(statement, wanted)));
  // One statement may sum what another has entry by entry.
  const movements = entries.some(({ details }) => details.length > 0) ? withoutRepeats(entries.flatMap(withDetails)) : entries;
  return movements.sort((one, other) => Number(one.cited.pending) - Number(other.cited.pending) || byDay(one, other));
}

function whyNotFound({ own, day }: Order, coverage: readonly Coverage[]): Doubt | undefined {
  const ofAccount = coverage.filter(({ account }) => !differ(own, account));
  if (ofAccount.length === 0) return 'no-statement';
  return ofAccount.some(({ from, to }) => daysFrom(from, day) >= 0 && daysFrom(day, to) >= 0) ? undefined : 'not-covered';
}

function settlementOf({ order, booking, inSum, undoing, doubt }: Case, absence: (order: Order) => Doubt | undefined): Settlement {
  const movements = [...new Set([booking, doubt?.movement, undoing])].filter((movement) => movement !== undefined).sort(byDay);
  const known = { payment: order.listed, entries: movements.map(({ cited }) => cited), inSum };
  if (undoing) {
    // Where the very entry is in doubt, it is still certain that the money is back.
    const isSettled = !doubt || doubt.is === 'sum-only';
    const isBookedAgain = doubt?.is === 'debited-twice' || daysFrom(booking?.day, undoing.day) < 0;
    if (isSettled && !isBookedAgain) return { ...known, status: 'returned', reason: reasonOf(undoing) };
    return { ...known, status: 'unsure', doubt: isBookedAgain ? 'debited-again' : 'may-be-returned', reason: reasonOf(undoing) };
  }
  if (doubt) return { ...known, status: 'unsure', doubt: doubt.is };
  if (booking) return { ...known, status: booking.cited.pending ? 'pending' : 'paid' };
  return { ...known, status: 'not-found', doubt: absence(order) };
}

function unreadableIn(statement: BankDocument): string[] {
  const entries = entriesOf(statement, statement.rows).filter((entry) => entry.role('amount') === '').length;
  return entries > 0 ? [word('settled-unreadable', { statement: statement.storage.name, entries })] : [];
}

/** A payment that failed, and has been sent again since. */
export interface Superseded {
  payment: RecordView;
  /** The last day that is known to come before its resend. */
  until: Day;
  resend: RecordView;
}

/** Takes a failed payment's debit and return out of `open`, where they cannot be those of its resend. */
function setAside(superseded: readonly Superseded[], orders: readonly Order[], open: Set<Movement>): void {
  const cases = orders.map((order): Case => ({ order }));
  const left = new Set(cases.length > 0 ? open : []);
  findBookings(cases, left);
  findReturns(cases, left, []);
  superseded.forEach(({ until, resend }, index) => {
    const { order, booking, undoing } = cases[index] ?? {};
    if (!order || !undoing) return;
    const namesOldAccount = isSame(order.other, undoing.other) && differ(orderOf(resend).other, undoing.other);
    if (!namesOldAccount && daysFrom(undoing.day, dayOf(until)) < 0) return;
    open.delete(undoing);
    if (booking && daysFrom(booking.day, undoing.day) >= 0) open.delete(booking);
  });
}

/** Gives the cases that were booked earlier what no other has a claim to. Of several weeks' like payments, the latest gets it. */
function bookAgain(booked: readonly Case[], others: readonly Case[], open: ReadonlySet<Movement>): void {
  const quiet = booked.filter(({ undoing, doubt }) => !undoing && !doubt).reverse();
  const claimed = new Set(others.map(({ doubt }) => doubt?.movement));
  const left = new Set(quiet.length > 0 ? [...open].filter((movement) => !claimed.has(movement) && !movement.cited.pending) : []);
  const trials = quiet.map(({ order }): Case => ({ order }));
  findLateRepeats(trials, left);
  findSums(trials, left);
  quiet.forEach((found, index) => {
    const { booking, inSum, doubt } = trials[index] ?? {};
    if (booking && doubt?.is !== 'sum-only') Object.assign(found, { booking, inSum });
  });
}

const debitOf = ({ day, valueDay, bankReference, pages }: Movement): Debit => ({
  format: pages[0]?.entry.document.layout.id ?? '',
  day,
  valueDay,
  bankReference,
});

/**
 * The payments are rows of one or several documents. The statements may overlap, and come in any order. `booked` are the rows that are
 * known to have been booked before them. `debits` has each payment's booking, if it has one.
 */
export function reconcile(
  payments: readonly RecordView[],
  given: readonly BankDocument[],
  superseded: readonly Superseded[] = [],
  booked: ReadonlySet<FileRecord> = new Set(),
): Reconciliation & { debits: (Debit | undefined)[] } {
  const cases = payments.map(likeRowViewer()).map((payment): Case => ({ order: orderOf(payment) }));
  const isBooked = new Set(cases.filter((_, index) => payments[index] && booked.has(payments[index].record)));
  const orders = cases.map(({ order }) => order);
  const nameOf = ({ statement }: Coverage): string => statement.storage.name;
  const coverage = [...new Set(given)]
    .flatMap(coverageOf)
    .sort((one, other) => (one.to ?? 0) - (other.to ?? 0) || nameOf(one).localeCompare(nameOf(other)));
  const payers = [...new Map(orders.map(({ own }) => [JSON.stringify(own), own])).values()];
  const ours = coverage.filter(({ account }) => payers.some((own) => !differ(own, account)));
  const statements = [...new Set(ours.map(({ statement }) => statement))];

  const inTurn = cases.toSorted((one, other) => byDay(one.order, other.order));
  const isEarlier = ({ day }: Movement): boolean => daysFrom(inTurn[0]?.order.day, day) < -DAYS.early;
  const failed = superseded.map(({ payment }) => orderOf(payment));
  const all = new Set(movementsOf(statements, [...orders, ...failed]));
  setAside(superseded, failed, all);
  const movements = [...all];
  const open = new Set(movements.filter((movement) => !isEarlier(movement)));
  const awaited = inTurn.filter((found) => !isBooked.has(found));
  findBookings(awaited, open);
  findSums(awaited, open);
  findRepeats(inTurn, open);
  findReturns(inTurn, open, movements.filter(isEarlier));
  // Their own debit is on an earlier statement, so one that goes with a return here is a second.
  const back = [...isBooked].filter(({ undoing }) => undoing);
  findBookings(back, open);
  for (const found of back) if (found.booking) raise(found, 'debited-twice', found.booking);
  followUpSums(inTurn, open);
  findLookalikes(awaited, open);
  bookAgain(
    inTurn.filter((found) => isBooked.has(found)),
    awaited,
    open,
  );

  const settlements = cases.map((found) => settlementOf(found, (order) => whyNotFound(order, ours)));
  for (const settlement of settlements) settlement.explanation = explanationOf(settlement);
  const others = coverage.filter(({ statement }) => orders.length > 0 && !statements.includes(statement));
  const otherAccounts = others.map((other) => ({ statement: nameOf(other), account: other.shown }));
  const warnings = [...otherAccounts.map((other) => word('settled-other-statement', other)), ...statements.flatMap(unreadableIn)];
  return { settlements, otherAccounts, warnings, debits: cases.map(({ booking }) => booking && debitOf(booking)) };
}
