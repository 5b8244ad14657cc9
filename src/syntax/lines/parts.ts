import type { Field } from '../../model/field';
import type { Fault } from '../../model/finding';
import type { FileRecord, Level, Values } from '../../model/record';
import type { LineEnd, Shape } from '../../model/syntax';

/** The opening part of a record goes by its level's name; the closing part has `End` after it. */
export type Part = Level | 'fileEnd' | 'sectionEnd' | 'groupEnd';

/**
 * What a line is: the start of a part, `continued` from the line before, `ignored` by the bank, `blank`, or `unknown`.
 * The last three are kept in their place, the last two with a finding.
 */
export type LineRole = Part | 'continued' | 'ignored' | 'blank' | 'unknown';

export interface LinePlace {
  /** From 0. */
  index: number;
  /** All the file's lines, without their endings. */
  lines: readonly string[];
  /** The last part that was started, and the index of its first line. */
  previous: Part | undefined;
  previousIndex: number;
}

export interface PartContext {
  /** The text of a field of the groups or the header above. */
  above(key: string): string;
  lineEnd: LineEnd;
}

export interface PartReading {
  values: Values;
  faults?: readonly Fault[];
}

/** Reads and writes one part of a record. Its text has no final line ending. */
export interface PartCodec {
  read(text: string, context: PartContext): PartReading;
  /** Given the part as it was, it changes only what differs. */
  write(values: Values, context: PartContext, previous?: { text: string; values: Values }): string;
  refuses?(field: Field, text: string): Fault | undefined;
  /** A file may leave this part out. */
  optional?: boolean;
  /** The part comes and goes with its values: where `write` gives no text, the file has no line for it. */
  onDemand?: boolean;
  /** The keys above that change how this part is spelt. None may be the header's, whose edits check a row again only if its rules read them. */
  dependsOn?: readonly string[];
}

export type PartMaker = (fields: readonly Field[], level: Level) => PartCodec;

export interface LineGrammar {
  classify(line: string, place: LinePlace): LineRole;
  parts: Partial<Record<Part, PartCodec>> & { row: PartCodec };
  /** Where no line marks the groups: a row that gives another text than the one before it starts a group. */
  groupOf?(line: string): string;
  /** Blank lines are data, or belong to the record before them, so `classify` is asked about them too. */
  seesBlankLines?: boolean;
  /** The bank refuses a file with a blank line. */
  refusesBlankLines?: boolean;
  /** A line that stands between records of a level, never after the last. `classify` calls it `ignored`. */
  between?: { level: Level; line: string };
  /** Matches, with no width, where a record may start in the middle of a line. `classify` sees each piece as a line. */
  splitAt?: RegExp;
  multiline?: boolean;
  /** What is wrong with the file as a whole. */
  faults?: readonly Fault[];
  /** Headings that stand below a record, and so are kept among the rows. `classify` calls them `ignored`. */
  lateHeadings?: {
    /** From 1. */
    line: number;
    /** What is wrong with their place. Nothing where the file no longer has them. */
    faultsIn(root: FileRecord): Fault[] | undefined;
  };
  /** Called before writing; true if every record must be written again, as when a column is added. */
  prepare?(root: FileRecord): boolean;
}

export const endOf = (level: FileRecord['level']): Part => `${level}End` as Part;
export const levelOf = (part: Part): Level => (part === 'row' ? part : (part.replace('End', '') as Level));

export function fieldsOf(shape: Shape, part: Part): Field[] {
  const level = levelOf(part);
  return shape.fields[level].filter((field) => (field.part === 'trailer') === (part !== level));
}

export function bindParts(shape: Shape, makers: Partial<Record<Part, PartMaker>> & { row: PartMaker }): LineGrammar['parts'] {
  const entries = (Object.entries(makers) as [Part, PartMaker][]).map(([part, make]) => [part, make(fieldsOf(shape, part), levelOf(part))]);
  return Object.fromEntries(entries) as LineGrammar['parts'];
}

export function contextOf(parent: FileRecord | undefined, lineEnd: LineEnd): PartContext {
  return {
    lineEnd,
    above(key) {
      for (let record = parent; record; record = record.parent) if (record.values[key]) return record.values[key];
      return '';
    },
  };
}

/** A part that is always the same line, such as a group's closing mark. */
export const constantLine =
  (line: string, options?: Pick<PartCodec, 'optional'>): PartMaker =>
  () => ({ read: () => ({ values: {} }), write: (_values, _context, previous) => previous?.text ?? line, ...options });

type OpenValues = Record<string, string>;

/** Trims a text, and leaves out an empty one, as `Values` demands. */
export function fill(values: OpenValues, key: string, text: string | undefined): void {
  const trimmed = text?.trim();
  if (trimmed) values[key] = trimmed;
}

export function filled(texts: Readonly<Record<string, string | undefined>>, values: OpenValues = {}): OpenValues {
  for (const key in texts) fill(values, key, texts[key]);
  return values;
}

/** Each key with the text in the same place. */
export function filledByPlace(keys: readonly string[], texts: readonly (string | undefined)[]): OpenValues {
  const values: OpenValues = {};
  for (let index = 0; index < keys.length; index++) fill(values, keys[index] ?? '', texts[index]);
  return values;
}
