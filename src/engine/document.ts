import type { Clock } from '../model/day';
import type { Layout } from '../model/layout';
import { toUnits } from '../model/money';
import { recordsIn, type FileRecord, type Level } from '../model/record';
import type { FileCodec, FileForm, NamedBytes } from '../model/syntax';
import { Findings } from './check/findings';
import { History } from './edit/history';
import { RecordMap } from './record-map';
import { schemaOf, type Schema } from './schema';
import { Sums } from './sums';
import { Totals } from './totals';
import { RecordView } from './view';

/** What a document is judged against, besides its layout. */
export interface Context {
  clock: Clock;
  settings?: Readonly<Record<string, string>>;
  /** The user's own rules for texts, such as `№` to `N`. */
  replacements?: readonly { from: string; to: string }[];
}

/** What an edit can change besides the records. */
export interface Storage {
  name: string;
  form: FileForm;
  codec: FileCodec;
}

/** A row's part in the totals. `units` is absent where the amount is missing or unreadable. */
export interface Tally {
  units: bigint | undefined;
  currency: string;
  type: string;
}

interface Parts extends Storage {
  root: FileRecord;
  /** The files that it was read from. A document that was made here has none. */
  files?: readonly NamedBytes[];
  /** The writer of a new file in this layout. */
  blank: Pick<Storage, 'codec' | 'form'>;
}

/** A file's own records with their layout, and what follows from them. Only an `Edit` changes it. */
export class BankDocument {
  readonly schema: Schema;
  readonly root: FileRecord;
  readonly files: readonly NamedBytes[] | undefined;
  readonly blank: Parts['blank'];
  openedAs: Storage;
  readonly findings: Findings = new Findings(this);
  readonly history: History = new History(this);
  readonly totals: Totals = new Totals(this);
  storage: Storage;
  /** Some row's check has looked at its place in the file, so adding or moving rows can change any row's findings. */
  rowsKnowTheirPlace = false;

  private allRows: FileRecord[] | undefined;
  private numbers: RecordMap<number> | undefined;
  private readonly positions = new Map<Level, RecordMap<number>>();
  private readonly live = new RecordMap<readonly FileRecord[]>();
  private readonly rowMemos: RecordMap<unknown>[] = [];
  private readonly tallies = this.rowMemo<Tally>();
  private readonly sums = new Sums(this);

  constructor(
    readonly layout: Layout,
    { root, files, blank, ...storage }: Parts,
    public context: Context,
  ) {
    this.schema = schemaOf(layout);
    [this.root, this.files, this.blank] = [root, files, blank];
    this.storage = this.openedAs = storage;
  }

  /** What the bank handed back is a record of what happened, so it is not edited. */
  get readOnly(): boolean {
    return this.layout.direction === 'download' && this.files !== undefined;
  }

  /** In file order, with those that are held back. */
  get rows(): readonly FileRecord[] {
    return (this.allRows ??= recordsIn(this.root, 'row'));
  }

  view(record: FileRecord): RecordView {
    return new RecordView(this, record);
  }

  /** A row's number from 1; that of a group's first row; 0 for anything else. */
  numberOf(record: FileRecord): number {
    if (record.level === 'file' || record.level === 'loose') return 0;
    this.numbers ??= RecordMap.placesIn(this.rows, 1);
    const row = record.level === 'row' ? record : this.rowsIn(record)[0];
    return (row && this.numbers.get(row)) ?? 0;
  }

  /** The rows within a record that will be exported. */
  rowsIn(record: FileRecord): readonly FileRecord[] {
    if (record.level === 'row') return record.held ? [] : [record];
    let rows = this.live.get(record);
    if (!rows) {
      rows = record === this.root ? this.rows : recordsIn(record, 'row');
      if (rows.some((row) => row.held)) rows = rows.filter((row) => !row.held);
      this.live.set(record, rows);
    }
    return rows;
  }

  /** A group is held back with the last of its rows. */
  isHeld(record: FileRecord): boolean {
    if (record.level === 'row' || record.level === 'loose' || record.level === 'file') return record.held === true;
    return this.rowsIn(record).length === 0 && recordsIn(record, 'row').length > 0;
  }

  within(record: FileRecord, level: Level): readonly FileRecord[] {
    return level === 'row' ? this.rowsIn(record) : recordsIn(record, level).filter((found) => !this.isHeld(found));
  }

  positionOf(record: FileRecord): number {
    if (record.level === 'loose') return 0;
    let positions = this.positions.get(record.level);
    if (!positions) this.positions.set(record.level, (positions = RecordMap.placesIn(this.within(this.root, record.level), 1)));
    return positions.get(record) ?? 0;
  }

  /** A place for something that follows from a row's values and those above it, which is dropped when they change. */
  rowMemo<Value>(): RecordMap<Value> {
    const memo = new RecordMap<Value>();
    this.rowMemos.push(memo);
    return memo;
  }

  tallyOf(row: FileRecord): Tally {
    let tally = this.tallies.get(row);
    if (!tally) {
      const view = this.view(row);
      this.tallies.set(row, (tally = { units: toUnits(view.role('amount')), currency: view.role('currency'), type: view.role('type') }));
    }
    return tally;
  }

  sumOf(record: FileRecord): bigint | undefined {
    return this.sums.of(record);
  }

  /** Drops what was worked out from the order and the nesting of the records. */
  forgetStructure(): void {
    this.allRows = this.numbers = undefined;
    this.live.clear();
    this.totals.forget();
    this.sums.forget();
    if (this.positions.size > 0) this.positions.clear();
  }

  /** Drops what was worked out from a record's values. */
  forgetValues(record: FileRecord): void {
    const was = record.level === 'row' ? this.tallies.get(record) : undefined;
    this.sums.noteEdited(record, was?.units);
    if (record.level === 'row') this.totals.noteEdited(record, was);
    else this.totals.forget();
    if (record.level === 'file') for (const memo of this.rowMemos) memo.clear();
    else for (const row of recordsIn(record, 'row')) for (const memo of this.rowMemos) memo.delete(row);
  }
}
