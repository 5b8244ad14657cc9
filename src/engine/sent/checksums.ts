import { hashOf } from '../../model/hash';
import type { FileRecord } from '../../model/record';
import { essenceOf } from '../../model/text';
import type { BankDocument } from '../document/document';
import type { RecordView } from '../document/view';
import { digestOf } from '../payment/digest';

/** A checksum of what a row pays, without the ids and totals that change around it. */
export function contentOf(document: BankDocument, row: FileRecord): number {
  const texts: [string, string][] = [];
  for (let record: FileRecord | undefined = row; record; record = record.parent) {
    for (const [key, text] of Object.entries(record.values)) {
      const field = document.schema.field(key);
      if (!field?.control && (record === row || (!field?.unique && field?.role !== 'batch.id'))) texts.push([key, text]);
    }
  }
  return hashOf(JSON.stringify(texts.sort()));
}

/** The same for a copy of a payment, whatever its id and its layout. */
export function likenessOf(row: RecordView): number {
  const { account, amount, currency, reference, message } = digestOf(row);
  return hashOf([account, amount, currency, essenceOf(message) || essenceOf(reference)].join('\n'));
}
