import type { Fault } from './finding';
import type { Role } from './payment';

/** From the outside in. A layout uses `file` and `row`, and the levels between them that it needs. */
export const LEVELS = ['file', 'section', 'group', 'row'] as const;
export type Level = (typeof LEVELS)[number];

/** Field texts by key. An empty field has no entry. */
export type Values = Readonly<Record<string, string>>;

/** A record as the file has it, so that it can be written back unchanged. */
export interface Source {
  line: number;
  /** Whatever stands before the record and belongs to nothing else. */
  lead?: string;
  text: string;
  /** The record's closing part, after its children. */
  tail?: string;
  /** What `text` and `tail` read as. */
  values: Values;
  faults?: readonly Fault[];
  look?: RowLook;
}

/** What a workbook shows of a row besides its values. */
export interface RowLook {
  /** It is held back for being hidden, and while it is, it stays hidden in its own file. */
  hidden?: boolean;
  /** The keys of the values that it has from a merged cell. */
  merged?: readonly string[];
  /** Its only cell is merged across columns, as a title is. */
  caption?: boolean;
  /** The function by which its amount adds up other rows. */
  adds?: 'SUM' | 'SUBTOTAL';
}

export const BANK_STATUSES = ['accepted', 'pending', 'rejected', 'unsure', 'unmentioned'] as const;

/** What the bank said of a record, as drafts of version 1 hold it. */
export interface BankAnswer {
  status: (typeof BANK_STATUSES)[number];
  faults: readonly Fault[];
  /** What the record held when the bank judged it. The faults stand until that changes. */
  judged: string;
  /** The amounts that it had then, by currency. */
  amounts: Values;
  /** The user has chosen to send it again as it is. */
  resend?: boolean;
}

/** A header, group or row. A `loose` record is text that is none of these, kept in its place. */
export interface FileRecord {
  readonly id: number;
  level: Level | 'loose';
  values: Values;
  parent?: FileRecord;
  children: readonly FileRecord[];
  /** Absent in a record that was made here. */
  source?: Source;
  /** Held back from the export. */
  held?: boolean;
  /** The keys of the control figures that were right when last checked, and so follow edits. */
  following?: readonly string[];
  /** What a conversion could not carry into this row. Each stands while its field keeps the text in `value`. */
  uncarried?: readonly Fault[];
  answer?: BankAnswer;
  /** Names the bank's answers in spite of which the user has chosen to send it again as it is. */
  waived?: string;
  /** It is held back only because it had not failed when the others were resent. */
  awaitsAnswer?: boolean;
}

const NO_CHILDREN: readonly FileRecord[] = Object.freeze([]);
let lastId = 0;

/** Spelt out, so that an edited record has the shape of the others: a long list of one shape is read much faster. */
export function newRecord(level: FileRecord['level'], values: Values, source?: Source): FileRecord {
  const children = level === 'row' || level === 'loose' ? NO_CHILDREN : [];
  // prettier-ignore
  return {
    id: ++lastId, level, values, parent: undefined, children, source,
    held: undefined, following: undefined, uncarried: undefined, answer: undefined, waived: undefined, awaitsAnswer: undefined,
  } satisfies Record<keyof FileRecord, unknown>;
}

/** For building a tree only: once a document is open, its lists of children are replaced and never changed. */
export function adopt(parent: FileRecord, child: FileRecord): FileRecord {
  (parent.children as FileRecord[]).push(child);
  child.parent = parent;
  return child;
}

export function recordsIn(record: FileRecord, level: FileRecord['level'], found: FileRecord[] = []): FileRecord[] {
  if (record.level === level) found.push(record);
  else if (record.children.length > 0) for (const child of record.children) recordsIn(child, level, found);
  return found;
}

/** A record and all that are within it, in file order. */
export function walk(record: FileRecord, found: FileRecord[] = []): FileRecord[] {
  found.push(record);
  for (const child of record.children) {
    if (child.children.length === 0) found.push(child);
    else walk(child, found);
  }
  return found;
}

export function ancestorAt(record: FileRecord | undefined, level: Level): FileRecord | undefined {
  while (record && record.level !== level) record = record.parent;
  return record;
}

export function changedKeys(before: Values, after: Values): string[] {
  if (before === after) return [];
  const keys: string[] = [];
  for (const key in before) if (before[key] !== after[key]) keys.push(key);
  for (const key in after) if (before[key] === undefined && after[key] !== undefined) keys.push(key);
  return keys;
}

export function areSameValues(one: Values, other: Values): boolean {
  if (one === other) return true;
  let surplus = 0;
  for (const key in one) {
    if (one[key] !== other[key]) return false;
    if (one[key] !== undefined) surplus--;
  }
  for (const key in other) if (other[key] !== undefined) surplus++;
  return surplus === 0;
}

export const isUntouched = ({ source, values }: FileRecord): boolean => source !== undefined && areSameValues(source.values, values);

export function withValues(values: Values, changes: Values): Values {
  const merged: Record<string, string> = {};
  for (const texts of [values, changes]) {
    for (const key in texts) {
      const text = changes[key] ?? texts[key];
      if (text) merged[key] = text;
    }
  }
  return merged;
}

/** The key under which a role that a codec works out can be shown, searched and sorted as if it were a field. */
export const roleKey = (role: Role): string => `=${role}`;
export const roleInKey = (key: string): Role | undefined => (key[0] === '=' ? (key.slice(1) as Role) : undefined);

/** The key of a value that the file has and the layout's table does not: a surplus cell, an unknown tag, key or element. */
export const extraKey = (level: Level, name: string): string => `${level}+${name}`;

export function parseExtraKey(key: string): { level: Level; name: string } | undefined {
  const plus = key.indexOf('+');
  const level = plus < 0 ? undefined : LEVELS.find((candidate) => candidate === key.slice(0, plus));
  return level && { level, name: key.slice(plus + 1) };
}
