import { error, type Fault } from '../../model/finding';
import { fromUnits } from '../../model/money';
import { ACCOUNT_FACTS, partyFactOf, partyRole, type PartyFact, type Role } from '../../model/payment';
import type { BankAnswer, FileRecord } from '../../model/record';
import type { Reason } from '../../formats/iso/status-report';
import type { BankDocument } from '../document';
import type { Edit } from '../edit/edit';
import { twinRole } from '../payment';
import type { RecordView } from '../view';

export const RESEND = { safe: false, action: 'resend' } as const;

/** What a row pays, without the ids and totals that change around it. A file is judged once and for all. */
function contentOf(document: BankDocument, row: FileRecord): string {
  const texts: [string, string][] = [];
  for (let record: FileRecord | undefined = row; record && row.level === 'row'; record = record.parent) {
    for (const [key, text] of Object.entries(record.values)) {
      const field = document.schema.field(key);
      if (!field?.control && (record === row || (!field?.unique && field?.role !== 'batch.id'))) texts.push([key, text]);
    }
  }
  return JSON.stringify(texts.sort());
}

/** An edit clears what the bank found, and so does choosing to resend. */
export function standingFaults(document: BankDocument, record: FileRecord): readonly Fault[] {
  const { answer } = record;
  return answer && answer.faults.length > 0 && !answer.resend && answer.judged === contentOf(document, record) ? answer.faults : [];
}

export function setAnswer(edit: Edit, record: FileRecord, status: BankAnswer['status'], faults: readonly Fault[]): void {
  const { document } = edit;
  const sums = new Map<string, bigint>();
  for (const row of document.rowsIn(record)) {
    const { units = 0n, currency } = document.tallyOf(row);
    sums.set(currency, (sums.get(currency) ?? 0n) + units);
  }
  // A later answer speaks of the same upload, whatever has been edited since.
  const amounts = record.answer?.amounts ?? Object.fromEntries(Array.from(sums, ([currency, units]) => [currency, fromUnits(units)]));
  edit.change(record, { answer: { status, faults, amounts, judged: contentOf(document, record) } });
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
