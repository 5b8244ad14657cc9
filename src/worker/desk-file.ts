import { failedRows, isResendable, proofOf, repeatsIn, sentSinceInWords } from '../engine/answers/resend';
import type { BankDocument } from '../engine/document/document';
import type { Finding } from '../engine/document/findings';
import type { RecordState } from '../engine/document/history';
import { setsGroupApart } from '../engine/document/schema';
import { totalsOf } from '../engine/document/totals';
import { changesIn } from '../engine/edit/changes';
import { noteRightControlsOf } from '../engine/edit/control-totals';
import { Journal } from '../engine/edit/journal';
import { decisionsIn, verdictOn } from '../engine/export/verdict';
import { accountPeriods, type AccountPeriod } from '../engine/payment/balances';
import { dossierOf } from '../engine/sent/dossier';
import { isTaken } from '../engine/sent/evidence';
import type { FileRecord, Values } from '../model/record';
import type { RowText } from '../model/row';
import type { Cell, GridRow, Mark, RowBlock, Rows, RowsInView, SourceBatch, Summary } from '../protocol';
import { cellOf, keptBankHints, markOf, type BankHint } from './cells';
import { Columns } from './columns';
import { companyOf, sentSinceOf } from './companies';
import { EntryDetails } from './entry-details';
import { Finder } from './finder';
import { cardOfFile } from './layout-cards';
import { problemGroups } from './problems';
import { RowOrder } from './row-order';
import { Screener } from './screener';

/** Up to this many rows, whatever takes a pass over all of them is done at once. */
const SMALL = 5000;
const SLICE_MS = 40;
const CHART_POINTS = 200;
const MOST_ACCOUNTS = 4;

const clientAccount: RowText = (row) => row.role('client.account');

function forChart(period: AccountPeriod): AccountPeriod {
  const { running } = period;
  const every = Math.ceil(running.length / CHART_POINTS);
  return { ...period, running: running.filter((_, index) => index % every === 0 || index === running.length - 1) };
}

/** An open document with what the page sees of it. */
export class DeskFile {
  readonly finder: Finder;
  readonly details: EntryDetails;
  readonly order: RowOrder;
  readonly columns: Columns;
  readonly journal: Journal;
  readonly screener: Screener;
  /** Goes up whenever what the page has fetched is out of date, and starts above any that an earlier worker gave. */
  version = Date.now();
  private checkedRows = 0;
  private readonly bankHints: BankHint;
  private readonly memos = new Map<string, { version: number; value: unknown }>();

  constructor(
    readonly id: string,
    readonly document: BankDocument,
    /** The batches that it was made from, and theirs. */
    readonly sources: readonly SourceBatch[] = [],
  ) {
    this.finder = new Finder(document);
    this.details = new EntryDetails(document);
    this.order = new RowOrder(document, this.finder, this.details);
    this.columns = new Columns(document, this.details);
    this.journal = new Journal(document);
    this.screener = new Screener(document);
    this.bankHints = keptBankHints(document);
    const { records } = document.outline;
    this.noteFilled(this.details.any ? records.flatMap((record) => this.details.withAll(record)) : records);
  }

  /** Keeps a result until the document changes. */
  memo<Value>(name: string, compute: () => Value): Value {
    const { version } = this.document.history;
    if (this.memos.get(name)?.version !== version) this.memos.set(name, { version, value: compute() });
    return this.memos.get(name)?.value as Value;
  }

  noteFilled(records: Iterable<FileRecord>): void {
    const keys = new Set<string>();
    for (const record of records) {
      for (const key in record.values) if (!keys.has(key) && record.level !== 'loose' && this.document.view(record).has(key)) keys.add(key);
    }
    this.columns.noteFilled(keys);
  }

  get isChecked(): boolean {
    return this.document.rows.length <= SMALL || this.checkedRows === Infinity;
  }

  /** Checks for a moment, so that the page's requests for rows get their turn. It also does what the first edit would have to. */
  checkSome(): void {
    const { rows, findings, history, readOnly } = this.document;
    const until = performance.now() + SLICE_MS;
    while (this.checkedRows < rows.length && performance.now() < until) {
      for (const row of rows.slice(this.checkedRows, (this.checkedRows += 200))) {
        findings.ownOf(row);
        this.document.tallyOf(row);
        if (history.version === 0 && !readOnly) noteRightControlsOf(this.document, row);
      }
    }
    if (this.checkedRows >= rows.length) this.checkedRows = Infinity;
  }

  get progress(): number {
    return this.isChecked ? 1 : Math.min(0.99, this.checkedRows / this.document.rows.length);
  }

  rowsAt({ top, bottom }: Rows): FileRecord[] {
    return this.order.rows.slice(Math.max(0, top), bottom + 1);
  }

  private findingsOn(record: FileRecord): readonly Finding[] {
    const { findings } = this.document;
    return this.isChecked ? findings.of(record) : record.level === 'row' ? findings.ownOf(record) : [];
  }

  /** The cells of a row or of the header, with the findings that belong to none of them. */
  cellsOf(record: FileRecord, keys: readonly string[]): { cells: Record<string, Cell>; marks: Mark[] } {
    const { document } = this;
    const view = document.view(this.details.shownAs(record));
    const { history } = document;
    const opened: Values[] = [];
    for (let state: RecordState | undefined = history.originalOf(record); state; state = state.parent && history.originalOf(state.parent))
      opened.push(state.values);
    const openedText = (key: string): string => opened.find((values) => key in values)?.[key] ?? '';
    const cells: Record<string, Cell> = {};
    for (const key of keys)
      cells[key] = { ...cellOf(view, key, this.bankHints), changed: history.canUndo && openedText(key) !== view.text(key) };
    const marks: Mark[] = [];
    for (let holder: FileRecord | undefined = record; holder && (holder === record || holder.parent); holder = holder.parent) {
      for (const finding of record.held || this.details.entryOf(record) ? [] : this.findingsOn(holder)) {
        const cell = cells[finding.field ?? ''];
        // A group's date is wrong for each of its rows; its total or its id is wrong once.
        if (holder !== record && document.rowsIn(holder)[0] !== record && !(cell && setsGroupApart(document.schema, finding.field ?? '')))
          continue;
        if (!cell) marks.push(markOf(document, finding));
        else if (cell.mark?.severity !== 'error') cell.mark = markOf(document, finding);
        // The spaces or hyphens that a finding points at are not in the understood value.
        if (cell && finding.marks && document.schema.field(finding.field ?? '')?.type.kind === 'identifier')
          cell.value = view.text(finding.field ?? '');
      }
    }
    return { cells, marks };
  }

  private entryFacts(row: FileRecord): Pick<GridRow, 'pending' | 'sum' | 'isDetail'> {
    const { document, details } = this;
    if (document.layout.kind !== 'statement') return {};
    const [entry, count] = [details.entryOf(row), details.of(row).length];
    return {
      pending: document.isPending(entry ?? row),
      sum: count > 0 ? { count, isOpen: details.isOpen(row) } : undefined,
      isDetail: entry !== undefined,
    };
  }

  window(rows: Rows, keys: readonly string[]): GridRow[] {
    return this.rowsAt(rows).map((row) => ({
      id: row.id,
      number: this.document.numberOf(row),
      held: row.held === true,
      accepted: dossierOf(this.document).isAnswered && isTaken(dossierOf(this.document).fateOf(row).state),
      ...this.entryFacts(row),
      ...this.cellsOf(row, keys),
    }));
  }

  blocksIn({ blocks, keys }: RowsInView): RowBlock[] {
    return blocks.map((block) => ({ top: block.top, rows: this.window(block, keys) }));
  }

  private answer(): Summary['answer'] {
    const { document } = this;
    const dossier = dossierOf(document);
    const { rows } = document;
    const heard = new Map(dossier.evidence.flatMap(({ id, name }) => (id ? [[id, { id, name }] as const] : [])));
    const since = sentSinceOf(this);
    return {
      proof: proofOf(document),
      failed: failedRows(document).length - since.size,
      sentSince: sentSinceInWords(document, since),
      unsure: rows.filter((row) => dossier.fateOf(row).state === 'unsure').length,
      repeats: repeatsIn(document),
      resendable: isResendable(document, since),
      heard: [...heard.values()],
    };
  }

  summary(): Summary {
    const { document, isChecked } = this;
    const { layout, history, storage } = document;
    const findings = isChecked ? document.findings.all : [];
    let [errors, safeFixes] = [0, 0];
    for (const { severity, fix, field } of findings) {
      if (severity === 'error') errors++;
      if (fix?.safe && !document.readOnly) safeFixes++;
      if (field) this.columns.noteFaulty(field);
    }
    const { all, exported: live, held } = document.outline.rowsIn(document.root);
    const root = document.view(document.root);
    return {
      id: this.id,
      version: ++this.version,
      name: storage.name,
      layout: cardOfFile(document),
      encoding: storage.form.encoding,
      settings: Object.fromEntries(Object.keys(layout.settings ?? {}).map((key) => [key, root.setting(key)])),
      company: companyOf(this)?.id,
      fromFile: document.files !== undefined,
      readOnly: document.readOnly,
      canUndo: history.canUndo,
      canRedo: history.canRedo,
      changeCount:
        history.canUndo && live.length <= SMALL
          ? changesIn(document).filter((change) => !('key' in change && document.schema.field(change.key)?.control)).length
          : undefined,
      rowCount: live.length,
      totals: isChecked ? totalsOf(document, live, layout.kind !== 'statement') : [],
      held: { count: held.length, totals: totalsOf(document, held) },
      pending: isChecked && layout.kind === 'statement' ? document.totals.pendingIn(live) : [],
      hasDetails: this.details.any,
      clientAccounts: document.textCountsBy(clientAccount).firstIn(isChecked ? all : all.slice(0, SMALL), MOST_ACCOUNTS),
      clientName: document.view(all[0] ?? document.root).role('client.name'),
      columns: this.columns.list(),
      hasHeader: document.schema.fieldsAt.file.length > 0 || Object.keys(document.root.values).length > 0,
      view: this.order.spec,
      viewCount: this.order.rows.length,
      checked: this.progress,
      errors,
      warnings: findings.length - errors,
      verdict: isChecked ? verdictOn([document]) : 'unchecked',
      assumed: decisionsIn([document]).length,
      safeFixes,
      answer: dossierOf(document).isAnswered ? this.answer() : undefined,
      sendings: dossierOf(document).saved.map(({ name, day }) => ({ name, day })),
      periods: isChecked && layout.kind === 'statement' ? this.memo('periods', () => accountPeriods(document).map(forChart)) : undefined,
      problems: problemGroups(this, findings),
    };
  }
}
