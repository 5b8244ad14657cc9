import type { FieldKind, FieldType } from '../../model/field';
import { isDay } from '../../model/day';
import { error } from '../../model/finding';
import { amountFrom, partsOf, type Amount } from '../../model/money';
import type { Row } from '../../model/row';
import { parseTypedAmount, parseTypedDay, type DayOrder } from '../../model/typed';
import { decimalsOf } from '../../rules/currencies';
import { lostToExcel } from '../../rules/types';

/** What a whole column shows about values that have two readings by themselves. */
export interface ColumnHabits {
  decimalMark?: '.' | ',';
  dayOrder?: DayOrder;
}

const only = <Item>(found: readonly Item[]): Item | undefined => (new Set(found).size === 1 ? found[0] : undefined);

export function habitsOf(cells: readonly string[]): ColumnHabits {
  const marks = cells.flatMap((cell) => (/([.,])\d\d?\D*$/.exec(cell)?.[1] as '.' | ',' | undefined) ?? []);
  const orders = cells.flatMap((cell): DayOrder[] => {
    const [dayFirst, monthFirst] = [parseTypedDay(cell, 'day-first'), parseTypedDay(cell, 'month-first')];
    return Boolean(dayFirst) === Boolean(monthFirst) ? [] : [dayFirst ? 'day-first' : 'month-first'];
  });
  return { decimalMark: only(marks), dayOrder: only(orders) };
}

function amountType({ decimalMark }: ColumnHabits): FieldType {
  const read = (text: string, row: Row): Amount | undefined => {
    const [, sign, whole = '', mark, digits = ''] = /^(-?)([1-9]\d{0,2})([.,])(\d{3})$/.exec(text) ?? [];
    if (!mark) return parseTypedAmount(text, /\p{L}|\p{Sc}/u.test(text) ? row.role('currency') || undefined : undefined);
    if (decimalMark && mark !== decimalMark) return amountFrom(whole + digits, '', sign === '-');
    return decimalMark || decimalsOf(row.role('currency')) === 3 ? amountFrom(whole, digits, sign === '-') : undefined;
  };
  return {
    kind: 'amount',
    pattern: '1234.50',
    read,
    write: (value) => (partsOf(value) ? value : undefined),
    // A number cell has one reading, whatever its decimals.
    fromNumberCell: (digits) => digits.replace(/\.\d{3}$/, (fraction) => `${fraction}0`),
    check: (text, row) => (read(text, row) ? undefined : (lostToExcel(text) ?? error('not-an-amount', { params: { example: '1234.50' } }))),
  };
}

function dayType({ dayOrder }: ColumnHabits): FieldType {
  return {
    kind: 'date',
    pattern: 'YYYY-MM-DD',
    read: (text) => parseTypedDay(text, dayOrder),
    write: (day) => (isDay(day) ? day : undefined),
    check: (text) => (parseTypedDay(text, dayOrder) ? undefined : error('not-a-date')),
  };
}

/** Excel runs a CSV cell that starts so as a formula, unless an apostrophe stands before it. */
const FORMULA = /^'*[=+\-@]/;

/** A table's cell in neutral spelling. It has no bank's limits: those apply once the table is converted. */
export function cellType(
  { kind, codes }: Pick<FieldType, 'codes'> & { kind: FieldKind },
  guarded: boolean,
  habits: ColumnHabits = {},
): FieldType {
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
