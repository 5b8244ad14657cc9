// A column that no bank's file carries may say that a row is not to be paid: a status, a tick, a side of the ledger, a sum paid already.
import { defineRule } from '../../messages/define-rule';
import type { Fields, FieldSpec } from '../../model/field';
import { toUnits } from '../../model/money';
import type { FileRecord } from '../../model/record';
import type { Row } from '../../model/row';
import { rowRule, type RecordRule } from '../../model/rule';
import { oncePerCheck } from '../../speed/once-per-check';
import { habitsOf, readAmount } from './cells';
import { isDate } from './content';
import { headingSays, isNo, isYes, mayStopPayment, mentions, opensWithStop, saysOnly, stopsPayment } from './stop-words';

const MARKED_NOT_TO_PAY = defineRule('marked-not-to-pay', {
  title: 'Perhaps not to be paid',
  sentence:
    'The column “{{heading}}” says “{{value}}”, but the bank would pay this row like any other. Hold it back, unless it is to be paid.',
});

const NOT_MARKED_TO_PAY = defineRule('not-marked-to-pay', {
  title: 'Not marked for payment',
  sentence:
    'The column “{{heading}}” marks other rows and not this one, but the bank would pay it too. Hold it back, unless it is to be paid.',
});

const PARTLY_PAID = defineRule('partly-paid', {
  title: 'Paid in part already',
  sentence: 'The column “{{heading}}” says “{{value}}”. Check that the amount is what is still owed, and not the whole invoice.',
});

const HOLD_BACK = { safe: false, action: 'hold-back' } as const;

interface Column extends FieldSpec {
  key: string;
  /** Those that are filled, of all the rows. */
  cells: readonly string[];
}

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

/** "Credit" by itself may as well be a payment's direction. */
function byKindOfDocument({ label, cells }: Column): Objection | undefined {
  if (!headingSays(label, 'status')) return undefined;
  const kinds = [...new Set(cells)];
  const credits = new Set(kinds.filter((cell) => saysOnly(cell, 'creditNote')));
  return credits.size > 0 && kinds.some((cell) => mentions(cell, 'invoice')) ? (cell) => credits.has(cell) : undefined;
}

/** "Paid?" with a yes or a date, and "Pay?" with a no. Where only the chosen rows are ticked, an empty cell is a no. */
function byTick({ label, role, cells }: Column): Objection | undefined {
  if (role) return undefined;
  const isTicks = cells.every((cell) => !/\d/.test(cell) || /^[01]$/.test(cell) || isDay(cell));
  if (asksIfStopped(label)) return (cell) => isDay(cell) || (isYes(cell) && (isTicks || cell !== '1'));
  if (!headingSays(label, 'consent') || !isTicks) return undefined;
  const hasTicks = cells.some(isYes);
  return (cell) => (cell ? isNo(cell) && (hasTicks || cell !== '0') : hasTicks);
}

/** A ledger lists invoices on one side, and their credit notes and payments on the other, which has fewer rows. */
function bySide({ label, role, cells }: Column): Objection | undefined {
  const isHeadedSo = headingSays(label, 'side');
  if (role || !(isHeadedSo || cells.every((cell) => /^(s|h|soll|haben|dr|cr|wn|ma|debit|credit)$/i.test(cell)))) return undefined;
  // In a Czech ledger, the D beside MD is the credit side.
  const isCzech = cells.some((cell) => /^md$/i.test(cell));
  const isCredit = (cell: string): boolean => saysOnly(cell, 'credit') || (isCzech && /^d$/i.test(cell));
  const isDebit = (cell: string): boolean => saysOnly(cell, 'debit') && !isCredit(cell);
  const [debits, credits] = [cells.filter(isDebit).length, cells.filter(isCredit).length];
  if (debits === 0 || credits === 0) return undefined;
  return debits <= credits ? isDebit : isCredit;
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

/** `rows` are all of the table's. */
export function notToPayRules(fields: Fields, rows: readonly FileRecord[]): RecordRule[] {
  const all = Object.entries(fields).map(([key, field]): Column => {
    return { ...field, key, cells: field.role && field.role !== 'amount' ? [] : rows.flatMap(({ values }) => values[key] || []) };
  });
  const telling = all.filter(({ label, type }) => type.kind === 'text' && !headingSays(label, 'aside'));
  const columns = telling
    .map((column) => ({
      column,
      objections: [byStatus, byKindOfDocument, byTick, bySide, bySumPaid].flatMap((by) => by(column, all) ?? []),
    }))
    .filter(({ objections }) => objections.length > 0);
  /** One warning a row, however many columns agree. */
  const objectingIn = oncePerCheck(
    (row) => columns.find(({ column, objections }) => objections.some((objects) => objects(row.text(column.key), row)))?.column,
  );
  const ruleFor = (isFilled: boolean): RecordRule =>
    rowRule(isFilled ? MARKED_NOT_TO_PAY : NOT_MARKED_TO_PAY, 'warning', undefined, (row) => {
      const column = objectingIn(row);
      return column && row.has(column.key) === isFilled && { field: column.key, params: { heading: column.label }, fix: HOLD_BACK };
    });
  const instalments = telling.flatMap((column) => {
    const tells = byPartPaid(column, all);
    return tells ? { column, tells } : [];
  });
  const partlyPaid = rowRule(PARTLY_PAID, 'warning', undefined, (row) => {
    const column = objectingIn(row) ? undefined : instalments.find(({ column: { key }, tells }) => tells(row.text(key), row))?.column;
    return column && { field: column.key, params: { heading: column.label } };
  });
  return [...(columns.length > 0 ? [ruleFor(true), ruleFor(false)] : []), ...(instalments.length > 0 ? [partlyPaid] : [])];
}
