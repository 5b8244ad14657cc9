import type { Clock } from '../../model/day';
import type { Layout, Table } from '../../model/layout';
import { toUnits } from '../../model/money';
import { recordsIn, type FileRecord, type Level } from '../../model/record';
import type { RowText } from '../../model/row';
import type { FileCodec, FileForm, NamedBytes } from '../../model/syntax';
import { LastText } from '../../speed/last-text';
import { RowMemo } from '../../speed/row-memo';
import { TextCounts } from '../../speed/text-counts';
import { Findings, type Checker } from './findings';
import { HeaderReads } from './header-reads';
import { History } from './history';
import { Outline } from './outline';
import type { Provenance } from './provenance';
import { schemaOf, type Schema } from './schema';
import { PENDING, Totals, type Tally } from './totals';
import { RecordView } from './view';

/** What a document is judged against, besides its layout. */
export interface Context {
  clock: Clock;
  settings?: Readonly<Record<string, string>>;
  /** The user's own rules for texts, such as `№` to `N`. */
  replacements?: readonly { from: string; to: string }[];
  /** For an early draft: see `Syntax.asStored`. */
  asStored?: boolean;
}

/** What an edit can change besides the records. */
export interface Storage {
  name: string;
  form: FileForm;
  codec: FileCodec;
  /** A table's layout as its rows settled it when its text was last read again. */
  resettled?: Layout;
}

export interface Parts extends Storage {
  root: FileRecord;
  /** The files that it was read from. A document that was made here has none. */
  files?: readonly NamedBytes[];
  /** The writer of a new file in this layout. */
  blank: Pick<Storage, 'codec' | 'form'>;
  forRows?: Table['forRows'];
}

/** A file's own records with their layout, and what follows from them. Only an `Edit` changes it. */
export class BankDocument {
  layout: Layout;
  schema: Schema;
  /** Settles a table's layout by its rows, as on opening. */
  readonly forRows: Table['forRows'];
  readonly root: FileRecord;
  readonly files: readonly NamedBytes[] | undefined;
  readonly blank: Parts['blank'];
  openedAs: Storage;
  readonly findings: Findings;
  readonly history: History = new History(this);
  readonly headerReads = new HeaderReads();
  readonly outline: Outline;
  readonly totals: Totals;
  storage: Storage;
  /** Set in a document that was made from others. */
  provenance: Provenance | undefined;

  private readonly rowMemos: Pick<RowMemo<unknown>, 'forget' | 'clear'>[] = [];
  /** Those among them whose reads of the header are not watched. */
  private readonly unwatchedMemos: Pick<RowMemo<unknown>, 'clear'>[] = [];
  private readonly textCounts = new Map<RowText, TextCounts>();
  private readonly otherTotals = new Map<RowText, Totals>();
  private readonly tallies = this.watchedMemo((row): Tally => ({
    units: toUnits(row.role('amount')),
    currency: row.role('currency'),
    type: this.layout.kind === 'statement' && row.role('entry.unbooked') ? PENDING : row.role('type'),
  }));

  constructor(
    private readonly openedLayout: Layout,
    { root, files, blank, forRows, ...storage }: Parts,
    private judgedAgainst: Context,
    checkerFor: (document: BankDocument) => Checker,
  ) {
    this.findings = new Findings(this, checkerFor(this));
    [this.layout, this.schema, this.forRows] = [openedLayout, schemaOf(openedLayout), forRows];
    [this.root, this.files, this.blank] = [root, files, blank];
    this.storage = this.openedAs = storage;
    this.outline = new Outline(root);
    this.totals = new Totals(root, this.outline, this.tallies);
  }

  restore(storage: Storage): void {
    this.storage = storage;
    const layout = storage.resettled ?? this.openedLayout;
    if (layout === this.layout) return;
    [this.layout, this.schema] = [layout, schemaOf(layout)];
    this.forgetValues(this.root);
  }

  get context(): Readonly<Context> {
    return this.judgedAgainst;
  }

  /** Gives whether the change bears on the findings, which are then worked out again. The time of day does not. */
  changeContext(changes: Partial<Context>): boolean {
    const essence = ({ clock, settings = {}, replacements = [] }: Context): string => JSON.stringify([clock.today, settings, replacements]);
    const before = this.judgedAgainst;
    this.judgedAgainst = { ...before, ...changes };
    if (essence(before) === essence(this.judgedAgainst)) return false;
    if (before.settings !== this.judgedAgainst.settings) this.forgetValues(this.root);
    this.findings.forget('all');
    return true;
  }

  /** What the bank handed back is a record of what happened, so it is not edited. */
  get readOnly(): boolean {
    return this.layout.direction === 'download' && this.files !== undefined;
  }

  /** In file order, with those that are held back. */
  get rows(): readonly FileRecord[] {
    return this.outline.rowsIn(this.root).all;
  }

  view(record: FileRecord): RecordView {
    return new RecordView(this, record);
  }

  /** A row's number from 1; that of a group's first row; 0 for anything else. */
  numberOf(record: FileRecord): number {
    return this.outline.numberOf(record);
  }

  /** The rows within a record that will be exported. */
  rowsIn(record: FileRecord): readonly FileRecord[] {
    return this.outline.rowsIn(record).exported;
  }

  isHeld(record: FileRecord): boolean {
    return this.outline.isHeld(record);
  }

  within(record: FileRecord, level: Level): readonly FileRecord[] {
    return this.outline.within(record, level);
  }

  tallyOf(row: FileRecord): Tally {
    return this.tallies.of(row);
  }

  isPending(row: FileRecord): boolean {
    return this.layout.kind === 'statement' && this.tallyOf(row).type === PENDING;
  }

  /** The same one for as long as it is given the same function. */
  textCountsBy(textOf: RowText): TextCounts {
    let counts = this.textCounts.get(textOf);
    if (!counts) {
      // Rows share a repeated text, to save memory.
      const last = new LastText();
      const shared = (text: string): string => last.sameAs(text) ?? last.keep(text);
      this.textCounts.set(textOf, (counts = new TextCounts(this.watchedMemo((row) => shared(textOf(row))))));
    }
    return counts;
  }

  /** The totals of something other than the rows' amounts, kept in the same way. */
  totalsBy(amountOf: RowText): Totals {
    let totals = this.otherTotals.get(amountOf);
    if (!totals) {
      const tallies = this.watchedMemo((row): Tally => ({ units: toUnits(amountOf(row)), currency: '', type: '' }));
      this.otherTotals.set(amountOf, (totals = new Totals(this.root, this.outline, tallies)));
    }
    return totals;
  }

  rowMemo<Value>(read: (row: RecordView) => Value): RowMemo<Value> {
    const memo = new RowMemo((row) => read(this.view(row)));
    this.rowMemos.push(memo);
    this.unwatchedMemos.push(memo);
    return memo;
  }

  private watchedMemo<Value>(read: (row: RecordView) => Value): RowMemo<Value> {
    const memo = new RowMemo((row) => this.headerReads.watch(() => read(this.view(row))));
    this.rowMemos.push(memo);
    return memo;
  }

  /** For a change to the header that no check or sum has read. */
  forgetUnwatched(): void {
    for (const memo of this.unwatchedMemos) memo.clear();
  }

  /** Drops what was worked out from a record's values. */
  forgetValues(record: FileRecord): void {
    if (record.level === 'file') for (const memo of this.rowMemos) memo.clear();
    else for (const row of recordsIn(record, 'row')) for (const memo of this.rowMemos) memo.forget(row);
  }
}
