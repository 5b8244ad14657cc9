// A statement's entry that sums several payments, and those payments as rows of their own.
import type { EntryParts } from '../../model/entries';
import { grouped } from '../../model/grouped';
import { PART_KEYS, TABLE_KEYS } from '../../model/layout';
import { fromUnits, toUnits } from '../../model/money';
import { withValues, type FileRecord, type Values } from '../../model/record';
import type { BankDocument } from '../document/document';
import { RowWithValues } from '../document/row-with-values';
import type { RecordView } from '../document/view';
import { allValues, groupPathOf } from './portable-values';

export interface EntryViews {
  /** The entry without what belongs to its first payment. */
  own: RowWithValues;
  details: RowWithValues[];
}

export const hasDetails = (entry: RecordView): boolean =>
  entry.record.level === 'row' && entry.document.layout.entries?.sums?.hasDetails(entry) === true && entry.role('amount') !== '';

export function partsOf(entry: RecordView): EntryViews | undefined {
  const parts = hasDetails(entry) ? entry.document.layout.entries?.sums?.split(allValues(entry)) : undefined;
  return parts && { own: new RowWithValues(entry, parts.own), details: parts.details.map((values) => new RowWithValues(entry, values)) };
}

const sumOf = (rows: readonly RecordView[]): bigint => rows.reduce((sum, row) => sum + (toUnits(row.role('amount')) ?? 0n), 0n);

function withAmount(row: RecordView, units: bigint): Values {
  const payment = { amount: fromUnits(units), currency: row.role('currency') };
  const written = row.document.schema.carriersOf('amount')?.codecs.map((codec) => codec.write(payment)) ?? [];
  return Object.assign(allValues(row), ...written);
}

/** A line for each payment, and one for what they leave of the entry, so that a table's amounts add up as the statement's do. */
export function linesOf(entry: RecordView): RecordView[] {
  const parts = partsOf(entry);
  if (!parts) return [entry];
  const number = String(entry.document.numberOf(entry.record));
  const line = (values: Values, detail = ''): RowWithValues =>
    new RowWithValues(entry, withValues(values, { [PART_KEYS.entry]: number, [PART_KEYS.detail]: detail }));
  const rest = sumOf([entry]) - sumOf(parts.details);
  return [
    ...parts.details.map(({ values }, index) => line(values, String(index + 1))),
    ...(rest ? [line(withAmount(parts.own, rest))] : []),
  ];
}

function entryOf(first: RecordView, lines: readonly RecordView[], join: (parts: EntryParts) => Values): RecordView {
  const placeOf = (line: RecordView): number => Number(line.value(PART_KEYS.detail));
  const details = lines.filter(placeOf).sort((one, other) => placeOf(one) - placeOf(other));
  const values = join({ own: withAmount(first, sumOf(lines)), details: details.map(allValues) });
  return new RowWithValues(first, withValues(values, { [PART_KEYS.entry]: '', [PART_KEYS.detail]: '' }));
}

/** Some rows as entries: a table's lines are put together again. Those of an entry with an error stay apart, each with its findings. */
export function entriesOf(document: BankDocument, rows: readonly FileRecord[]): RecordView[] {
  const views = rows.map((row) => document.view(row));
  const sums = document.layout.entries?.sums;
  if (!sums || !document.schema.field(PART_KEYS.entry)) return views;
  const entries = grouped(views, (line) => {
    if (!line.has(PART_KEYS.entry)) return `line ${line.record.id}`;
    // Merged tables have each numbered their own entries.
    const statement = (['client.account', 'statement.number', 'balance.closing', 'date'] as const).map((role) => line.role(role));
    return [line.value(TABLE_KEYS.group), line.value(PART_KEYS.entry), ...statement].join('\n');
  });
  const isSound = ({ record }: RecordView): boolean => document.findings.ownOf(record).every(({ severity }) => severity !== 'error');
  return [...entries.values()].flatMap((lines) => {
    const [first] = lines;
    return first?.has(PART_KEYS.entry) && lines.every(isSound) ? entryOf(first, lines, sums.join) : lines;
  });
}

/** Tells the statements in a file apart: by their groups, or else by account and currency. */
export function statementOf(entry: RecordView): string {
  const path = groupPathOf(entry) || `${entry.role('client.account')} ${entry.role('currency')}`;
  return path.replaceAll('.', '-');
}
