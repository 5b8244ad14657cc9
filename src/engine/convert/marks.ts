// The findings that a new document would not have by its own rules.
import type { Fault } from '../../model/finding';
import type { FileRecord } from '../../model/record';
import type { BankDocument } from '../document';
import type { RecordView } from '../view';

export function addMarks(document: BankDocument, record: FileRecord, marks: readonly Fault[]): void {
  if (marks.length === 0) return;
  record.uncarried = [...(record.uncarried ?? []), ...marks];
  document.findings.forget([record], new Set());
}

/** A mark on a field stands until that field is changed. One without a field stands for good. */
export function markOn(row: RecordView, field: string | undefined, fault: Fault): void {
  addMarks(row.document, row.record, [{ ...fault, field, value: field ? row.text(field) : '' }]);
}
