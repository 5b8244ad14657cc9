// An open document, as the page sees and edits it.
import type { Proof, Repeats } from '../engine/answers/resend';
import type { Total } from '../engine/document/totals';
import type { Verdict } from '../engine/export/verdict';
import type { AccountPeriod } from '../engine/payment/balances';
import type { Address } from '../formats/iso/address-parts';
import type { FieldKind } from '../model/field';
import type { Severity } from '../model/finding';
import type { Level } from '../model/record';
import type { LayoutCard } from './library';

export interface Column {
  key: string;
  label: string;
  /** The bank's own name. */
  name: string;
  level: Level;
  kind: FieldKind;
  required: boolean;
  max?: number;
  pattern?: string;
  codes?: Readonly<Record<string, string>>;
  /** Empty or technical, so not shown until the user asks for it. */
  folded: boolean;
  width: number;
}

/** Which findings to fix: every safe one, those of a rule, or one. */
export type FixScope = { all: 'safe' } | RuleScope;
export type RuleScope = { rule: string; record?: number; field?: string };

export type { Address };

export interface AddressSplit {
  scope: RuleScope;
  /** The street stays in its line. */
  hybrid: boolean;
}

export interface AddressLine {
  id: string;
  where: string;
  name: string;
  stated: Address;
  /** Absent where the address is in doubt. */
  parts?: Address;
}

export interface AddressSplits {
  lines: AddressLine[];
  count: number;
  left: number;
}

/** A finding as the page shows it. */
export interface Mark {
  severity: Severity;
  rule: string;
  record: number;
  field?: string;
  title: string;
  message: string;
  source: string;
  /** The characters to point out, or the position from which all are at fault. */
  marks?: string | number;
  fixable: boolean;
}

export interface Cell {
  /** The neutral value, or the file's text where it is `unread`. */
  value: string;
  unread?: boolean;
  changed?: boolean;
  /** The bank of an account, or the meaning of a code. */
  hint?: string;
  mark?: Mark;
}

export interface GridRow {
  id: number;
  number: number;
  held: boolean;
  accepted: boolean;
  /** A statement's entry that is not booked. */
  pending?: boolean;
  /** A statement's entry that sums several payments, which can stand beneath it. */
  sum?: { count: number; isOpen: boolean };
  isDetail?: boolean;
  cells: Readonly<Record<string, Cell | undefined>>;
  /** Its findings that are no one column's. */
  marks: Mark[];
}

/** A row with the facts by which a small screen lists it. One that is absent or unreadable is empty. */
export interface ListRow extends GridRow {
  facts: Readonly<Record<'name' | 'account' | 'amount' | 'currency' | 'date' | 'message', string>>;
}

/** Where a finding is mended. `row` is a position in the view. */
export type Place = { pane: 'rows'; row: number; key?: string } | { pane: 'header'; key?: string } | { pane: 'source'; line: number };

export interface Stop {
  place: Place;
  mark: Mark;
  /** Its place among the findings that are in no row, which come first. */
  outside?: number;
}

export interface ProblemGroup {
  first: Mark;
  count: number;
  fixable: number;
  /** Where the first is, in words. */
  where: string;
}

export interface ViewSpec {
  sort?: { key: string; descending: boolean };
  /** Text that a row must hold, by column; under the empty key, in any column. */
  filters: Readonly<Record<string, string>>;
  /** By column, the neutral values of which a row must have one, and the range that it must be in, as typed. */
  values?: Readonly<Record<string, readonly string[]>>;
  ranges?: Readonly<Record<string, { from?: string; to?: string }>>;
  only?: 'problems' | 'held';
}

export interface Summary {
  id: string;
  version: number;
  name: string;
  layout: LayoutCard;
  encoding: string;
  settings: Readonly<Record<string, string>>;
  /** The id of its company. */
  company?: string;
  fromFile: boolean;
  readOnly: boolean;
  canUndo: boolean;
  canRedo: boolean;
  changeCount?: number;
  rowCount: number;
  totals: Total[];
  held: { count: number; totals: Total[] };
  /** The totals of a statement's entries that are not booked, which are in no other. */
  pending: Total[];
  hasDetails: boolean;
  clientAccounts: string[];
  /** As its first row has it. */
  clientName: string;
  columns: Column[];
  hasHeader: boolean;
  view: ViewSpec;
  viewCount: number;
  /** How far the check has got, from 0 to 1. The findings are there once it is 1. */
  checked: number;
  errors: number;
  warnings: number;
  verdict: Verdict;
  /** How many decisions were left open when it was made. */
  assumed: number;
  safeFixes: number;
  /** Once the bank has answered. */
  answer?: {
    proof: Proof[];
    failed: number;
    /** Of the failed rows that are not among those, since another file has sent them. */
    sentSince: string[];
    unsure: number;
    repeats: Repeats;
    resendable: boolean;
    heard: { id: string; name: string }[];
  };
  /** The files that were saved from it. */
  sendings: { name: string; day?: string }[];
  periods?: AccountPeriod[];
  problems: ProblemGroup[];
}

/** Rows by position in the view, both ends included. */
export interface Rows {
  top: number;
  bottom: number;
}

export interface Range extends Rows {
  keys: readonly string[];
}

/** The cells that the grid has fetched: those in view, and the active row where that is elsewhere. */
export interface RowsInView {
  blocks: readonly Rows[];
  keys: readonly string[];
}

export interface RowBlock {
  top: number;
  rows: GridRow[];
}

export interface Search {
  text: string;
  keys: readonly string[];
}

export type Command =
  | { do: 'set'; range: Range; typed: string }
  | { do: 'paste'; range: Range; room: readonly string[]; cells: readonly (readonly string[])[] }
  | { do: 'fill-down'; range: Range }
  | { do: 'set-header'; key: string; typed: string }
  | { do: 'add' | 'duplicate' | 'delete' | 'hold' | 'release' | 'move-up' | 'move-down'; rows: Rows }
  | { do: 'replace'; search: Search; replacement: string; only?: { row: number; key: string } }
  | { do: 'fix'; scope: FixScope }
  | { do: 'split-addresses'; split: AddressSplit; typed: Readonly<Record<string, Address>> }
  | { do: 'revert'; change: number }
  | { do: 'set-source'; line: number; text: string }
  | { do: 'renew-ids' | 'resend-failed' }
  | { do: 'undo' | 'redo' };

/** A row's positions before and after an edit that took it to another group. */
export interface Move {
  from: number;
  to: number;
}

export interface EditResult {
  summary: Summary;
  changed: boolean;
  /** The rows that the user should be looking at now. */
  select?: Rows;
  /** Of the cursor's row. */
  move?: Move;
  /** The draft keeps its first `keep` steps, and then has `step`. */
  journal: { keep: number; step?: string };
  /** The rows that came with the command as its `RowsInView`, as they are now. */
  blocks?: RowBlock[];
}

export interface ChangeLine {
  index: number;
  kind: 'value' | 'added' | 'removed' | 'held' | 'released' | 'moved' | 'rewritten' | 'resend' | 'storage';
  where: string;
  label: string;
  before: string;
  after: string;
  /** It changes an amount or an account, or adds or removes a payment. */
  money: boolean;
  /** A control figure that followed another change. */
  follows: boolean;
  place?: Place;
}

export interface ChangeList {
  lines: ChangeLine[];
  count: number;
  /** In the preview of fixes: what the user should know before making them. */
  notes?: string[];
}

export interface FormField extends Column {
  cell: Cell;
  rules: string[];
}

export interface Form {
  fields: FormField[];
  marks: Mark[];
}

export interface SourceLine {
  /** Absent where a very long line is continued. */
  number?: number;
  text: string;
  highlight?: readonly [start: number, end: number];
  severity?: Severity;
  editable: boolean;
}
