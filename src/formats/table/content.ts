// What the cells of a column look like.
import { parseTypedDay } from '../../model/typed';
import { isCurrency } from '../../rules/currencies';
import { looksLikeIban } from '../../rules/iban';
import { shareOf } from '../../rules/recognition';
import { readAmount } from './cells';

export interface Column {
  heading: string;
  /** Its first filled cells. */
  cells: readonly string[];
}

/** A column with a cell for each row, so that it can be compared with another. */
export interface AlignedColumn extends Column {
  byRow: readonly string[];
  isHidden?: boolean;
}

/** A Polish account is its IBAN without the two letters. */
export const isPolishAccount = (cell: string): boolean => /^\d{26}$/.test(cell.replace(/\s/g, ''));

/** It can be nothing but an account. */
export const isAccount = (cell: string): boolean =>
  looksLikeIban(cell) || /^(\d{1,6}-)?\d{2,10} ?\/ ?\d{4}$/.test(cell) || isPolishAccount(cell);

/** It is too long for a ledger's account. A spreadsheet may have dropped a zero. */
export const mayBeAccount = (cell: string): boolean => isAccount(cell) || /^'?(\d[ -]?){7,}$/.test(cell);

export const isAmount = (cell: string): boolean => readAmount(cell, { decimalMark: '.' }) !== undefined;
export const isDate = (cell: string): boolean => Boolean(parseTypedDay(cell, 'day-first') ?? parseTypedDay(cell, 'month-first'));
export const isWords = (cell: string): boolean => /\p{L}{2}/u.test(cell) && !isAccount(cell) && !isCurrency(cell) && !isAmount(cell);

/** A total's label or a slip must not hide what a column holds. */
export const holds = ({ cells }: Column, fits: (cell: string) => boolean): boolean => shareOf(cells, fits) > 0.6;

export const varies = ({ cells }: Column): boolean => new Set(cells).size > 1;
