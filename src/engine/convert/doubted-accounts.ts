// A format that takes any account number would pass one that the source's bank knows to be mistyped.
import { concernOf } from '../../messages/rules';
import type { Fault } from '../../model/finding';
import { ACCOUNT_FACTS, partyRole, type Party } from '../../model/payment';
import { ancestorAt, type FileRecord } from '../../model/record';
import { accountForms, isSameAccount, type AccountForms } from '../../rules/account-forms';
import { isIban } from '../../rules/iban';
import { describeFinding } from '../check/describe';
import { checkField } from '../check/field';
import type { BankDocument } from '../document/document';
import type { Finding } from '../document/findings';
import { spellValue } from '../document/spelling';
import type { RecordView } from '../document/view';
import { paymentOf } from '../payment/payment';
import { rolesOfParty } from './uncarried-values';

const isMistyping = ({ rule }: Fault): boolean => concernOf(rule) === undefined;

/** One of a wrong shape may be a sound account that only the source's format had no place for, so it only warns. */
const isDoubt = (fault: Fault): boolean => isMistyping(fault) || concernOf(fault.rule) === 'shape';

const contradictedIban = ({ rule, params }: Fault): unknown => (concernOf(rule) === 'iban' ? params?.iban : undefined);

/** What a finding says against an account. A field has one finding, so a fault of spelling may hide a wrong check digit. */
export function doubtIn(document: BankDocument, finding: Finding): Finding | undefined {
  const { field: key = '', fix, record } = finding;
  if (contradictedIban(finding)) return finding;
  if (!(isDoubt(finding) || fix?.safe) || !document.schema.statesFact(key, [...ACCOUNT_FACTS, 'bank'])) return undefined;
  const row = document.view(record);
  const field = record.level === 'loose' ? undefined : document.schema.checklistFor(row.variant)[record.level].fields.get(key);
  if (!field || !fix?.safe || !('value' in fix)) return isDoubt(finding) ? finding : undefined;
  const respelt = spellValue(field, fix.value, row);
  const hidden = checkField(field, respelt, row);
  if (hidden && isMistyping(hidden)) return { ...hidden, field: key, record };
  return field.type.read(respelt, row) === row.value(key) || !isDoubt(finding) ? undefined : finding;
}

const bare = (text: string): string => text.replace(/[^\p{L}\d]/gu, '').replace(/^0+/, '');

const PARTS = { account: ACCOUNT_FACTS, bank: ['bank'] } as const;

/** A party's account, or its bank code. */
interface Subject {
  party: Party;
  part: keyof typeof PARTS;
}

const SUBJECTS: readonly Subject[] = (['counterparty', 'client'] as const).flatMap((party) => [
  { party, part: 'account' },
  { party, part: 'bank' },
]);

/** The fields that hold it or a piece of it, the longest first. A codec's keys may hold other things. */
function keysOf(row: RecordView, { party, part }: Subject): string[] {
  const keys = rolesOfParty(row, party, PARTS[part]).flatMap((role) => row.document.schema.keysOf(role));
  const whole = bare(row.role(partyRole(party, part)));
  const holdsIt = (value: string): boolean => value !== '' && whole !== '' && (whole.includes(value) || value.includes(whole));
  return keys.filter((key) => holdsIt(bare(row.value(key)))).sort((one, other) => row.value(other).length - row.value(one).length);
}

/** What a finding is about. A field's own role counts whatever it holds. */
export function subjectOf(row: RecordView, finding: Finding): Subject | undefined {
  const iban = contradictedIban(finding);
  if (iban) return SUBJECTS.find(({ party, part }) => part === 'account' && row.role(partyRole(party, part)) === iban);
  const key = finding.field ?? '';
  const role = row.document.schema.field(key)?.role;
  return SUBJECTS.find(
    (subject) => (role && rolesOfParty(row, subject.party, PARTS[subject.part]).includes(role)) || keysOf(row, subject).includes(key),
  );
}

/** Where a bank code is left out, the number that needs it takes its mark. */
function keysToMark(row: RecordView, subject: Subject): string[] {
  const keys = keysOf(row, subject);
  return keys.length > 0 || isIban(row.role(partyRole(subject.party, 'account'))) ? keys : keysOf(row, { ...subject, part: 'account' });
}

const formsOf = (row: RecordView, party: Party): AccountForms => accountForms(paymentOf(row), party, row.country);

/** Repeats a finding about an account where the converted row has it, unless that has another account. A `holder` that says as much gets no mark. */
export function accountDoubt(finding: Finding, source: RecordView, target: RecordView): { holder: FileRecord; marks: Fault[] } | undefined {
  const { document } = target;
  const subject = subjectOf(source, finding);
  const keys = subject ? keysToMark(target, subject) : [];
  const [field] = keys;
  if (!subject || !field) return undefined;
  const holder = ancestorAt(target.record, document.schema.levelOf(field) ?? 'file') ?? document.root;
  const severity = isMistyping(finding) ? finding.severity : 'warning';
  const iban = contradictedIban(finding);
  const saysAsMuch = (own: Finding): boolean =>
    (iban !== undefined && iban === contradictedIban(own)) ||
    (keys.includes(own.field ?? '') && (own.severity === 'error' || (severity === 'warning' && isDoubt(own))));
  const saidBy = [holder, target.record].find((record) => document.findings.ownOf(record).some(saysAsMuch));
  if (saidBy) return { holder: saidBy, marks: [] };
  if (!isSameAccount(formsOf(source, subject.party), formsOf(target, subject.party))) return undefined;
  const said = describeFinding(source.document, finding);
  const reason = (finding.rule === 'source-account' && finding.params?.reason) || said.message;
  return {
    holder,
    marks: [{ rule: 'source-account', severity, field, value: target.text(field), params: { reason }, source: said.source }],
  };
}
