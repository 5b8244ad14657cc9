import type { Decision } from '../model/decision';
import type { Digest } from '../model/digest';
import type { FileRecord } from '../model/record';

/** The row that a made one came from. */
export interface OriginalRow {
  /** Its number as the user saw it. Those of a merge run straight through. */
  number: number;
  /** What it said before its texts were fitted to another format. */
  digest(): Digest;
  /** The bank rejected it, so it is meant to be sent again. */
  wasRejected: boolean;
}

/** How a document that was made here came about. */
export interface Provenance {
  /** What its own conversion assumed. */
  decisions: readonly Decision[];
  /** What the conversions that made its sources did. */
  earlier: readonly Decision[];
  originalOf(row: FileRecord): OriginalRow | undefined;
}
