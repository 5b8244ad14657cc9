import type { Shape, Syntax } from '../../model/syntax';
import { cellsOf, hasOpenQuote, spellCell, splitCells, type CellDialect } from '../../syntax/delimited/cells';
import { SEPARATOR_HINT } from '../../syntax/delimited/sample';
import { delimitedPart } from '../../syntax/delimited/part';
import { ENCODINGS } from '../../syntax/encoding/code-pages';
import { adaptiveLineFile, type LineGrammar } from '../../syntax/lines';
import { isRecordAbove } from '../../syntax/lines/above-headings';
import { LINE_BREAK } from '../../syntax/text-file';
import { isAccount } from './columns';
import type { Cells } from './grid';

export const SEPARATORS = [',', ';', '\t', '|'];

const ROWS_SAMPLED = 60;
const SAMPLE_CHARACTERS = 65_536;
const MOST_LINES_IN_A_ROW = 50;

const dialectWith = (separator: string): CellDialect => ({ separator, quotes: 'as-needed' });

/** Whether a cell holds a row's worth of cells, as when a stray quote is closed by one in a later row. */
function swallowsRow(cell: string, width: number, { separator }: CellDialect): boolean {
  const pieces = cell.includes('\n') ? cell.split(separator) : [];
  return pieces.length >= width && pieces.some((piece) => isAccount(piece.trim()) || /^[\d\s.,]*\d[.,]\d\d$|^\d{6,}$/.test(piece.trim()));
}

/** The line on which a row ends: a quoted cell may hold line breaks. Early drafts let it hold whole rows too. */
function lastLineOfRow(lines: readonly string[], index: number, dialect: CellDialect, isEarly = false): number {
  let text = lines[index] ?? '';
  for (let last = index; last < Math.min(lines.length, index + MOST_LINES_IN_A_ROW); text += `\n${lines[++last]}`) {
    if (!text.includes('"')) return last;
    const cells = splitCells(text, dialect);
    if (cells.some(hasOpenQuote)) continue;
    return last > index && !isEarly && cells.some((cell) => swallowsRow(cell, cells.length, dialect)) ? index : last;
  }
  return index;
}

/** The first rows that are not empty, each with the index of its first line. */
export function firstRows(lines: readonly string[], separator: string, isEarly?: boolean): { index: number; cells: Cells }[] {
  const dialect = dialectWith(separator);
  const rows: { index: number; cells: Cells }[] = [];
  for (let index = 0; index < lines.length && rows.length < ROWS_SAMPLED;) {
    const last = lastLineOfRow(lines, index, dialect, isEarly);
    const text = lines.slice(index, last + 1).join('\n');
    const cells = SEPARATOR_HINT.test(text) ? [] : cellsOf(text, dialect);
    if (cells.some(Boolean)) rows.push({ index, cells });
    index = last + 1;
  }
  return rows;
}

/** Whether most lines have the same number of cells. Markup and prose may have as many commas, and are no table. */
export function splitsIntoColumns(lines: readonly string[], separators = SEPARATORS): boolean {
  if (/^\s*(<[?!a-z]|[[{]\s*(["{[]|$))/i.test(lines[0] ?? '')) return false;
  return separators.some((separator) => {
    const rows = lines.some((line) => line.includes(separator)) ? firstRows(lines, separator) : [];
    const split = rows.map(({ cells }) => cells.length).filter((width) => width > 1);
    const usual = split.toSorted((one, other) => one - other)[split.length >> 1] ?? 0;
    // Lines may leave out their last cell.
    const even = split.filter((width) => Math.abs(width - usual) <= (usual > 3 ? 1 : 0));
    return even.length >= (usual > 2 ? 1 : 2) && even.length >= rows.length / 2;
  });
}

export interface TextForm {
  separator: string;
  headed: boolean;
  /** A line may leave out its last cells. */
  ragged: boolean;
  /** It is read for an early draft. */
  isEarly?: boolean;
}

function grammarOf({ separator, headed, ragged, isEarly }: TextForm, shape: Shape, text: string): LineGrammar {
  const dialect = dialectWith(separator);
  const [keys, names] = [shape.fields.row.map(({ key }) => key), shape.fields.row.map(({ name }) => name)];
  const letters = (cell = ''): string => cell.replace(/\s/g, '').normalize('NFC');
  const isHeadings = (cells: Cells): boolean => names.every((name, index) => letters(name) === letters(cells[index]));
  const top = headed ? firstRows(text.slice(0, SAMPLE_CHARACTERS).split(LINE_BREAK), separator, isEarly) : [];
  const headingsAt = top.find(({ cells }) => isHeadings(cells))?.index ?? -1;
  const rowsAbove = top
    .filter(({ index, cells }) => index < headingsAt && isRecordAbove(cells, shape.fields.row))
    .map(({ index }) => index);
  const isLate = rowsAbove.length > 0;
  let rowEndsAt = -1;
  return {
    lateHeadings: isLate ? { line: headingsAt + 1, faultsIn: () => [] } : undefined,
    multiline: true,
    seesBlankLines: true,
    parts: {
      row: delimitedPart('row', dialect, keys, { minCells: ragged ? 1 : undefined }),
      file: headed
        ? {
            read: () => ({ values: {} }),
            write: (_values, _context, previous) => previous?.text ?? names.map((name) => spellCell(name, dialect)).join(separator),
          }
        : undefined,
    },
    classify(line, { index, lines, previous, previousIndex }) {
      if (previousIndex >= 0 && index > previousIndex && index <= rowEndsAt) return 'continued';
      if (index < headingsAt && !rowsAbove.includes(index)) return 'ignored';
      if (isLate && previousIndex >= 0 && previousIndex < headingsAt && index >= headingsAt) {
        if (index <= lastLineOfRow(lines, headingsAt, dialect)) return index === headingsAt ? 'ignored' : 'continued';
      }
      if (SEPARATOR_HINT.test(line) || line.replaceAll(separator, '').replaceAll('""', '').trim() === '') return 'ignored';
      rowEndsAt = lastLineOfRow(lines, index, dialect, isEarly);
      return !previous && index === headingsAt ? 'file' : 'row';
    },
  };
}

/** A table as text, whose columns are the fields in their order. A title above its headings is kept and not read. */
export const tableText = (form: TextForm): Syntax =>
  adaptiveLineFile('delimited', { encodings: ENCODINGS, bom: 'written' }, (shape, text) => grammarOf(form, shape, text));
