const LONGEST_CAPTION = 1000;
const BETWEEN_CELLS = /[;,|#·\p{Cc}]/u;
const TOTAL = /^(grand |sub)?(totals?|sum|celkem|součet|spolu|kopā|итого|всего|разом|всього|усього|общо)(?!\p{L})/iu;
const STARTS_WITH_WORD = /^[^\p{L}\d]{0,5}\p{L}{2,}([^\p{L}\d]|$)/u;

/** Nearly every line is a record, and most records show it so at once. */
export function startsWithDigit(line: string): boolean {
  const first = line[0] === '"' ? line[1] : line[0];
  return first !== undefined && first >= '0' && first <= '9';
}

/** Whatever the separator is. A decimal comma divides nothing. */
const filledCellsIn = (line: string): string[] =>
  line
    .replace(/(?<=\d),(?=\d\d?(?!\d))/g, '.')
    .replaceAll('"', '')
    .split(BETWEEN_CELLS)
    .map((cell) => cell.trim())
    .filter(Boolean);

/** A few words, where a record would have many cells or wide gaps. */
export function isTitle(line: string): boolean {
  if (line.length > LONGEST_CAPTION) return false;
  const cells = filledCellsIn(line);
  return cells.length <= 2 && STARTS_WITH_WORD.test(cells[0] ?? '') && !cells.some((cell) => cell.includes('    '));
}

/**
 * Whether a line is one that people put around a list: a title or headings above it, a total below. Read as a record, it would add a
 * payment or count all of them twice.
 */
export function isCaption(line: string, isAboveRecords: boolean): boolean {
  if (line.length > LONGEST_CAPTION) return false;
  if (isAboveRecords) return isTitle(line) || (!/\d\d/.test(line) && filledCellsIn(line).length > 2);
  if (startsWithDigit(line)) return false;
  if (/\p{L}/u.test(line) && !TOTAL.test(line.slice(0, 20).replace(/^[\s";,|#]*/, ''))) return false;
  const cells = filledCellsIn(line);
  const isBareSum = cells.length === 1 && BETWEEN_CELLS.test(line.replaceAll('"', '').charAt(0)) && /^[\d\s.]+$/.test(cells[0] ?? '');
  // A spreadsheet may have added up every column of numbers.
  const isAllSums = !/\p{L}/u.test(cells.join().replace(TOTAL, ''));
  return isBareSum || (TOTAL.test(cells[0] ?? '') && (cells.length <= 3 || isAllSums));
}
