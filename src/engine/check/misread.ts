import { error, type Fault } from '../../model/finding';
import { changedKeys, type Values } from '../../model/record';
import { word } from '../../messages/translate';
import type { RecordView } from '../view';
import { inSentence, labelOf } from './describe';

/** What a field's text stands for. Padding, runs of spaces, and the spelling of an amount or a date are no part of that. */
export function meaningOf(row: RecordView, key: string, text = ''): string {
  const { schema, layout } = row.document;
  const [bare, type] = [text.trim().normalize('NFC'), schema.field(key)?.type];
  const value = bare === '' ? '' : (type?.read(bare, row) ?? bare);
  return type && type.kind !== 'text' ? value : (layout.storedAs?.(value, row) ?? value).replace(/\s+/g, ' ');
}

const stemOf = (key: string): string => key.replace(/\d+$/, '');

/** Of some fields, those that `readRow` reads as something else than `row` has. */
export function misreadKeys(row: RecordView, readRow: RecordView, read: Values, keys: readonly string[]): string[] {
  const { schema } = row.document;
  const wanted = (key: string): string => meaningOf(row, key, row.record.values[key]);
  const found = (key: string): string => meaningOf(readRow, key, read[key]);
  // The lines of one text close up where one is empty.
  const linesOf = (key: string, meaning: (key: string) => string): string =>
    schema.fields.flatMap((field) => (stemOf(field.key) === stemOf(key) && meaning(field.key)) || []).join('\n');
  return keys.filter((key) => {
    const field = schema.field(key);
    if (wanted(key) === found(key) || field?.part === 'file-name') return false;
    // A code that tells the form of other fields is given by the writer where it is left open.
    if (field?.type.kind === 'code' && !field.role && wanted(key) === '') return false;
    return field?.type.kind !== 'text' || linesOf(key, wanted) !== linesOf(key, found);
  });
}

/**
 * Where fields go by their order, one that is left empty or ends like the next hands its text to a neighbour. A field's own error says
 * that better, and then keeps the file from being saved.
 */
export function markMisreading(row: RecordView, faults: Fault[]): void {
  const { document, record } = row;
  const read = document.storage.codec.readsAs?.(record);
  const keys = read
    ? misreadKeys(row, row, read, changedKeys(record.values, read)).filter((key) => document.schema.field(key)?.part !== 'trailer')
    : [];
  const field = keys.find((key) => record.values[key]) ?? keys[0];
  if (!read || !field) return;
  const index = faults.findIndex((own) => own.severity === 'error' && keys.includes(own.field ?? ''));
  const parts = keys.filter((key) => read[key]).map((key) => `${inSentence(labelOf(document, key))} “${read[key]}”`);
  const fault = faults[index] ?? error('would-be-read-as', { field, params: { read: parts.join(', ') || word('nothing') } });
  const place = index >= 0 ? index : faults.findIndex((own) => own.field === field);
  faults[place < 0 ? faults.length : place] = { ...fault, blocking: true };
}
