import type { Fault, RuleId, Severity } from './finding';
import type { Role } from './payment';
import type { Level, Values } from './record';
import type { Row } from './row';
import type { FieldRule } from './rule';

/** `text` may be transliterated or shortened by a fix; an `identifier` never is. */
export type FieldKind = 'text' | 'identifier' | 'code' | 'amount' | 'date' | 'number';

/** Both directions between a file's spelling of a value and the neutral one, and what is wrong with a spelling. */
export interface FieldType {
  kind: FieldKind;
  /** The most characters it takes; in a fixed-width file, its width. */
  max?: number;
  /** The spelling in a few characters, such as `DD.MM.YYYY`. */
  pattern?: string;
  /** The neutral values that are allowed, with their meanings. */
  codes?: Readonly<Record<string, string>>;
  /** Gives nothing where the text is unreadable. Never called with empty text. */
  read(text: string, row: Row): string | undefined;
  /** Gives nothing where the value cannot be spelt exactly. */
  write(value: string, row?: Row): string | undefined;
  check(text: string, row: Row): Fault | undefined;
  /** What the file holds where there is no value, if not nothing. */
  blank?: string;
  /** Tidies what a person typed, such as the spaces in an IBAN. */
  tidy?(typed: string): string;
  /** Restores what a workbook's number cell has lost, such as leading zeros. */
  fromNumberCell?(digits: string): string;
}

export interface CharacterSet {
  name: string;
  /** Matches one character that is not in the set. */
  refused: RegExp;
  severity: Severity;
}

/** A figure that follows from the rows: a total, a count or a sequence number. */
export interface Control {
  /** Mostly `control-total`, `control-count` or `sequence-number`. */
  rule: RuleId;
  severity: Severity;
  /** The bank takes other figures too, so none is a finding. One that is as expected still follows edits. */
  customary?: boolean;
  /** The neutral value it should have, or nothing where that cannot be told. */
  expected(record: Row): string | undefined;
}

export interface FieldSpec {
  label: string;
  /** The bank's own name. It is also the place, in a syntax that goes by names: heading, key, column or element path. */
  name: string;
  type: FieldType;
  /** A missing `required` value is an error, a missing `expected` one a warning. */
  need: 'required' | 'expected' | 'optional';
  /** The position from 1 in a fixed-width record, or other names under which the field may be found. */
  at?: number | readonly string[];
  align?: 'right';
  /** Where the field stands, if not in its record's opening part. */
  part?: 'trailer' | 'file-name';
  role?: Role;
  rules?: readonly FieldRule[];
  /** Replaces the layout's character set; `null` turns the check off. */
  characters?: CharacterSet | null;
  control?: Control;
  /** The neutral value that a new record gets. */
  initial?: string | ((record: Row) => string);
  /** The values among which `initial` is our choice, where its type has no list of codes. */
  choices?: readonly string[];
  /** No source states it and people want to set it, so an export offers it. */
  offered?: boolean;
  /** What people head its column with, between bars, where it has no role and its label would not tell. */
  headings?: string;
  /** What people fill its column with, between bars. A column with no role that holds these is its own, whatever the heading. */
  cellWords?: string;
  /**
   * For a row's own value that only some payments state: whether a row with these neutral values takes it from the column that
   * `headings` names. That column may have a role besides.
   */
  takenWhen?: (values: Values) => boolean;
  /** Its values for a yes, and for a no or an empty cell, where its column is one of ticks. */
  ticks?: { yes: string; no: string };
  /** The values of `initial` that a person should confirm, where they follow from a table's columns. */
  weighty?: readonly string[];
  /** A box of a country's own payment form that has no role. It travels to the same key in the country's other layouts. */
  national?: boolean;
  /** It identifies its record, so a copy of the record gets `initial` afresh. */
  unique?: boolean;
  /** A marker, filler or unused field: the grid leaves it out unless it is at fault, and conversion does not miss it. */
  technical?: boolean;
}

export type Fields = Readonly<Record<string, FieldSpec>>;

export interface Field extends FieldSpec {
  key: string;
  level: Level;
}

export type FieldOptions = Omit<FieldSpec, 'label' | 'name' | 'type' | 'need'>;

const fieldThatIs =
  (need: FieldSpec['need']) =>
  (label: string, name: string, type: FieldType, options?: FieldOptions): FieldSpec => ({ label, name, type, need, ...options });

export const required = fieldThatIs('required');
export const expected = fieldThatIs('expected');
export const optional = fieldThatIs('optional');

/** `count` fields that differ only by their number, as `message1` to `message4`. */
export function numbered(key: string, count: number, field: (number: number) => FieldSpec): Fields {
  const fields: Record<string, FieldSpec> = {};
  for (let number = 1; number <= count; number++) fields[key + number] = field(number);
  return fields;
}

export const numberedKeys = (key: string, count: number): string[] => Array.from({ length: count }, (_, index) => `${key}${index + 1}`);
