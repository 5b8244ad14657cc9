// The API's types are all declared here, so that the engine can change without changing them.

export interface BankFile {
  name: string;
  bytes: Uint8Array;
}

export interface LayoutInfo {
  id: string;
  title: string;
  kind: string;
  direction: 'upload' | 'download' | 'both';
  country?: string;
  /** It comes from one of `formatFiles`. */
  own?: true;
}

export interface BankInfo {
  name: string;
  country: string;
  bic?: string;
  /** What became of a bank that has closed. */
  closed?: string;
  /**
   * `document`: the format is the bank's own. `standard`: it is its country's, and the bank has not confirmed it. `inferred` says where we
   * know a format only in part, or from other programs.
   */
  formats: { id: string; basis: 'document' | 'standard'; inferred?: string }[];
}

export interface FormatOptions {
  /** Formats of the user's own: the text or the bytes of each file that the page's designer exported. */
  formatFiles?: readonly (string | Uint8Array)[];
}

export interface OpenOptions extends FormatOptions {
  /** A layout's id, instead of detecting it. */
  format?: string;
  encoding?: string;
  /** The day that date rules count from, as YYYY-MM-DD. */
  today?: string;
  settings?: Record<string, string>;
  /** Whose file it is. It is held against the company's payees and history, and so is what is converted from it. */
  company?: Company;
  /** The options from here on are for a table of the user's own. */
  sheet?: string;
  /** What each column holds, by its heading: a role such as `amount`, or nothing to leave it unread. */
  columns?: Record<string, string>;
  /** One character. */
  separator?: string;
  /** Whether it has a row of headings. Without one, its columns are `Column A` and so on. */
  headings?: boolean;
  /** Amounts are in cents or the like: `125050` is 1250.50. */
  minorUnits?: boolean;
}

/** An open file, to be passed to `check`, `convert` and `save`. */
export interface Batch {
  readonly name: string;
  readonly format: string;
}

export interface Party {
  name?: string;
  account?: string;
  bank?: string;
}

/** Amounts are exact decimals in text, and dates are YYYY-MM-DD. */
export interface Row {
  row: number;
  line?: number;
  type?: string;
  amount?: string;
  currency?: string;
  date?: string;
  debtor?: Party;
  creditor?: Party;
  message?: string;
  reference?: string;
  symbols?: { variable?: string; specific?: string; constant?: string };
  /** A statement's entry that is not booked, and so is in no total. */
  pending?: true;
  /** The payments that a statement's entry sums. */
  details?: Omit<Row, 'row' | 'line' | 'pending' | 'details' | 'fields'>[];
  /** Against the company's list of payees. `changed` is known with another account. */
  payee?: 'known' | 'new' | 'changed';
  fields: Record<string, string>;
}

export interface Finding {
  severity: 'error' | 'warning';
  scope: 'row' | 'group' | 'file';
  row: number;
  line?: number;
  field?: string;
  value?: string;
  rule: string;
  message: string;
  source: string;
}

export interface Report {
  format: string;
  kind: string;
  encoding: string;
  count: number;
  totals: Record<string, string>;
  rows: Row[];
  findings: Finding[];
}

export interface ConvertOptions extends FormatOptions {
  /** Values for every row of the result, by role or field key, and the choices that settle decisions. */
  set?: Record<string, string>;
  settings?: Record<string, string>;
}

/** Something that was assumed. Giving one of `choices` under `name` in `set` settles it. */
export interface Decision {
  name: string;
  label: string;
  value: string;
  choices: string[];
  meanings: Record<string, string>;
  reason: string;
  count: number;
  /** The first few of the source's rows that it holds for. */
  rows: number[];
}

export interface SaveOptions {
  force?: boolean;
  /** Your word that these are the new accounts of the company's payees. Without it, a batch that pays to one is refused. */
  confirmedAccounts?: string[];
  /** Refuses a converted batch while one of its decisions is unsettled. */
  strict?: boolean;
}

export interface Conversion {
  batch: Batch;
  changes: {
    outcome: 'kept' | 'given' | 'derived' | 'rewritten' | 'shortened' | 'left-out';
    name: string;
    label: string;
    count: number;
    /** What the user should know of the change. */
    note?: string;
    rows: { row: number; before: string; after: string }[];
  }[];
  /** What the format needs and the source lacks. Where `once` is true, give it under `name` in `set`. */
  needed: { name: string; label: string; once: boolean; count: number }[];
  decisions: Decision[];
}

/** The contents of the file that the page exports, which may hold more than this. */
export interface Company {
  version: 1;
  name: string;
  accounts: readonly { account: string; currency: string; formats: readonly string[] }[];
  payees?: readonly { name: string; account?: string; bic?: string; taxId?: string; address?: string; confirmedName?: string }[];
}

export interface RunOptions extends FormatOptions {
  company: Company;
  /** As YYYY-MM-DD. Without it, everything is due. */
  dueBy?: string;
  /** One payment per payee. */
  combine?: boolean;
  /** By an item's `id`: false to hold it back, true to pay it, or the part to pay. */
  choices?: Record<string, boolean | string>;
  /** Answers to the formats' questions, and the choices that settle decisions. */
  set?: Record<string, string>;
  /** Your word that these are the new accounts of the company's payees. */
  confirmedAccounts?: string[];
  /** Withholds the files while a decision is unsettled. */
  strict?: boolean;
}

export interface RunItem {
  id: string;
  file: string;
  row: number;
  name: string;
  account: string;
  payee: 'known' | 'new' | 'changed';
  number: string;
  due: string;
  currency: string;
  amount?: string;
  outcome: 'paid' | 'set-off' | 'not-due' | 'carried-forward' | 'held' | 'sent' | 'stopped';
  /** What this run settles of it, and what credit notes cover of that. */
  settled: string;
  credited: string;
  paidIn?: { file: string; day: string };
}

export interface Run {
  files: BankFile[];
  /** Why there are no files. */
  withheld?: { code: string; message: string };
  /** By currency. The first is the sum of the rest. */
  proof: Record<string, { items: string; paid: string; notDue: string; carriedForward: string; held: string }>;
  items: RunItem[];
  remittances: {
    name: string;
    currency: string;
    total: string;
    items: Pick<RunItem, 'number' | 'due' | 'amount' | 'settled'>[];
    payments: { account: string; day: string; amount: string }[];
  }[];
  changedAccounts: { name: string; account: string; usual: string; isConfirmed: boolean }[];
  findings: { severity: 'error' | 'warning'; rule: string; message: string; file: string; row: number }[];
  decisions: Decision[];
  /** With this run in its history. Keep it once the files are sent, and the next run leaves their items out. */
  company: Company;
}
