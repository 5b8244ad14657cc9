import { changedKeys, newRecord, withValues, type FileRecord, type Level, type Values } from '../../model/record';
import { Refusal } from '../../model/refusal';
import { newcomersIn } from '../../speed/record-map';
import type { BankDocument, Storage } from '../document/document';
import { forgetReadings, isRestructured, stateOf, type RecordState, type UndoStep } from '../document/history';
import { Renumbering } from '../document/renumbering';
import { awaitedInitials, fillAwaited, fillNewRecords, followControls, noteRightControls } from './control-totals';

/** One change to a document in the making. Whatever it touches is remembered, so that it can be undone as one step. */
export class Edit {
  readonly before: UndoStep;
  readonly added: FileRecord[] = [];
  restructured = false;

  constructor(readonly document: BankDocument) {
    this.before = { records: new Map(), renumbered: new Renumbering(), storage: document.storage };
  }

  change(record: FileRecord, changes: Partial<RecordState>): void {
    const was = stateOf(record);
    if (!this.before.records.has(record)) this.before.records.set(record, was);
    Object.assign(record, changes);
    forgetReadings(this.document, record, was);
    this.restructured ||= isRestructured(was, record);
  }

  /** Sets texts on the record that holds them. */
  write(record: FileRecord, texts: Values): void {
    if (Object.entries(texts).some(([key, text]) => (record.values[key] ?? '') !== text))
      this.change(record, { values: withValues(record.values, texts) });
  }

  setChildren(parent: FileRecord, children: readonly FileRecord[]): void {
    const newcomers = newcomersIn(children, parent.children);
    this.change(parent, { children });
    for (const child of newcomers) if (child.parent !== parent) this.change(child, { parent });
  }

  /** A new record, which gets its initial values and control figures when the edit ends. */
  create(level: Level, values: Values): FileRecord {
    const record = newRecord(level, values);
    this.added.push(record);
    return record;
  }

  store(changes: Partial<Storage>): void {
    this.document.storage = { ...this.document.storage, ...changes };
  }
}

function followFileName(edit: Edit): void {
  const { root, schema, layout } = edit.document;
  const before = edit.before.records.get(root)?.values ?? root.values;
  if (!changedKeys(before, root.values).some((key) => schema.field(key)?.part === 'file-name')) return;
  const [name] = layout.naming?.write(edit.document.view(root)) ?? [];
  if (name) edit.store({ name });
}

/** Runs `make` as one step of the document's history: all of it, or none. Gives whether anything changed. */
export function editDocument(document: BankDocument, make: (edit: Edit) => void): boolean {
  if (document.readOnly) throw new Refusal('read-only');
  if (document.history.version === 0) noteRightControls(document);
  const [edit, awaited] = [new Edit(document), awaitedInitials(document)];
  try {
    make(edit);
    if (edit.before.records.size === 0 && edit.before.storage === document.storage) return false;
    fillNewRecords(edit);
    fillAwaited(edit, awaited);
    followControls(edit);
    followFileName(edit);
  } catch (cause) {
    document.history.restore(edit.before);
    throw cause;
  }
  document.history.push(edit.before);
  return true;
}
