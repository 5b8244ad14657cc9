import { perObject, perText } from '../../speed/remembered';
import { cellText, isQuoted, splitCells, type CellDialect } from './cells';

const SPREADSHEET_SEPARATORS = [';', ',', '\t'];

/** Detection asks about the same lines for many layouts, which have few dialects between them. */
function perDialect<Result>(make: (lines: readonly string[], dialect: CellDialect) => Result): typeof make {
  const resultsFor = perObject((lines: readonly string[]) => ({
    plain: perText((separator) => make(lines, { separator, quotes: 'never' })),
    quoted: perText((separator) => make(lines, { separator, quotes: 'as-needed' })),
  }));
  return (lines, { separator, quotes }) => resultsFor(lines)[quotes === 'never' ? 'plain' : 'quoted'](separator);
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

const bodyOf = perObject((lines: readonly string[]) => lines.filter((line) => !SEPARATOR_HINT.test(line)).slice(0, LINES_SAMPLED));
const textsInSample = perDialect((lines, dialect) =>
  splitSample(lines, dialect).map((cells) => cells.map((cell) => cellText(cell, dialect))),
);

/** For recognising a file: the cells of its lines, also after a trip through a spreadsheet. */
export function sampleCells(lines: readonly string[], own: CellDialect, columns: number): readonly (readonly string[])[] {
  const body = bodyOf(lines);
  return textsInSample(body, dialectOf(body, own, columns));
}

/** The line with which Excel is told the separator. */
export const SEPARATOR_HINT = /^"?sep=(.)"?$/i;

export const headingKey = (heading: string): string => heading.normalize('NFC').toLowerCase().replace(/[\s_]/g, '');

/** The share of `names` that the best of the first lines has among its cells. */
export function headingFit(rows: readonly (readonly string[])[], names: readonly string[]): number {
  const wanted = names.map(headingKey);
  const fits = rows.slice(0, 10).map((cells) => {
    const found = new Set(cells.map(headingKey));
    return wanted.filter((name) => found.has(name)).length / names.length;
  });
  return Math.max(0, ...fits);
}
