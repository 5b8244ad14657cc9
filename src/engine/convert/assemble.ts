import type { Decision } from '../../model/decision';
import { grouped } from '../../model/grouped';
import type { Layout, NeutralRow } from '../../model/layout';
import type { Payment } from '../../model/payment';
import { recordsIn, type FileRecord } from '../../model/record';
import { lazy } from '../../speed/lazy';
import { RecordMap } from '../../speed/record-map';
import type { BankDocument } from '../document/document';
import type { OriginalRow } from '../document/provenance';
import { likeRowViewer, type RecordView } from '../document/view';
import { IdRegister } from '../edit/ids';
import { digestOf } from '../payment/digest';
import { paymentOf } from '../payment/payment';
import { failedFilesOf } from '../sent/dossier';
import { addMarks } from './added-findings';
import { buildDocument, type BuildOptions } from './build';
import { cannotCarry, dropUnfitAccounts, isEmptyStatement } from './carried-entries';
import { columnDecisions, failedFeeds } from './columns';
import { Decisions, ROWS_LISTED } from './decisions';
import { followFindings } from './following-findings';
import { LostFacts } from './lost-facts';
import type { Pair, Plan } from './plans';
import { ConversionReport } from './report';
import type { ReportEntry } from './report-builder';
import { markLostSplit } from './split-payments';
import { fitTexts, type Cuts } from './text-fitting';
import { headerFaults, uncarried } from './uncarried-values';

/** A new document, the row that each plan became, and what that cost and assumed. */
export interface Assembly {
  document: BankDocument;
  pairs: Pair[];
  cut: Cuts;
  report: ReportEntry[];
  decisions: Decision[];
  numberOf: Numbering;
}

/** Gives the number under which the user knows a source's row. */
type Numbering = (row: RecordView) => number;

export interface AssemblyOptions extends BuildOptions {
  /** All that the user has answered, which settles decisions. */
  answers?: NeutralRow;
  numberOf?: Numbering;
}

const ownNumber: Numbering = ({ document, record }) => document.numberOf(record);

/** Rows of one group may have come to differ in a table. The groups that they make now must not share its id. */
function keepGroupsApart(document: BankDocument, pairs: readonly Pair[]): void {
  const origins = new Set<string>();
  const seen = new Set<FileRecord>();
  const [first, later]: [FileRecord[], FileRecord[][]] = [[], []];
  for (const { newRow, target } of pairs) {
    for (let group = target.record.parent; group?.parent && !seen.has(group); group = group.parent) {
      const origin = `${group.level} ${group.level === 'section' ? newRow.group?.split('.')[0] : newRow.group}`;
      if (origins.has(origin)) later.push([group]);
      else first.push(group);
      origins.add(origin);
      seen.add(group);
    }
  }
  if (later.length > 0) new IdRegister().enter(document, [first, ...later]);
}

async function buildPairs(
  plans: readonly Plan[],
  layout: Layout,
  options: BuildOptions,
): Promise<Pick<Assembly, 'document' | 'pairs' | 'cut'>> {
  const newRows = plans.map(({ newRow }) => newRow);
  const { document, rows } = await buildDocument(layout, newRows, options);
  const pairs = plans.map(({ source, newRow, converted }, index) => ({
    source,
    newRow,
    converted,
    target: document.view(rows[index] ?? document.root),
  }));
  keepGroupsApart(document, pairs);
  if (layout.kind === 'statement' && plans.every(({ converted }) => converted)) dropUnfitAccounts(document);
  return { document, pairs, cut: fitTexts(document, pairs) };
}

type RowObserver = (pair: Pair, found: Payment, row: number) => void;

type Built = Omit<Assembly, 'report' | 'decisions'>;

/** Reads each row of the result as a payment, once for all who look at it. */
function readRows({ pairs, numberOf }: Built, observers: readonly RowObserver[]): void {
  const [sourceView, targetView] = [likeRowViewer(), likeRowViewer()];
  for (const { source, newRow, converted, target } of pairs) {
    const pair = { source: sourceView(source), newRow, converted, target: targetView(target) };
    const [found, row] = [converted ? paymentOf(pair.target) : {}, numberOf(source)];
    for (const observe of observers) observe(pair, found, row);
  }
}

/** Marks each row that would not make the payment that it came from. */
function markingLosses({ document, pairs }: Built): RowObserver {
  const differsFromHeader = headerFaults(document, pairs);
  return ({ source, newRow, converted, target }, found) => {
    if (converted) addMarks(document, target.record, failedFeeds(converted.setup.feeds, source, target));
    if (converted) addMarks(document, target.record, uncarried(converted, found, target));
    if (converted) markLostSplit(source, target);
    addMarks(document, target.record, differsFromHeader(newRow, converted === undefined));
  };
}

/** The report on the document as it is now. */
export function reportOn(built: Built, others: readonly RowObserver[] = []): ReportEntry[] {
  const { pairs, cut } = built;
  const report = new ConversionReport(cut);
  for (const source of pairs.some(({ newRow }) => newRow.rowless) ? [] : new Set(pairs.map((pair) => pair.source.document))) {
    for (const group of recordsIn(source.root, 'group')) if (isEmptyStatement(source, group)) report.leaveOut(source.view(group));
  }
  for (const source of new Set(pairs.map((pair) => pair.source.document))) {
    const pending = source.layout.kind === 'statement' ? source.rows.filter((row) => cannotCarry(source, built.document.layout, row)) : [];
    for (const entry of pending.map((row) => source.view(row))) report.leaveOutPending(entry, built.numberOf(entry));
  }
  const compare: RowObserver = ({ source, target, converted }, found, row) =>
    converted ? report.compare(source, target, converted, found, row) : report.compareCopy(source, target, row);
  readRows(built, [...others, compare]);
  return report.entriesFor(built.document);
}

/** Builds the planned rows, with their losses marked. */
export async function assemble(plans: readonly Plan[], layout: Layout, given: AssemblyOptions): Promise<Assembly> {
  const { answers = {}, numberOf = ownNumber, ...options } = given;
  const built = { ...(await buildPairs(plans, layout, options)), numberOf };
  const [lost, decisions] = [new LostFacts(built.document, built.cut), new Decisions(built.document, answers)];
  const report = reportOn(built, [markingLosses(built), lost.observe.bind(lost), decisions.observe.bind(decisions)]);
  lost.close();
  const ofColumns = Array.from(
    grouped(plans, ({ source }) => source.document),
    ([source, own]) =>
      columnDecisions(
        source,
        answers,
        own.slice(0, ROWS_LISTED).map((plan) => numberOf(plan.source)),
        own.length,
      ),
  );
  return { ...built, report, decisions: [...ofColumns.flat(), ...decisions.list] };
}

function originalRow(source: RecordView, number: number): OriginalRow {
  const { document, record } = source;
  const earlier = document.provenance?.originalOf(record);
  return {
    number,
    digest: () => earlier?.digest() ?? digestOf(source),
    taxId: () => source.role('counterparty.taxId') || (earlier?.taxId?.() ?? ''),
    failedIn: failedFilesOf(document, record),
  };
}

/** Lets the sources' findings follow, tells the document where it came from, and makes its present state its first. */
export function finish({ document, pairs, decisions, numberOf }: Assembly, sources: readonly BankDocument[]): void {
  const pairsBy = (side: 'source' | 'target'): (() => RecordMap<Pair>) =>
    lazy(() => {
      const byRecord = new RecordMap<Pair>();
      for (const pair of pairs) byRecord.set(pair[side].record, pair);
      return byRecord;
    });
  const [bySource, byTarget] = [pairsBy('source'), pairsBy('target')];
  for (const source of sources) followFindings(source, document, (row) => bySource().get(row));
  document.provenance = {
    decisions,
    earlier: sources.flatMap(({ provenance }) => (provenance ? [...provenance.earlier, ...provenance.decisions] : [])),
    originalOf(row) {
      const source = byTarget().get(row)?.source;
      return source && originalRow(source, numberOf(source));
    },
  };
  document.history.clear();
  document.openedAs = document.storage;
}
