// What was sent, and the bank's word on it.
import type { Total } from '../engine/document/totals';
import type { StateCounts } from '../engine/sent/evidence';
import type { Decision } from '../model/decision';
import type { Definition } from '../model/definition';
import type { Severity } from '../model/finding';
import type { Outcome } from '../model/saved-payment';
import type { Summary } from './grid';

export type { Message, MessageLine } from '../engine/answers/message';
export type { Repeats } from '../engine/answers/resend';

/** All that it takes to read a saved file again, but for its layout. */
export interface SavedBytes {
  encoding: string;
  /** Where it is in a format of the user's own, which they may change later. */
  definition?: Definition;
  settings?: Readonly<Record<string, string>>;
  files: { name: string; blob: Blob }[];
}

/** What the export dialog showed of a saved file. */
export interface Saved extends SavedBytes {
  /** The state of the batch's edits. */
  state: string;
  /** The parts of a split share it. */
  at: number;
  /** Its id among the recent files, where a history has it. */
  recent?: string;
  findings: { severity: Severity; where: string; message: string }[];
  findingCount: number;
  decisions: Decision[];
}

export interface StoredSending {
  name: string;
  layout: string;
  day?: string;
  messageId: string;
  /** By their numbers in the draft's steps. */
  rows: Int32Array;
  saved?: Saved;
}

export interface StoredDossier {
  sendings: readonly StoredSending[];
  /** Each in JSON. */
  evidence: readonly Blob[];
}

/** A batch after its dossier has changed. */
export interface Filed {
  summary: Summary;
  dossier: StoredDossier;
}

/** A bank file that the browser keeps with the bank's answers, for as long as a history has its payments. */
export interface RecentFile {
  version: 1;
  id: string;
  /** The id of its entry in a company's history or the browser's, and the place there of its first payment. */
  save: string;
  first: number;
  /** The document that it was exported from. A run's has none. */
  batch?: string;
  name: string;
  day: string;
  savedAt: number;
  layout: string;
  messageId: string;
  /** The first and the last on which it may be paid. */
  days: readonly [string, string];
  count: number;
  totals: readonly Total[];
  saved: SavedBytes;
  /** Each in JSON, with the payments by their places in the file. */
  evidence: readonly { id: string; blob: Blob }[];
  /** What that adds up to. */
  states: StateCounts;
}

/** A recent file after its dossier has changed, with each payment's outcome. */
export interface AnsweredFile {
  file: RecentFile;
  outcomes: readonly (Outcome | undefined)[];
}
