import type { Reason } from '../../formats/iso/status-report';
import { error, type Fault } from '../../model/finding';
import { hashOf } from '../../model/hash';
import { ACCOUNT_FACTS, partyFactOf, partyRole, type PartyFact, type Role } from '../../model/payment';
import type { FileRecord } from '../../model/record';
import { essenceOf } from '../../model/text';
import type { BankDocument } from '../document/document';
import type { RecordView } from '../document/view';
import { digestOf } from '../payment/digest';
import { twinRole } from '../payment/payment';

export const RESEND = { safe: false, action: 'resend' } as const;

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

const NEAREST_FACTS: Partial<Record<PartyFact, readonly PartyFact[]>> = {
  account: ACCOUNT_FACTS,
  bic: ['bic', 'bank', ...ACCOUNT_FACTS],
  bank: ['bank', 'bic', ...ACCOUNT_FACTS],
  address: ['town', 'street', 'address'],
};

/** The cell that is likeliest to state a role: a filled one, if there is one. */
export function keyOfRole(row: RecordView, role: Role | undefined): string | undefined {
  const { schema } = row.document;
  const [party, fact] = partyFactOf(role ?? '') ?? [];
  const roles = party && fact ? (NEAREST_FACTS[fact] ?? [fact]).map((near) => partyRole(party, near)) : role ? [role] : [];
  const keys = roles.flatMap((one) => [one, twinRole(one, row.clientIsCredited)]).flatMap((one) => schema.keysOf(one));
  const inGrid = keys.filter((key) => schema.levelOf(key) !== 'file');
  return inGrid.find((key) => row.has(key)) ?? inGrid[0];
}

export function rejectionFault(row: RecordView, { code, meaning, advice = '', role }: Reason, remark: string, source: string): Fault {
  const details = { field: keyOfRole(row, role), source, fix: RESEND };
  return meaning
    ? error('rejected', { ...details, params: { code, meaning, advice, remark } })
    : error('rejected-unexplained', { ...details, params: { code, remark } });
}
