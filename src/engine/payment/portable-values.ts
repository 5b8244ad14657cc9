import { TABLE_KEYS } from '../../model/layout';
import type { FileRecord } from '../../model/record';
import { RowWithValues } from '../document/row-with-values';
import type { RecordView } from '../document/view';

/** A field's neutral value. An unreadable amount or date is marked, so that no other layout reads it in a way of its own. */
export function portableValue(row: RecordView, key: string): string {
  const reading = row.reading(key);
  if (reading !== undefined) return reading;
  const kind = row.document.schema.field(key)?.type.kind;
  return kind === 'amount' || kind === 'date' ? row.text(key).replace(/\??$/, '?') : row.text(key);
}

/** The fields of a row, of its groups and of the header. */
export function allValues(row: RecordView): Record<string, string> {
  if (row instanceof RowWithValues) return { ...row.values };
  const values: Record<string, string> = {};
  for (let holder: FileRecord | undefined = row.record; holder; holder = holder.parent) {
    for (const key in holder.values) values[key] = portableValue(row, key);
  }
  return values;
}

/** The numbers of a row's section and group, as in `1.3`. A table has them in a column. */
export function groupPathOf(row: RecordView): string {
  const { document, record } = row;
  if (document.layout.table) return row.value(TABLE_KEYS.group);
  const numbers: number[] = [];
  for (let group = record.level === 'row' ? record.parent : record; group?.parent; group = group.parent)
    numbers.unshift(document.outline.positionOf(group));
  return numbers.join('.');
}
