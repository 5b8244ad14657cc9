import { countryInWords } from '../../messages/labels';
import { word } from '../../messages/translate';
import { isDay } from '../../model/day';
import { error, warning, type Fault, type RuleId } from '../../model/finding';
import { MONEY_ORDERS, type Kind } from '../../model/layout';
import {
  ACCOUNT_FACTS,
  partyFactOf,
  partyRole,
  ROLES_OF,
  twinOf,
  type Party,
  type PartyFact,
  type Payment,
  type Role,
} from '../../model/payment';
import type { FileRecord } from '../../model/record';
import { accountForms, isSameAccount, type AccountForms } from '../../rules/account-forms';
import { isCzechAccount, parseCzechAccount } from '../../rules/czech-accounts';
import { looksLikeIban } from '../../rules/iban';
import { perKeys } from '../../speed/per-keys';
import { isSameFigure } from '../check/field';
import { currencyChange } from '../check/unconverted-amount';
import type { BankDocument } from '../document/document';
import type { Schema } from '../document/schema';
import type { RecordView } from '../document/view';
import { withAllForms } from '../payment/all-forms';
import type { NewRow } from '../payment/new-row';
import { accountOf, BY_OWNER } from '../payment/payment';
import { withPayDay } from './pay-day';
import type { ConvertedPayment, Plan } from './plans';

const PAID_TO_ACCOUNTS: readonly Kind[] = [...MONEY_ORDERS, 'beneficiaries', 'templates'];

const typeWord = (type: string | undefined): string => word(type === 'debit' ? 'debit' : 'transfer');

/** An error on the field that states one of `roles`. */
function lossOf(row: RecordView, rule: RuleId, roles: readonly Role[], was: string, now: string | undefined, blocking: boolean): Fault {
  const keys = roles.flatMap((role) => row.document.schema.keysOf(role));
  const field = keys.find((key) => row.text(key) !== '') ?? keys[0];
  return error(rule, { field, value: field ? row.text(field) : was, params: { was, now: now ?? word('nothing') }, blocking });
}

const differ = (was: string | undefined, now: string | undefined): boolean => Boolean(was && now && was !== now);

/** No processing day gives this pay day, so splitting would not help. */
function isDayOff({ date = '' }: Payment, found: Payment, row: RecordView): boolean {
  const { schema, layout } = row.document;
  if (!layout.payDay || !isDay(date)) return false;
  const payment = withAllForms(found, schema, row.clientIsCredited, layout.country);
  return layout.payDay.of(layout.payDay.dateFor({ ...payment, date }), row) !== date;
}

function moneyLosses(wanted: Payment, found: Payment, row: RecordView): Fault[] {
  const { roles } = row.document.schema;
  const faults: Fault[] = [];
  if (differ(wanted.type, found.type)) faults.push(lossOf(row, 'uncarried-type', [], typeWord(wanted.type), typeWord(found.type), true));
  const currency = row.record.level === 'row' ? wanted.currency : undefined;
  if (currency && differ(currency, found.currency))
    faults.push(lossOf(row, 'uncarried-currency', ['currency', 'amount'], currency, found.currency, true));
  else if (currency && !found.currency && roles.has('currency'))
    faults.push(lossOf(row, 'uncarried-currency-unstated', ['currency'], currency, undefined, false));
  const amount = roles.has('amount') && !wanted.amount?.endsWith('?') ? wanted.amount : undefined;
  if (amount && !isSameFigure(amount, found.amount ?? ''))
    faults.push(lossOf(row, 'uncarried-amount', ['amount'], amount, found.amount, true));
  const { date } = withPayDay(found, row);
  if (differ(wanted.date, date))
    faults.push(lossOf(row, isDayOff(wanted, found, row) ? 'pay-day-off' : 'uncarried-date', ['date'], wanted.date ?? '', date, false));
  return faults;
}

/** An answer gave the payment another currency, and left its amount as it was. */
function recurrencied({ stated, wanted, setup }: ConvertedPayment, row: RecordView): Fault[] {
  const fault =
    setup.answered.currency && !setup.answered.amount ? currencyChange(stated.currency ?? '', wanted.currency ?? '', row) : undefined;
  return fault ? [{ ...fault, value: row.text(fault.field ?? '') }] : [];
}

/** The roles of some facts under both names of a party. */
export const rolesOfParty = (row: RecordView, party: Party, facts: readonly PartyFact[]): Role[] =>
  facts.flatMap((fact) => [party, twinOf(party, row.clientIsCredited)].map((name) => partyRole(name, fact)));

const statesCountry = (row: RecordView, party: Party): boolean =>
  rolesOfParty(row, party, ['account', 'iban', 'bic']).some((role) => row.document.schema.roles.has(role));

/** `account` is the one that `found` states. The same IBAN settles it without working out the other forms. */
function paysAccount(found: Payment, party: Party, account: string, wanted: AccountForms, home: string | undefined): boolean {
  const iban = found[ROLES_OF[party].iban] ?? (looksLikeIban(account) ? account : undefined);
  return (account === iban && iban === wanted.iban) || isSameAccount(wanted, accountForms(found, party, home));
}

/** Why an account cannot exist, although a format that takes any would pass it. */
function impossibility({ iban, number, bank, bankCountry }: AccountForms): RuleId | undefined {
  if (iban || !number) return undefined;
  if (!/\d/.test(number)) return 'not-an-account';
  const czech = bankCountry === 'CZ' && /^\d{4}$/.test(bank ?? '') ? parseCzechAccount(number) : undefined;
  return czech && !isCzechAccount(czech) ? 'czech-account-checksum' : undefined;
}

/** The format's own word on an account comes first. */
function unmarked({ document, record }: RecordView, fault: Fault): Fault | undefined {
  const isOfAccount = ({ severity, field = '' }: Fault): boolean =>
    severity === 'error' && document.schema.statesFact(field, ACCOUNT_FACTS);
  for (let holder: FileRecord | undefined = record; holder; holder = holder.parent)
    if (document.findings.ownOf(holder).some((own) => isOfAccount(own) && (own.field === fault.field || own.rule === fault.rule)))
      return undefined;
  return fault;
}

function accountLoss(
  { wanted, payee, setup: { home, source, answered } }: ConvertedPayment,
  found: Payment,
  row: RecordView,
  party: Party,
): Fault | undefined {
  const { layout } = row.document;
  const was = accountOf(wanted, party);
  const now = accountOf(found, party);
  if (!was || (!now && (party === 'client' || !PAID_TO_ACCOUNTS.includes(layout.kind)))) return undefined;
  const before = party === 'client' ? accountForms(wanted, party, home) : payee;
  const isSame = now !== undefined && paysAccount(found, party, now, before, layout.country ?? home);
  // Where only national numbers are stated, another country's could pass for one of the layout's own.
  const country = found[ROLES_OF[party].bankCountry] ?? layout.country;
  if (country && (before.bankCountry ?? country) !== country && !statesCountry(row, party))
    return lossOf(
      row,
      'uncarried-country',
      rolesOfParty(row, party, ACCOUNT_FACTS),
      was,
      countryInWords(country),
      now !== undefined && !isSame,
    );
  if (!isSame) return lossOf(row, 'uncarried-account', rolesOfParty(row, party, ACCOUNT_FACTS), was, now, now !== undefined);
  // A bank's file has had its accounts checked, and those findings follow.
  const isUnchecked = source.layout.table !== undefined || accountOf(answered, party) !== undefined;
  const rule = isUnchecked && PAID_TO_ACCOUNTS.includes(layout.kind) ? impossibility(before) : undefined;
  return rule && unmarked(row, lossOf(row, rule, rolesOfParty(row, party, ACCOUNT_FACTS), was, now, false));
}

const BALANCE_DATES = ['balance.openingDate', 'balance.closingDate'] as const;

function isMarked({ document, record }: RecordView, role: Role): boolean {
  const keys = document.schema.keysOf(role);
  return document.findings.ownOf(record.parent ?? record).some(({ field = '', severity }) => severity === 'error' && keys.includes(field));
}

/** What a converted row would pay differently from the payment that it was made from. */
export function uncarried(converted: ConvertedPayment, found: Payment, row: RecordView): Fault[] {
  const { schema, layout } = row.document;
  const faults = layout.kind === 'beneficiaries' ? [] : [...moneyLosses(converted.wanted, found, row), ...recurrencied(converted, row)];
  for (const party of BY_OWNER) {
    const fault = accountLoss(converted, found, row, party);
    if (fault) faults.push(fault);
  }
  // A statement's layout only warns of a day that does not exist, since nobody can mend the bank's file. A new one must not have it.
  for (const role of BALANCE_DATES) {
    if (schema.roles.has(role) && converted.wanted[role]?.endsWith('?') && !isMarked(row, role))
      faults.push(lossOf(row, 'not-a-date', [role], '', undefined, false));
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
  const filledIn = perKeys((filled) => keys.filter((key) => filled.includes(key)));
  const [firsts, contested] = [new Map<string, string>(), new Set<string>()];
  for (const { newRow } of plans) {
    for (const key of filledIn(newRow.values)) {
      const [value, first] = [newRow.values[key], firsts.get(key)];
      if (value && !first) firsts.set(key, value);
      else if (value && value !== first) contested.add(key);
    }
  }
  return keys.filter((key) => contested.has(key));
}

/** A header has room for one value, which is its first row's. Gives what is wrong with a row that wants another. */
export function headerFaults(document: BankDocument, plans: readonly Plan[]): (newRow: NewRow, isCopy: boolean) => Fault[] {
  const { schema } = document;
  const header = document.view(document.root);
  const contested = contestedHeaderKeys(schema, plans).map((key) => ({
    key,
    now: plans.find(({ newRow }) => newRow.values[key])?.newRow.values[key] ?? '',
    decisive: decidesPayment(schema, key),
  }));
  if (contested.length === 0) return () => [];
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
