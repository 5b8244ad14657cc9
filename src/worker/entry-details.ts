import type { BankDocument } from '../engine/document/document';
import type { RowWithValues } from '../engine/document/row-with-values';
import { spellValue } from '../engine/document/spelling';
import { hasDetails, partsOf } from '../engine/payment/entry-parts';
import { newRecord, type FileRecord } from '../model/record';

interface Sum {
  /** The entry without what belongs to its first payment. */
  own: FileRecord;
  details: FileRecord[];
}

/** The payments within a statement's entries, as rows that the grid can show beneath them. They are no part of the document. */
export class EntryDetails {
  private readonly sums = new Map<FileRecord, Sum>();
  private readonly entries = new Map<FileRecord, FileRecord>();
  private readonly opened = new Set<FileRecord>();

  constructor(private readonly document: BankDocument) {
    if (!document.readOnly || !document.layout.entries?.sums) return;
    for (const entry of document.rows.map((row) => document.view(row)).filter(hasDetails)) {
      const { own, details = [] } = partsOf(entry) ?? {};
      if (!own) continue;
      const sum = { own: this.recordOf(own), details: details.map((detail) => this.recordOf(detail)) };
      this.sums.set(entry.record, sum);
      for (const detail of sum.details) this.entries.set(detail, entry.record);
    }
  }

  private recordOf(row: RowWithValues): FileRecord {
    const { schema } = this.document;
    const texts = Object.entries(row.values).flatMap(([key, value]) => {
      const field = schema.field(key);
      return value && schema.levelOf(key) === 'row' ? [[key, field ? spellValue(field, value, row) : value]] : [];
    });
    return { ...newRecord('row', Object.fromEntries(texts), row.record.source), parent: row.record.parent };
  }

  get any(): boolean {
    return this.sums.size > 0;
  }

  of(entry: FileRecord): readonly FileRecord[] {
    return this.sums.get(entry)?.details ?? [];
  }

  /** The entry that a row is a payment of. */
  entryOf(row: FileRecord): FileRecord | undefined {
    return this.entries.get(row);
  }

  /** The record whose values a row's cells show. */
  shownAs(row: FileRecord): FileRecord {
    return this.sums.get(row)?.own ?? row;
  }

  /** What the grid can show of a record. */
  withAll(record: FileRecord): FileRecord[] {
    return [this.shownAs(record), ...this.of(record)];
  }

  isOpen(entry: FileRecord): boolean {
    return this.opened.has(entry);
  }

  setOpen(entry: FileRecord, isOpen: boolean): void {
    if (isOpen) this.opened.add(entry);
    else this.opened.delete(entry);
  }

  /** Some entries, each open one with its payments after it. */
  beneath(entries: readonly FileRecord[]): readonly FileRecord[] {
    return this.opened.size === 0 ? entries : entries.flatMap((entry) => (this.isOpen(entry) ? [entry, ...this.of(entry)] : entry));
  }
}
