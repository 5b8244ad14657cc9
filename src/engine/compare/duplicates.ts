import type { Day } from '../../model/day';
import { USUAL_KEY, type Digest, type DigestFact } from '../../model/digest';
import { warning, type Fault } from '../../model/finding';
import { toUnits } from '../../model/money';
import type { FileRecord } from '../../model/record';
import { word } from '../../messages/translate';
import type { Finding } from '../check/findings';
import { MONEY_ORDERS } from '../convert/targets';
import type { BankDocument } from '../document';
import { hashOf } from '../hash';
import { keyOfRole } from '../rejections/answer';
import { digestOf, essenceOf } from './digest';

/** The payments of a file that was saved earlier. */
export interface PastExport {
  name: string;
  day: Day;
  payments: readonly Digest[];
}

export interface Screening {
  /** What two payments must have in common to count as one. */
  key?: readonly DigestFact[];
  others?: readonly BankDocument[];
  /** Oldest first. */
  history?: readonly PastExport[];
}

/** Rent or a salary with nothing to tell the months apart is no duplicate, so then the dates must agree too. */
function keyOf(digest: Digest, facts: readonly DigestFact[]): string {
  const isBare = !facts.some((fact) => (fact === 'reference' || fact === 'message') && digest[fact] !== '');
  const parts = facts.map((fact) =>
    fact === 'amount' ? `${digest.amount} ${digest.currency}` : essenceOf(digest[fact] || (fact === 'account' ? digest.name : '')),
  );
  return [...parts, isBare && facts.includes('message') ? digest.date : ''].join('\n');
}

/** A digest is costly, so only rows that share something quicker to tell get one. */
function sharing(rows: readonly FileRecord[], figureOf: (row: FileRecord) => number): FileRecord[] {
  const figures = new Float64Array(rows.length);
  rows.forEach((row, index) => (figures[index] = figureOf(row)));
  const repeated = new Set(figures.toSorted().filter((figure, index, sorted) => figure === sorted[index + 1]));
  return repeated.size === 0 ? [] : rows.filter((_, index) => repeated.has(figures[index] ?? 0));
}

function* withinBatch(batch: BankDocument, facts: readonly DigestFact[]): Generator<[FileRecord, Fault]> {
  let rows = batch.rowsIn(batch.root);
  if (facts.includes('amount'))
    rows = sharing(rows, (row) => Number(batch.tallyOf(row).units ?? 0)).filter((row) => batch.tallyOf(row).units);
  if (facts.includes('account'))
    rows = sharing(rows, (row) =>
      hashOf(
        batch.view(row).role('counterparty.account'),
        facts.includes('amount') ? Number((batch.tallyOf(row).units ?? 0n) % 1_000_000_007n) : 0,
      ),
    );
  const first = new Map<string, FileRecord>();
  for (const row of rows) {
    const key = keyOf(digestOf(batch.view(row)), facts);
    const twin = first.get(key);
    if (twin) yield [row, warning('paid-twice', { params: { row: batch.numberOf(twin) } })];
    else first.set(key, row);
  }
}

function* againstOthers(
  batch: BankDocument,
  facts: readonly DigestFact[],
  { others = [], history = [] }: Screening,
): Generator<[FileRecord, Fault]> {
  if (others.length + history.length === 0) return;
  const amountOf = (units: bigint | undefined): number => (facts.includes('amount') ? Number(units) : 0);
  const ownAmounts = new Set(batch.rowsIn(batch.root).map((row) => amountOf(batch.tallyOf(row).units)));
  const [known, amounts] = [new Map<string, Fault>(), new Set<number>()];
  const note = (units: bigint | undefined, digest: () => Digest, fault: () => Fault): void => {
    if (!ownAmounts.has(amountOf(units))) return;
    amounts.add(amountOf(units));
    known.set(keyOf(digest(), facts), fault());
  };
  for (const other of others.filter(({ layout }) => MONEY_ORDERS.includes(layout.kind))) {
    for (const row of other.rowsIn(other.root)) {
      note(
        other.tallyOf(row).units,
        () => digestOf(other.view(row)),
        () => warning('in-open-batch', { params: { row: other.numberOf(row), name: other.storage.name } }),
      );
    }
  }
  for (const { name, day, payments } of history) {
    for (const digest of payments)
      note(
        toUnits(digest.amount),
        () => digest,
        () => warning('exported-before', { params: { name, day } }),
      );
  }
  for (const row of batch.rowsIn(batch.root)) {
    // A rejected payment was exported before, and is meant to be sent again.
    const isNew = row.answer?.status !== 'rejected' && amounts.has(amountOf(batch.tallyOf(row).units));
    const fault = isNew ? known.get(keyOf(digestOf(batch.view(row)), facts)) : undefined;
    if (fault) yield [row, fault];
  }
}

function* changedAccounts(batch: BankDocument, history: readonly PastExport[]): Generator<[FileRecord, Fault]> {
  // A payee may have had several accounts in the last file that paid them.
  const lastPaid = new Map<string, { past: PastExport; accounts: string[] }>();
  for (const past of history) {
    for (const { name, account } of past.payments.filter((payment) => payment.name && payment.account)) {
      const last = lastPaid.get(essenceOf(name));
      lastPaid.set(essenceOf(name), { past, accounts: last?.past === past ? [...last.accounts, account] : [account] });
    }
  }
  for (const record of lastPaid.size > 0 ? batch.rowsIn(batch.root) : []) {
    const row = batch.view(record);
    const { name, account } = digestOf(row);
    const last = lastPaid.get(essenceOf(name));
    if (last && account && !last.accounts.includes(account))
      yield [
        record,
        warning('account-changed', {
          field: keyOfRole(row, 'counterparty.account'),
          params: { day: last.past.day, account: last.accounts[0] ?? '' },
        }),
      ];
  }
}

/** Warns of payments that look like others, and of payees whose account is not the one they were last paid to. */
export function screenPayments(batch: BankDocument, screening: Screening = {}): Finding[] {
  const { key: facts = USUAL_KEY, history = [] } = screening;
  const isOrder = MONEY_ORDERS.includes(batch.layout.kind) && !batch.readOnly;
  const repeated = isOrder && facts.length > 0 ? [...withinBatch(batch, facts), ...againstOthers(batch, facts, screening)] : [];
  const findings = [...repeated, ...(isOrder ? changedAccounts(batch, history) : [])].map(([record, fault]) => ({
    ...fault,
    record,
    field: fault.field ?? keyOfRole(batch.view(record), 'amount'),
    source: word('own-check'),
  }));
  batch.findings.note('screening', findings);
  return findings;
}
