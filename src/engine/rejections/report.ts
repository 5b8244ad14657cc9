import { statusReportOf, type PaymentStatus, type Status, type StatusReport } from '../../formats/iso/status-report';
import { error, offeredFix, warning, type Fault } from '../../model/finding';
import type { BankAnswer, FileRecord } from '../../model/record';
import { Refusal } from '../../model/refusal';
import { isSameFigure } from '../check/field';
import type { BankDocument } from '../document';
import { editDocument } from '../edit/edit';
import type { RecordView } from '../view';
import { keyOfRole, rejectionFault, RESEND, setAnswer } from './answer';

type Verdict = Pick<BankAnswer, 'status' | 'faults'>;

const ROWS_NAMED = 8;

const isId = (id: string): boolean => id !== '' && id.toUpperCase() !== 'NOTPROVIDED';
const codeOf = ({ reasons, code }: Status): string => reasons[0]?.code ?? code;

export function reportIn(document: BankDocument): StatusReport {
  if (document.layout.kind !== 'status') throw new Refusal('not-a-status-report', { name: document.storage.name });
  return statusReportOf(document.view(document.root));
}

/** The id under which the batch was uploaded, which it may have lost since. */
export function messageIdOf(batch: BankDocument): string {
  const [key = ''] = batch.schema.keysOf('batch.id');
  return batch.history.originals.get(batch.root)?.values[key] ?? batch.view(batch.root).role('batch.id');
}

export const answersBatch = (report: StatusReport, batch: BankDocument): boolean =>
  isId(report.messageId) && [messageIdOf(batch), batch.view(batch.root).role('batch.id')].includes(report.messageId);

const endToEndIdOf = (row: RecordView): string => row.value('endToEndId') || row.role('reference');

/** The rows that have all the ids that a report gives for a payment. */
function namedBy(payment: PaymentStatus, rows: readonly RecordView[], byId: ReadonlyMap<string, RecordView[]>): RecordView[] {
  const { groupId, instructionId, endToEndId } = payment;
  const agrees = (reported: string, own: string): boolean => !isId(reported) || own === '' || reported === own;
  const named = isId(endToEndId)
    ? byId.get(`e ${endToEndId}`)
    : (isId(instructionId) && byId.get(`i ${instructionId}`)) || rows.filter((row) => !endToEndId || !isId(endToEndIdOf(row)));
  return (named ?? []).filter((row) => agrees(groupId, row.value('groupId')) && agrees(instructionId, row.value('instructionId')));
}

function paysTheSame(row: RecordView, { amount, currency, accounts }: PaymentStatus): boolean {
  // After a first report the row may have been mended.
  const amounts = [row.role('amount'), ...Object.values(row.record.answer?.amounts ?? {})];
  const sameAccounts = (['debtor', 'creditor'] as const).every(
    (party) => !accounts[party] || accounts[party] === row.role(`${party}.account`),
  );
  return (
    (!amount || amounts.some((own) => isSameFigure(own, amount))) &&
    (!currency || currency === row.role('currency')) &&
    (sameAccounts || row.record.answer !== undefined)
  );
}

/** What a level of the report says of one row, if it says anything. */
function verdictOn(row: RecordView, status: Status & { bankSpelling?: string }, source: string): Verdict | undefined {
  const { outcome, reasons, remark, code, bankSpelling: name } = status;
  if (outcome === 'accepted' || outcome === 'pending') return { status: outcome, faults: [] };
  if (outcome === 'rejected')
    return {
      status: outcome,
      faults: (reasons.length > 0 ? reasons : [{ code }]).map((reason) => rejectionFault(row, reason, remark, source)),
    };
  if (outcome === undefined || outcome === 'partial' || outcome === 'checked') return undefined;
  const details = { field: keyOfRole(row, 'counterparty.name'), source };
  const fault = name
    ? warning('name-close', { ...details, params: { name }, fix: offeredFix(name) })
    : warning(outcome === 'name-close' ? 'name-differs' : outcome, details);
  return { status: 'pending', faults: [fault] };
}

/** A payment that gives no status or reason of its own has those of the level above. */
function inheriting<Own extends Status>(own: Own, above: Status): Own {
  const outcome = own.outcome ?? (own.reasons.length > 0 && above.outcome === 'partial' ? 'rejected' : above.outcome);
  const borrows = own.reasons.length === 0 && outcome === above.outcome;
  return {
    ...own,
    outcome,
    code: own.code || above.code,
    reasons: borrows ? above.reasons : own.reasons,
    remark: own.remark || (borrows ? above.remark : ''),
  };
}

function judgePayments(
  batch: BankDocument,
  payments: readonly PaymentStatus[],
  source: string,
): { verdicts: Map<FileRecord, Verdict>; unmatched: Fault[] } {
  const rows = batch.rows.map((row) => batch.view(row));
  const byId = new Map<string, RecordView[]>();
  for (const row of rows)
    for (const id of [`e ${endToEndIdOf(row)}`, `i ${row.value('instructionId')}`]) if (!byId.get(id)?.push(row)) byId.set(id, [row]);

  const verdicts = new Map<FileRecord, Verdict>();
  const unmatched: Fault[] = [];
  const doubt = (doubted: readonly RecordView[], fault: Fault): void => {
    for (const { record } of doubted) verdicts.set(record, { status: 'unsure', faults: [{ ...fault, source, fix: RESEND }] });
  };
  const claims = new Map<string, { candidates: RecordView[]; payments: PaymentStatus[] }>();
  for (const payment of payments) {
    const named = namedBy(payment, rows, byId);
    const candidates = named.filter((row) => paysTheSame(row, payment));
    const key = candidates.map(({ record }) => record.id).join();
    const params = { code: codeOf(payment), amount: payment.amount };
    if (candidates.length > 0) claims.set(key, { candidates, payments: [...(claims.get(key)?.payments ?? []), payment] });
    else if (payment.outcome !== 'rejected') continue;
    else if (named.length > 0 && (isId(payment.endToEndId) || isId(payment.instructionId)))
      doubt(named, error('rejection-differs', { params }));
    else
      unmatched.push(
        error('rejection-unmatched', {
          source,
          params: { ...params, payment: [payment.endToEndId, payment.amount, payment.currency].filter(Boolean).join(' ') },
        }),
      );
  }
  // A payment that is named exactly is taken out of the doubts about others.
  for (const claim of [...claims.values()].sort((one, other) => one.candidates.length - other.candidates.length)) {
    const open = claim.candidates.filter(({ record }) => (verdicts.get(record)?.status ?? 'unsure') === 'unsure');
    const rejection = claim.payments.find(({ outcome }) => outcome === 'rejected');
    const agree = claim.payments.every(({ outcome }) => outcome === claim.payments[0]?.outcome);
    if (open.length === 1 || (agree && claim.payments.length >= open.length)) {
      open.forEach((row, index) => {
        const payment = open.length === 1 ? (rejection ?? claim.payments.at(-1)) : claim.payments[index];
        const verdict = payment && verdictOn(row, payment, source);
        if (verdict) verdicts.set(row.record, verdict);
      });
    } else if (rejection) {
      const numbers = open.slice(0, ROWS_NAMED).map(({ record }) => batch.numberOf(record));
      doubt(
        open,
        error('rejection-unsure', {
          params: { code: codeOf(rejection), rows: numbers.join(', ') + (open.length > ROWS_NAMED ? '…' : '') },
        }),
      );
    }
  }
  return { verdicts, unmatched };
}

function figureFaults({ count, total }: StatusReport, batch: BankDocument, source: string): Fault[] {
  const file = batch.view(batch.root);
  const differs = (count !== '' && count !== String(file.rowCount)) || (total !== '' && !isSameFigure(total, file.total ?? total));
  const params = {
    reported: [count, total].filter(Boolean).join(' / '),
    own: [count && file.rowCount, total && file.total].filter(Boolean).join(' / '),
  };
  return differs && !batch.root.answer ? [warning('report-differs', { params, source })] : [];
}

/** Puts a status report's verdicts on the rows of its batch, as one edit. */
export function applyReport(batch: BankDocument, reportDocument: BankDocument): void {
  const [report, source, { name }] = [reportIn(reportDocument), reportDocument.storage.name, batch.storage];
  const own = messageIdOf(batch);
  const isOurs = answersBatch(report, batch);
  if (!isOurs && isId(own) && isId(report.messageId)) throw new Refusal('status-other-batch', { reported: report.messageId, own, name });

  const groups = report.groups.map((group) => inheriting(group, report));
  const payments = groups.flatMap((group) => group.payments.map((payment) => inheriting(payment, group)));
  const { verdicts, unmatched } = judgePayments(batch, payments, source);
  // Without a message id to go by, only the payments that the report names are known to be this batch's.
  if (!isOurs && verdicts.size === 0) throw new Refusal('status-no-match', { name });

  const isRejected = ({ outcome }: Status): boolean => outcome === 'rejected';
  const groupsById = new Map(groups.map((group) => [group.groupId, group]));
  const ownGroups = new Set(batch.rows.map((row) => batch.view(row).value('groupId')));
  const lostGroups = groups.filter(
    (group) => isRejected(group) && !isRejected(report) && group.payments.length === 0 && !ownGroups.has(group.groupId),
  );
  const faults = [
    ...unmatched,
    ...lostGroups.map((group) => error('rejection-unmatched', { source, params: { code: codeOf(group), payment: group.groupId } })),
    ...figureFaults(report, batch, source),
  ];
  const namesRejections = payments.some(isRejected) || groups.some(isRejected);
  const unlisted = (row: RecordView): Verdict | undefined => {
    const group = groupsById.get(row.value('groupId'));
    const status = group ?? report;
    if (status.outcome !== 'partial') return verdictOn(row, status, source);
    // Partly accepted means that what is not listed as rejected went through, unless a rejection has gone astray.
    const isListed = group?.payments.length === 0 ? false : namesRejections;
    if (!isListed && !faults.some(({ rule }) => rule === 'rejection-unnamed')) faults.push(warning('rejection-unnamed', { source }));
    return isListed && unmatched.length + lostGroups.length === 0 ? { status: 'accepted', faults: [] } : undefined;
  };

  editDocument(batch, (edit) => {
    for (const row of batch.rows) {
      const verdict = verdicts.get(row) ?? (isOurs && !row.held ? unlisted(batch.view(row)) : undefined);
      if (verdict ?? !row.answer) setAnswer(edit, row, verdict?.status ?? 'unmentioned', verdict?.faults ?? []);
    }
    setAnswer(
      edit,
      batch.root,
      'unmentioned',
      faults.map((fault) => ({ ...fault, fix: RESEND })),
    );
  });
}
