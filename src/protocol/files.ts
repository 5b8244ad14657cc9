// Files on their way in and out.
import type { ReportEntry } from '../engine/convert/report-builder';
import type { Total } from '../engine/document/totals';
import type { Verdict } from '../engine/export/verdict';
import type { Listed } from '../engine/payment/digest';
import type { Decision } from '../model/decision';
import type { Definition } from '../model/definition';
import type { DigestFact } from '../model/digest';
import type { Severity } from '../model/finding';
import type { TableChoices, TableReading } from '../model/layout';
import type { Repeats, StoredDossier } from './answers';
import type { RunPlan, RunRequest } from './companies';
import type { ChangeList, Column, GridRow, ProblemGroup, Summary } from './grid';
import type { LayoutCard } from './library';

/** How to read files, where the user has a say. */
export interface Reading {
  layout?: string;
  /** For a format of the user's own, or a table that was exported from one: the definition that it was opened with. */
  definition?: Definition;
  encoding?: string;
  settings?: Readonly<Record<string, string>>;
  table?: TableChoices;
  /** The table's columns are as remembered from another file, and nobody was asked. */
  remembered?: boolean;
}

/** All that it takes to open a document again, before its edits. */
export interface Origin extends Reading {
  layout: string;
  name: string;
  files: { name: string; blob: Blob }[];
  /** The number of the way in which its files are read. */
  way?: number;
  /** The records of a document that was made here. */
  records?: string;
  made?: Made;
  dossier?: StoredDossier;
  /** The id of the recent file that it is, byte for byte. */
  recent?: string;
  /** The state of its edits when it was last saved to any file. */
  savedAs?: string;
  /** The id of the company that the user chose for it. */
  company?: string;
  /** What the user has said of its payment run, and that run as it was saved. */
  run?: RunRequest;
  savedRun?: RunPlan;
}

/** A batch that another was made from, as it was then. */
export interface SourceBatch {
  id: string;
  name: string;
  changes: ChangeList;
  held: Listed[];
}

/** What a document that was made here knows of its sources, which may have been closed since. */
export interface Made {
  sources: SourceBatch[];
  decisions: Decision[];
  /** In JSON, what each of its rows was made from. */
  rows: string;
}

export interface Opened {
  summary: Summary;
  origin: Origin;
}

/** Files that cannot be opened without the user's word, or at all. */
export interface Undecided {
  name: string;
  files: Origin['files'];
  /** `choose`: several formats fit. `confirm`: a table of the user's own. */
  needs: 'choose' | 'confirm' | 'unrecognised' | 'refused';
  reason: string;
  candidates: string[];
  /** What there is to confirm, as the first rows show it. */
  table?: TableReading;
}

export interface ReadingPreview {
  summary: Summary;
  rows: GridRow[];
  problems: Pick<ProblemGroup, 'first' | 'count'>[];
  table?: TableReading;
}

export interface Target {
  layout: LayoutCard;
  fit: 'same' | 'fits' | 'lacks' | 'list' | 'misfit' | 'other-kind';
  reason?: string;
}

export interface ExportRequest {
  layout: string;
  /** As typed, by the name of the question. */
  answers: Readonly<Record<string, string>>;
  settings: Readonly<Record<string, string>>;
  split: boolean;
  afresh?: boolean;
  /** When the file is made, where that is not now. */
  time?: string;
  /** The user's word that rows which the bank has taken are to be sent again. */
  repeatsAccepted?: boolean;
  /** The user's word on accounts other than the company's list of payees has. */
  confirmedAccounts?: readonly string[];
  screening: ScreeningRules;
}

/** The user's own say in how a batch is screened. */
export interface ScreeningRules {
  key?: readonly DigestFact[];
  replacements?: readonly { from: string; to: string }[];
}

export interface Asked extends Pick<Column, 'label' | 'kind' | 'codes'> {
  is: 'question' | 'decision' | 'offer' | 'column';
  name: string;
  /** The one of `codes` that holds without an answer. */
  preset?: string;
  isAnswered: boolean;
  /** An offer that the target warns of while it is empty. */
  isExpected?: boolean;
  /** What is wrong with the answer. */
  fault?: string;
  /** What holds without an answer. */
  decisions: Decision[];
}

/** The findings of one rule, by the rows that the user sees. */
export interface Cause {
  severity: Severity;
  title: string;
  count: number;
  /** One that `standsOut` heads the approval sheet. */
  findings: { where: string; message: string; standsOut?: boolean }[];
}

export interface ExportPlan {
  messageIds: string[];
  asked: Asked[];
  /** The answers that the batch's company gives, unless the user gives others. */
  replies: ExportRequest['answers'];
  /** What each row needs for itself. */
  lacking: { label: string; count: number }[];
  report: ReportEntry[];
  rowCount: number;
  totals: Total[];
  errors: number;
  warnings: number;
  verdict: Verdict;
  /** Those that were open when the batch was made, and can no longer be answered. */
  earlier: Decision[];
  causes: Cause[];
  /** The files that splitting would give. */
  parts?: { name: string; count: number; totals: Total[] }[];
  preview: string;
  form: string;
  /** Read back and compared already. */
  files: { name: string; blob: Blob }[];
  /** For the history, where the files go to a bank. */
  isOrder: boolean;
  repeats: Repeats & { isIdSeen: boolean };
  /** A payment of it is in another open file too, or was saved or debited before. */
  isElsewhereToo: boolean;
  /** The payees whose account differs from the one that they were last paid to. */
  changedAccounts: { name: string; account: string }[];
  /** Why there are no files. */
  refusal?: string;
}

export interface LayoutPage {
  layout: LayoutCard;
  assumptions: readonly string[];
  fields: (Omit<Column, 'folded' | 'width'> & { rules: string[] })[];
  rules: string[];
}

export interface Approval {
  payers: string[];
  byDate: (Total & { date: string })[];
  largest: Listed[];
  payments: Listed[];
  findings: { severity: Severity; where: string; message: string; standsOut?: boolean }[];
  changes: ChangeList;
  sources: SourceBatch[];
  decisions: Decision[];
  findingCount: number;
  rowCount: number;
  totals: Total[];
  /** The file that the sheet describes, or the parts of a split. Without one it describes the grid. */
  described?: { format: string; savedOn?: string; files: Origin['files'] };
}
