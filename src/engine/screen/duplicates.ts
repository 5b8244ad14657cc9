import { word } from '../../messages/translate';
import type { Company } from '../../model/company';
import type { Day } from '../../model/day';
import { USUAL_KEY, type Digest, type DigestFact } from '../../model/digest';
import { warning, type Fault } from '../../model/finding';
import { hashOf } from '../../model/hash';
import { MONEY_ORDERS } from '../../model/layout';
import { toUnits } from '../../model/money';
import type { FileRecord } from '../../model/record';
import type { SavedPayment } from '../../model/saved-payment';
import { essenceOf } from '../../model/text';
import { sentSince } from '../company/sent-since';
import type { BankDocument } from '../document/document';
import { findingOf, type Finding } from '../document/findings';
import type { FailedFile } from '../document/provenance';
import { digestsOf } from '../payment/digest';
import { reconcile } from '../reconcile/reconcile';
import { failedFilesOf } from '../sent/dossier';
import { keyOfRole } from '../sent/faults';
import { isStillOwed } from '../sent/outcomes';
import { messageIdIn } from '../sent/sendings';
import { filterInSlices, forEachInSlices, withoutPause, type Pausable } from './pausable';
import { againstPayees } from './payees';

/** The payments of a file that was saved earlier. */
export interface PastExport {
  name: string;
  day: Day;
  payments: readonly SavedPayment[];
  /** Of its files. An export of version 1 has none. */
  messageIds?: readonly string[];
  /** The changed accounts that the user vouched for. An export of version 1 has no list, and vouches for all. */
  confirmed?: readonly string[];
  /** Where it serves for only one of the two checks. */
  tellsOnlyOf?: 'accounts' | 'duplicates';
}

export interface Screening {
  /** What two payments must have in common to count as one. */
  key?: readonly DigestFact[];
  others?: readonly BankDocument[];
  /** Oldest first. */
  history?: readonly PastExport[];
  /** Whose batch it is. Its payees and its own history are held against it too. */
  company?: Company;
  /** The user sees the rows that the batch was made from, so a warning names those. */
  byOriginalRows?: boolean;
}

/** A table of the user's own is a batch as soon as it has amounts. */
export const holdsPayments = ({ layout, schema }: BankDocument): boolean =>
  MONEY_ORDERS.includes(layout.kind) || (layout.kind === 'any' && schema.roles.has('amount'));

const formsOf = (payment: SavedPayment): Digest[] => (payment.was ? [payment, payment.was] : [payment]);

/** Rent or a salary with nothing to tell the months apart is no duplicate, so then the dates must agree too. */
function keyOf(digest: Digest, facts: readonly DigestFact[]): string {
  const isBare = !facts.some((fact) => (fact === 'reference' || fact === 'message') && digest[fact] !== '');
  const parts = facts.map((fact) =>
    fact === 'amount' ? `${digest.amount} ${digest.currency}` : essenceOf(digest[fact] || (fact === 'account' ? digest.name : '')),
  );
  return [...parts, isBare && facts.includes('message') ? digest.date : ''].join('\n');
}

/** In another batch the same invoice has another end-to-end id, so there a text with a number in it tells by itself. */
function keysOf(digest: Digest, facts: readonly DigestFact[]): string[] {
  const namesInvoice = facts.includes('reference') && facts.includes('message') && /\d/.test(digest.message);
  return [keyOf(digest, facts), ...(namesInvoice ? [keyOf({ ...digest, reference: '' }, facts)] : [])];
}

type Warn = (row: FileRecord, fault: Fault) => void;

/** A digest is costly, so only rows that share something quicker to tell get one. */
function* sharing(rows: readonly FileRecord[], figureOf: (row: FileRecord) => number): Pausable<FileRecord[]> {
  const figures = new Float64Array(rows.length);
  yield* forEachInSlices(rows, (row, index) => (figures[index] = figureOf(row)));
  const sorted = figures.toSorted();
  const repeated = new Set<number | undefined>();
  yield* forEachInSlices(rows, (_, index) => sorted[index] === sorted[index + 1] && repeated.add(sorted[index]));
  return repeated.size === 0 ? [] : yield* filterInSlices(rows, (_, index) => repeated.has(figures[index]));
}

function* withinBatch(batch: BankDocument, facts: readonly DigestFact[], { byOriginalRows }: Screening, warn: Warn): Pausable<void> {
  const unitsOf = (row: FileRecord): bigint => (facts.includes('amount') ? (batch.tallyOf(row).units ?? 0n) : 0n);
  let rows = batch.rowsIn(batch.root);
  if (facts.includes('amount')) {
    rows = yield* sharing(rows, (row) => Number(unitsOf(row)));
    rows = yield* filterInSlices(rows, (row) => unitsOf(row) !== 0n);
  }
  if (facts.includes('account'))
    rows = yield* sharing(rows, (row) => hashOf(batch.view(row).role('counterparty.account'), Number(unitsOf(row) % 1_000_000_007n)));
  const first = new Map<string, FileRecord>();
  yield* forEachInSlices(rows, (row) => {
    const keys = digestsOf(batch.view(row)).map((digest) => keyOf(digest, facts));
    const twin = keys.map((key) => first.get(key)).find(Boolean);
    if (!twin) return keys.forEach((key) => first.set(key, row));
    const original = byOriginalRows ? batch.provenance?.originalOf(twin) : undefined;
    warn(row, warning('paid-twice', { params: { row: original?.number ?? batch.numberOf(twin) } }));
  });
}

/** Another file that has a payment, and the warning that it gives. */
interface OtherFile {
  messageIds: readonly string[];
  count: number;
  warning(row?: FileRecord): Fault;
}

const isSameFile = ({ messageIds, count }: OtherFile, failed: FailedFile): boolean =>
  failed.messageId && messageIds.some(Boolean) ? messageIds.includes(failed.messageId) : count === failed.count;

function* againstOthers(
  batch: BankDocument,
  facts: readonly DigestFact[],
  { others = [], history = [] }: Screening,
  warn: Warn,
): Pausable<void> {
  if (others.length + history.length === 0) return;
  const rows = batch.rowsIn(batch.root);
  const amountOf = (units: bigint | undefined): number => (facts.includes('amount') ? Number(units) : 0);
  const [ownAmounts, amounts] = [new Set<number>(), new Set<number>()];
  // The first row of each file that has a key, the latest file last.
  const known = new Map<string, { file: OtherFile; row?: FileRecord }[]>();
  yield* forEachInSlices(rows, (row) => ownAmounts.add(amountOf(batch.tallyOf(row).units)));
  const note = (units: bigint | undefined, digests: () => readonly Digest[], file: OtherFile, row?: FileRecord): void => {
    if (!ownAmounts.has(amountOf(units))) return;
    amounts.add(amountOf(units));
    for (const key of digests().flatMap((digest) => keysOf(digest, facts))) {
      const places = known.get(key) ?? [];
      if (places.at(-1)?.file !== file) known.set(key, [...places, { file, row }]);
    }
  };
  for (const other of others.filter(holdsPayments)) {
    const own = other.rowsIn(other.root);
    const file: OtherFile = {
      messageIds: [messageIdIn(other)],
      count: own.length,
      warning: (row) => warning('in-open-batch', { params: { row: row ? other.numberOf(row) : 0, name: other.storage.name } }),
    };
    yield* forEachInSlices(own, (row) => note(other.tallyOf(row).units, () => digestsOf(other.view(row)), file, row));
  }
  for (const { name, day, payments, messageIds = [] } of history.filter(({ tellsOnlyOf }) => tellsOnlyOf !== 'accounts')) {
    const file: OtherFile = { messageIds, count: payments.length, warning: () => warning('exported-before', { params: { name, day } }) };
    yield* forEachInSlices(payments, (past) => isStillOwed(past.outcome) || note(toUnits(past.amount), () => formsOf(past), file));
  }
  yield* forEachInSlices(rows, (row) => {
    if (!amounts.has(amountOf(batch.tallyOf(row).units))) return;
    // A payment is meant to be sent again after the file in which it failed, but not after its resend.
    const failedIn = failedFilesOf(batch, row);
    const twin = digestsOf(batch.view(row))
      .flatMap((digest) => keysOf(digest, facts))
      .map((key) => known.get(key)?.findLast(({ file }) => !failedIn.some((failed) => isSameFile(file, failed))))
      .find(Boolean);
    if (twin) warn(row, twin.file.warning(twin.row));
  });
}

/** An open statement may have the debit of a payment that is about to be resent, whether or not the user has asked it. */
function debitedAfterAll(batch: BankDocument, others: readonly BankDocument[], warn: Warn): void {
  const statements = others.filter(({ layout }) => layout.kind === 'statement');
  const isResent = (row: FileRecord): boolean => failedFilesOf(batch, row).at(-1)?.status === 'rejected';
  const rows = statements.length > 0 ? batch.rowsIn(batch.root).filter(isResent) : [];
  if (rows.length === 0) return;
  const { settlements } = reconcile(
    rows.map((row) => batch.view(row)),
    statements,
  );
  rows.forEach((row, index) => {
    const { status, doubt = '', entries = [] } = settlements[index] ?? {};
    const [entry] = entries;
    if (entry && (status === 'paid' || status === 'pending' || /^(other-account|other-name|debited-)/.test(doubt)))
      warn(row, warning('on-open-statement', { params: { name: entry.statement, row: entry.row } }));
  });
}

function* changedAccounts(batch: BankDocument, history: readonly PastExport[], warn: Warn): Pausable<void> {
  // A payee may have had several accounts in the last file that paid them.
  const lastPaid = new Map<string, { past: PastExport; accounts: Set<string>; before?: Set<string> }>();
  for (const past of history.filter(({ tellsOnlyOf }) => tellsOnlyOf !== 'duplicates')) {
    const confirmed = past.confirmed && new Set(past.confirmed);
    yield* forEachInSlices(past.payments.flatMap(formsOf), ({ name, account }) => {
      if (!name || !account) return;
      const payee = essenceOf(name);
      const last = lastPaid.get(payee);
      // Saving a file in spite of the warning is no word that the new account is right.
      const usual = last?.past === past ? last.before : last?.accounts;
      if (usual && !usual.has(account) && confirmed?.has(account) === false) return;
      if (last?.past === past) last.accounts.add(account);
      else lastPaid.set(payee, { past, accounts: new Set([account]), before: usual });
    });
  }
  yield* forEachInSlices(lastPaid.size > 0 ? batch.rowsIn(batch.root) : [], (record) => {
    const row = batch.view(record);
    const digests = digestsOf(row);
    const [{ account }] = digests;
    // The source's name is whole, while two payees' may be cut to the same.
    const last = digests.map(({ name }) => lastPaid.get(essenceOf(name))).findLast(Boolean);
    if (!last || !account || last.accounts.has(account)) return;
    const [usual = ''] = last.accounts;
    warn(
      record,
      warning('account-changed', { field: keyOfRole(row, 'counterparty.account'), params: { day: last.past.day, account: usual } }),
    );
  });
}

/** Finds the payments that look like others, and the payees whose account is not the one they were last paid to. */
export function* screeningInSlices(batch: BankDocument, screening: Screening): Pausable<Finding[]> {
  const { key: facts = USUAL_KEY, company } = screening;
  const history = [...(company?.history ?? []), ...(screening.history ?? [])];
  const findings: Finding[] = [];
  if (!holdsPayments(batch) || batch.readOnly) return findings;
  const source = word('own-check');
  const warn: Warn = (record, fault) =>
    findings.push(Object.assign(findingOf(fault, record), { field: fault.field ?? keyOfRole(batch.view(record), 'amount'), source }));
  if (facts.length > 0) {
    yield* withinBatch(batch, facts, screening, warn);
    yield* againstOthers(batch, facts, { ...screening, history }, warn);
  }
  // The later file may have had another account, or paid the invoice together with others.
  const known = new Set(findings.flatMap(({ rule, record }) => (rule === 'exported-before' ? record : [])));
  for (const [row, { name, day }] of sentSince(batch, company?.history))
    if (!row.held && !known.has(row)) warn(row, warning('exported-before', { params: { name, day } }));
  debitedAfterAll(batch, screening.others ?? [], warn);
  const listed = yield* againstPayees(batch, company?.payees ?? [], warn);
  yield* changedAccounts(batch, history, (record, fault) => listed.has(record) || warn(record, fault));
  return findings;
}

/** Adds those findings to the batch's own, in place of the last ones. */
export function screenPayments(batch: BankDocument, screening: Screening = {}): Finding[] {
  const findings = withoutPause(screeningInSlices(batch, screening));
  batch.findings.note('screening', findings);
  return findings;
}
