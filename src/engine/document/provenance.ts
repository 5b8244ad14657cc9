import type { Decision } from '../../model/decision';
import type { Digest } from '../../model/digest';
import type { FileRecord } from '../../model/record';

/** A file in which a payment was rejected, or from which it came back. */
export interface FailedFile {
  messageId: string;
  /** Of its payments, by which a file with no id is known. */
  count: number;
  status: 'rejected' | 'returned';
}

/** The row that a made one came from. */
export interface OriginalRow {
  /** Its number as the user saw it. Those of a merge run straight through. */
  number: number;
  /** What it said before its texts were fitted to another format. */
  digest(): Digest;
  /** Its payee's, which few formats carry. */
  taxId?(): string;
  /** It is meant to be sent again after these. */
  failedIn: readonly FailedFile[];
}

/** How a document that was made here came about. */
export interface Provenance {
  /** What its own conversion assumed. */
  decisions: readonly Decision[];
  /** What the conversions that made its sources did. */
  earlier: readonly Decision[];
  originalOf(row: FileRecord): OriginalRow | undefined;
}
