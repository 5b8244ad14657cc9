// The package's API.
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
// The extension is for the users of the declarations, whose modules may be resolved as Node's are.
import type {
  BankFile,
  BankInfo,
  Batch,
  Conversion,
  ConvertOptions,
  FormatOptions,
  LayoutInfo,
  OpenOptions,
  Report,
  Run,
  RunOptions,
  SaveOptions,
} from './types.js';

export type * from './types.js';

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
