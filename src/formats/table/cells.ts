import { defineRule } from '../../messages/define-rule';
import { isDay } from '../../model/day';
import type { FieldKind, FieldType } from '../../model/field';
import { error, offeredFix } from '../../model/finding';
import { partsOf, type Amount } from '../../model/money';
import type { Row } from '../../model/row';
import { CURRENCY_SIGNS, parseTypedAmount, parseTypedDay, type DayOrder } from '../../model/typed';
import { decimalsOf, isCurrency } from '../../rules/currencies';
import { lostToExcel } from '../../rules/types';
import { NOT_AN_AMOUNT } from '../../rules/types/amount';

/** What a whole column shows about values that have two readings by themselves. */
export interface ColumnHabits {
  decimalMark?: '.' | ',';
  dayOrder?: DayOrder;
}

/** What the cells agree on, of those that show anything. */
function agreed<Habit>(cells: Iterable<string>, shows: (cell: string) => Habit | undefined): Habit | undefined {
  const found = new Set(Array.from(cells, shows));
  found.delete(undefined);
  return found.size === 1 ? [...found][0] : undefined;
}

function decimalMarkIn(cell: string): ColumnHabits['decimalMark'] {
  const [, mark] = /([.,])(?:\d\d?\D*|-\D*)$/.exec(cell) ?? [];
  if (mark) return mark === ',' ? ',' : '.';
  return /\.\d{3}\.\d{3}/.test(cell) ? ',' : /,\d{3},\d{3}/.test(cell) ? '.' : undefined;
}

function dayOrderIn(cell: string): DayOrder | undefined {
  const [dayFirst, monthFirst] = [parseTypedDay(cell, 'day-first'), parseTypedDay(cell, 'month-first')];
  return Boolean(dayFirst) === Boolean(monthFirst) ? undefined : dayFirst ? 'day-first' : 'month-first';
}

/** A workbook's number cell reads with a point whatever its author's habit, so it says nothing about the text cells beside it. */
export function habitsOf(kind: FieldKind, cells: Iterable<string>, hasNumberCells: boolean): ColumnHabits {
  if (kind === 'date') return { dayOrder: agreed(cells, dayOrderIn) };
  return { decimalMark: agreed(cells, (cell) => (hasNumberCells && /^-?\d+\.\d?[1-9]$/.test(cell) ? undefined : decimalMarkIn(cell))) };
}

/** The currency whose sign or code stands with an amount. */
export function currencyInCell(cell: string): string | undefined {
  const name = /\p{Sc}|\p{L}{2,3}/u.exec(cell)?.[0].toUpperCase() ?? '';
  return CURRENCY_SIGNS[name] ?? (isCurrency(name) ? name : undefined);
}

const THREE_DIGITS_AFTER_MARK = /(?<![\d.,]|\d[\s'’])([1-9]\d{0,2})([.,])(\d{3})(?![.,\s'’]?\d)/;

/** `3.000` is three or three thousand by the column's habit, and nothing without one. */
export function readAmount(cell: string, { decimalMark }: ColumnHabits, currencyOf = (): string => ''): Amount | undefined {
  const text = cell.replace(THREE_DIGITS_AFTER_MARK, (found, whole: string, mark: string, digits: string) => {
    if (decimalMark) return mark === decimalMark ? `${found}0` : whole + digits;
    return decimalsOf(currencyOf()) === 3 && mark === '.' ? `${found}0` : found;
  });
  const named = currencyInCell(text);
  return parseTypedAmount(text, named && (currencyOf() || named));
}

export const LEDGER_CREDIT = defineRule('ledger-credit', {
  title: 'A credit, not a payment',
  sentence: '“{{value}}” is how a ledger writes a credit, which no bank file can pay. Hold the row back, or set it off in a payment run.',
});

/** The figure in a credit that is written `(200.00)`, `200,00-` or `200.00 CR`. */
export function creditedFigure(cell: string): string | undefined {
  const [, bracketed, marked] = /^\((.+)\)$|^(.*\d) ?(?:[-−]|CR)$/i.exec(cell.trim()) ?? [];
  return bracketed ?? marked;
}

function amountType(habits: ColumnHabits): FieldType {
  const read = (text: string, row: Row): Amount | undefined => readAmount(text, habits, () => row.role('currency'));
  // A fourth decimal leaves a figure only one reading.
  const unmistakable = (digits: string): string => digits.replace(/\.\d{3}$/, (fraction) => `${fraction}0`);
  return {
    kind: 'amount',
    pattern: '1234.50',
    read,
    write: (value) => (partsOf(value) ? unmistakable(value).replace('.', habits.decimalMark ?? '.') : undefined),
    fromNumberCell: unmistakable,
    check(text, row) {
      if (read(text, row)) return undefined;
      return lostToExcel(text) ?? error(/^\d/.test(read(creditedFigure(text) ?? '', row) ?? '') ? LEDGER_CREDIT : NOT_AN_AMOUNT);
    },
  };
}

function dayType({ dayOrder }: ColumnHabits): FieldType {
  return {
    kind: 'date',
    pattern: 'YYYY-MM-DD',
    read: (text) => (isDay(text) ? text : parseTypedDay(text, dayOrder)),
    write: (day) => (isDay(day) ? day : undefined),
    check(text) {
      if (parseTypedDay(text, dayOrder)) return undefined;
      // Where the column does not tell, every country that we serve writes the day first.
      const meant = dayOrder ? undefined : parseTypedDay(text, 'day-first');
      return error('not-a-date', { fix: meant ? offeredFix(meant) : undefined });
    },
  };
}

/** Excel runs a CSV cell that starts so as a formula, unless an apostrophe stands before it. */
const FORMULA = /^'*[=+\-@]/;

/** A table's cell in neutral spelling. It has no bank's limits: those apply once the table is converted. */
export function cellType({ kind, codes }: Pick<FieldType, 'kind' | 'codes'>, guarded: boolean, habits: ColumnHabits = {}): FieldType {
  if (kind === 'amount') return amountType(habits);
  if (kind === 'date') return dayType(habits);
  return {
    kind,
    codes,
    read: (text) => (guarded && text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text).normalize('NFC'),
    write: (value) => (guarded && FORMULA.test(value) ? `'${value}` : value),
    check: (text) => (kind === 'identifier' ? lostToExcel(text) : undefined),
  };
}
