import { inSentence } from '../../messages/labels';
import { word } from '../../messages/translate';
import { error, type Fault } from '../../model/finding';
import { changedKeys, parseExtraKey, type Values } from '../../model/record';
import type { RecordView } from '../document/view';
import { labelOf } from './describe';

/** What a field's text stands for. Padding, runs of spaces, and the spelling of an amount or a date are no part of that. */
export function meaningOf(row: RecordView, key: string, text = ''): string {
  const { schema, layout } = row.document;
  const [bare, type] = [text.trim().normalize('NFC'), schema.field(key)?.type];
  const value = bare === '' ? '' : (type?.read(bare, row) ?? bare);
  return type && type.kind !== 'text' ? value : (layout.storedAs?.(value, row) ?? value).replace(/\s+/g, ' ');
}

/** What the lines of one text, or the repeats of one element, have in common. */
function stemOf({ document: { schema, layout } }: RecordView, key: string): string {
  if (layout.syntax.family !== 'xml') return key.replace(/\d+$/, '');
  const single = (path: string): string => path.replace(/\[\d+\]/g, '');
  const path = single(schema.field(key)?.name ?? parseExtraKey(key)?.name ?? key);
  // A field is read from its other places too.
  return single(schema.fields.find(({ at }) => Array.isArray(at) && at.map(single).includes(path))?.name ?? path);
}

/** Lines and repeats close up where one is empty, so they are compared as a whole. */
const wholeOf = (row: RecordView, values: Values, key: string): string =>
  Object.keys(values)
    .flatMap((other) => (stemOf(row, other) === stemOf(row, key) && meaningOf(row, other, values[other])) || [])
    .sort()
    .join('\n');

/** Of some fields, those that `readRow` reads as something else than `row` has. */
export function misreadKeys(row: RecordView, readRow: RecordView, read: Values, keys: readonly string[]): string[] {
  const { schema, layout } = row.document;
  const { values } = row.record;
  return keys.filter((key) => {
    const [field, wanted] = [schema.field(key), meaningOf(row, key, values[key])];
    if (wanted === meaningOf(readRow, key, read[key]) || field?.part === 'file-name') return false;
    // A code that tells the form of other fields is given by the writer where it is left open.
    if (field?.type.kind === 'code' && !field.role && wanted === '') return false;
    const mayCloseUp = layout.syntax.family === 'xml' || (field?.type.kind === 'text' && !layout.table);
    return !mayCloseUp || wholeOf(row, values, key) !== wholeOf(readRow, read, key);
  });
}

/**
 * Where fields go by their order, one that is left empty or ends like the next hands its text to a neighbour. A field's own error says
 * that better, and then keeps the file from being saved.
 */
export function markMisreading(row: RecordView, faults: Fault[]): void {
  const { document, record } = row;
  const read = document.storage.codec.readsAs?.(record);
  const changed = read ? changedKeys(record.values, read).filter((key) => !document.schema.field(key)?.part) : [];
  const keys = read ? misreadKeys(row, row, read, changed) : [];
  const field = keys.find((key) => record.values[key]) ?? keys[0];
  if (!read || !field) return;
  const index = faults.findIndex((own) => own.severity === 'error' && keys.includes(own.field ?? ''));
  const parts = changed
    .filter((key) => read[key] && (keys.includes(key) || !record.values[key]))
    .map((key) => `${inSentence(labelOf(document, key))} “${read[key]}”`);
  const fault = faults[index] ?? error('would-be-read-as', { field, params: { read: parts.join(', ') || word('nothing') } });
  const place = index >= 0 ? index : faults.findIndex((own) => own.field === field);
  faults[place < 0 ? faults.length : place] = { ...fault, blocking: true };
}
