// What was sent, and the bank's word on it.
import type { Decision } from '../model/decision';
import type { Definition } from '../model/definition';
import type { Severity } from '../model/finding';
import type { Summary } from './grid';

export type { Message, MessageLine } from '../engine/answers/message';
export type { Repeats } from '../engine/answers/resend';

/** What the export dialog showed of a saved file. */
export interface Saved {
  /** The state of the batch's edits. */
  state: string;
  /** The parts of a split share it. */
  at: number;
  encoding: string;
  /** Where it is in a format of the user's own, which they may change later. */
  definition?: Definition;
  settings?: Readonly<Record<string, string>>;
  files: { name: string; blob: Blob }[];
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
