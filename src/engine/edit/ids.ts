import type { Field } from '../../model/field';
import type { FileRecord } from '../../model/record';
import type { BankDocument } from '../document/document';
import type { Schema } from '../document/schema';
import { spellValue } from '../document/spelling';
import type { RecordView } from '../document/view';
import { initialOf } from './control-totals';
import { editDocument } from './edit';
import { setValues } from './values';

/** The header's fields by which a bank tells one file from another. */
export const fileIdsOf = (schema: Schema): Field[] =>
  schema.fieldsAt.file.filter((field) => (field.unique || field.role === 'batch.id') && field.type.kind !== 'date');

/** The value with its closing number raised, or with one added. */
export function raised(value: string, step = 1): string {
  if (step === 0) return value;
  if (!/\d$/.test(value)) return `${value}${step + 1}`;
  return value.replace(/\d{1,15}$/, (number) => String(Number(number) + step).padStart(number.length, '0'));
}

/** The id of a file's part: `RUN-2` where the field has room for that, else a later number. */
export function idOfPart(field: Field, header: RecordView, part: number): string {
  const id = header.value(field.key);
  const text = spellValue(field, `${id}-${part}`, header);
  return /\D/.test(id) && !field.type.check(text, header) ? `${id}-${part}` : raised(id, part - 1);
}

/** A reference that came with a payment is the payee's business, and stays even where it repeats. */
function isRenewable(field: Field, record: RecordView, value: string): boolean {
  if (field.unique && field.role !== 'reference') return field.type.kind !== 'date';
  return (field.role === 'reference' || field.role === 'number') && initialOf(field, record) === value;
}

/** Keeps the ids of groups and rows apart when records are cut in two, put together or spread over several files. */
export class IdRegister {
  private readonly taken = new Map<string, Set<string>>();
  /** Where the search for a free id goes on, by key. */
  private readonly latest = new Map<string, string>();

  /** The records of one batch may share an id, as their file had it. One that an earlier batch has is replaced. */
  enter(document: BankDocument, batches: readonly (readonly FileRecord[])[]): void {
    const fields = document.schema.fields.filter(({ level, unique, initial }) => level !== 'file' && (unique || initial));
    const changes = fields.flatMap((field) => batches.flatMap((batch) => this.renewed(document, field, batch)));
    if (changes.length > 0) editDocument(document, (edit) => setValues(edit, changes));
  }

  private renewed(document: BankDocument, field: Field, batch: readonly FileRecord[]): [FileRecord, Record<string, string>][] {
    const { key } = field;
    if (!field.unique && !field.role) return [];
    const taken = this.taken.get(key) ?? new Set();
    this.taken.set(key, taken);
    const records = batch.filter((record) => record.level === field.level && record.values[key]).map((record) => document.view(record));
    const repeating = records.filter((record) => taken.has(record.value(key)) && isRenewable(field, record, record.value(key)));
    for (const record of records) taken.add(record.value(key));
    return repeating.map((record) => {
      let id = initialOf(field, record) || record.value(key);
      if (taken.has(id)) id = this.latest.get(key) ?? id;
      while (taken.has(id)) this.latest.set(key, (id = raised(id)));
      taken.add(id);
      return [record.record, { [key]: id }];
    });
  }
}
