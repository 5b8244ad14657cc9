import type { Fault } from '../../model/finding';
import type { Layout } from '../../model/layout';
import type { Payment } from '../../model/payment';
import { recordsIn, type FileRecord } from '../../model/record';
import type { Finding } from '../check/findings';
import type { BankDocument } from '../document';
import { fixAll, type Fixable } from '../edit/fixes';
import { paymentOf } from '../payment';
import type { RecordView } from '../view';
import { buildDocument, type BuildOptions } from './build';
import { IdRegister } from './ids';
import { damageFault, headerFaults, isDamage, uncarried } from './losses';
import type { Plan } from './plans';
import { ConversionLedger, type ReportEntry } from './report';
import { dropUnfitAccounts, isEmptyStatement } from './statements';

/** A plan with the row that it became. `found` is what a passage's row reads as, while the document has not been edited since. */
export interface Pair extends Plan {
  target: RecordView;
  found?: Payment;
}

/** A new document, and the row that each plan became. */
export interface Assembly {
  document: BankDocument;
  pairs: Pair[];
  /** The keys of the texts that were shortened. */
  cut: Map<FileRecord, Set<string>>;
  /** That of the document's history when the rows were read. */
  version: number;
}

const CUTS: readonly string[] = ['too-long', 'too-wide'];

/** Makes text fit the target. Each change shows in the report, which compares the result with the source. */
function fitTexts(document: BankDocument, pairs: readonly Pair[]): Assembly['cut'] {
  const cut: Assembly['cut'] = new Map();
  const copied = new Set(pairs.flatMap(({ draft, target }) => (draft.complete ? target.record : [])));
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

function addMarks(document: BankDocument, record: FileRecord, marks: readonly Fault[]): void {
  if (marks.length === 0) return;
  record.uncarried = [...(record.uncarried ?? []), ...marks];
  document.findings.forget([record], new Set());
}

/** Builds the planned rows, and marks each that would not make the payment that it came from. */
export async function assemble(plans: readonly Plan[], layout: Layout, options: BuildOptions): Promise<Assembly> {
  const { document, rows } = await buildDocument(
    layout,
    plans.map(({ draft }) => draft),
    options,
  );
  const pairs = plans.map(({ source, draft, passage }, index): Pair => ({
    source,
    draft,
    passage,
    target: document.view(rows[index] ?? document.root),
    found: undefined,
  }));
  keepGroupsApart(document, pairs);
  if (layout.kind === 'statement' && plans.every(({ passage }) => passage)) dropUnfitAccounts(document);
  const cut = fitTexts(document, pairs);
  const differsFromHeader = headerFaults(document, plans);
  for (const pair of pairs) {
    const { draft, passage, target } = pair;
    const lost = passage ? uncarried(passage.wanted, (pair.found = paymentOf(target)), target, passage.home) : [];
    addMarks(document, target.record, [...lost, ...differsFromHeader(draft, passage === undefined)]);
  }
  return { document, pairs, cut, version: document.history.version };
}

/** What an earlier conversion could not carry must not pass for sound after a second one. */
const wasUncarried = ({ rule, severity }: Finding): boolean =>
  severity === 'error' && (rule.startsWith('uncarried-') || rule === 'source-damaged');

/** Carries over the signs that a source is damaged, and makes the document's present state its first. */
export function finish({ document, pairs }: Assembly, sources: readonly BankDocument[]): void {
  let made: Map<FileRecord, FileRecord> | undefined;
  for (const source of sources) {
    for (const finding of source.findings.all) {
      if (!isDamage(finding) && !wasUncarried(finding)) continue;
      made ??= new Map(pairs.map((pair) => [pair.source.record, pair.target.record]));
      const record = finding.record.level === 'row' ? made.get(finding.record) : document.root;
      if (record) addMarks(document, record, [{ ...damageFault(source, finding), blocking: wasUncarried(finding) && finding.blocking }]);
    }
  }
  document.history.clear();
  document.openedAs = document.storage;
}

/** `numberOf` gives the number under which a source's row is listed. */
export function reportOn({ document, pairs, cut, version }: Assembly, numberOf: (row: RecordView) => number): ReportEntry[] {
  const ledger = new ConversionLedger(cut);
  for (const source of pairs.some(({ draft }) => draft.rowless) ? [] : new Set(pairs.map((pair) => pair.source.document))) {
    for (const group of recordsIn(source.root, 'group')) if (isEmptyStatement(source, group)) ledger.leaveOut(source.view(group));
  }
  const isCurrent = version === document.history.version;
  for (const { source, target, passage, found } of pairs) {
    if (passage) ledger.compare(source, target, passage, (isCurrent && found) || paymentOf(target), numberOf(source));
    else ledger.compareCopy(source, target, numberOf(source));
  }
  return ledger.report;
}
