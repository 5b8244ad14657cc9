import type { BankDocument } from '../../engine/document';
import { isIn, RecordMap } from '../../engine/record-map';
import type { RecordView } from '../../engine/view';
import { toUnits } from '../../model/money';
import type { FileRecord } from '../../model/record';
import type { ViewSpec } from '../protocol';
import { shownText } from './cells';

/** Whether a cell holds some text, as it is shown or as it is typed. `needle` is in small letters. */
export function holds(row: RecordView, key: string, needle: string): boolean {
  const text = row.text(key);
  if (text === '') return false;
  if ((row.reading(key) ?? text).toLowerCase().includes(needle)) return true;
  const kind = row.document.schema.field(key)?.type.kind;
  return (kind === 'amount' || kind === 'date') && shownText(row, key).toLowerCase().includes(needle);
}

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

/** Whether one list is the other with at most one stretch of rows put in. It looks into no row, which makes it quick. */
function differByOneStretch(one: readonly FileRecord[], other: readonly FileRecord[]): boolean {
  const [short, long] = one.length < other.length ? [one, other] : [other, one];
  const start = short.findIndex((row, index) => row !== long[index]);
  return start < 0 || short.every((row, index) => index < start || row === long[index + long.length - short.length]);
}

/** The rows in view. An edit neither moves nor hides a row: only changing the view does. */
export class RowOrder {
  spec: ViewSpec = { filters: {} };
  rows: readonly FileRecord[];
  private inFile: readonly FileRecord[];
  private positions: RecordMap<number> | undefined;

  constructor(private readonly document: BankDocument) {
    this.rows = this.inFile = document.rows;
  }

  get isPlain(): boolean {
    return !this.spec.sort && !this.spec.only && !Object.values(this.spec.filters).some(Boolean);
  }

  positionOf(row: FileRecord | undefined): number | undefined {
    this.positions ??= RecordMap.placesIn(this.rows);
    return row && this.positions.get(row);
  }

  arrange(spec: ViewSpec = this.spec): void {
    const { document } = this;
    const allKeys = document.schema.fields.filter(({ level }) => level !== 'file').map(({ key }) => key);
    const hasProblem = (record: FileRecord | undefined): boolean =>
      record?.parent !== undefined && (document.findings.of(record).length > 0 || hasProblem(record.parent));
    let rows = document.rows;
    if (spec.only) rows = rows.filter((row) => (spec.only === 'held' ? row.held : hasProblem(row)));
    for (const [key, text] of Object.entries(spec.filters)) {
      const [keys, needle] = [key ? [key] : allKeys, text.toLowerCase()];
      const isWanted = (row: RecordView): boolean => keys.some((column) => holds(row, column, needle));
      if (text) rows = rows.filter((row) => isWanted(document.view(row)));
    }
    this.spec = spec;
    [this.rows, this.inFile, this.positions] = [spec.sort ? sorted(document, rows, spec.sort) : rows, document.rows, undefined];
  }

  /** Drops the rows that are gone, and puts each new one after the row that it follows in the file. */
  follow(): void {
    const { rows } = this.document;
    if (rows === this.inFile) return;
    if (this.rows === this.inFile && differByOneStretch(rows, this.inFile)) {
      [this.rows, this.inFile, this.positions] = [rows, rows, undefined];
      return;
    }
    const [isKnown, isPresent] = [isIn(this.inFile), isIn(rows)];
    const added = new RecordMap<FileRecord[]>();
    const inView: FileRecord[] = [];
    let previous: FileRecord | undefined;
    for (const row of rows) {
      if (isKnown(row)) previous = this.positionOf(row) === undefined ? previous : row;
      else if (!previous) inView.push(row);
      else if (!added.get(previous)?.push(row)) added.set(previous, [row]);
    }
    for (const row of this.rows) {
      if (isPresent(row)) inView.push(row);
      added.get(row)?.forEach((follower) => inView.push(follower));
    }
    [this.rows, this.inFile, this.positions] = [inView, rows, undefined];
  }
}
