/** Something that we chose for the user, and that bears on who is paid, how much, when, from which account or at what cost. */
export interface Decision {
  /** What an answer sets to settle it. */
  name: string;
  label: string;
  value: string;
  /** `value` is among them. Any day will do for a date, and any currency that the format takes. */
  choices: string[];
  /** What each choice means, where its name does not say so. */
  meanings: Record<string, string>;
  reason: string;
  count: number;
  /** The first few, by the source's row numbers. */
  rows: number[];
  /** The choices differ in cost or day, and ours is not the plainest, so a person should be asked. */
  isWeighty: boolean;
}

/** An answer under this prefix fills only the rows that state no value of their own. */
export const FALLBACK = 'default.';
