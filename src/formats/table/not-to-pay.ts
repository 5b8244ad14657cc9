// A column that no bank's file carries may say that a row is not to be paid: a status, a tick, a method, a credit, a sum paid already.
import { defineRule } from '../../messages/define-rule';
import type { Fields, FieldSpec } from '../../model/field';
import type { RuleId } from '../../model/finding';
import { toUnits } from '../../model/money';
import type { FileRecord } from '../../model/record';
import type { Row } from '../../model/row';
import { rowRule, type RecordRule } from '../../model/rule';
import { oncePerCheck } from '../../speed/once-per-check';
import { habitsOf, readAmount } from './cells';
import { isDate } from './content';
import { creditMarker, type Column, type CreditMark } from './credit-marks';
import { numberMarker } from './credit-numbers';
import { kindInPassing, withoutKind } from './document-kinds';
import {
  headsMethods,
  isByBank,
  isUnknownMethod,
  isOnlyCollection,
  isOnlyOtherMethod,
  isPaidOtherwise,
  mayHeadMethods,
  isOnlyTransfer,
  namesCollection,
  tellsOfCollection,
} from './payment-methods';
import { headingSays, isFlagged, isNo, isYes, mayStopPayment, mentions, opensWithStop, saysOnly, stopsPayment } from './stop-words';

export const MARKED_NOT_TO_PAY = defineRule('marked-not-to-pay', {
  title: 'Perhaps not to be paid',
  sentence:
    'The column “{{heading}}” says “{{value}}”, but the bank would pay this row like any other. Hold it back, unless it is to be paid.',
});

export const NOT_MARKED_TO_PAY = defineRule('not-marked-to-pay', {
  title: 'Not marked for payment',
  sentence:
    'The column “{{heading}}” marks other rows and not this one, but the bank would pay it too. Hold it back, unless it is to be paid.',
});

export const PERHAPS_CREDIT = defineRule('perhaps-credit', {
  title: 'Perhaps a credit',
  sentence: 'The column “{{heading}}” says “{{value}}”, so this may be a credit note or a payment already made. Check that it is owed.',
});

export const UNKNOWN_METHOD = defineRule('unknown-method', {
  title: 'Unknown payment method',
  sentence: 'The column “{{heading}}” says “{{value}}”, which may not mean a bank transfer. Check that it is not paid another way.',
});

const UNKNOWN_STATUS = defineRule('unknown-status', {
  title: 'Unknown status',
  sentence: 'The column “{{heading}}” says “{{value}}”, unlike most rows. Check that this row is to be paid.',
});

const PARTLY_PAID = defineRule('partly-paid', {
  title: 'Paid in part already',
  sentence: 'The column “{{heading}}” says “{{value}}”. Check that the amount is what is still owed, and not the whole invoice.',
});

const HOLD_BACK = { safe: false, action: 'hold-back' } as const;

/** Whether a column's cell speaks against paying its row. */
type Objection = (cell: string, row: Row) => boolean;

const isDay = (cell: string): boolean => /\d\D+\d+\D+\d/.test(cell) && isDate(cell);
const asksIfStopped = (heading: string): boolean => stopsPayment(heading) || headingSays(heading, 'block');

/** Under a heading that does not announce a status, and in a note, a word among others may be about anything. */
function byStatus({ label, role }: Column): Objection | undefined {
  if (headingSays(label, 'status')) return (cell) => mayStopPayment(cell) && stopsPayment(cell);
  if (role && role !== 'note' && role !== 'message') return undefined;
  const isNote = role === 'note' || headingSays(label, 'note');
  return (cell) =>
    mayStopPayment(cell) &&
    (mentions(cell, 'ban') || (role !== 'message' && saysOnly(cell, 'stop')) || (isNote && opensWithStop(cell) && stopsPayment(cell)));
}

const MOST_METHODS = 12;

/** In a list of collections, a direct debit is what is ordered. */
function byMethod({ label, role, cells }: Column, all: readonly Column[]): Objection | undefined {
  const hasMandates = all.some((column) => column.role?.startsWith('mandate.'));
  if (role === 'type') return !hasMandates && headsMethods(label) && !cells.every(namesCollection) ? namesCollection : undefined;
  if (role && role !== 'note' && role !== 'message') return undefined;
  const words = [...new Set(cells)];
  const isOfMethods = mayHeadMethods(label) || (!role && words.length <= MOST_METHODS && words.some(isOnlyTransfer));
  // A payee's account may be a credit card's.
  const isWordAlone = role === 'message' ? undefined : headingSays(label, 'account') ? isOnlyCollection : isOnlyOtherMethod;
  const inAnyColumn = (cell: string): boolean => tellsOfCollection(cell) || isWordAlone?.(cell) === true;
  const objects = isOfMethods ? isPaidOtherwise : inAnyColumn;
  const isTicked = !role && isOnlyOtherMethod(label);
  return (cell, row) => {
    if (cell === '' || !(isTicked ? isYes(cell) : objects(cell))) return false;
    return row.role('type') !== 'debit' || !(namesCollection(isTicked ? label : cell) || tellsOfCollection(cell));
  };
}

/** Under a heading that may be about something else, most rows must be transfers. */
function listsMethods({ label, role, cells }: Column): boolean {
  if (role && role !== 'note') return false;
  if (headsMethods(label)) return true;
  const words = [...new Set(cells)];
  const transfers = new Set(words.length <= MOST_METHODS && !role ? words.filter(isOnlyTransfer) : []);
  return transfers.size > 0 && cells.filter((cell) => transfers.has(cell)).length * 2 >= cells.length;
}

/** "Paid?" with a yes or a date, and "Pay?" with a no. Where only the chosen rows are ticked, an empty cell is a no. */
function byTick({ label, role, cells }: Column): Objection | undefined {
  if (role) return undefined;
  if (headingSays(label, 'hold') && !mentions(label, 'denial') && !mentions(label, 'limit')) return (cell) => isFlagged(cell, 'free');
  const isTicks = cells.every((cell) => !/\d/.test(cell) || /^[01]$/.test(cell) || isDay(cell));
  if (asksIfStopped(label)) return (cell) => isDay(cell) || (isYes(cell) && (isTicks || cell !== '1'));
  if (!headingSays(label, 'consent') || !isTicks) return undefined;
  const hasTicks = cells.some(isYes);
  return (cell) => (cell ? isNo(cell) && (hasTicks || cell !== '0') : hasTicks);
}

function unitsIn({ cells }: Column): (cell: string) => bigint | undefined {
  const habits = habitsOf('amount', cells, false);
  return (cell) => toUnits(readAmount(cell, habits) ?? '');
}

/** What a column says was paid, unless the amount is what remains of the invoice, by its heading or by the row's other figures. */
function sumPaidIn(column: Column, all: readonly Column[]): ((cell: string, row: Row) => 'all' | 'part' | undefined) | undefined {
  const amount = all.find(({ role }) => role === 'amount');
  if (column.role || !amount || !headingSays(column.label, 'paid') || !stopsPayment(column.label)) return undefined;
  if (headingSays(amount.label, 'remainder')) return undefined;
  const [paidIn, dueIn] = [unitsIn(column), unitsIn(amount)];
  const others = all.filter((other) => !other.role && other !== column).map((other) => [other.key, unitsIn(other)] as const);
  return (cell, row) => {
    const [signed = 0n, due = 0n] = [paidIn(cell), dueIn(row.text(amount.key))];
    const paid = signed < 0n ? -signed : signed;
    if (due <= 0n || paid === 0n || others.some(([key, read]) => read(row.text(key)) === paid + due)) return undefined;
    return paid >= due ? 'all' : 'part';
  };
}

function bySumPaid(column: Column, all: readonly Column[]): Objection | undefined {
  const paid = sumPaidIn(column, all);
  return paid && ((cell, row) => paid(cell, row) === 'all');
}

/** A status, or a sum, that tells of an instalment. */
function byPartPaid(column: Column, all: readonly Column[]): Objection | undefined {
  const paid = sumPaidIn(column, all);
  if (paid) return (cell, row) => paid(cell, row) === 'part';
  const isRemainder = all.some(({ role, label }) => role === 'amount' && headingSays(label, 'remainder'));
  return headingSays(column.label, 'status') && !isRemainder ? (cell) => mentions(cell, 'part') && mentions(cell, 'stop') : undefined;
}

/** Where most rows have no status or are simply open, another word may be the company's own for a hold. */
function byOddStatus({ label, role, cells }: Column, rowCount: number): Objection | undefined {
  if (role || !headingSays(label, 'standing')) return undefined;
  const words = [...new Set(cells)];
  const stops = new Set(words.filter(mayStopPayment));
  const odd = new Set(words.filter((cell) => !stops.has(cell) && isFlagged(cell, 'open') && !isYes(cell)));
  const rowsWith = (some: ReadonlySet<string>): number => cells.filter((cell) => some.has(cell)).length;
  return odd.size > 0 && rowsWith(odd) * 2 < rowCount - rowsWith(stops) ? (cell) => odd.has(cell) : undefined;
}

/** What a row's columns say against paying it as it stands. A credit note may be blocked as well. */
export interface Marks {
  stop?: Column;
  credit?: CreditMark;
  /** A method that is not known. Among transfers it more likely means something else, and `holds` the row back. */
  method?: { column: Column; holds: boolean };
}

type KeyedField = FieldSpec & { key: string };

const columnsOf = (fields: readonly KeyedField[], rows: readonly FileRecord[]): Column[] =>
  fields.map((field) => {
    const isRead = !field.role || field.role === 'amount' || field.role === 'type';
    return { ...field, cells: isRead ? rows.flatMap(({ values }) => values[field.key] || []) : [] };
  });

const isTelling = ({ label, type }: Column): boolean => type.kind === 'text' && !headingSays(label, 'aside');

function markerAmong(all: readonly Column[], rows: readonly FileRecord[]): ((row: Row) => Marks) | undefined {
  const telling = all.filter(isTelling);
  const credits = creditMarker(telling, rows);
  const columns = telling
    .map((column) => ({ column, objections: [byStatus, byTick, byMethod, bySumPaid].flatMap((by) => by(column, all) ?? []) }))
    .filter(({ objections }) => objections.length > 0);
  const byNumber = numberMarker(
    telling.filter((column) => column !== credits?.kindColumn),
    rows,
  );
  const creditTicks = telling.filter(({ label, role }) => !role && kindInPassing(label, false) === 'credit');
  const methods = telling
    .filter((column) => column !== credits?.kindColumn && listsMethods(column))
    .map((column) => ({ column, holds: headsMethods(column.label) && [...new Set(column.cells)].some(isByBank) }));
  if (columns.length === 0 && !credits && !byNumber && methods.length + creditTicks.length === 0) return undefined;
  return (row) => {
    const cells = (key: string): string => row.text(key);
    const marks: Marks = { credit: credits?.markOf(cells), method: methods.find(({ column }) => isUnknownMethod(cells(column.key))) };
    for (const { column, objections } of columns) {
      const cell = row.text(column.key);
      const isObjected = objections.some((objects) => objects(cell, row));
      const kind = cell && (isObjected || column.role !== 'message') ? kindInPassing(cell, isObjected) : undefined;
      if (kind && column !== credits?.kindColumn) marks.credit ??= { column, credit: kind === 'credit' ? 'certain' : 'doubtful' };
      if (isObjected && (!kind || stopsPayment(withoutKind(cell)))) marks.stop ??= column;
    }
    const ticked = creditTicks.find(({ key }) => isYes(cells(key)));
    if (ticked) marks.credit ??= { column: ticked, credit: 'doubtful' };
    if (!marks.credit && !credits?.isOwed(cells)) marks.credit = byNumber?.(row);
    return marks;
  };
}

/** `rows` are all of the table's. */
export const markerOf = (fields: readonly KeyedField[], rows: readonly FileRecord[]): ((row: Row) => Marks) | undefined =>
  markerAmong(columnsOf(fields, rows), rows);

/** One warning a row, however many columns agree. */
function warningFor({ stop, credit, method }: Marks, row: Row): { rule: RuleId; column: Column; holds: boolean } | undefined {
  if (stop) return { rule: row.has(stop.key) ? MARKED_NOT_TO_PAY : NOT_MARKED_TO_PAY, column: stop, holds: true };
  if (method && (!credit || (method.holds && credit.credit === 'unknown'))) return { rule: UNKNOWN_METHOD, ...method };
  if (!credit) return undefined;
  return {
    rule: credit.credit === 'certain' ? MARKED_NOT_TO_PAY : PERHAPS_CREDIT,
    column: credit.column,
    holds: credit.credit !== 'unknown',
  };
}

/** `rows` are all of the table's. */
export function notToPayRules(fields: Fields, rows: readonly FileRecord[]): RecordRule[] {
  const all = columnsOf(
    Object.entries(fields).map(([key, field]) => ({ ...field, key })),
    rows,
  );
  const marksIn = markerAmong(all, rows);
  const warningIn = oncePerCheck((row) => marksIn && warningFor(marksIn(row), row));
  const marked = [MARKED_NOT_TO_PAY, NOT_MARKED_TO_PAY, PERHAPS_CREDIT, UNKNOWN_METHOD].map((id) =>
    rowRule(id, 'warning', undefined, (row) => {
      const { rule, column, holds } = warningIn(row) ?? {};
      return rule === id && column && { field: column.key, params: { heading: column.label }, ...(holds && { fix: HOLD_BACK }) };
    }),
  );
  const unlessHeld = (id: RuleId, by: (column: Column) => Objection | undefined): RecordRule[] => {
    const telling = all.filter(isTelling).flatMap((column) => {
      const tells = by(column);
      return tells ? { column, tells } : [];
    });
    const rule = rowRule(id, 'warning', undefined, (row) => {
      const column = warningIn(row)?.holds ? undefined : telling.find(({ column: { key }, tells }) => tells(row.text(key), row))?.column;
      return column && { field: column.key, params: { heading: column.label } };
    });
    return telling.length > 0 ? [rule] : [];
  };
  return [
    ...(marksIn ? marked : []),
    ...unlessHeld(PARTLY_PAID, (column) => byPartPaid(column, all)),
    ...unlessHeld(UNKNOWN_STATUS, (column) => byOddStatus(column, rows.length)),
  ];
}
