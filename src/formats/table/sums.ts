// Tells totals and subtotals by arithmetic and shape, whatever they are called.
import type { Fields } from '../../model/field';
import { TABLE_KEYS } from '../../model/layout';
import { ACCOUNT_FACTS, partyFactOf } from '../../model/payment';
import type { FileRecord } from '../../model/record';
import { isCurrency } from '../../rules/currencies';
import { accountSubtotals } from './account-subtotals';
import { currencyInCell } from './cells';
import { isAccount, isAmount } from './columns';
import { bare } from './headings';
import { seriesOf, type Line, type Sum } from './lines';
import { totalLabel } from './total-words';

/** How a row reads, whose amount is the sum of others. */
interface TotalShape {
  /** Its cells that are no figures, counts or currencies. */
  labels: readonly string[];
  /** It has a word or a formula for a total, or a word where the others have their account. */
  saysSo: boolean;
  /** It lacks nothing: its account comes from a merged cell, or the table has none. */
  isPayable: boolean;
}

const COUNT = /^(\p{L}+\.?:? ?)?\(?\d{1,4}\)?( ?\p{L}+\.?)?$/u;

/** Running sums that remember where they stood at each place where a group of rows may start. */
class GroupSums {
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

/** Goes through the lines in one direction, and asks of each that adds up the rows before it whether it is their total. */
function addUp(lines: readonly Line[], totals: Set<Line>, payments: Payments, isTotal: (line: Line, rows: number) => boolean): void {
  const all = new Map<string, GroupSums>();
  for (const line of lines) {
    const { units, record } = line;
    if (units !== undefined && !totals.has(line) && payments.mayBeTotal(record)) {
      let rows = 0;
      for (const series of all.values()) rows = Math.max(rows, series.rowsIn(units));
      if (rows > 0 && isTotal(line, rows)) totals.add(line);
    }
    if (units !== undefined && !totals.has(line))
      for (const name of seriesOf(line)) (all.get(name) ?? all.set(name, new GroupSums()).get(name))?.add(units);
    if (units === undefined || totals.has(line) || !payments.isPayable(record)) for (const series of all.values()) series.mayStart();
  }
}

/** A subtotal by account is labelled with the account and a word. */
const isNumber = (cell = ''): boolean =>
  /\d[ -]?\d[ -]?\d[ -]?\d/.test(cell) && !(/ \p{L}{3,}:?$/u.test(cell) && (/\p{Ll}{3}:?$/u.test(cell) || totalLabel(cell)));

/** A damaged row proves nothing, and a table that we exported has no totals. */
const isSound = ({ level, values, source }: FileRecord): boolean =>
  level === 'row' && !values[TABLE_KEYS.layout] && !source?.faults?.some((fault) => fault.masksFields);

/** What a table's payments have, and its totals lack: an account, or else the columns that most rows fill. */
class Payments {
  readonly accountKeys: readonly string[];
  private readonly usualKeys: readonly string[];

  constructor(
    lines: readonly Line[],
    private readonly fields: Fields,
  ) {
    const rows = lines.map(({ record }) => record).filter(({ level }) => level === 'row');
    const keys = Object.keys(fields);
    const stating = keys.filter((key) => {
      const [party, fact] = partyFactOf(fields[key]?.role ?? '') ?? [];
      return party !== 'client' && fact && (ACCOUNT_FACTS.includes(fact) || fact === 'bank');
    });
    this.accountKeys = rows.some(({ values }) => stating.some((key) => isNumber(values[key]))) ? stating : [];
    const isUsual = (key: string): boolean => rows.filter(({ values }) => values[key]).length >= rows.length / 2;
    this.usualKeys = this.accountKeys.length > 0 ? [] : keys.filter(isUsual);
  }

  isPayable({ values }: FileRecord): boolean {
    return this.accountKeys.length > 0 ? this.accountKeys.some((key) => isNumber(values[key])) : this.usualKeys.every((key) => values[key]);
  }

  mayBeTotal(record: FileRecord): boolean {
    const { values, source } = record;
    const { merged, adds } = source?.look ?? {};
    if (adds !== 'SUBTOTAL' && this.accountKeys.some((key) => isNumber(values[key]) && !merged?.includes(key))) return false;
    return isSound(record);
  }

  /** Nothing for a row that has an account in a column that nobody has matched. */
  shapeOf(record: FileRecord): TotalShape | undefined {
    const { merged = [], adds } = record.source?.look ?? {};
    if (this.accountKeys.length === 0 && Object.values(record.values).some(isAccount)) return undefined;
    const labelled = Object.entries(record.values).filter(([key, cell]) => {
      const { role, type } = this.fields[key] ?? {};
      if (merged.includes(key) || type?.kind === 'amount' || !/[\p{L}\d]/u.test(cell)) return false;
      if (cell.length <= 4 && currencyInCell(cell) && (role === 'currency' || !role || isCurrency(cell))) return false;
      return !((!role && isAmount(cell)) || (COUNT.test(cell) && (/^\d+$/.test(cell) || !/name$/i.test(role ?? ''))));
    });
    const replacesAccount =
      labelled.length === 1 && labelled.some(([key, cell]) => this.accountKeys.includes(key) && /\p{L}{3}/u.test(cell));
    const labels = [...new Set(labelled.map(([, cell]) => cell))];
    const saysSo = adds !== undefined || replacesAccount || labels.some((label) => label.endsWith(':') || totalLabel(label) === 'plain');
    return { labels, saysSo, isPayable: this.isPayable(record) };
  }
}

/** "Alder Timber Ltd Total", next to a payment to Alder Timber Ltd. */
const names = (label: string, neighbour: Line | undefined): boolean =>
  Object.values(neighbour?.record.values ?? {}).some(
    (cell) => cell.length > 2 && (label.startsWith(`${cell} `) || label.endsWith(` ${cell}`)),
  );

export function sumsIn(lines: readonly Line[], fields: Fields): Map<FileRecord, Sum> {
  const payments = new Payments(lines, fields);
  const [sums, totals] = [new Map<FileRecord, Sum>(), new Set<Line>()];
  const last = lines.findLast(({ units }) => units !== undefined);
  /** The words of the totals that are proved, which other subtotals are likely to have. */
  const known = new Set<string>();

  const nameKeys = Object.keys(fields).filter((key) => /\.(name|surname)$/.test(fields[key]?.role ?? ''));
  const withAccounts = lines.filter(({ record }) => isSound(record) && payments.isPayable(record));
  for (const isAbove of [false, true]) {
    const open = withAccounts.filter((line) => !totals.has(line));
    for (const [line, sum] of accountSubtotals(isAbove ? open.toReversed() : open, { accountKeys: payments.accountKeys, nameKeys })) {
      if (sum === 'proved') totals.add(line);
      else if (!isAbove || sum === 'named') sums.set(line.record, sum);
    }
  }

  // The fewer the rows that it adds up, the likelier that it does so by chance.
  const isTotal = (line: Line, rows: number, isAbove: boolean): boolean => {
    const shape = payments.shapeOf(line.record);
    if (!shape || (isAbove && rows < 2 && !shape.saysSo)) return false;
    const { labels, saysSo, isPayable } = shape;
    const words = labels.flatMap((label) => bare(label).split(' '));
    const isMerged = Boolean(line.record.source?.look?.merged?.length);
    const isCalledSo = labels.some((label) => (rows > 1 && totalLabel(label)) || names(label, lines[line.index + (isAbove ? 1 : -1)]));
    const isLikeOthers = !isPayable && labels.length === 1 && words.some((word) => known.has(word));
    const isBare = isPayable ? line === last && rows > 2 && !isMerged : labels.length <= Math.min(rows - 1, 2);
    if ((labels.length <= 3 && (saysSo || isCalledSo)) || isLikeOthers || isBare) {
      for (const word of words) known.add(word);
      return true;
    }
    const isDoubtful = rows > 1 ? !isPayable || isMerged || line === last : line === last && !isPayable && labels.length === 1;
    if (isDoubtful) sums.set(line.record, 'possible');
    return false;
  };
  // A total may stand above its rows, and one below those takes in only the payments.
  for (const isAbove of [false, true, false]) {
    if (!lines.some((line) => line.units !== undefined && !totals.has(line) && payments.mayBeTotal(line.record))) break;
    addUp(isAbove ? lines.toReversed() : lines, totals, payments, (line, rows) => isTotal(line, rows, isAbove));
    if (isAbove && totals.size === 0) break;
  }

  for (const { record } of lines)
    if (record.source?.look?.adds && payments.mayBeTotal(record) && payments.shapeOf(record)) sums.set(record, 'stated');
  for (const { record } of totals) sums.set(record, 'proved');
  return sums;
}
