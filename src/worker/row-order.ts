import type { BankDocument } from '../engine/document/document';
import { toUnits } from '../model/money';
import type { FileRecord } from '../model/record';
import type { ViewSpec } from '../protocol';
import { filteredKeys } from '../protocol/filters';
import { replaced, splicesBetween } from '../speed/lists';
import { Places } from '../speed/places';
import { absentFrom, isIn, newcomersIn } from '../speed/record-map';
import type { EntryDetails } from './entry-details';
import type { Finder } from './finder';
import { withValues } from './value-filters';

function sorted(document: BankDocument, rows: readonly FileRecord[], { key, descending }: NonNullable<ViewSpec['sort']>): FileRecord[] {
  const kind = document.schema.field(key)?.type.kind;
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  const keyed = rows.map((row) => {
    const view = document.view(row);
    const value = view.reading(key) ?? view.text(key);
    return { row, value, units: kind === 'amount' || kind === 'number' ? toUnits(value) : undefined };
  });
  keyed.sort((one, other) => {
    // Empty cells come last either way, as in a spreadsheet.
    if (one.value === '' || other.value === '') return Number(one.value === '') - Number(other.value === '');
    const order =
      one.units === undefined || other.units === undefined
        ? Number(one.units === undefined) - Number(other.units === undefined) || compare(one.value, other.value)
        : Number(one.units > other.units) - Number(one.units < other.units);
    return descending ? -order : order;
  });
  return keyed.map(({ row }) => row);
}

/** The rows in view. An edit hides no row, and moves none in a sorted view. Any other view is in the file's order. */
export class RowOrder {
  spec: ViewSpec = { filters: {} };
  rows: readonly FileRecord[];
  private inFile: readonly FileRecord[];
  private readonly places = new Places();

  constructor(
    private readonly document: BankDocument,
    private readonly finder: Finder,
    private readonly details: EntryDetails,
  ) {
    this.rows = this.inFile = document.rows;
  }

  get isPlain(): boolean {
    return !this.spec.sort && !this.spec.only && filteredKeys(this.spec).length === 0;
  }

  positionOf(row: FileRecord | undefined): number | undefined {
    return row && this.places.in(this.rows, row);
  }

  arrange(spec: ViewSpec = this.spec): void {
    const { document, details } = this;
    const allKeys = document.schema.fields.filter(({ level }) => level !== 'file').map(({ key }) => key);
    const hasProblem = (record: FileRecord | undefined): boolean =>
      record?.parent !== undefined && (document.findings.of(record).length > 0 || hasProblem(record.parent));
    let rows = withValues(document, document.rows, spec);
    if (spec.only) rows = rows.filter((row) => (spec.only === 'held' ? row.held : hasProblem(row)));
    for (const [key, text] of Object.entries(spec.filters)) {
      const keysIn = this.finder.keysWith({ text, keys: key ? [key] : allKeys });
      const holds = (row: FileRecord): boolean => keysIn(row).length > 0;
      if (text && details.any) for (const row of rows) if (details.of(row).some(holds)) details.setOpen(row, true);
      if (text) rows = rows.filter((row) => holds(details.shownAs(row)) || details.of(row).some(holds));
    }
    this.spec = spec;
    [this.rows, this.inFile] = [details.beneath(spec.sort ? sorted(document, rows, spec.sort) : rows), document.rows];
  }

  /** Shows or hides the payments of the entry at a position, or of the one that it is in. Gives that entry's position. */
  toggleDetails(position: number): number | undefined {
    const { details } = this;
    const row = this.rows[position];
    const entry = row && (details.entryOf(row) ?? row);
    if (!entry || details.of(entry).length === 0) return undefined;
    details.setOpen(entry, !details.isOpen(entry));
    this.rows = details.beneath(this.rows.filter((shown) => !details.entryOf(shown)));
    return this.rows.indexOf(entry);
  }

  /** Drops the rows that are gone, and puts each new one after the row that it follows in the file. */
  follow(): void {
    const { inFile } = this;
    const { rows } = this.document;
    if (rows === inFile) return;
    if (this.isPlain) return this.arrange();
    const splices = splicesBetween(inFile, rows);
    const come = new Set(newcomersIn(rows, inFile));
    const gone = new Set(splices ? splices.flatMap((splice) => splice.gone) : absentFrom(rows, inFile));
    const moved = [...come].filter((row) => gone.delete(row) && come.delete(row));
    const inView = this.rowsWith(come, gone);
    const isOutOfOrder = !this.spec.sort && !this.details.any && (!splices || moved.length > 0);
    [this.rows, this.inFile] = [isOutOfOrder ? rows.filter(isIn(inView)) : inView, rows];
  }

  /** `come` is in file order. */
  private rowsWith(come: ReadonlySet<FileRecord>, gone: ReadonlySet<FileRecord>): readonly FileRecord[] {
    const { document } = this;
    /** The new rows, by the row in view that they follow. */
    const followers = new Map<FileRecord | undefined, FileRecord[]>();
    let leader: FileRecord | undefined;
    let searched = -1;
    for (const row of come) {
      const place = document.numberOf(row) - 1;
      leader = document.rows.slice(searched + 1, place).findLast((earlier) => this.positionOf(earlier) !== undefined) ?? leader;
      searched = place;
      if (!followers.get(leader)?.push(row)) followers.set(leader, [row]);
    }
    const leaders = [...followers.keys()].filter((row) => row !== undefined);
    const kept = replaced(this.rows, new Set([...gone, ...leaders]), (row) =>
      gone.has(row) ? [] : [row].concat(followers.get(row) ?? []),
    );
    return followers.get(undefined)?.concat(kept) ?? kept;
  }
}
