import type { Field } from '../../model/field';
import { recordsIn, type FileRecord } from '../../model/record';
import { isIn } from '../../speed/record-map';
import { isSameFigure } from '../check/field';
import type { BankDocument } from '../document/document';
import { spellValue } from '../document/spelling';
import type { RecordView } from '../document/view';
import type { Edit } from './edit';

const controlsOf = (document: BankDocument, record: FileRecord): readonly Field[] =>
  record.level === 'loose' ? [] : document.schema.controlsAt[record.level];

function isRight(field: Field, record: RecordView, expected = field.control?.expected(record)): boolean {
  const stated = record.reading(field.key);
  return record.text(field.key) !== '' && stated !== undefined && expected !== undefined && isSameFigure(stated || '0', expected);
}

/** Only a figure that was right before the first edit follows edits: a wrong one may be the only sign of a lost row. */
export function noteRightControlsOf(document: BankDocument, record: FileRecord): void {
  const controls = controlsOf(document, record);
  if (controls.length > 0) record.following ??= controls.filter((field) => isRight(field, document.view(record))).map(({ key }) => key);
}

export function noteRightControls(document: BankDocument): void {
  for (const level of document.schema.controlLevels)
    for (const record of level === 'row' ? document.rows : recordsIn(document.root, level)) noteRightControlsOf(document, record);
}

export const initialOf = ({ initial }: Field, record: RecordView): string =>
  typeof initial === 'function' ? initial(record) : (initial ?? '');

/** The same value, with its closing number raised until no other record has it. */
function unused(value: string, used: Set<string>): string {
  const [digits = ''] = /\d{1,15}$/.exec(value) ?? [];
  const stem = value.slice(0, value.length - digits.length);
  for (let number = Number(digits); digits && used.has(value);) value = stem + String(++number).padStart(digits.length, '0');
  used.add(value);
  return value;
}

/** Gives the records that an edit added their initial values. An optional field stays empty, as it is in the record's model. */
export function fillNewRecords(edit: Edit): void {
  const { document } = edit;
  const used = new Map<string, Set<string>>();
  const usedIn = ({ key, level }: Field): Set<string> => {
    const values = used.get(key) ?? new Set(recordsIn(document.root, level).map((record) => document.view(record).value(key)));
    used.set(key, values);
    return values;
  };
  for (const record of edit.added) {
    if (record.level === 'loose') continue;
    const view = document.view(record);
    const isCopy = record.following !== undefined;
    if (!isCopy) edit.change(record, { following: controlsOf(document, record).map(({ key }) => key) });
    for (const field of document.schema.fieldsAt[record.level]) {
      const copied = view.value(field.key);
      if (field.control || (isCopy ? !field.unique || !copied : view.text(field.key) !== '')) continue;
      const initial = initialOf(field, view) || copied;
      edit.write(record, { [field.key]: spellValue(field, field.unique && initial ? unused(initial, usedIn(field)) : initial, view) });
    }
  }
}

/** The header's fields of a new batch that follow from something not yet typed, as the sender's name does from the payer's. */
export function awaitedInitials(document: BankDocument): Field[] {
  const header = document.view(document.root);
  return document.files
    ? []
    : document.schema.fieldsAt.file.filter((field) => field.initial && !header.has(field.key) && initialOf(field, header) === '');
}

export function fillAwaited(edit: Edit, fields: readonly Field[]): void {
  const header = edit.document.view(edit.document.root);
  for (const field of fields)
    if (!header.has(field.key)) edit.write(header.record, { [field.key]: spellValue(field, initialOf(field, header), header) });
}

/** Brings totals, counts and sequence numbers up to date, from the rows outwards. */
export function followControls(edit: Edit): void {
  const { document } = edit;
  if (document.schema.controlLevels.length === 0) return;
  const touched = new Set<FileRecord>();
  for (const changed of edit.before.records.keys()) {
    for (let record: FileRecord | undefined = changed; record && !touched.has(record); record = record.parent) touched.add(record);
  }
  // A group may repeat what the header says.
  const header = edit.before.records.get(document.root)?.values;
  if (header && header !== document.root.values)
    for (const level of document.schema.levels.slice(1, -1)) for (const group of recordsIn(document.root, level)) touched.add(group);
  const isTouched = isIn([...touched]);
  for (const level of document.schema.controlLevels) {
    // A record that was removed is touched too, and is in no list.
    const present = edit.restructured ? document.within(document.root, level) : [...touched].filter((record) => record.level === level);
    const controls = document.schema.controlsAt[level];
    for (const field of controls) {
      const followsPlace = field.control?.rule === 'sequence-number';
      const isRowNumber = field === document.schema.rowNumber && controls.length === 1;
      present.forEach((record) => {
        if (isTouched(record)) {
          if (!document.isHeld(record)) followControl(edit, record, field);
        } else if (isRowNumber && record.following?.includes(field.key)) followPlace(edit, record, field);
        else if (followsPlace) followControl(edit, record, field);
      });
    }
  }
}

/** For a row whose number was right, and that the edit has at most moved. */
function followPlace(edit: Edit, row: FileRecord, field: Field): void {
  const view = edit.document.view(row);
  const expected = field.control?.expected(view);
  if (expected === undefined) return;
  const stated = row.values[field.key];
  const text = spellValue(field, expected, view);
  // The file may spell the same number with more zeros, or fewer.
  if (text !== stated && (text.length === stated?.length || !isRight(field, view, expected)))
    edit.before.renumbered.renumber(row, field.key, text);
}

function followControl(edit: Edit, record: FileRecord, field: Field): void {
  const { key } = field;
  const view = edit.document.view(record);
  const following = record.following ?? [];
  const before = edit.before.records.get(record);
  const typedOver = before !== undefined && before.values[key] !== record.values[key];
  if (following.includes(key) && !typedOver) {
    const expected = field.control?.expected(view);
    if (expected === undefined || isRight(field, view, expected)) return;
    // A group's figure that is the file's own again is spelt as the file spelt it.
    const opened = record.level === 'row' ? undefined : record.source?.values[key];
    if (opened) edit.write(record, { [key]: opened });
    if (!opened || !isRight(field, edit.document.view(record), expected)) edit.write(record, { [key]: spellValue(field, expected, view) });
  } else if (isRight(field, view) !== following.includes(key)) {
    edit.change(record, { following: following.includes(key) ? following.filter((other) => other !== key) : [...following, key] });
  }
}
