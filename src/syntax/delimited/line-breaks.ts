// A spreadsheet saves a cell with a line break in quotes, on several lines. Few banks read that, but it is one row with one mistake.
import { error, safeFix, type Fault } from '../../model/finding';
import type { Values } from '../../model/record';
import type { LinePlace, PartCodec } from '../lines';
import { hasOpenQuote, isQuoted, splitCells, type CellDialect } from './cells';

const MOST_LINES = 10;
const BREAK = /[\r\n]/;

export const withQuotes = ({ separator, quotes }: CellDialect): CellDialect => ({
  separator,
  quotes: quotes === 'never' ? 'as-needed' : quotes,
});

function hasOddQuotes(line: string): boolean {
  let isOdd = false;
  for (let at = line.indexOf('"'); at >= 0; at = line.indexOf('"', at + 1)) isOdd = !isOdd;
  return isOdd;
}

/** The index of the line on which a record ends. A quote that was only left open must not swallow the records after it. */
export function lastLineOfBrokenRecord(line: string, place: LinePlace, own: CellDialect): number {
  const { index } = place;
  if (!hasOddQuotes(line)) return index;
  const [dialect, lines] = [withQuotes(own), place.lines.slice(index, index + MOST_LINES)];
  if (!splitCells(line, dialect).some(hasOpenQuote)) return index;
  for (let count = 2; count <= lines.length; count++) {
    const cells = splitCells(lines.slice(0, count).join('\n'), dialect);
    if (cells.some(hasOpenQuote)) continue;
    const wholeLines = lines.slice(0, count).filter((part) => part.split(dialect.separator).length >= cells.length);
    return wholeLines.length < 2 && cells.every((cell) => !BREAK.test(cell) || isQuoted(cell)) ? index + count - 1 : index;
  }
  return index;
}

const faultsIn = (values: Values): Fault[] =>
  Object.entries(values).flatMap(([field, text]) =>
    BREAK.test(text) ? error('line-break-in-cell', { field, fix: safeFix(text.replace(/\s*[\r\n]\s*/g, ' ')) }) : [],
  );

/** A row's codec that reads such a record by `quoted`, and writes it in the bank's own way once it is mended. */
export const withLineBreaks = (own: PartCodec, quoted: PartCodec): PartCodec => ({
  ...own,
  read(text, context) {
    if (!text.includes('\n') && !text.includes('\r')) return own.read(text, context);
    const { values, faults = [] } = quoted.read(text, context);
    return { values, faults: [...faultsIn(values), ...faults] };
  },
  write(values, context, previous) {
    if (!previous || !BREAK.test(previous.text)) return own.write(values, context, previous);
    return faultsIn(values).length > 0 ? quoted.write(values, context, previous) : own.write(values, context);
  },
});
