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

const MOST_CELLS_IN_PATTERN = 100;
/** A file this long repays a pattern, and this line of it is no header. */
const TYPICAL_LINE = 100;

/** Does the work of `splitCells` for a file's lines. A pattern splits those that have the usual number of cells in half the time. */
export function cellSplitter(dialect: CellDialect): (line: string) => string[] {
  const separator = `\\u${dialect.separator.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const cell = `([^${separator}${dialect.quotes === 'never' ? '' : '"'}]*)`;
  let [lines, usual]: [number, RegExp | undefined] = [0, undefined];
  return (line) => {
    const match = usual?.exec(line);
    if (match) return match.slice(1);
    const cells = splitCells(line, dialect);
    if (++lines === TYPICAL_LINE && cells.length <= MOST_CELLS_IN_PATTERN && dialect.separator.length === 1)
      usual = new RegExp(`^${cells.map(() => cell).join(separator)}$`);
    return cells;
  };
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

const SPREADSHEET_SEPARATORS = [';', ',', '\t'];

/** Detection asks about the same lines for many layouts, which have few dialects between them. */
function perDialect<Result>(make: (lines: readonly string[], dialect: CellDialect) => Result): typeof make {
  const known = new WeakMap<readonly string[], Map<string, Result>>();
  return (lines, dialect) => {
    const [results, key] = [known.get(lines) ?? new Map<string, Result>(), dialect.separator + (dialect.quotes === 'never')];
    const result = results.get(key) ?? make(lines, dialect);
    known.set(lines, results.set(key, result));
    return result;
  };
}

const LINES_SAMPLED = 50;
const splitSample = perDialect((lines, dialect) => lines.slice(0, LINES_SAMPLED).map((line) => splitCells(line, dialect)));

/** The dialect that the lines really have: the bank's own, unless a spreadsheet saved them with another separator or added quotes. */
export function dialectOf(lines: readonly string[], own: CellDialect, columns: number): CellDialect {
  // However many cells too many a separator gives, it fits better than one that does not split the line.
  const misfit = (dialect: CellDialect): number =>
    splitSample(lines, dialect).reduce(
      (sum, { length }) => sum + (length > columns ? Math.min(length - columns, columns / 2) : columns - length),
      0,
    );
  const ownCells = splitSample(lines, { ...own, quotes: 'as-needed' });
  // Only a spreadsheet doubles quotes within a quoted cell, or quotes a cell for the separator in it.
  const hasQuotes = lines.slice(0, LINES_SAMPLED).some((line) => line.includes('"'));
  const requoted =
    hasQuotes &&
    ownCells.some((cells) => cells.some((cell) => isQuoted(cell) && (cell.includes(own.separator) || cell.slice(1, -1).includes('""'))));
  const allQuoted = ownCells.length > 0 && ownCells.every((cells) => cells.every((cell) => cell === '' || isQuoted(cell)));
  let best: CellDialect = own.quotes === 'never' && (requoted || allQuoted) ? { ...own, quotes: 'as-needed' } : own;
  if (ownCells.some((cells) => cells.length > columns / 2)) return best;
  for (const separator of SPREADSHEET_SEPARATORS) {
    const candidate: CellDialect = { separator, quotes: 'as-needed' };
    if (misfit(candidate) < misfit(best)) best = candidate;
  }
  return best;
}

const bodies = new WeakMap<readonly string[], readonly string[]>();
const textsInSample = perDialect((lines, dialect) =>
  splitSample(lines, dialect).map((cells) => cells.map((cell) => cellText(cell, dialect))),
);

/** For recognising a file: the cells of its lines, also after a trip through a spreadsheet. */
export function sampleCells(lines: readonly string[], own: CellDialect, columns: number): readonly (readonly string[])[] {
  const body = bodies.get(lines) ?? lines.filter((line) => !SEPARATOR_HINT.test(line)).slice(0, LINES_SAMPLED);
  bodies.set(lines, body);
  return textsInSample(body, dialectOf(body, own, columns));
}

/** The line with which Excel is told the separator. */
export const SEPARATOR_HINT = /^"?sep=."?$/i;

export const headingKey = (heading: string): string => heading.normalize('NFC').toLowerCase().replace(/[\s_]/g, '');

const keysInRows = new WeakMap<readonly string[], ReadonlySet<string>>();

/** The share of `names` that the best of the first lines has among its cells. */
export function headingFit(rows: readonly (readonly string[])[], names: readonly string[]): number {
  const wanted = names.map(headingKey);
  const fits = rows.slice(0, 10).map((cells) => {
    const found = keysInRows.get(cells) ?? new Set(cells.map(headingKey));
    keysInRows.set(cells, found);
    return wanted.filter((name) => found.has(name)).length / names.length;
  });
  return Math.max(0, ...fits);
}
