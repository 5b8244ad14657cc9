import type { Clock } from './day';
import type { Amount } from './money';
import type { Role } from './payment';
import type { Level } from './record';

/** A text that follows from a row's values and those above it. */
export type RowText = (row: Row) => string;

/** How many rows give a text that is not empty, and how many different texts they give. */
export interface TextCount {
  rows: number;
  texts: number;
}

/**
 * What a layout's functions see of a record. A row sees the fields of its groups and of the file header too, and a group sees those
 * of its first row.
 */
export interface Row extends Clock {
  /** The field's text as the file has it. */
  text(key: string): string;
  /** The field's neutral value: empty where the field is empty or unreadable, which `has` tells apart. */
  value(key: string): string;
  has(key: string): boolean;
  /** The record's own keys that start so and have a text, such as the extra keys within one element. */
  keysUnder(start: string): string[];
  /** The value of a role as this layout states or implies it. */
  role(role: Role): string;
  setting(key: string): string;
  /** The records of a level within this one, without the rows that are held back. */
  within(level: Level): Row[];
  /** The lines directly within this record that are no records, such as a label that the bank skips. */
  looseLines(): { line: number; text: string }[];
  /** Given the same function again, it reads only the rows that were edited. So a rule can tell quickly that it has nothing to find. */
  countBy(textOf: RowText): TextCount;
  /** Likewise, the rows whose text is not empty and is wanted. `count` is how many of the rows give that text. */
  rowsBy(textOf: RowText, isWanted?: (text: string, count: number) => boolean): Iterable<Row>;
  /** Likewise, the sum of an amount that each row gives, or nothing while one gives none. */
  sumBy(amountOf: RowText): Amount | undefined;
  readonly rowCount: number;
  /** The sum of the rows' amounts, or nothing while one of them is unreadable. */
  readonly total: Amount | undefined;
  /** Its place among the file's records of the same level, from 1. */
  readonly position: number;
  readonly variant: string | undefined;
  readonly fileName: string;
  /** The country whose language the text is likely to be in. */
  readonly country: string | undefined;
}
