// What a status report says of each payment of the file that it answers.
import { phrase } from '../../messages/translate';
import { statusReportOf, type PaymentStatus, type Status, type StatusReport } from '../../formats/iso/status-report';
import { error, offeredFix, warning, type Fault } from '../../model/finding';
import { grouped } from '../../model/grouped';
import { Refusal } from '../../model/refusal';
import { isSameFigure } from '../check/field';
import type { BankDocument } from '../document/document';
import type { Claim, SentPayment } from '../sent/evidence';
import { keyOfRole, rejectionFault, RESEND } from '../sent/faults';
import type { SentFile } from '../sent/sendings';
import { holdToCounts } from './status-report-counts';
import { isId, mentionsOf } from './status-report-matching';

const ROWS_NAMED = 8;
const SETTLED = ['ACSC', 'ACCC'];
const OF_A_SECOND_COPY = ['DU01', 'DU02', 'DU03'];

const codeOf = ({ reasons, code }: Status): string => reasons[0]?.code ?? code;
const isRejected = ({ outcome }: Status): boolean => outcome === 'rejected';
const isUnknown = ({ code, outcome }: Status): boolean => code !== '' && outcome === undefined;

/** Each code of a report that is known, with its meaning and what to do. */
export function reasonsInWords(report: StatusReport): string[] {
  const statuses = [report, ...report.groups.flatMap((group) => [group, ...group.payments])];
  const reasons = new Map(statuses.flatMap((status) => status.reasons.map((reason) => [reason.code, reason] as const)));
  return [...reasons.values()].flatMap(({ code, meaning, advice = '' }) =>
    meaning ? `${code}: ${phrase(meaning)} ${phrase(advice)}` : [],
  );
}

export function reportIn(document: BankDocument): StatusReport {
  if (document.layout.kind !== 'status') throw new Refusal('not-a-status-report', { name: document.storage.name });
  return statusReportOf(document.view(document.root));
}

/** A level's status, and how pointedly it was said. */
type Said<Own extends Status = Status> = Own & { scope: Claim['scope']; isOverruled: boolean };

/** A level that gives no status or reason of its own has those of the one above. */
function inheriting<Own extends Status>(own: Own, scope: Claim['scope'], above: Said): Said<Own> {
  const isOwn = own.code !== '' || (own.reasons.length > 0 && above.outcome === 'partial');
  const outcome = own.code ? own.outcome : isOwn ? 'rejected' : above.outcome;
  const borrows = own.reasons.length === 0 && outcome === above.outcome;
  return {
    ...own,
    outcome,
    code: own.code || above.code,
    reasons: borrows ? above.reasons : own.reasons,
    remark: own.remark || (borrows ? above.remark : ''),
    // A payment that is listed under a rejection is meant by it.
    scope: isOwn || outcome === 'rejected' ? scope : above.scope,
    isOverruled: (isRejected(above) || above.isOverruled) && outcome !== 'rejected',
  };
}

export interface Judgement {
  claims: Map<SentPayment, Claim>;
  faults: Fault[];
}

class Judge implements Judgement {
  readonly claims = new Map<SentPayment, Claim>();
  readonly faults: Fault[] = [];

  constructor(
    private readonly batch: BankDocument,
    private readonly source: string,
  ) {}

  doubt(rows: readonly SentPayment[], fault: Fault): void {
    const claim: Claim = { status: 'unsure', scope: 'payment', faults: [{ ...fault, source: this.source, fix: RESEND }] };
    for (const row of rows) this.claims.set(row, claim);
  }

  /** Enters what a level says of one row, if it says anything. */
  hear(payment: SentPayment, status: Said & { bankSpelling?: string }): void {
    const { outcome, reasons, remark, code, scope, bankSpelling: name } = status;
    const [row, { source }] = [this.batch.view(payment.own), this];
    if (isUnknown(status)) return this.doubt([payment], error('status-unknown', { params: { code } }));
    if (status.isOverruled && (outcome === 'accepted' || outcome === 'partial'))
      return this.doubt([payment], error('answers-contradict', { params: { names: source } }));
    if (outcome === undefined || outcome === 'partial' || outcome === 'checked') return;
    if (outcome === 'accepted' || outcome === 'pending')
      return void this.claims.set(payment, { status: outcome, scope, mark: SETTLED.includes(code) ? 'settled' : undefined });
    if (outcome === 'rejected') {
      const faults = (reasons.length > 0 ? reasons : [{ code }]).map((reason) => rejectionFault(row, reason, remark, source));
      const mark = reasons.some((reason) => OF_A_SECOND_COPY.includes(reason.code)) ? 'duplicate' : undefined;
      return void this.claims.set(payment, { status: outcome, scope, mark, faults });
    }
    const details = { field: keyOfRole(row, 'counterparty.name'), source };
    const fault = name
      ? warning('name-close', { ...details, params: { name }, fix: offeredFix(name) })
      : warning(outcome === 'name-close' ? 'name-differs' : outcome, details);
    this.claims.set(payment, { status: 'pending', scope: 'file', faults: [fault] });
  }

  hearListed(sent: readonly SentPayment[], listed: readonly Said<PaymentStatus>[]): void {
    const { claims, batch, source } = this;
    // A payment that is named exactly is taken out of the doubts about others.
    for (const { named, fitting, ...mention } of mentionsOf(sent, listed).sort((one, other) => one.fitting.length - other.fitting.length)) {
      const entries = mention.entries as Said<PaymentStatus>[];
      const trouble = entries.find(isRejected) ?? entries.find(isUnknown);
      const open = fitting.filter((row) => (claims.get(row)?.status ?? 'unsure') === 'unsure');
      const agree = entries.every(({ outcome }) => outcome === entries[0]?.outcome);
      if (fitting.length > 0 && agree && entries.length >= open.length)
        open.forEach((row, index) => this.hear(row, entries[index] as Said));
      else if (!trouble) continue;
      else if (open.length === 1) this.doubt(open, error('answers-contradict', { params: { names: source } }));
      else if (open.length > 0) {
        const numbers = open.slice(0, ROWS_NAMED).map(({ own }) => batch.numberOf(own));
        this.doubt(
          open,
          error('rejection-unsure', {
            params: { code: codeOf(trouble), rows: numbers.join(', ') + (open.length > ROWS_NAMED ? '…' : '') },
          }),
        );
      } else if (named.length > 0 && (isId(trouble.endToEndId) || isId(trouble.instructionId)))
        this.doubt(named, error('rejection-differs', { params: { code: codeOf(trouble), amount: trouble.amount } }));
      else this.unmatched(trouble, [trouble.endToEndId, trouble.amount, trouble.currency].filter(Boolean).join(' '));
    }
  }

  unmatched(status: Status, payment: string): void {
    this.faults.push(error('rejection-unmatched', { source: this.source, params: { code: codeOf(status), payment } }));
  }
}

function figureFaults({ count, total }: StatusReport, { document }: SentFile, source: string): Fault[] {
  const file = document.view(document.root);
  const differs = (count !== '' && count !== String(file.rowCount)) || (total !== '' && !isSameFigure(total, file.total ?? total));
  const params = {
    reported: [count, total].filter(Boolean).join(' / '),
    own: [count && file.rowCount, total && file.total].filter(Boolean).join(' / '),
  };
  return differs ? [warning('report-differs', { params, source })] : [];
}

/** Without `isOurs`, only the payments that the report names are known to be this file's. */
export function judgeReport(batch: BankDocument, file: SentFile, report: StatusReport, source: string, isOurs: boolean): Judgement {
  const judge = new Judge(batch, source);
  const { claims, faults } = judge;
  const whole: Said = { ...report, scope: 'file', isOverruled: false };
  const groups = report.groups.map((group) => inheriting(group, 'group', whole));
  const listed = groups.flatMap((group) => group.payments.map((payment) => inheriting(payment, 'payment', group)));
  judge.hearListed(file.payments, listed);
  if (!isOurs) return judge;

  const byGroup = grouped(file.payments, ({ sent }) => sent.value('groupId'));
  for (const group of groups)
    if (isRejected(group) && !isRejected(report) && group.payments.length === 0 && !byGroup.has(group.groupId))
      judge.unmatched(group, group.groupId);
  const hasGoneAstray = faults.length > 0;
  const unknown = listed.find(isUnknown);
  const namesTrouble = [...listed, ...groups].some((status) => isRejected(status) || status.outcome === 'pending');
  const groupsById = new Map(groups.map((group) => [group.groupId, group]));
  for (const [id, rows] of byGroup) {
    const group = groupsById.get(id);
    const status = group ?? whole;
    const unlisted = rows.filter((row) => !claims.has(row));
    if (status.outcome !== 'partial' || status.isOverruled) for (const row of unlisted) judge.hear(row, status);
    else if (unknown) judge.doubt(unlisted, error('status-unknown', { params: { code: unknown.code } }));
    else if (!namesTrouble || (group?.payments.length === 0 && group.scope === 'group')) {
      if (unlisted.length > 0 && !faults.some(({ rule }) => rule === 'rejection-unnamed'))
        faults.push(warning('rejection-unnamed', { source }));
      // Partly accepted means that what is not listed went through, unless a rejection has gone astray.
    } else if (!hasGoneAstray) for (const row of unlisted) claims.set(row, { status: 'accepted', scope: 'unlisted' });
  }
  for (const { groupId, counts } of groups) holdToCounts(claims, byGroup.get(groupId) ?? [], counts, source);
  holdToCounts(claims, file.payments, report.counts, source);
  faults.push(...figureFaults(report, file, source));
  return judge;
}
