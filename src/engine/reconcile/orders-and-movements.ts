// What is compared: the payments that were ordered, and the movements on the account.
import { daysBetween, isDay, type Day } from '../../model/day';
import { negate } from '../../model/money';
import type { Payment } from '../../model/payment';
import { parseExtraKey } from '../../model/record';
import { schemaOf } from '../document/schema';
import type { RecordView } from '../document/view';
import { digestFrom, type Listed } from '../payment/digest';
import { partsOf } from '../payment/entry-parts';
import { paymentOf } from '../payment/payment';
import { allValues } from '../payment/portable-values';
import { accountIn, isSame, type Account } from './accounts';
import type { CitedEntry } from './settlement';
import { idOf, mentionedIn, messageOf } from './wording';

interface Facts {
  /** Signed as on a statement, or empty where it is unknown. */
  amount: string;
  currency: string;
  /** Counted in days, for comparing. */
  day: number | undefined;
  own: Account | undefined;
  other: Account | undefined;
  name: string;
  message: string;
  /** The end-to-end id and the variable symbol, which a bank hands back as they were sent. */
  endToEnd: string;
  symbol: string;
  /** Every id that it goes by. */
  ids: string[];
  /** Those of its group and its file. */
  batchIds: string[];
}

export interface Order extends Facts {
  view: RecordView;
  listed: Listed;
}

/** One statement of a file, or one page of it. Two like entries on one page are two. */
export interface Page {
  entry: RecordView;
  opening: string;
  closing: string;
}

export interface Movement extends Facts {
  cited: CitedEntry;
  pages: Page[];
  valueDay: number | undefined;
  /** A reference that may be the client's or the bank's. */
  reference: string;
  /** It fills SWIFT's sixteen characters, and may be the start of a longer one. */
  mayBeCut: boolean;
  bankReference: string;
  /** The group's id and the file's, where the bank hands them back as such. */
  statedBatchIds: string[];
  text: string;
  /** The bank says that it is a return or a reversal. */
  undoes: boolean;
  reason: string;
  /** How many payments the bank says that it sums, and those that it lists. */
  count: number | undefined;
  details: Movement[];
}

export const dayOf = (date: Day | undefined): number | undefined => (date && isDay(date) ? daysBetween('2000-01-01', date) : undefined);

/** Where either has no date, nothing speaks against their being of one day. */
export const daysFrom = (from: number | undefined, to: number | undefined): number =>
  from === undefined || to === undefined ? 0 : to - from;

export const agree = (one: string, other: string): boolean => one === '' || other === '' || one === other;

const distinct = (ids: readonly string[]): string[] => [...new Set(ids)].filter(Boolean);

function sharedFacts(
  row: RecordView,
  payment: Payment,
  { name, currency, date }: Listed,
): Omit<Facts, 'amount' | 'endToEnd' | 'ids' | 'batchIds'> {
  const [own, other] = [accountIn(payment, 'client', row.country), accountIn(payment, 'counterparty', row.country)];
  return {
    currency,
    day: dayOf(date),
    own,
    other,
    name,
    message: messageOf(payment.message ?? ''),
    symbol: idOf(payment['symbol.variable']),
  };
}

export function orderOf(view: RecordView): Order {
  const { document, record } = view;
  const payment = paymentOf(view);
  const digest = digestFrom(payment, view);
  const amount = payment.type === 'debit' ? digest.amount : negate(digest.amount);
  const listed = Object.assign(digest, { amount, row: document.numberOf(record) });
  const facts = sharedFacts(view, payment, listed);
  const endToEnd = idOf(payment.reference);
  const ids = distinct([endToEnd, facts.symbol, idOf(view.value('endToEndId')), idOf(view.value('creditorReference'))]);
  const batchIds = distinct([idOf(view.value('groupId')), idOf(payment['batch.id'])]);
  return Object.assign(facts, { view, listed, amount, endToEnd, ids, batchIds });
}

/** All that an entry says in words, in which a reference may be hidden. */
function textOf(entry: RecordView, { message = '', reference = '' }: Payment): string {
  const { schema, layout } = entry.document;
  const fields = layout.table?.home ? schemaOf(layout.table.home) : schema;
  const isWords = (key: string): boolean => {
    const field = fields.field(key);
    return field
      ? field.level === 'row' && field.type.kind === 'text' && field.role !== 'number'
      : /Inf|Ref/.test(parseExtraKey(key)?.name ?? '');
  };
  const values = allValues(entry);
  return distinct([
    message,
    reference,
    ...Object.keys(values)
      .filter(isWords)
      .map((key) => values[key] ?? ''),
  ]).join(' ; ');
}

/** The ids of the orders, and those of their groups and files. */
export interface Wanted {
  ids: ReadonlySet<string>;
  batchIds: ReadonlySet<string>;
}

export function movementOf(whole: RecordView, page: Page, wanted: Wanted, detail?: number): Movement {
  const parts = detail ? undefined : partsOf(whole);
  const entry = parts?.own ?? whole;
  const { document, record } = entry;
  const [payment, reader] = [paymentOf(entry), document.layout.entries];
  const pending = payment['entry.unbooked'] !== undefined;
  const place = { row: document.numberOf(record), statement: document.storage.name, pending, detail };
  const cited = Object.assign(digestFrom(payment, entry), place);
  const facts = sharedFacts(entry, payment, cited);
  const [stated, text] = [reader?.idsOf?.(entry) ?? {}, textOf(entry, payment)];
  // Czech banks put the symbols where the end-to-end id belongs.
  const endToEnd = stated.endToEnd === payment.reference ? idOf(stated.endToEnd) : '';
  const [reference, statedBatchIds] = [idOf(payment.reference), distinct([idOf(stated.group), idOf(stated.batch)])];
  const reason = payment['entry.returnReason'] ?? '';
  // Adding to a spread copy is many times slower.
  return Object.assign(facts, {
    // A return may name the client's own account as the other party's.
    other: isSame(facts.other, facts.own) && reason ? undefined : facts.other,
    amount: cited.amount,
    endToEnd,
    ids: distinct([reference, facts.symbol, idOf(stated.endToEnd), ...mentionedIn(text, wanted.ids)]),
    batchIds: distinct([...statedBatchIds, ...mentionedIn(text, wanted.batchIds)]),
    cited,
    pages: [page],
    valueDay: dayOf(payment.valueDate),
    reference,
    mayBeCut: endToEnd === '' && payment.reference?.length === 16,
    bankReference: detail ? '' : idOf(payment.number),
    statedBatchIds,
    text,
    undoes: reason !== '' || payment['entry.reversal'] !== undefined || reader?.isReturn?.(entry) === true,
    reason,
    count: detail ? undefined : reader?.countOf?.(entry),
    details: parts?.details.map((part, index) => movementOf(part, page, wanted, index + 1)) ?? [],
  });
}
