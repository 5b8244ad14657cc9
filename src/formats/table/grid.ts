import type { TableChoices } from '../../model/layout';
import { word } from '../../messages/translate';
import { columnLetters } from '../../syntax/workbook/sheet';
import { isAccount, isAmount, type Column } from './columns';
import { claimOf } from './headings';

export type Cells = readonly string[];

/** The first rows of a sheet or a text, as a table. */
export interface Grid {
  /** What stands above the headings. */
  titles: readonly Cells[];
  /** As the file has them; empty where it starts with a payment. */
  headings: Cells;
  rows: readonly Cells[];
  /** How many headings are known, or a half where only the values look like payments. */
  score: number;
}

const MOST_TITLE_ROWS = 25;

/** An exported table's heading has its field's key in brackets. */
export const KEY_OPENING = ' [';
export const keyInHeading = (heading: string): string | undefined => / \[([^ ].*)\]$/.exec(heading)?.[1];

const filled = (cells: Cells): number => cells.filter(Boolean).length;
const isValue = (cell: string): boolean => isAccount(cell) || isAmount(cell) || /^\d[\d./ -]+\d$/.test(cell);
export const isPayment = (cells: Cells): boolean => cells.some(isAccount) && cells.some(isAmount);

/** Finds the row of headings, which may stand under a title, be in a language that we do not know, or be missing. */
export function gridOf(rows: readonly Cells[], chosen: TableChoices['roles'] = {}): Grid {
  const isKnown = (cell: string): boolean => cell !== '' && Boolean(Object.hasOwn(chosen, cell) || keyInHeading(cell) || claimOf(cell));
  // A title's "Date:" has its value beside it, which no heading has.
  const scores = rows.slice(0, MOST_TITLE_ROWS).map((cells) => cells.filter(isKnown).length - cells.filter(isValue).length);
  const best = Math.max(0, ...scores);
  const at = (index: number, score: number): Grid => ({
    titles: rows.slice(0, index),
    headings: rows[index] ?? [],
    rows: rows.slice(index + 1),
    score,
  });
  if (best >= 2) return at(scores.indexOf(best), best);

  const first = rows.findIndex(isPayment);
  if (first < 0)
    return at(
      Math.max(
        0,
        rows.findIndex((cells) => filled(cells) > 1),
      ),
      0,
    );
  const score = rows.slice(first).filter(isPayment).length > (rows.length - first) / 2 ? 0.5 : 0;
  const above = rows[first - 1] ?? [];
  const isHeadings =
    filled(above) >= Math.max(2, filled(rows[first] ?? []) * 0.7) && !above.some((cell) => /\d{3}/.test(cell) || isValue(cell));
  return isHeadings ? at(first - 1, score) : { titles: [], headings: [], rows, score };
}

/** Each column under a heading of its own: a missing or repeated one is told by the column's letter. */
export function columnsOf({ headings, rows }: Grid, width: number): Column[] {
  const plain = Array.from({ length: width }, (_, index) => (headings[index] ?? '').replace(/\s+/g, ' '));
  return plain.map((heading, index) => {
    const letters = columnLetters(index);
    return {
      heading: !heading ? word('column', { letters }) : plain.indexOf(heading) < index ? `${heading} (${letters})` : heading,
      cells: rows.map((cells) => cells[index] ?? '').filter((cell) => cell !== '' && cell !== headings[index]),
    };
  });
}
