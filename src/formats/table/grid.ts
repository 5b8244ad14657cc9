import { defineRule } from '../../messages/define-rule';
import type { TableChoices } from '../../model/layout';
import { fileRule, type RecordRule } from '../../model/rule';
import { word } from '../../messages/translate';
import { shareOf } from '../../rules/recognition';
import { columnLetters } from '../../syntax/workbook/sheet';
import { isAccount, isAmount, type Column } from './columns';
import { candidateFor } from './headings';

export type Cells = readonly string[];

/** The first rows of a sheet or a text, as a table. */
export interface Grid {
  /** What stands above the headings. */
  titles: readonly Cells[];
  /** As the file has them; empty where it starts with a payment. */
  headings: Cells;
  rows: readonly Cells[];
  /** How many headings are known. Without any, it is `BY_PAYMENTS`, `BY_COLUMNS_ALONE`, or 0 for what is no table. */
  score: number;
}

/** Most rows have an account and an amount. */
const BY_PAYMENTS = 0.5;
/** Most rows have figures of some kind. */
export const BY_COLUMNS_ALONE = 0.25;

const MOST_TITLE_ROWS = 25;

/** An exported table's heading has its field's key in brackets. */
export const KEY_OPENING = ' [';
export const keyInHeading = (heading: string): string | undefined => / \[([^ ].*)\]$/.exec(heading)?.[1];

const filled = (cells: Cells): number => cells.filter(Boolean).length;
const isValue = (cell: string): boolean => isAccount(cell) || isAmount(cell) || /^\d[\d./ -]+\d$/.test(cell);
export const isPayment = (cells: Cells): boolean => cells.some(isAccount) && cells.some(isAmount);

const spelt = (heading: string): string => heading.replace(/\s+/g, ' ');
const widestOf = (rows: readonly Cells[]): number => Math.max(0, ...rows.map(({ length }) => length));

const firstOfColumns = (rows: readonly Cells[]): number =>
  Math.max(
    0,
    rows.findIndex((cells) => filled(cells) > 1),
  );
const areMost = (rows: readonly Cells[], holds: (cells: Cells) => boolean): boolean => shareOf(rows, holds) > 0.5;

/** The row whose every heading the user has given a meaning. It stays the row of headings, whatever words we learn. */
function confirmedRow(rows: readonly Cells[], chosen: object): number {
  const counts = rows.map((cells) => (cells.every((cell) => !cell || Object.hasOwn(chosen, spelt(cell))) ? filled(cells) : 0));
  const most = Math.max(0, ...counts);
  return most >= 2 ? counts.indexOf(most) : -1;
}

/** Whether the user has confirmed every column by its letter, as in a table that has no headings. */
function isConfirmedByLetters(rows: readonly Cells[], chosen: object): boolean {
  const names = Object.keys(chosen);
  return names.length > 1 && names.length === widestOf(rows) && names.every((name, index) => name.endsWith(` ${columnLetters(index)}`));
}

/** Tells the rows of a list from what stands above it. A title may have a date or a number, and has fewer cells. */
function recordTest(rows: readonly Cells[]): (cells: Cells) => boolean {
  const counts = rows.filter((cells) => cells.some(isValue)).map(filled);
  const usual = counts.toSorted((one, other) => one - other)[counts.length >> 1] ?? 0;
  return (cells) => filled(cells) >= Math.max(2, usual * 0.7) && cells.some(isValue) && !cells.some((cell) => cell.endsWith(':'));
}

/** A heading may name a year, as in "Pay 2026". */
const hasFigures = (cell: string): boolean => isValue(cell) || /\d{3}/.test(cell.replace(/(?<!\d)20\d\d(?!\d)/, ''));

/** Where the headings are words that we do not know: the row above the first record, if it is as wide and has no figures. */
function headingsByShape(rows: readonly Cells[]): { index: number; first: number; score: number } {
  const isRecord = recordTest(rows);
  const headingsAbove = (start: number): number => {
    const wanted = Math.max(2, filled(rows[start] ?? []) * 0.7);
    // A row of units or a section's name may stand between.
    const index = rows.slice(0, start).findLastIndex((cells) => filled(cells) >= wanted || cells.some(hasFigures));
    return rows[index]?.some(hasFigures) ? -1 : index;
  };
  const starts = [rows.findIndex(isPayment), rows.findIndex(isRecord)].filter((start) => start >= 0);
  if (starts.length === 0) return { index: firstOfColumns(rows), first: 0, score: 0 };
  const first = starts.find((start) => headingsAbove(start) >= 0) ?? Math.min(...starts);
  const score = areMost(rows.slice(first), isPayment) ? BY_PAYMENTS : areMost(rows.slice(first), isRecord) ? BY_COLUMNS_ALONE : 0;
  return { index: headingsAbove(first), first, score };
}

/** As early drafts had it: only a row with an IBAN or a Czech account was a record, and without one the first row was headings. */
function earlyHeadingsByShape(rows: readonly Cells[]): ReturnType<typeof headingsByShape> {
  const first = rows.findIndex(isPayment);
  if (first < 0) return { index: firstOfColumns(rows), first: 0, score: 0 };
  const above = rows[first - 1] ?? [];
  const isHeadings =
    filled(above) >= Math.max(2, filled(rows[first] ?? []) * 0.7) && !above.some((cell) => /\d{3}/.test(cell) || isValue(cell));
  return { index: isHeadings ? first - 1 : -1, first, score: areMost(rows.slice(first), isPayment) ? BY_PAYMENTS : 0 };
}

/** Finds the row of headings, which may stand under a title, be in a language that we do not know, or be missing. */
export function gridOf(rows: readonly Cells[], chosen: TableChoices['roles'] = {}, headed?: boolean, isEarly = false): Grid {
  const at = (index: number, score: number): Grid => ({
    titles: rows.slice(0, Math.max(0, index)),
    headings: rows[index] ?? [],
    rows: rows.slice(index + 1),
    score,
  });
  const top = rows.slice(0, MOST_TITLE_ROWS);
  if (headed === false) return at(-1, headingsByShape(rows).score);
  const confirmed = confirmedRow(top, chosen);
  if (confirmed >= 0) return at(confirmed, filled(rows[confirmed] ?? []));
  if (!headed && isConfirmedByLetters(rows, chosen)) return at(-1, widestOf(rows));

  const isKnown = (cell: string): boolean =>
    cell !== '' && Boolean(Object.hasOwn(chosen, cell) || keyInHeading(cell) || candidateFor(cell));
  // A title's "Date:" has its value beside it, which no heading has.
  const scores = top.map((cells) => cells.filter(isKnown).length - cells.filter(isValue).length);
  const best = Math.max(0, ...scores);
  if (best >= 2) return at(scores.indexOf(best), best);

  const { index, first, score } = (isEarly ? earlyHeadingsByShape : headingsByShape)(rows);
  if (index >= 0 || !headed) return at(index, score);
  return at(filled(rows[first - 1] ?? []) > 1 ? first - 1 : first, score);
}

const TABLE_UNCONFIRMED = defineRule('table-unconfirmed', {
  title: 'Read as a plain table',
  sentence:
    'This file is not in a bank format that Batchdesk recognises, so it is read as a plain table. Confirm what each column holds, or choose the format.',
});

/** A file that only splits into columns may as well be a bank's, in a format that we lack or too broken to be told. */
export const doubtAboutGrid = ({ score }: Grid, { roles = {} }: TableChoices): RecordRule[] =>
  score < BY_PAYMENTS && Object.keys(roles).length === 0 ? [fileRule(TABLE_UNCONFIRMED, 'warning', undefined, () => ({}))] : [];

/** Each column under a heading of its own: a missing or repeated one is told by the column's letter. */
export function columnsOf({ headings, rows }: Grid, width: number): Column[] {
  const plain = Array.from({ length: width }, (_, index) => spelt(headings[index] ?? ''));
  return plain.map((heading, index) => {
    const letters = columnLetters(index);
    return {
      heading: !heading ? word('column', { letters }) : plain.indexOf(heading) < index ? `${heading} (${letters})` : heading,
      cells: rows.map((cells) => cells[index] ?? '').filter((cell) => cell !== '' && cell !== headings[index]),
    };
  });
}
