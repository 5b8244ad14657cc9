import { TABLE_KEYS, type Layout } from '../../model/layout';
import { parseExtraKey, walk, type FileRecord } from '../../model/record';
import type { BankDocument } from '../document';
import type { RecordView } from '../view';
import type { Draft } from './draft';
import { homeOf } from './targets';

/** A field's neutral value. An unreadable amount or date is marked, so that no other layout reads it in a way of its own. */
export function portableValue(row: RecordView, key: string): string {
  const kind = row.document.schema.field(key)?.type.kind;
  const text = row.text(key);
  return row.reading(key) ?? (kind === 'amount' || kind === 'date' ? text.replace(/\??$/, '?') : text);
}

function allValues(row: RecordView): Record<string, string> {
  const values: Record<string, string> = {};
  for (let holder: FileRecord | undefined = row.record; holder; holder = holder.parent) {
    for (const key of Object.keys(holder.values)) values[key] = portableValue(row, key);
  }
  return values;
}

export function tableLayoutFor(source: BankDocument, table: NonNullable<Layout['table']>): Layout {
  const home = homeOf(source.layout);
  const extras = new Set<string>();
  for (const record of walk(source.root)) for (const key in record.values) if (parseExtraKey(key)) extras.add(key);
  return table.forLayout(home, [...extras]);
}

/** A table's row: every field, with the layout and the group that it came from. */
export function draftForTable(row: RecordView): Draft {
  const { document, record } = row;
  const groups: number[] = [];
  for (let group = record.parent; group?.parent; group = group.parent) groups.unshift(document.positionOf(group));
  return { values: { [TABLE_KEYS.layout]: document.layout.id, [TABLE_KEYS.group]: groups.join('.'), ...allValues(row) } };
}

export const draftFromTable = (row: RecordView): Draft => ({ values: allValues(row), group: row.value(TABLE_KEYS.group) });
