// A format that takes any account number would pass one that the source's bank knows to be mistyped.
import type { Fault, RuleId } from '../../model/finding';
import { ACCOUNT_FACTS, partyRole } from '../../model/payment';
import { accountForms, isSameAccount, type AccountForms } from '../../rules/account-forms';
import { describeFinding } from '../check/describe';
import type { Finding } from '../check/findings';
import { paymentOf } from '../payment';
import type { RecordView } from '../view';
import { rolesOfParty } from './losses';

const MISTYPED: readonly RuleId[] = [
  'aba-check-digit',
  'aba-length',
  'barclays-sort-code',
  'bik-form',
  'card-check-digit',
  'czech-account-checksum',
  'iban-checksum',
  'iban-form',
  'iban-length',
  'mfo-checksum',
  'mfo-length',
  'routing-code-form',
  'russian-account-key',
  'source-account',
  'uk-account-short',
  'uk-modulus',
  'ukrainian-account-key',
];
/** These may be sound accounts that only the source's format had no place for, so they only warn. */
const MISPLACED: readonly RuleId[] = ['not-an-iban', 'not-a-czech-account', 'not-digits', 'wrong-length'];

export const doubtsAccount = ({ rule }: Finding): boolean => MISTYPED.includes(rule) || MISPLACED.includes(rule);

const bare = (text: string): string => text.replace(/[^\p{L}\d]/gu, '').replace(/^0+/, '');

const PARTS = { account: ACCOUNT_FACTS, bank: ['bank'] } as const;
type Part = keyof typeof PARTS;

/** The fields that hold the payee's account or bank code, or a piece of it, the longest first. A codec's keys may hold other things. */
function keysOfPayee(row: RecordView, part: Part): string[] {
  const keys = rolesOfParty(row, 'counterparty', PARTS[part]).flatMap((role) => row.document.schema.keysOf(role));
  const whole = bare(row.role(partyRole('counterparty', part)));
  const holdsIt = (value: string): boolean => value !== '' && whole !== '' && (whole.includes(value) || value.includes(whole));
  return keys.filter((key) => holdsIt(bare(row.value(key)))).sort((one, other) => row.value(other).length - row.value(one).length);
}

const payeeOf = (row: RecordView): AccountForms => accountForms(paymentOf(row), 'counterparty', row.country);

/** Repeats a finding about the payee's account on the converted row, unless that has another account or says as much by itself. */
export function accountDoubt(finding: Finding, source: RecordView, target: RecordView): Fault | undefined {
  const { document, record } = target;
  const part = (['account', 'bank'] as const).find((candidate) => keysOfPayee(source, candidate).includes(finding.field ?? ''));
  if (document.layout.table || !part) return undefined;
  const keys = keysOfPayee(target, part);
  const [field] = keys;
  const severity = MISPLACED.includes(finding.rule) ? 'warning' : finding.severity;
  const saysAsMuch = (own: Finding): boolean =>
    keys.includes(own.field ?? '') && (own.severity === 'error' || (severity === 'warning' && doubtsAccount(own)));
  if (!field || document.findings.ownOf(record).some(saysAsMuch) || !isSameAccount(payeeOf(source), payeeOf(target))) return undefined;
  const said = describeFinding(source.document, finding);
  const reason = (finding.rule === 'source-account' && finding.params?.reason) || said.message;
  return { rule: 'source-account', severity, field, value: target.text(field), params: { reason }, source: said.source };
}
