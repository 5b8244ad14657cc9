import { error, type Fault, type RuleId } from '../../model/finding';
import { ACCOUNT_FACTS, partyRole, twinOf, type Party, type Payment, type Role } from '../../model/payment';
import { word } from '../../messages/translate';
import { accountForms, isSameAccount } from '../../rules/account-forms';
import { describeFinding } from '../check/describe';
import { isSameFigure } from '../check/field';
import type { Finding } from '../check/findings';
import type { BankDocument } from '../document';
import { accountOf, BY_OWNER } from '../payment';
import type { RecordView } from '../view';

/** Findings that mean a row may be lost or misread. A new file would not show them by itself. */
const SIGNS_OF_DAMAGE: readonly RuleId[] = [
  'control-total',
  'control-count',
  'missing-closing-line',
  'unknown-line',
  'line-cut-off',
  'line-too-long',
  'xml-malformed',
  'xml-between-records',
  'record-count',
  'digits-lost',
  'list-numbering',
  'empty-list',
  'not-a-pair',
  'repeated-field',
  'second-header',
  'blank-line-inside',
];

export const isDamage = (finding: Finding): boolean =>
  finding.severity === 'error' && (finding.masksFields === true || SIGNS_OF_DAMAGE.includes(finding.rule));

export const damageFault = (source: BankDocument, finding: Finding): Fault =>
  error('source-damaged', { params: { reason: describeFinding(source, finding).message }, value: '' });

const typeWord = (type: string | undefined): string => word(type === 'debit' ? 'debit' : 'transfer');

/** What a converted row would pay differently from the payment that it was made from. */
export function uncarried(wanted: Payment, found: Payment, row: RecordView, home: string | undefined): Fault[] {
  const { schema, layout } = row.document;
  const faults: Fault[] = [];
  const mark = (rule: RuleId, roles: readonly Role[], was: string, now: string | undefined, blocking: boolean): void => {
    const keys = roles.flatMap((role) => schema.keysOf(role));
    const field = keys.find((key) => row.text(key) !== '') ?? keys[0];
    faults.push(error(rule, { field, value: field ? row.text(field) : was, params: { was, now: now ?? word('nothing') }, blocking }));
  };
  const differs = (role: Role): boolean => Boolean(wanted[role] && found[role] && wanted[role] !== found[role]);

  if (layout.kind !== 'beneficiaries') {
    if (differs('type')) mark('uncarried-type', [], typeWord(wanted.type), typeWord(found.type), true);
    if (differs('currency')) mark('uncarried-currency', ['currency', 'amount'], wanted.currency ?? '', found.currency, true);
    const amount = schema.roles.has('amount') && !wanted.amount?.endsWith('?') ? wanted.amount : undefined;
    if (amount && !isSameFigure(amount, found.amount ?? '')) mark('uncarried-amount', ['amount'], amount, found.amount, true);
    if (differs('date')) mark('uncarried-date', ['date'], wanted.date ?? '', found.date, false);
  }
  for (const party of BY_OWNER) {
    const [was, now] = [accountOf(wanted, party), accountOf(found, party)];
    if (!was || (!now && (party === 'client' || layout.kind === 'statement'))) continue;
    if (now && isSameAccount(accountForms(wanted, party, home), accountForms(found, party, layout.country ?? home))) continue;
    const names: Party[] = [party, twinOf(party, row.clientIsCredited)];
    const roles = ACCOUNT_FACTS.flatMap((fact) => names.map((name) => partyRole(name, fact)));
    mark('uncarried-account', roles, was, now, now !== undefined);
  }
  return faults;
}
