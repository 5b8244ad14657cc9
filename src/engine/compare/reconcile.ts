import { daysBetween } from '../../model/day';
import { fromUnits, negate, toUnits } from '../../model/money';
import type { FileRecord } from '../../model/record';
import { essenceOf } from '../../model/text';
import type { BankDocument } from '../document';
import type { RecordView } from '../view';
import { digestOf } from './digest';
import type { Listed } from './files';

export interface CitedEntry extends Listed {
  /** The name of the statement's file. */
  statement: string;
}

export interface Settlement {
  payment: Listed;
  status: 'paid' | 'returned' | 'pending' | 'unsure' | 'not-found';
  /** What speaks for the status. */
  entries: CitedEntry[];
  /** The bank's code for a return, such as AC04. */
  reason?: string;
  /** The entry is the sum of the payment's whole group. */
  inSum?: boolean;
}

export interface Reconciliation {
  /** One for each payment, in their order. */
  settlements: Settlement[];
}

/** How long before and after its due date a payment may be booked. */
const DAYS = { early: 3, late: 10 };
/** A shorter reference could be any number in an entry's text. */
const SHORTEST_REFERENCE = 4;

interface Entry extends CitedEntry {
  /** Everything that the entry says, in which a reference may be hidden. */
  text: string;
}

/** As the client's statement would show it: a transfer takes money out. */
function bookedAs(payment: RecordView): Listed {
  const { document: batch, record: row } = payment;
  const digest = digestOf(payment);
  return { ...digest, amount: batch.tallyOf(row).type === 'debit' ? digest.amount : negate(digest.amount), row: batch.numberOf(row) };
}

const agree = (one: string, other: string): boolean => one === '' || other === '' || one === other;
const isSameAccount = (one: string, other: string): boolean => one === other || one.split('/')[0] === other || other.split('/')[0] === one;
const mayBeSameAccount = (one: string, other: string): boolean => one === '' || other === '' || isSameAccount(one, other);

function isInTime({ date }: Listed, entry: Listed): boolean {
  const days = date && entry.date ? daysBetween(date, entry.date) : 0;
  return days >= -DAYS.early && days <= DAYS.late;
}

/** From 0, for an entry that cannot be the payment, through 1 for one that may be, to 2 and more for one that is. */
function likeness(payment: Listed, entry: Entry): number {
  if (!agree(payment.currency, entry.currency) || !mayBeSameAccount(payment.payer, entry.payer)) return 0;
  const reference = essenceOf(payment.reference);
  const named =
    reference !== '' &&
    (reference === essenceOf(entry.reference) || (reference.length >= SHORTEST_REFERENCE && entry.text.includes(` ${reference} `)));
  const toAccount = payment.account !== '' && entry.account !== '' && isSameAccount(payment.account, entry.account);
  const contradicts =
    !mayBeSameAccount(payment.account, entry.account) ||
    (!named && reference !== '' && /^\d+$/.test(reference) && /^\d+$/.test(entry.reference));
  // Last month's rent has the same amount, account and reference.
  if (!isInTime(payment, entry)) return named && !contradicts && entry.date > payment.date ? 1 : 0;
  if (contradicts) return named || toAccount ? 1 : 0;
  return named || toAccount ? 1 + 2 * Number(named) + Number(toAccount) : 1;
}

/** Finds each payment of a batch on a statement. An entry stands for one payment, or for one whole group that was booked as a sum. */
export function reconcile(payments: readonly RecordView[], statements: readonly BankDocument[]): Reconciliation {
  const byAmount = new Map<string, Entry[]>();
  for (const view of statements.flatMap((statement) => statement.rows.map((row) => statement.view(row)))) {
    const { document: statement, record: row } = view;
    const words = Object.keys(row.values).flatMap((key) => [view.value(key), ...view.value(key).split(/[\s/?+,;:]+/)]);
    const entry = {
      ...digestOf(view),
      row: statement.numberOf(row),
      statement: statement.storage.name,
      text: ` ${words.map(essenceOf).join(' ')} `,
    };
    if (!byAmount.get(entry.amount)?.push(entry)) byAmount.set(entry.amount, [entry]);
  }
  const settlements = new Map(
    payments.map((row): [FileRecord, Settlement] => [row.record, { payment: bookedAs(row), status: 'not-found', entries: [] }]),
  );
  const used = new Set<Entry>();
  const settle = (settlement: Settlement, status: Settlement['status'], entry: Entry, inSum?: boolean): void => {
    const { text: _text, ...listed } = entry;
    used.add(entry);
    Object.assign(settlement, { status, entries: [listed], inSum });
  };

  const candidates = [...settlements.values()].flatMap((settlement) =>
    (byAmount.get(settlement.payment.amount) ?? []).flatMap((entry) => {
      const score = likeness(settlement.payment, entry);
      return score > 0 ? [{ settlement, entry, score }] : [];
    }),
  );
  const take = (least: number): void => {
    for (const { settlement, entry, score } of candidates) {
      if (score >= least && settlement.entries.length === 0 && !used.has(entry)) settle(settlement, score > 1 ? 'paid' : 'unsure', entry);
    }
  };
  candidates.sort((one, other) => other.score - one.score);
  take(2);

  const groups = new Map([
    ...payments.map(({ record, document }) => [record.parent ?? document.root, document] as const),
    ...payments.map(({ document }) => [document.root, document] as const),
  ]);
  for (const [group, batch] of groups) {
    const members = batch.rowsIn(group).flatMap((row) => settlements.get(row) ?? []);
    const [first] = members;
    if (
      !first ||
      members.length < 2 ||
      members.some(({ entries, payment }) => entries.length > 0 || payment.currency !== first.payment.currency)
    )
      continue;
    const sum = fromUnits(members.reduce((units, { payment }) => units + (toUnits(payment.amount) ?? 0n), 0n));
    const entry = byAmount
      .get(sum)
      ?.find((found) => !used.has(found) && likeness({ ...first.payment, account: '', reference: '' }, found) > 0);
    if (entry) for (const member of members) settle(member, 'paid', entry, true);
  }
  take(1);

  // Where two payments fit one entry equally well, there is no telling which of them it was.
  const winners = new Map(
    candidates.filter(({ settlement, entry }) => settlement.entries[0]?.row === entry.row).map((winner) => [winner.entry, winner]),
  );
  for (const { settlement, entry, score } of candidates) {
    const winner = winners.get(entry);
    if (settlement.entries.length === 0 && winner?.score === score) winner.settlement.status = settlement.status = 'unsure';
  }
  return { settlements: [...settlements.values()] };
}
