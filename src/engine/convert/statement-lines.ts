// A statement on its way into a table, where an entry's payments are a line each, and on its way back.
import { digestKeysOf, digestValue } from '../../formats/table/statement-columns';
import { digestKey, PART_KEYS } from '../../model/layout';
import { parseExtraKey, type FileRecord } from '../../model/record';
import type { BankDocument } from '../document/document';
import { RowWithValues } from '../document/row-with-values';
import type { Schema } from '../document/schema';
import type { RecordView } from '../document/view';
import { entriesOf, linesOf } from '../payment/entry-parts';
import { allValues } from '../payment/portable-values';
import { homeOf } from './targets';

/** A source's rows as a layout has them. */
export function rowsFor(source: BankDocument, rows: readonly FileRecord[], target: Schema): RecordView[] {
  const views = target.field(PART_KEYS.entry) ? rows.flatMap((row) => linesOf(source.view(row))) : entriesOf(source, rows);
  // A statement whose entries stay behind must not read as the first of them.
  return views.map((view) => (view.record.level !== 'row' && view.rowCount > 0 ? new RowWithValues(view, allValues(view)) : view));
}

/** The keys of the columns that a statement's table needs besides the fields of its layout. */
export function statementKeys(source: BankDocument): string[] {
  const lines = source.rows.flatMap((row) => linesOf(source.view(row)));
  const keys = new Set<string>();
  for (const line of lines) for (const key in allValues(line)) if (parseExtraKey(key) || key.startsWith('#')) keys.add(key);
  if (keys.has(PART_KEYS.entry)) keys.add(PART_KEYS.detail);
  const isFilled = (key: string): boolean => key === digestKey('amount') || lines.some((line) => digestValue(line, key) !== '');
  return [...new Set([...keys, ...digestKeysOf(homeOf(source.layout)).filter(isFilled)])];
}

/** Gives what fills in a table's columns that follow from a row's fields. */
export function digestFiller(schema: Schema): (row: RecordView, values: Record<string, string>) => void {
  const { layout } = schema;
  const keys = layout.table?.home && layout.kind === 'statement' ? digestKeysOf(layout.table.home).filter((key) => schema.field(key)) : [];
  return (row, values) => {
    const stated = new RowWithValues(row, values);
    for (const key of keys) values[key] = digestValue(stated, key);
  };
}
