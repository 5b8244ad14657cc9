// The package's API. Its types are all declared here, so that the engine can change without changing them.
import { findBanks as findInDirectory } from '../engine/banks/directory';
import { bankReportOf } from '../engine/banks/report';
import { openForCompany } from '../engine/company/columns';
import { checkedCompany } from '../engine/company/file';
import { convert as convertDocument } from '../engine/convert/convert';
import { homeOf } from '../engine/convert/targets';
import type { BankDocument } from '../engine/document/document';
import { exportedFiles } from '../engine/export/export';
import { reportOf } from '../engine/export/inspection';
import { decisionsIn } from '../engine/export/verdict';
import { onlyDocumentAmong } from '../engine/open/archives';
import { refuseUnknownSettings } from '../engine/open/open';
import { refuseUnfitChoices, tableChoicesFrom } from '../engine/open/table-choices';
import { runReport } from '../engine/run/report';
import { afterRun, makeRun, type RunOrder } from '../engine/run/run';
import { screenPayments } from '../engine/screen/duplicates';
import { BUILT_IN, catalogueWith } from '../formats';
import { definitionIn, ownLayouts } from '../formats/own';
import { refusalSentence } from '../messages/translate';
import type { Catalogue } from '../model/catalogue';
import type { Company as CheckedCompany } from '../model/company';
import { isDay, localClock } from '../model/day';
import { titleOf } from '../model/layout';
import { isRole, type Role } from '../model/payment';
import { Refusal } from '../model/refusal';
import { encodingNamed, ENCODINGS } from '../syntax/encoding/code-pages';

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

/** Something that cannot be done. `code` says which, and `message` is a sentence for the user. */
export class BatchdeskError extends Error {
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.name = 'BatchdeskError';
    this.code = code;
  }
}

const documents = new WeakMap<Batch, BankDocument>();

const companies = new WeakMap<Batch, CheckedCompany>();

function batchOf(document: BankDocument, company?: CheckedCompany): Batch {
  const batch = Object.freeze({ name: document.storage.name, format: document.layout.id });
  screenPayments(document, { company });
  if (company) companies.set(batch, company);
  documents.set(batch, document);
  return batch;
}

function documentOf(batch: Batch): BankDocument {
  const document = documents.get(batch);
  if (!document) throw new TypeError('expected a batch from open() or convert()');
  return document;
}

const explanationOf = (cause: unknown): unknown =>
  cause instanceof Refusal ? new BatchdeskError(cause.id, refusalSentence(cause.id, cause.params)) : cause;

function catalogueOf(formatFiles: FormatOptions['formatFiles'] = []): Catalogue {
  if (formatFiles.length === 0) return BUILT_IN;
  try {
    return catalogueWith(
      ownLayouts(formatFiles.map((file) => definitionIn(typeof file === 'string' ? new TextEncoder().encode(file) : file))),
    );
  } catch (cause) {
    throw explanationOf(cause);
  }
}

async function explained<Result>(work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (cause) {
    throw explanationOf(cause);
  }
}

export const listLayouts = ({ formatFiles }: FormatOptions = {}): LayoutInfo[] =>
  catalogueOf(formatFiles).layouts.map((layout) => ({
    id: layout.id,
    title: titleOf(layout),
    kind: layout.kind,
    direction: layout.direction,
    country: layout.country,
    ...(layout.definition && { own: true }),
  }));

/** By a bank's name, its BIC or an account. The likeliest is first. */
export const findBanks = async (text: string): Promise<BankInfo[]> => (await findInDirectory(BUILT_IN, text)).map(bankReportOf);

function roleOfColumn([heading, role]: [string, string]): [string, Role | ''] {
  if (role === '' || isRole(role)) return [heading, role];
  throw new Refusal('bad-option', { option: 'columns', value: role, wanted: 'a role such as amount or creditor.account' });
}

/** Opens one file, the two that belong together, or a ZIP that holds no more than that. */
export const open = (
  given: BankFile | readonly BankFile[],
  {
    format,
    encoding: name,
    today,
    settings,
    sheet,
    columns = {},
    separator,
    headings,
    minorUnits,
    company: owner,
    formatFiles,
  }: OpenOptions = {},
): Promise<Batch> =>
  explained(async () => {
    const encoding = name === undefined ? undefined : encodingNamed(name);
    if (name !== undefined && !encoding) throw new Refusal('unknown-encoding', { name, encodings: ENCODINGS.join(', ') });
    if (today !== undefined && !isDay(today))
      throw new Refusal('bad-option', { option: 'today', value: today, wanted: 'a day as YYYY-MM-DD' });
    const roles = Object.fromEntries(Object.entries(columns).map(roleOfColumn));
    const table = tableChoicesFrom({ sheet, roles, separator, headed: headings, minorUnits });
    const catalogue = catalogueOf(formatFiles);
    const set = await onlyDocumentAmong(catalogue, [given].flat());
    const layout = format === undefined ? set.layout : catalogue.withId(format);
    const company = owner && checkedCompany(owner, catalogue);
    const document = await openForCompany(
      set.files,
      { catalogue, layout, encoding, settings, table, clock: { ...localClock(), ...(today && { today }) } },
      company,
    );
    if (table) refuseUnfitChoices(document.layout, table);
    refuseUnknownSettings([document.layout], settings);
    return batchOf(document, company);
  });

/** The same report as `batchdesk inspect --json` prints. */
export const check = (batch: Batch): Report => reportOf(documentOf(batch), companies.get(batch));

/** A new batch in another format. The one that is given stays as it is. */
export const convert = (batch: Batch, format: string, { set, settings, formatFiles }: ConvertOptions = {}): Promise<Conversion> =>
  explained(async () => {
    const home = homeOf(documentOf(batch).layout);
    const target = home.definition && home.id === format && !formatFiles ? home : catalogueOf(formatFiles).withId(format);
    refuseUnknownSettings([target], settings);
    const { document, report, questions } = await convertDocument(documentOf(batch), target, { answers: set, settings });
    return { batch: batchOf(document, companies.get(batch)), changes: report, needed: questions, decisions: decisionsIn([document]) };
  });

/** The batch's files, read back and compared. With errors it is refused unless forced; what would change a payment is refused even so. */
export const save = (batch: Batch, { force, strict, confirmedAccounts }: SaveOptions = {}): Promise<BankFile[]> =>
  explained(async () => {
    const document = documentOf(batch);
    return exportedFiles(document, { force, strict, confirmedAccounts, screening: { company: companies.get(batch) } }).catch(
      (cause: unknown) => {
        // An error that not even force would pass is, without force, one of those that remain.
        throw cause instanceof Refusal && !force && document.findings.errors.length > 0 ? new Refusal('errors-remain') : cause;
      },
    );
  });

/** A company's bank files for some lists of open items. Where an item stops the run, there are no files and `withheld` says why. */
export const run = (lists: Batch | readonly Batch[], { company: given, set = {}, formatFiles, ...options }: RunOptions): Promise<Run> =>
  explained(async () => {
    const { dueBy, confirmedAccounts } = options;
    if (dueBy !== undefined && !isDay(dueBy))
      throw new Refusal('bad-option', { option: 'dueBy', value: dueBy, wanted: 'a day as YYYY-MM-DD' });
    const sources = [lists].flat().map(documentOf);
    const catalogue = catalogueOf(formatFiles);
    const company = checkedCompany(given, catalogue);
    const order: RunOrder = {
      ...options,
      company,
      catalogue,
      clock: sources[0]?.context.clock ?? localClock(),
      replyFor:
        (layout) =>
        ({ name }) =>
          set[name] ?? company.answers[layout]?.[name],
    };
    const made = await makeRun(sources, order);
    const { files: summaries, ...report } = runReport(made, confirmedAccounts);
    const withheld = made.withheld && { code: made.withheld.id, message: refusalSentence(made.withheld.id, made.withheld.params) };
    const decisions = summaries.flatMap((summary) => summary.decisions);
    return { ...report, files: made.files, decisions, withheld, company: afterRun(company, made, order) };
  });
