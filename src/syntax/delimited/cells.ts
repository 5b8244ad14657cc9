/** How the cells of a line are set apart. */
export interface CellDialect {
  separator: string;
  /** `never`: a quotation mark is plain text. Otherwise a cell may be in double quotes, doubled within it. */
  quotes: 'never' | 'as-needed' | 'always';
}

/** The index of the quote that closes the cell opened at `start`, or -1. */
function closingQuote(line: string, start: number): number {
  for (let at = line.indexOf('"', start + 1); at >= 0; at = line.indexOf('"', at + 2)) if (line[at + 1] !== '"') return at;
  return -1;
}

/** As many as a spreadsheet has. The last takes the rest of a longer line, which would otherwise fill the memory. */
const MOST_CELLS = 16_384;

/** The cells exactly as the line has them, quotes included. A quote that never closes is plain text. */
export function splitCells(line: string, { separator, quotes }: CellDialect): string[] {
  let quotesClose = quotes !== 'never' && line.includes('"');
  if (!quotesClose && line.length < MOST_CELLS) return line.split(separator);
  const cells: string[] = [];
  for (let start = 0; start <= line.length;) {
    let first = start;
    while (line[first] === ' ') first++;
    let from = start;
    if (quotesClose && line[first] === '"') {
      const closing = closingQuote(line, first);
      quotesClose = closing >= 0;
      from = Math.max(closing, start);
    }
    const found = line.indexOf(separator, from);
    const end = found < 0 || cells.length === MOST_CELLS - 1 ? line.length : found;
    cells.push(line.slice(start, end));
    start = end + separator.length;
  }
  return cells;
}

export function isQuoted(cell: string): boolean {
  const text = cell.trim();
  return text.startsWith('"') && closingQuote(text, 0) === text.length - 1;
}

export const hasOpenQuote = (cell: string): boolean => cell.trimStart().startsWith('"') && closingQuote(cell.trimStart(), 0) < 0;

export function cellText(cell: string, { quotes }: CellDialect): string {
  const text = cell.trim();
  return text[0] === '"' && quotes !== 'never' && isQuoted(text)
    ? text.slice(1, -1).replaceAll('""', '"').replace(/\r\n?/g, '\n').trim()
    : text;
}

export function spellCell(text: string, { separator, quotes }: CellDialect, wasQuoted = false): string {
  const needsQuotes = quotes === 'always' || (quotes === 'as-needed' && (wasQuoted || text.includes(separator) || /["\r\n]/.test(text)));
  return needsQuotes ? `"${text.replaceAll('"', '""')}"` : text;
}

export const cellsOf = (line: string, dialect: CellDialect): string[] => splitCells(line, dialect).map((cell) => cellText(cell, dialect));
