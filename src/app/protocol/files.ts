// Files on their way in and out.
import type { Listed } from '../../engine/compare/files';
import type { ReportEntry } from '../../engine/convert/ledger';
import type { Total } from '../../engine/report';
import type { Severity } from '../../model/finding';
import type { Role } from '../../model/payment';
import type { ChangeList, Column, GridRow, LayoutCard, ProblemGroup, Summary } from './sheet';

/** How to read files, where the user has a say. */
export interface Reading {
  layout?: string;
  encoding?: string;
  settings?: Readonly<Record<string, string>>;
  table?: { sheet?: string; roles?: Readonly<Record<string, Role | ''>> };
}

/** All that it takes to open a document again, before its edits. */
export interface Origin extends Reading {
  layout: string;
  name: string;
  files: { name: string; blob: Blob }[];
  /** The records of a document that was made here. */
  records?: string;
}

export interface Opened {
  summary: Summary;
  origin: Origin;
}

/** Files that cannot be opened without the user's word, or at all. */
export interface Undecided {
  files: Origin['files'];
  /** `choose`: several formats fit. `confirm`: a table of the user's own. */
  needs: 'choose' | 'confirm' | 'unrecognised' | 'refused';
  reason: string;
  candidates: string[];
  /** Identifies a table's headings, so that their match can be remembered. */
  headings?: string;
}

export interface ReadingPreview {
  summary: Summary;
  rows: GridRow[];
  table?: { sheets: readonly string[]; sheet?: string; columns: readonly { heading: string; role?: Role; samples: readonly string[] }[] };
}

export interface Target {
  layout: LayoutCard;
  fit: 'same' | 'fits' | 'lacks' | 'misfit' | 'other-kind';
  reason?: string;
}

export interface ExportRequest {
  layout: string;
  /** As typed, by the name of the question. */
  answers: Readonly<Record<string, string>>;
  settings: Readonly<Record<string, string>>;
  split: boolean;
  afresh?: boolean;
}

export interface Asked extends Pick<Column, 'label' | 'kind' | 'codes'> {
  name: string;
  /** What is wrong with the answer. */
  fault?: string;
}

export interface ExportPlan {
  asked: Asked[];
  /** What each row needs for itself. */
  lacking: { label: string; count: number }[];
  report: ReportEntry[];
  rowCount: number;
  totals: Total[];
  errors: number;
  warnings: number;
  problems: ProblemGroup[];
  /** The files that splitting would give. */
  parts?: { name: string; count: number; totals: Total[] }[];
  preview: string;
  form: string;
  /** Read back and compared already. */
  files: { name: string; blob: Blob }[];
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
  findings: { severity: Severity; where: string; message: string }[];
  changes: ChangeList;
  /** The files as they would be saved in their own format, or why they cannot be. */
  saved: Origin['files'] | string;
}
