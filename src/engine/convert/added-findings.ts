// The findings that a new document would not have by its own rules.
import { fieldInSentence } from '../../messages/labels';
import type { Fault } from '../../model/finding';
import type { FileRecord } from '../../model/record';
import { labelOf } from '../check/describe';
import type { BankDocument } from '../document/document';
import type { RecordView } from '../document/view';

export function addMarks(document: BankDocument, record: FileRecord, marks: readonly Fault[]): void {
  if (marks.length === 0) return;
  record.uncarried = [...(record.uncarried ?? []), ...marks];
  document.findings.forget([record], new Set());
}

/** A mark on a field stands until that field is changed. One without a field stands for good. */
export function markOn(row: RecordView, field: string | undefined, fault: Fault): void {
  addMarks(row.document, row.record, [{ ...fault, field, value: field ? row.text(field) : '' }]);
}

/** A field shows one finding, and mending that one would take the mark with it. So beside another the mark is the record's. */
export function markLoss(row: RecordView, holder: FileRecord, field: string | undefined, fault: Fault): void {
  const { document } = row;
  const value = field ? row.text(field) : '';
  const isTaken = field && document.findings.ownOf(holder).some((own) => own.field === field);
  const mark = isTaken ? { params: { field: fieldInSentence(labelOf(document, field)), ...fault.params } } : { field };
  addMarks(document, holder, [{ ...fault, ...mark, value }]);
}
