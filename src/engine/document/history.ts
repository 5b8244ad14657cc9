import { changedKeys, walk, type FileRecord, type Values } from '../../model/record';
import { newcomersIn } from '../../speed/record-map';
import type { BankDocument, Storage } from './document';
import { Renumbering } from './renumbering';

export type RecordState = Omit<FileRecord, 'id'>;

export const stateOf = ({
  level,
  values,
  parent,
  children,
  source,
  held,
  following,
  uncarried,
  answer,
  waived,
  awaitsAnswer,
}: RecordState): RecordState => ({ level, values, parent, children, source, held, following, uncarried, answer, waived, awaitsAnswer });

/** The state of what one edit touched, on the other side of that edit. */
export interface UndoStep {
  records: Map<FileRecord, RecordState>;
  /** None of these is among `records`. */
  renumbered: Renumbering;
  storage: Storage;
}

/** Each record that some steps touched, as it was before the first of them. */
export function statesBefore(steps: readonly UndoStep[]): Map<FileRecord, RecordState> {
  const states = new Map<FileRecord, RecordState>();
  for (const { records, renumbered } of steps) {
    for (const [record, state] of records) if (!states.has(record)) states.set(record, state);
    for (const row of renumbered.rows) if (!states.has(row)) states.set(row, stateBefore(steps, row));
  }
  return states;
}

function stateBefore(steps: readonly UndoStep[], record: FileRecord): RecordState {
  let values: Values | undefined;
  let state: RecordState | undefined;
  for (const { records, renumbered } of steps) {
    if ((state = records.get(record))) break;
    values ??= renumbered.valuesOf(record);
  }
  return values ? { ...stateOf(state ?? record), values } : (state ?? record);
}

export const isRestructured = (one: RecordState, other: RecordState): boolean =>
  one.children !== other.children || one.parent !== other.parent || one.held !== other.held || one.level !== other.level;

/**
 * The records whose rows may read differently since a record was in another state. A control figure says nothing about them. A child
 * that comes back has missed whatever became of its group.
 */
function rereadSince(was: RecordState, record: FileRecord, document: BankDocument, changed: readonly string[]): readonly FileRecord[] {
  const { schema, headerReads } = document;
  // The reads of an empty field are not noted, and a row's check looks at the currency only once that has been edited.
  const isUnread = (key: string): boolean =>
    record.level === 'file' && key in was.values && !headerReads.has(key) && !schema.keysOf('currency').includes(key);
  if (was.parent !== record.parent || changed.some((key) => !schema.field(key)?.control && !isUnread(key))) return [record];
  return was.children === record.children ? [] : newcomersIn(record.children, was.children);
}

/** Forgets the lists and the values that can differ since a record was in another state. */
export function forgetReadings(document: BankDocument, record: FileRecord, was: RecordState): void {
  if (isRestructured(was, record)) document.outline.forget(record);
  const changed = changedKeys(was.values, record.values);
  for (const reread of rereadSince(was, record, document, changed)) document.forgetValues(reread);
  if (record.level === 'file' && changed.some((key) => !document.schema.field(key)?.control)) document.forgetUnwatched();
}

/** Forgets the findings that can differ between the document as it is and as `other` has it. */
export function forgetFindings(document: BankDocument, other: UndoStep): void {
  const stale: FileRecord[] = [];
  const staleFrom = (record: FileRecord): void => {
    for (let outer: FileRecord | undefined = record; outer; outer = outer.parent) stale.push(outer);
  };
  other.renumbered.upset.forEach(staleFrom);
  const keys = new Set<string>();
  let restructured = false;
  for (const [record, state] of other.records) {
    const changed = changedKeys(state.values, record.values);
    for (const key of changed) keys.add(key);
    restructured ||= isRestructured(state, record);
    for (const reread of rereadSince(state, record, document, changed)) walk(reread, stale);
    staleFrom(record);
  }
  for (const key of keys) document.history.editedKeys.add(key);
  const everything = other.storage !== document.storage;
  document.findings.forget(everything ? 'all' : stale, restructured || everything ? undefined : keys);
  if (restructured) document.findings.forgetMisnumbered(other.renumbered);
}

/** A document's edits, each one step to undo or redo. */
export class History {
  private readonly done: UndoStep[] = [];
  private undone: UndoStep[] = [];
  /** Goes up with every change, undoing included. */
  version = 0;
  /** The fields that an edit has ever changed. */
  readonly editedKeys = new Set<string>();

  constructor(private readonly document: BankDocument) {}

  get canUndo(): boolean {
    return this.done.length > 0;
  }

  get canRedo(): boolean {
    return this.undone.length > 0;
  }

  get length(): number {
    return this.done.length;
  }

  /** What the latest edit replaced. */
  get last(): UndoStep | undefined {
    return this.done.at(-1);
  }

  /** Makes an edit, looks at its result and takes it back, leaving no trace. */
  tryOut<Result>(makeEdit: () => void, look: (before: UndoStep | undefined) => Result): Result {
    const [{ undone }, { length }] = [this, this.done];
    try {
      makeEdit();
      return look(this.done[length]);
    } finally {
      for (const step of this.done.splice(length).reverse()) this.restore(step);
      this.undone = undone;
    }
  }

  /** Each touched record as it was before its first edit. */
  get originals(): Map<FileRecord, RecordState> {
    return statesBefore(this.done);
  }

  /** The same for one who asks only where records stood, which a new sequence number does not change. */
  get originalPlaces(): Map<FileRecord, RecordState> {
    return statesBefore(this.done.map((step) => ({ ...step, renumbered: new Renumbering() })));
  }

  /** A record as it was before its first edit. */
  originalOf(record: FileRecord): RecordState {
    return stateBefore(this.done, record);
  }

  push(step: UndoStep): void {
    this.done.push(step);
    this.undone = [];
    this.version++;
    forgetFindings(this.document, step);
  }

  /** Makes the present state the one that undoing goes back to. */
  clear(): void {
    this.done.length = this.undone.length = 0;
  }

  /** Both give the records that they changed. */
  undo(): FileRecord[] {
    return this.travel(this.done, this.undone);
  }

  redo(): FileRecord[] {
    return this.travel(this.undone, this.done);
  }

  /** Puts the document into the state that a step holds, and gives the step that leads back. */
  restore(step: UndoStep): UndoStep {
    const { document } = this;
    const back: UndoStep = { records: new Map(), renumbered: step.renumbered, storage: document.storage };
    step.renumbered.swap();
    for (const [record, state] of step.records) {
      back.records.set(record, stateOf(record));
      Object.assign(record, state);
    }
    for (const [record, was] of back.records) forgetReadings(document, record, was);
    document.restore(step.storage);
    this.version++;
    forgetFindings(document, back);
    return back;
  }

  private travel(from: UndoStep[], to: UndoStep[]): FileRecord[] {
    const step = from.pop();
    if (step) to.push(this.restore(step));
    return [...(step?.records.keys() ?? [])];
  }
}
