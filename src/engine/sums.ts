import { recordsIn, type FileRecord } from '../model/record';
import type { BankDocument } from './document';

/** What the exported rows within a record add up to. The sums follow an edit of an amount without adding up again. */
export class Sums {
  private readonly kept = new Map<FileRecord, bigint | undefined>();
  /** The rows that were edited since, with what they counted as. */
  private readonly edited = new Map<FileRecord, bigint>();

  constructor(private readonly document: BankDocument) {}

  /** Nothing where an amount is unreadable. */
  of(record: FileRecord): bigint | undefined {
    if (record.level === 'row') return this.document.tallyOf(record).units;
    if (this.edited.size > 0) this.followEdits();
    if (this.kept.has(record)) return this.kept.get(record);
    let sum: bigint | undefined = 0n;
    for (const child of record.children) {
      if (child.level === 'loose' || child.held) continue;
      const part = this.of(child);
      sum = part === undefined || sum === undefined ? undefined : sum + part;
    }
    this.kept.set(record, sum);
    return sum;
  }

  private followEdits(): void {
    for (const [row, was] of this.edited) {
      // A removed row still knows its parent.
      if (this.document.numberOf(row) === 0) continue;
      const now = this.document.tallyOf(row).units;
      for (let outer = row.parent; outer; outer = outer.parent) {
        const sum = this.kept.get(outer);
        if (sum === undefined || now === undefined) this.kept.delete(outer);
        else this.kept.set(outer, sum + now - was);
      }
    }
    this.edited.clear();
  }

  /** `was` is a row's amount before the edit, where that is known. */
  noteEdited(record: FileRecord, was: bigint | undefined): void {
    if (this.kept.size === 0 || this.edited.has(record)) return;
    if (record.level === 'file') this.forget();
    else if (was !== undefined && !record.held) this.edited.set(record, was);
    else {
      for (const inner of recordsIn(record, 'group')) this.kept.delete(inner);
      for (let outer: FileRecord | undefined = record; outer; outer = outer.parent) this.kept.delete(outer);
    }
  }

  forget(): void {
    for (const cache of [this.kept, this.edited]) if (cache.size > 0) cache.clear();
  }
}
