import type { FieldSpec } from '../../model/field';
import { error, type Fault } from '../../model/finding';
import type { FileRecord } from '../../model/record';
import { isCaption } from './captions';

type Column = Pick<FieldSpec, 'type'> | undefined;

const FIGURE = /^\D{0,4}\d[\d\s.,'’]*\D{0,4}$/;
const DAY = /\d[./-] ?\d|\d{6}|\d[ -]\p{L}{3,}[ .-]+\d/u;
const isNumberOrCode = (cell: string): boolean => /\d\d/.test(cell) && !/\p{Ll}{4}/u.test(cell);

/** Whether a cell holds what its column does. Nothing for a column that takes any text. */
function fits(cell: string, column: Column): boolean | undefined {
  const { kind = 'text', codes } = column?.type ?? {};
  if (cell === '' || kind === 'text') return undefined;
  if (kind === 'code') return codes && Object.hasOwn(codes, cell);
  if (kind === 'amount') return FIGURE.test(cell) && !/\d\.\d\d?\.\d{4}/.test(cell);
  return kind === 'date' ? DAY.test(cell) : isNumberOrCode(cell);
}

/**
 * Whether a line above the headings is a record and no title, as when a sheet was sorted with its headings or a row was put in at the
 * top. A faulty record counts too.
 */
export function isRecordAbove(cells: readonly string[], columns: readonly Column[]): boolean {
  const filled = cells.filter(Boolean);
  if (filled.length < 2 || filled[0]?.endsWith(':') || isCaption(filled.join(';'), false)) return false;
  const verdicts = columns.map((column, index) => fits(cells[index] ?? '', column));
  const [fitting, unfit] = [verdicts.filter(Boolean).length, verdicts.filter((verdict) => verdict === false).length];
  const amounts = verdicts.filter((_, index) => columns[index]?.type.kind === 'amount');
  const telling = columns.filter((column) => column && column.type.kind !== 'text').length;
  if (amounts.includes(true) && unfit === 0 && (filled.length > 2 || telling === 1)) return true;
  if (fitting > unfit && fitting >= (amounts.length === 0 || amounts.includes(true) ? 2 : 3)) return true;
  // A stray separator has pushed its values out of their columns.
  return cells.findLastIndex(Boolean) >= columns.length && filled.length > columns.length / 2 && filled.some((cell) => /\d{6}/.test(cell));
}

/** Writing the file again puts the headings first. It drops any title, which takes the user's word. */
export const rowAboveHeadings = (line: number | undefined, hasTitle: boolean): Fault =>
  error('row-above-headings', { line, fix: { safe: !hasTitle, action: 'rewrite-file' } });

/**
 * By a file's root: how many of its first children were no records in version 1 of the stored drafts, which read nothing above the
 * headings. Such a draft numbers the records without them.
 */
export const ONCE_UNREAD = new WeakMap<FileRecord, number>();
