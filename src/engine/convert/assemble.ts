import type { Layout } from '../../model/layout';
import { lazy } from '../../model/lazy';
import type { Payment } from '../../model/payment';
import { recordsIn, type FileRecord } from '../../model/record';
import type { Finding } from '../check/findings';
import type { BankDocument } from '../document';
import { fixAll, type Fixable } from '../edit/fixes';
import { likeRowViewer } from '../like-rows';
import { paymentOf } from '../payment';
import type { RecordView } from '../view';
import { buildDocument, type BuildOptions } from './build';
import { IdRegister } from './ids';
import type { ReportEntry } from './ledger';
import { headerFaults, uncarried } from './losses';
import { addMarks, carryDamage, carryDoubts, type Successor } from './marks';
import type { Plan } from './plans';
import { ConversionReport } from './report';
import type { Cuts } from './role-changes';
import { dropUnfitAccounts, isEmptyStatement } from './statements';

/** A plan with the row that it became. */
export interface Pair extends Plan {
  target: RecordView;
}

/** A new document, and the row that each plan became. */
export interface Assembly {
  document: BankDocument;
  pairs: Pair[];
  cut: Cuts;
}

/** Gives the number under which a source's row is listed in the report. */
type Numbering = (row: RecordView) => number;

const ownNumber: Numbering = ({ document, record }) => document.numberOf(record);

const CUTS: readonly string[] = ['too-long', 'too-wide'];

/** Makes text fit the target. Each change shows in the report, which compares the result with the source. */
function fitTexts(document: BankDocument, pairs: readonly Pair[]): Cuts {
  const cut = new Map<FileRecord, Set<string>>();
  const copied = new Set(pairs.filter(({ draft }) => draft.complete).map(({ target }) => target.record));
  if (copied.size === pairs.length) return cut;
  const isText = (key = ''): boolean => document.schema.field(key)?.type.kind === 'text';
  const isFitting = (finding: Finding): finding is Fixable =>
    finding.fix !== undefined &&
    ('value' in finding.fix || 'values' in finding.fix) &&
    finding.severity === 'error' &&
    (finding.fix.safe || (CUTS.includes(finding.rule) && isText(finding.field))) &&
    !copied.has(document.rowsIn(finding.record)[0] ?? finding.record);
  for (const { record, rule, field = '' } of fixAll(document, isFitting))
    if (CUTS.includes(rule)) cut.set(record, (cut.get(record) ?? new Set()).add(field));
  return cut;
}

/** Rows of one group may have come to differ in a table. The groups that they make now must not share its id. */
function keepGroupsApart(document: BankDocument, pairs: readonly Pair[]): void {
  const origins = new Set<string>();
  const seen = new Set<FileRecord>();
  const [first, later]: [FileRecord[], FileRecord[][]] = [[], []];
  for (const { draft, target } of pairs) {
    for (let group = target.record.parent; group?.parent && !seen.has(group); group = group.parent) {
      const origin = `${group.level} ${group.level === 'section' ? draft.group?.split('.')[0] : draft.group}`;
      if (origins.has(origin)) later.push([group]);
      else first.push(group);
      origins.add(origin);
      seen.add(group);
    }
  }
  if (later.length > 0) new IdRegister().enter(document, [first, ...later]);
}

async function buildPairs(plans: readonly Plan[], layout: Layout, options: BuildOptions): Promise<Assembly> {
  const drafts = plans.map(({ draft }) => draft);
  const { document, rows } = await buildDocument(layout, drafts, options);
  const pairs = plans.map(({ source, draft, passage }, index) => ({
    source,
    draft,
    passage,
    target: document.view(rows[index] ?? document.root),
  }));
  keepGroupsApart(document, pairs);
  if (layout.kind === 'statement' && plans.every(({ passage }) => passage)) dropUnfitAccounts(document);
  return { document, pairs, cut: fitTexts(document, pairs) };
}

type Looker = (pair: Pair, found: Payment) => void;

/** Reads each row of the result as a payment, once for all who look at it. */
function readRows({ pairs }: Assembly, ...lookers: readonly Looker[]): void {
  const [sourceView, targetView] = [likeRowViewer(), likeRowViewer()];
  for (const { source, draft, passage, target } of pairs) {
    const pair = { source: sourceView(source), draft, passage, target: targetView(target) };
    const found = passage ? paymentOf(pair.target) : {};
    for (const look of lookers) look(pair, found);
  }
}

/** Marks each row that would not make the payment that it came from. */
function markingLosses({ document, pairs }: Assembly): Looker {
  const differsFromHeader = headerFaults(document, pairs);
  return ({ draft, passage, target }, found) => {
    if (passage) addMarks(document, target.record, uncarried(passage, found, target));
    addMarks(document, target.record, differsFromHeader(draft, passage === undefined));
  };
}

/** Builds the planned rows, with their losses marked. */
export async function assemble(plans: readonly Plan[], layout: Layout, options: BuildOptions): Promise<Assembly> {
  const assembly = await buildPairs(plans, layout, options);
  readRows(assembly, markingLosses(assembly));
  return assembly;
}

/** The same with its report, for a document that is not edited before that. */
export async function assembleAndReport(
  plans: readonly Plan[],
  layout: Layout,
  options: BuildOptions,
): Promise<Assembly & { report: ReportEntry[] }> {
  const assembly = await buildPairs(plans, layout, options);
  return { ...assembly, report: reportOn(assembly, ownNumber, markingLosses(assembly)) };
}

/** Carries over the signs that a source is damaged or an account mistyped, and makes the document's present state its first. */
export function finish({ document, pairs }: Assembly, sources: readonly BankDocument[]): void {
  const successors = lazy(() => new Map(pairs.map((pair) => [pair.source.record, pair.target.record])));
  const successorOf: Successor = (row) => successors().get(row);
  for (const source of sources) {
    carryDamage(source, document, successorOf);
    carryDoubts(source, document, successorOf);
  }
  document.history.clear();
  document.openedAs = document.storage;
}

export function reportOn(assembly: Assembly, numberOf = ownNumber, ...others: readonly Looker[]): ReportEntry[] {
  const { pairs, cut } = assembly;
  const report = new ConversionReport(cut);
  for (const source of pairs.some(({ draft }) => draft.rowless) ? [] : new Set(pairs.map((pair) => pair.source.document))) {
    for (const group of recordsIn(source.root, 'group')) if (isEmptyStatement(source, group)) report.leaveOut(source.view(group));
  }
  readRows(assembly, ...others, ({ source, target, passage }, found) => {
    if (passage) report.compare(source, target, passage, found, numberOf(source));
    else report.compareCopy(source, target, numberOf(source));
  });
  return report.entries;
}
