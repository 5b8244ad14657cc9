// Companies, and their payment runs.
import type { ReportEntry } from '../engine/convert/report-builder';
import type { RunReport } from '../engine/run/report';
import type { Choice } from '../engine/run/shares';
import type { Company } from '../model/company';
import type { Asked } from './files';
import type { ChangeList } from './grid';

export type { ItemReport, Remittance } from '../engine/run/report';
export type { Choice } from '../engine/run/shares';

export interface StoredCompany extends Company {
  id: string;
}

/** What the user has said of a run. */
export interface RunRequest {
  /** The open files that it takes items from, besides its own. */
  others: readonly string[];
  /** Empty for everything. */
  dueBy: string;
  combine: boolean;
  choices: Readonly<Record<string, Choice>>;
  /** As typed, by layout. */
  answers: Readonly<Record<string, Readonly<Record<string, string>>>>;
  confirmedAccounts: readonly string[];
}

export interface RunPlan extends RunReport {
  company: string;
  dueBy: string;
  /** By layout. `replies` are the answers that the company remembers. */
  formats: { id: string; title: string; asked: Asked[]; replies: Readonly<Record<string, string>>; report: ReportEntry[] }[];
  /** Read back and compared already. */
  downloads: { name: string; blob: Blob }[];
  /** Why there are none. */
  refusal?: string;
  /** The values that were changed in its lists. */
  changes: { name: string; changes: ChangeList }[];
  savedOn?: string;
}

/** What came of adding payees to a company. */
export interface PayeesAdded {
  company: StoredCompany;
  added: number;
  /** The names of those who are listed with another account. */
  changed: string[];
  skipped: number[];
}
