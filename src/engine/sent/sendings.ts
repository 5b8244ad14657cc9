import type { FileRecord } from '../../model/record';
import type { BankDocument } from '../document/document';
import type { Sending, SentPayment } from './evidence';

export const messageIdIn = (document: BankDocument): string => (document.layout.table ? '' : document.view(document.root).role('batch.id'));

/** The batch as it was before its first edit. */
export function openedSending(document: BankDocument): Sending {
  const { history, root, schema, layout, openedAs } = document;
  const { originals } = history;
  const rowsIn = (record: FileRecord): FileRecord[] => {
    const { level, children, held } = originals.get(record) ?? record;
    return level === 'row' ? (held ? [] : [record]) : children.flatMap(rowsIn);
  };
  const [key = ''] = schema.keysOf('batch.id');
  return {
    name: openedAs.name,
    layout: layout.id,
    messageId: originals.get(root)?.values[key] ?? messageIdIn(document),
    rows: rowsIn(root),
  };
}

/** The rows of `source` that became those of an exported document, in that one's order. */
export const rowsBehind = (source: BankDocument, exported: BankDocument): FileRecord[] =>
  exported
    .rowsIn(exported.root)
    .flatMap((row) => (exported === source ? row : (source.rows[(exported.provenance?.originalOf(row)?.number ?? 0) - 1] ?? [])));

export interface SentFile {
  document: BankDocument;
  payments: SentPayment[];
}

export function sentFileOf(batch: BankDocument, { rows }: Sending, document: BankDocument | undefined): SentFile {
  const sent = document?.rowsIn(document.root) ?? [];
  if (document && sent.length === rows.length)
    return { document, payments: rows.map((own, index) => ({ own, sent: document.view(sent[index] ?? own) })) };
  const present = new Set(batch.rows);
  return { document: batch, payments: rows.filter((own) => present.has(own)).map((own) => ({ own, sent: batch.view(own) })) };
}
