// Tells totals and subtotals by arithmetic and shape, whatever they are called.
import type { Fields } from '../../model/field';
import { TABLE_KEYS } from '../../model/layout';
import { ACCOUNT_FACTS, partyFactOf } from '../../model/payment';
import type { FileRecord } from '../../model/record';
import { isCurrency } from '../../rules/currencies';
import { currencyInCell } from './cells';
import { isAccount, isAmount } from './columns';
import { bare } from './headings';
import { totalLabel } from './total-words';

/** A row or a gap, with its amount where that can be read. */
export interface Line {
  record: FileRecord;
  units: bigint | undefined;
  currency: string;
}

/** A `proved` total adds up, a `stated` one only has the formula, and a `possible` one may as well be a payment. */
export type Sum = 'proved' | 'stated' | 'possible';

/** A row that lacks what makes the others payments. */
interface Shape {
  /** Its cells that are no figures, counts or currencies. */
  labels: readonly string[];
  /** It has a word or a formula for a total, or stands where no name would. */
  saysSo: boolean;
  /** It may have an account, from a merged cell or because the table has none. */
  isPayable: boolean;
}

const COUNT = /^(\p{L}+\.?:? ?)?\(?\d{1,4}\)?( ?\p{L}+\.?)?$/u;

/** Running sums that remember where they stood at each place where a group of rows may start. */
class Series {
  private units = 0n;
  private count = 0;
  private readonly starts = new Map<bigint, number>([[0n, 0]]);

  add(units: bigint): void {
    this.units += units;
    if (units !== 0n) this.count++;
  }

  mayStart(): void {
    if (!this.starts.has(this.units)) this.starts.set(this.units, this.count);
  }

  /** How many of the latest rows add up to an amount. */
  rowsIn(units: bigint): number {
    return this.count - (this.starts.get(this.units - units) ?? this.count);
  }
}

/** A total may or may not take in the hidden rows, and the other currencies. */
function seriesOf({ record, currency }: Line): string[] {
  const names = isCurrency(currency) ? ['', currency] : [''];
  return record.held ? names : [...names, ...names.map((name) => `shown ${name}`)];
}

/** Goes through the lines in one direction, and asks of each odd one whether it is the total of the rows that came last. */
function addUp(
  lines: readonly Line[],
  totals: Set<Line>,
  isOdd: (line: Line) => boolean,
  isTotal: (line: Line, rows: number) => boolean,
): void {
  const all = new Map<string, Series>();
  const mayStart = (): void => all.forEach((series) => series.mayStart());
  for (const line of lines) {
    const { units } = line;
    if (units !== undefined && isOdd(line) && !totals.has(line)) {
      const rows = Math.max(0, ...Array.from(all.values(), (series) => series.rowsIn(units)));
      if (rows > 0 && isTotal(line, rows)) totals.add(line);
    }
    if (units !== undefined && !totals.has(line))
      for (const name of seriesOf(line)) (all.get(name) ?? all.set(name, new Series()).get(name))?.add(units);
    if (units === undefined || isOdd(line)) mayStart();
  }
}

/** Gives the shape of each row that could be a total. */
function oddRows(lines: readonly Line[], fields: Fields): Map<Line, Shape> {
  const rows = lines.filter(({ record }) => record.level === 'row' && !record.source?.faults?.some((fault) => fault.masksFields));
  const keys = Object.keys(fields);
  const accountKeys = keys.filter((key) => {
    const [party, fact] = partyFactOf(fields[key]?.role ?? '') ?? [];
    return party !== 'client' && fact && (ACCOUNT_FACTS.includes(fact) || fact === 'bank');
  });
  // A subtotal by account is labelled with the account and a word.
  const isNumber = (cell = ''): boolean =>
    /\d[ -]?\d[ -]?\d[ -]?\d/.test(cell) && !(/ \p{L}{3,}:?$/u.test(cell) && (/\p{Ll}{3}:?$/u.test(cell) || totalLabel(cell)));
  const hasAccounts = rows.some(({ record }) => accountKeys.some((key) => isNumber(record.values[key])));
  const usual = hasAccounts ? [] : keys.filter((key) => rows.filter(({ record }) => record.values[key]).length >= rows.length / 2);

  const shapeOf = ({ record: { values, source } }: Line): Shape | undefined => {
    const { merged = [], adds } = source?.look ?? {};
    const isAccountAt = (key: string): boolean => (hasAccounts ? isNumber(values[key]) : isAccount(values[key] ?? ''));
    const accounts = (hasAccounts ? accountKeys : keys).filter(isAccountAt);
    if (values[TABLE_KEYS.layout] || (adds !== 'SUBTOTAL' && accounts.some((key) => !merged.includes(key)))) return undefined;
    const labelled = Object.entries(values).filter(([key, cell]) => {
      const { role, type } = fields[key] ?? {};
      if (merged.includes(key) || type?.kind === 'amount' || !/[\p{L}\d]/u.test(cell)) return false;
      if (cell.length <= 4 && currencyInCell(cell) && (role === 'currency' || !role || isCurrency(cell))) return false;
      const isName = /name$/i.test(role ?? '');
      return !((!role && isAmount(cell)) || (COUNT.test(cell) && (/^\d+$/.test(cell) || !isName)));
    });
    const saysSo = labelled.some(
      ([key, cell]) =>
        cell.endsWith(':') ||
        totalLabel(cell) === 'plain' ||
        (accountKeys.includes(key) && /\p{L}{3}/u.test(cell) && labelled.length === 1),
    );
    const isPayable = hasAccounts ? accounts.length > 0 : usual.every((key) => values[key]);
    return { labels: [...new Set(labelled.map(([, cell]) => cell))], saysSo: saysSo || adds !== undefined, isPayable };
  };
  return new Map(rows.flatMap((line) => [shapeOf(line)].flatMap((shape) => (shape ? [[line, shape] as const] : []))));
}

export function sumsIn(lines: readonly Line[], fields: Fields): Map<FileRecord, Sum> {
  const shapes = oddRows(lines, fields);
  const sums = new Map<FileRecord, Sum>();
  if (shapes.size === 0) return sums;
  const totals = new Set<Line>();
  const last = lines.findLast(({ units }) => units !== undefined);
  const wordsOf = (line: Line): string[] => shapes.get(line)?.labels.flatMap((label) => bare(label).split(' ')) ?? [];
  const places = new Map(lines.map((line, index) => [line, index]));
  /** The words of the totals that are proved, which other subtotals are likely to have. */
  const known = new Set<string>();

  /** "Alder Timber Ltd Total", next to a payment to Alder Timber Ltd. */
  const namesNeighbour = (line: Line, label: string): boolean =>
    [-1, 1].some((step) =>
      Object.values(lines[(places.get(line) ?? 0) + step]?.record.values ?? {}).some(
        (cell) => cell.length > 2 && cell !== label && (label.startsWith(`${cell} `) || label.endsWith(` ${cell}`)),
      ),
    );

  // The fewer the rows that it adds up, the likelier that it does so by chance.
  const isTotal = (line: Line, rows: number): boolean => {
    const { labels = [], saysSo, isPayable } = shapes.get(line) ?? {};
    const isCalledSo = labels.some((label) => (rows > 1 && totalLabel(label)) || namesNeighbour(line, label));
    const isLikeOthers = !isPayable && labels.length === 1 && wordsOf(line).some((word) => known.has(word));
    const isMerged = Boolean(line.record.source?.look?.merged?.length);
    const isBare = isPayable ? line === last && rows > 2 && !isMerged : labels.length <= Math.min(rows - 1, 2);
    const isSure = (labels.length <= 3 && (saysSo || isCalledSo)) || isLikeOthers || isBare;
    if (isSure) for (const word of wordsOf(line)) known.add(word);
    else if (rows > 1 ? !isPayable || isMerged || line === last : line === last && !isPayable && labels.length === 1)
      sums.set(line.record, 'possible');
    return isSure;
  };
  const isOdd = (line: Line): boolean => shapes.has(line);
  addUp(lines, totals, isOdd, isTotal);
  // A total may stand above its rows, and one below those takes in only the payments.
  addUp(lines.toReversed(), totals, isOdd, (line, rows) => (rows > 1 || shapes.get(line)?.saysSo === true) && isTotal(line, rows));
  addUp(lines, totals, isOdd, isTotal);

  for (const { record } of shapes.keys()) if (record.source?.look?.adds) sums.set(record, 'stated');
  for (const { record } of totals) sums.set(record, 'proved');
  return sums;
}
