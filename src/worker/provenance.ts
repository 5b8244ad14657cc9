// What a batch that was made here keeps of its sources, as plain data that is stored with its draft.
import { addMarks } from '../engine/convert/added-findings';
import type { BankDocument } from '../engine/document/document';
import type { FailedFile } from '../engine/document/provenance';
import { changesIn } from '../engine/edit/changes';
import { decisionsIn } from '../engine/export/verdict';
import { listPayments } from '../engine/payment/digest';
import type { Digest } from '../model/digest';
import type { Fault } from '../model/finding';
import type { FileRecord } from '../model/record';
import type { Made, SourceBatch } from '../protocol';
import { RecordMap } from '../speed/record-map';
import { changeList } from './changes';
import type { DeskFile } from './desk-file';

interface MadeRow {
  number: number;
  digest: Digest;
  failedIn?: readonly FailedFile[];
  marks?: readonly Fault[];
}

interface MadeRows {
  rows: (MadeRow | null)[];
  marks?: readonly Fault[];
}

function sourceBatchOf(deskFile: DeskFile): SourceBatch {
  const { id, document } = deskFile;
  const { lines, count } = changeList(deskFile, changesIn(document));
  return {
    id,
    name: document.storage.name,
    changes: { count, lines: lines.map((line) => ({ ...line, place: undefined })) },
    held: listPayments(document, document.outline.rowsIn(document.root).held),
  };
}

/** `isReopened` is for a document that is written and read again, which would lose the findings that followed it. */
export function madeOf(document: BankDocument, sources: readonly DeskFile[], isReopened: boolean): Made {
  const marksOf = (record: FileRecord): readonly Fault[] | undefined => (isReopened ? record.uncarried : undefined);
  const rows = document.rows.map((row) => {
    const original = document.provenance?.originalOf(row);
    return original ? { ...original, digest: original.digest(), marks: marksOf(row) } : null;
  });
  return {
    sources: sources.flatMap((deskFile) => [...deskFile.sources, sourceBatchOf(deskFile)]),
    decisions: decisionsIn([document]),
    rows: JSON.stringify({ rows, marks: marksOf(document.root) } satisfies MadeRows),
  };
}

/** Before the first edit, while the rows stand as they were made. */
export function recallMaking(document: BankDocument, made: Made): void {
  const { rows, marks = [] } = JSON.parse(made.rows) as MadeRows;
  const byRecord = new RecordMap<MadeRow>();
  addMarks(document, document.root, marks);
  document.rows.forEach((record, index) => {
    const row = rows.length === document.rows.length ? rows[index] : undefined;
    byRecord.set(record, row ?? undefined);
    addMarks(document, record, row?.marks ?? []);
  });
  document.provenance = {
    decisions: [],
    earlier: made.decisions,
    originalOf(record) {
      const row = byRecord.get(record);
      return row && { number: row.number, failedIn: row.failedIn ?? [], digest: () => row.digest };
    },
  };
}
