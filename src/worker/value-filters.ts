// The grid's filters by a column's values and by range.
import type { BankDocument } from '../engine/document/document';
import { toUnits } from '../model/money';
import type { FileRecord } from '../model/record';
import { parseTypedDay, parseTypedSum } from '../model/typed';
import type { ViewSpec } from '../protocol';
import type { DeskFile } from './desk-file';

const VALUES_LISTED = 200;

function valueIn(document: BankDocument, record: FileRecord, key: string): string {
  const row = document.view(record);
  return row.reading(key) ?? row.text(key);
}

/** The commonest values of a column, among the rows that its text filter leaves. */
export function valuesIn({ document, finder, order }: DeskFile, key: string): { values: { value: string; rows: number }[]; more: number } {
  const text = order.spec.filters[key];
  const keysIn = text ? finder.keysWith({ text, keys: [key] }) : undefined;
  const counts = new Map<string, number>();
  for (const row of document.rows.filter((record) => !keysIn || keysIn(record).length > 0)) {
    const value = valueIn(document, row, key);
    counts.set(value, (counts.get(value) ?? 0) + 1);
  }
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  const values = Array.from(counts, ([value, rows]) => ({ value, rows }))
    .sort((one, other) => other.rows - one.rows)
    .slice(0, VALUES_LISTED)
    .sort((one, other) => compare(one.value, other.value));
  return { values, more: counts.size - values.length };
}

/** Both ends are included, and one that cannot be read yet is open. */
function within(isDate: boolean, { from = '', to = '' }: { from?: string; to?: string }): ((value: string) => boolean) | undefined {
  const placeOf = (value = ''): string | bigint | undefined => (isDate ? parseTypedDay(value) : toUnits(value));
  const [low, high] = [from, to].map((end) => placeOf(isDate ? end : parseTypedSum(end)));
  if (low === undefined && high === undefined) return undefined;
  return (value) => {
    const place = placeOf(value);
    return place !== undefined && place >= (low ?? place) && place <= (high ?? place);
  };
}

export function withValues(
  document: BankDocument,
  rows: readonly FileRecord[],
  { values = {}, ranges = {} }: ViewSpec,
): readonly FileRecord[] {
  for (const [key, ticked] of Object.entries(values)) {
    const wanted = new Set(ticked);
    if (wanted.size > 0) rows = rows.filter((row) => wanted.has(valueIn(document, row, key)));
  }
  for (const [key, range] of Object.entries(ranges)) {
    const holds = within((document.schema.field(key)?.type.kind ?? (/date$/i.test(key) && 'date')) === 'date', range);
    if (holds) rows = rows.filter((row) => holds(valueIn(document, row, key)));
  }
  return rows;
}
