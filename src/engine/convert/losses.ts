import { error, warning, type Fault, type RuleId } from '../../model/finding';
import type { Kind } from '../../model/layout';
import { ACCOUNT_FACTS, partyFactOf, partyRole, twinOf, type PartyFact, type Payment, type Role } from '../../model/payment';
import { word } from '../../messages/translate';
import { accountForms, isSameAccount } from '../../rules/account-forms';
import { countryName } from '../../rules/countries';
import { describeFinding } from '../check/describe';
import { isSameFigure } from '../check/field';
import type { Finding } from '../check/findings';
import type { BankDocument } from '../document';
import { accountOf, BY_OWNER } from '../payment';
import type { Schema } from '../schema';
import type { RecordView } from '../view';
import type { Draft } from './draft';
import type { Plan } from './plans';
import { MONEY_ORDERS } from './targets';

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

/** A bank may only warn of a wrong total, which is a sign of a lost row all the same. */
export const isDamage = ({ severity, rule, masksFields }: Finding): boolean =>
  severity === 'error' ? masksFields === true || SIGNS_OF_DAMAGE.includes(rule) : rule.startsWith('control-');

export const damageFault = (source: BankDocument, finding: Finding): Fault =>
  (finding.severity === 'error' ? error : warning)('source-damaged', {
    params: { reason: describeFinding(source, finding).message },
    value: '',
  });

const PAID_TO_ACCOUNTS: readonly Kind[] = [...MONEY_ORDERS, 'beneficiaries', 'templates'];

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
    const currency = row.record.level === 'row' ? wanted.currency : undefined;
    if (currency && differs('currency')) mark('uncarried-currency', ['currency', 'amount'], currency, found.currency, true);
    else if (currency && !found.currency && schema.roles.has('currency'))
      mark('uncarried-currency-unstated', ['currency'], currency, undefined, false);
    const amount = schema.roles.has('amount') && !wanted.amount?.endsWith('?') ? wanted.amount : undefined;
    if (amount && !isSameFigure(amount, found.amount ?? '')) mark('uncarried-amount', ['amount'], amount, found.amount, true);
    if (differs('date')) mark('uncarried-date', ['date'], wanted.date ?? '', found.date, false);
  }
  for (const party of BY_OWNER) {
    const [was, now] = [accountOf(wanted, party), accountOf(found, party)];
    if (!was || (!now && (party === 'client' || !PAID_TO_ACCOUNTS.includes(layout.kind)))) continue;
    const rolesFor = (facts: readonly PartyFact[]): Role[] =>
      facts.flatMap((fact) => [party, twinOf(party, row.clientIsCredited)].map((name) => partyRole(name, fact)));
    const [before, after] = [accountForms(wanted, party, home), accountForms(found, party, layout.country ?? home)];
    const isSame = now !== undefined && isSameAccount(before, after);
    // Where only national numbers are stated, another country's could pass for one of the layout's own.
    const country = found[partyRole(party, 'bankCountry')] ?? layout.country;
    const isForeign =
      country &&
      (before.bankCountry ?? country) !== country &&
      !rolesFor(['account', 'iban', 'bic']).some((role) => schema.roles.has(role));
    if (isForeign) mark('uncarried-country', rolesFor(ACCOUNT_FACTS), was, countryName(country), now !== undefined && !isSame);
    else if (!isSame) mark('uncarried-account', rolesFor(ACCOUNT_FACTS), was, now, now !== undefined);
  }
  // A statement's layout only warns of a day that does not exist, since nobody can mend the bank's file. A new one must not have it.
  for (const role of ['balance.openingDate', 'balance.closingDate'] as const) {
    const isMarked = (): boolean =>
      row.document.findings
        .ownOf(row.record.parent ?? row.record)
        .some(({ field = '', severity }) => severity === 'error' && schema.keysOf(role).includes(field));
    if (wanted[role]?.endsWith('?') && schema.roles.has(role) && !isMarked()) mark('not-a-date', [role], '', undefined, false);
  }
  return faults;
}

const DECISIVE_FACTS: readonly string[] = [
  ...ACCOUNT_FACTS,
  'bank',
  'bic',
  'type',
  'currency',
  'date',
  'batch.transitAccount',
  'batch.accrualType',
];

/** Whether a field says from which account, when or as what a payment is made. */
export const decidesPayment = (schema: Schema, key: string): boolean =>
  schema.rolesOf(key).some((role) => DECISIVE_FACTS.includes(partyFactOf(role)?.[1] ?? role));

/** The header's fields to which the rows give more than one value. */
export function contestedHeaderKeys(schema: Schema, plans: readonly Plan[]): string[] {
  const keys = schema.fieldsAt.file.filter(({ control, unique, technical }) => !control && !unique && !technical).map(({ key }) => key);
  return keys.filter((key) => {
    const first = plans.find(({ draft }) => draft.values[key])?.draft.values[key];
    return plans.some(({ draft }) => (draft.values[key] || first) !== first);
  });
}

/** A header has room for one value, which is its first row's. Gives what is wrong with a row that wants another. */
export function headerFaults(document: BankDocument, plans: readonly Plan[]): (draft: Draft, isCopy: boolean) => Fault[] {
  const { schema } = document;
  const header = document.view(document.root);
  const contested = contestedHeaderKeys(schema, plans).map((key) => ({
    key,
    now: plans.find(({ draft }) => draft.values[key])?.draft.values[key] ?? '',
    decisive: decidesPayment(schema, key),
  }));
  return ({ values }, isCopy) =>
    contested.flatMap(({ key, now, decisive }) => {
      const was = values[key];
      if (!was || was === now) return [];
      const details = { field: key, value: header.text(key), params: { was, now } };
      if (decisive) return error('uncarried-header', { ...details, blocking: !schema.rolesOf(key).includes('date') });
      // What a new file fills in by itself, such as its number, is no loss. The report lists the rest of a converted row's.
      return isCopy && !schema.field(key)?.initial && schema.field(key)?.role !== 'batch.id' ? warning('uncarried-header', details) : [];
    });
}
