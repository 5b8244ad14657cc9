import type { FieldType } from '../model/field';
import { perKeys } from '../model/per-keys';
import type { FileRecord } from '../model/record';
import { StatedRow } from './stated-row';
import { RecordView } from './view';

/**
 * By key, what rows that have one group and fill the same fields read as. Where each has a reading of its own: the type that reads its
 * text, or else `null`.
 */
type SharedReadings = Map<string, string | FieldType | null>;

/** One of a run of like rows. Most of the fields that a codec asks about are empty or the group's, and those are read once. */
class LikeRow extends RecordView {
  constructor(
    { document, record }: RecordView,
    readonly run: SharedReadings,
  ) {
    super(document, record);
  }

  override reading(key: string): string | undefined {
    const shared = this.run.get(key);
    if (typeof shared === 'string') return shared;
    if (shared === null) return super.reading(key);
    if (shared) {
      this.wasConsulted = this.gaveItsOwn = true;
      return shared.read(this.record.values[key] ?? '', this);
    }
    const { gaveItsOwn } = this;
    this.gaveItsOwn = false;
    const reading = super.reading(key);
    const ownType = key in this.record.values ? this.document.schema.field(key)?.type : undefined;
    this.run.set(key, (this.gaveItsOwn ? ownType : reading) ?? null);
    this.gaveItsOwn ||= gaveItsOwn;
    return reading;
  }
}

/**
 * Gives quicker views of many rows, for use while none of them is edited. The first of a run, which may be its last, and any other
 * record keep the view that they have.
 */
export function likeRowViewer(): (row: RecordView) => RecordView {
  const lastLike = perKeys((): { group?: FileRecord; run?: SharedReadings } => ({}));
  return (row) => {
    const { level, parent, values } = row.record;
    if (level !== 'row' || row instanceof StatedRow) return row;
    const last = lastLike(values);
    if (last.group === parent) return new LikeRow(row, (last.run ??= new Map()));
    last.group = parent;
    last.run = undefined;
    return row;
  };
}

/** Works something out once for each run of rows from a `likeRowViewer`. Any other record gets `usual`. */
export function perLikeRows<Result>(make: (row: RecordView) => Result, usual: (row: RecordView) => Result): (row: RecordView) => Result {
  const results = new WeakMap<SharedReadings, Result>();
  return (row) => {
    if (!(row instanceof LikeRow)) return usual(row);
    let result = results.get(row.run);
    if (result === undefined) results.set(row.run, (result = make(row)));
    return result;
  };
}
