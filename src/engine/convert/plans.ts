import type { VersionChange } from '../../formats/iso/version-change';
import { cellErrorIn } from '../../model/cell-errors';
import { isDay } from '../../model/day';
import { TABLE_KEYS, type Layout, type NeutralRow } from '../../model/layout';
import { PARTIES, partyFactOf, partyRole, rolesIn, type Payment, type Role } from '../../model/payment';
import type { FileRecord, Values } from '../../model/record';
import { accountForms, type AccountForms } from '../../rules/account-forms';
import { isTerm, termMeant } from '../../rules/terms';
import { perLikeRows } from '../../speed/like-rows';
import type { BankDocument } from '../document/document';
import { perSchema, schemaOf, type Schema } from '../document/schema';
import { likeRowViewer, type RecordView } from '../document/view';
import { answeredValues } from '../edit/given-values';
import { answering, structureAddress } from '../payment/all-forms';
import { statementOf } from '../payment/entry-parts';
import { splitName, type NameOrder } from '../payment/names';
import { splitFallbacks, splitNeutralRow, valuesFor, type NewRow } from '../payment/new-row';
import { accountOf, BY_OWNER, nameOf, paymentOf, statedPayment, twinRole, withParties } from '../payment/payment';
import { allValues, groupPathOf, portableValue } from '../payment/portable-values';
import { periodsOf } from './carried-entries';
import { fedValues, feedsOf, isColumnAnswer, type Feeds } from './columns';
import { movingTo } from './other-banks-account';
import { withPayDay } from './pay-day';
import { derivedBalances } from './running-balances';
import { digestFiller, rowsFor } from './statement-lines';
import { homeOf } from './targets';

/** What the rows of one source share in a conversion, if their money goes the same way. */
export interface ConversionSetup {
  source: BankDocument;
  credited: boolean;
  answered: Payment;
  answeredFields: Values;
  /** The country of the national account numbers. */
  home: string | undefined;
  /** Set between two editions of one message, where the rows travel element by element. */
  restatement?: VersionChange;
  feeds: Feeds;
}

/** A row on its way to another layout: the common payment that it states, and the one that the new row should. */
export interface ConvertedPayment {
  setup: ConversionSetup;
  stated: Payment;
  wanted: Payment;
  /** The forms of the counterparty's account in `wanted`. */
  payee: AccountForms;
  /** The keys that are carried over or set without a role. */
  carried: Values;
}

/** A source's row and what it is to become. Without a converted payment, every field is copied under its own key. */
export interface Plan {
  source: RecordView;
  newRow: NewRow;
  converted?: ConvertedPayment;
}

/** A plan with the row that it became. */
export interface Pair extends Plan {
  target: RecordView;
}

/** Plans a row of a layout for the layout itself or for its table, or the other way round. */
export function copyPlans(source: BankDocument, rows: readonly FileRecord[], layout: Layout, answers: NeutralRow): Plan[] {
  const schema = schemaOf(layout);
  const ownDates = source.layout === layout ? schema.fields.filter(({ type }) => type.kind === 'date').map(({ key }) => key) : [];
  // In the user's own table a currency may be only a sign, which does not travel with its amount.
  const [currencyKey] = layout.table && !layout.table.home ? schema.keysOf('currency') : [];
  const isAnswered = Object.keys(answers).length > 0;
  const exported = source.layout.table?.home !== undefined;
  const fillDigests = digestFiller(schema);
  return rowsFor(source, rows, schema).map((row) => {
    const group = groupPathOf(row);
    // A row that was typed into the table has no mark of its layout, and lacks what a new row is given.
    const complete = !exported || layout.table !== undefined || row.has(TABLE_KEYS.layout);
    const values = allValues(row);
    // Within its own layout, a day that does not exist is spelt as it was.
    for (const key of ownDates) if (row.reading(key) === undefined && !isDay(row.text(key))) values[key] = row.text(key);
    if (layout.table && !source.layout.table) Object.assign(values, { [TABLE_KEYS.layout]: source.layout.id, [TABLE_KEYS.group]: group });
    if (currencyKey) values[currencyKey] ||= row.role('currency');
    if (!complete) {
      const implied = valuesFor(schema, paymentOf(row), layout.country);
      for (const key in implied) if (schema.field(key)?.need === 'required') values[key] ||= implied[key] ?? '';
    }
    if (isAnswered) Object.assign(values, answeredValues(schema, row, answers));
    fillDigests(row, values);
    return { source: row, newRow: { values, group, complete, rowless: row.record.level !== 'row' } };
  });
}

const DATES_CARRIED_AS_TEXT = /^(date|balance\..*)$/;

/** A field that travels as its text where it cannot be read, so that the target marks it instead of going without. */
interface RoleField {
  key: string;
  role: Role;
}

const roleFieldsOf = perSchema((schema): RoleField[] => [
  ...schema.fields.flatMap(({ key, role, type }) =>
    role && (type.kind !== 'date' || DATES_CARRIED_AS_TEXT.test(role)) ? { key, role } : [],
  ),
  ...(['amount', 'date'] as const).flatMap((role) => schema.keysOf(role).map((key) => ({ key, role }))),
]);

const allRoleFieldsIn = (row: RecordView): RoleField[] => roleFieldsOf(row.document.schema);
const filledRoleFieldsIn = perLikeRows((row) => allRoleFieldsIn(row).filter(({ key }) => row.text(key) !== ''), allRoleFieldsIn);

/** A failed formula travels only to a table: a bank's format would respell it, until it passed for a name. */
function portablePayment(row: RecordView, credited: boolean, { table }: Layout): Payment {
  const payment = paymentOf(row, credited);
  const isUnread = ({ key, role }: RoleField): boolean =>
    !payment[role] &&
    !payment[twinRole(role, credited)] &&
    row.reading(key) === undefined &&
    (table !== undefined || !cellErrorIn(row.text(key)));
  if (!filledRoleFieldsIn(row).some(isUnread)) return payment;
  const stated = statedPayment(row);
  for (const { key, role } of filledRoleFieldsIn(row).filter(isUnread)) stated[role] ||= portableValue(row, key);
  return withParties(stated, BY_OWNER, credited);
}

/** The fields with no role that both layouts have: those of one bank, of one standard, or of one country's payment form. */
function sharedKeys(source: Schema, target: Schema): string[] {
  const home = homeOf(source.layout);
  const oneBank = home.bank === target.layout.bank && !home.table;
  return target.fields
    .filter(({ key, name, control, technical, unique, national }) => {
      const twin = schemaOf(home).field(key);
      const onOneForm = national && twin?.national && home.country === target.layout.country;
      const related = oneBank || onOneForm || (twin?.name === name && home.syntax.family === target.layout.syntax.family);
      return twin && related && !control && !technical && !unique && target.rolesOf(key).length + source.rolesOf(key).length === 0;
    })
    .map(({ key }) => key);
}

function eachPayeeOnce(rows: readonly RecordView[]): RecordView[] {
  const payees = new Map<string, RecordView>();
  for (const row of rows) {
    const payment = paymentOf(row);
    const payee = [accountOf(payment, 'counterparty'), payment['counterparty.bank'], nameOf(payment, 'counterparty')].join('\n');
    if (!payees.has(payee)) payees.set(payee, row);
  }
  return [...payees.values()];
}

const hasTowns = (schema: Schema): boolean => PARTIES.some((party) => schema.roles.has(partyRole(party, 'town')));

/** Whether an answer set the bank's own code for a role, which then is the user's word on it. */
export const isSetByCode = (role: Role, { document: { schema } }: RecordView, { setup }: ConvertedPayment): boolean =>
  schema.keysOf(role).some((key) => key in setup.answeredFields && schema.field(key)?.type.codes);

/** A word for a role goes by the role, so that the other fields which depend on it follow. */
export const withTerms = (answers: NeutralRow): NeutralRow =>
  Object.fromEntries(Object.entries(answers).map(([name, value]) => [name, (isTerm(name) && termMeant(name, value)) || value]));

export const withoutColumns = (answers: NeutralRow): NeutralRow =>
  Object.fromEntries(Object.entries(answers).filter(([name]) => !isColumnAnswer(name)));

/** A building society has one account for all its savers, and tells them apart by the reference alone. */
function referToRollNumber(payment: Payment): void {
  if (!payment['bacs.rollNumber']) return;
  payment.message ??= payment.reference;
  payment.reference = payment['bacs.rollNumber'];
}

interface Answering {
  setup: ConversionSetup;
  answer(payment: Payment): Payment;
  fallbacks: { payment: Payment; values: Values };
}

/** `becomesDebit` is set where the rows state no direct debit and the result will. */
function answeringOf(
  setup: Omit<ConversionSetup, 'answered' | 'answeredFields'>,
  schema: Schema,
  answers: NeutralRow,
  becomesDebit: boolean,
): Answering {
  const { given, fallbacks } = splitFallbacks(answers);
  // The client can then be named as it was or as it will be.
  const credited = becomesDebit ? Object.keys(given).some((name) => name.startsWith('creditor.')) : setup.credited;
  const { payment: answered, values: answeredFields } = splitNeutralRow(schema, withTerms(given), credited);
  return {
    setup: { ...setup, answered, answeredFields },
    answer: answering(answered),
    fallbacks: splitNeutralRow(schema, withTerms(fallbacks), credited),
  };
}

/** Plans rows for another layout, by their roles. */
export function paymentPlans(
  source: BankDocument,
  rows: readonly FileRecord[],
  layout: Layout,
  all: NeutralRow,
  nameOrder?: NameOrder,
): Plan[] {
  const schema = schemaOf(layout);
  const [feeds, answers] = [feedsOf(source, schema, all), withoutColumns(all)];
  const home = source.layout.country ?? layout.country;
  const shared = sharedKeys(source.schema, schema);
  const asPayees = layout.kind === 'beneficiaries' && source.layout.kind !== 'beneficiaries';
  const isAskedToDebit = termMeant('type', answers.type ?? '') === 'debit';
  // The user's own table says who is debited, whether or not it says that this is a collection.
  const collects = source.layout.kind === 'any' && (isAskedToDebit || schema.implies.type === 'debit');
  const ifDebited = answeringOf({ source, credited: false, home, feeds }, schema, answers, isAskedToDebit);
  const ifCredited = answeringOf({ source, credited: true, home, feeds }, schema, answers, false);
  const ifCollected = answeringOf({ source, credited: true, home, feeds }, schema, answers, true);
  const atNewBank = movingTo(layout, homeOf(source.layout), home);
  const prefersParts = hasTowns(schema) && !hasTowns(source.schema);
  const viewOf = likeRowViewer();
  const views = rowsFor(source, rows, schema);
  const entries = layout.kind === 'statement' ? views.filter(({ record }) => record.level === 'row') : [];
  const [balances, periods] = [derivedBalances(entries), periodsOf(entries)];
  return (asPayees ? eachPayeeOnce(views) : views).map((own) => {
    const row = viewOf(own);
    const { setup, answer, fallbacks } = row.clientIsCredited ? ifCredited : collects && !row.role('type') ? ifCollected : ifDebited;
    const stated = withPayDay(portablePayment(row, setup.credited, layout), row);
    for (const { to, read } of feeds.roles)
      stated[/^(debtor|creditor)\./.test(to) ? twinRole(to, setup.credited) : to] = read(row) || undefined;
    const statement = layout.kind === 'statement' ? statementOf(row) : undefined;
    const known = statement === undefined ? stated : Object.assign({}, periods.get(statement), balances.get(own), stated);
    const wanted = answer(atNewBank(known));
    for (const role of rolesIn(fallbacks.payment)) wanted[role] ??= fallbacks.payment[role];
    if (!layout.table && !schema.roles.has('bacs.rollNumber')) referToRollNumber(wanted);
    if (nameOrder) splitName(wanted, 'counterparty', nameOrder);
    if (prefersParts) for (const party of BY_OWNER) structureAddress(wanted, party);
    // A bank code that the user gives is one of the target's country.
    if (setup.answered['client.bank'] && layout.country) wanted['client.bankCountry'] ??= layout.country;
    if (asPayees)
      for (const role of rolesIn(wanted))
        if (partyFactOf(role)?.[0] === 'client' || (role === 'type' && !schema.roles.has(role))) wanted[role] = undefined;
    const kept = shared.filter((key) => row.has(key)).map((key) => [key, portableValue(row, key)]);
    kept.push(...fedValues(feeds, row, setup.answeredFields));
    const carried: Values = kept.length > 0 ? Object.assign(Object.fromEntries(kept), setup.answeredFields) : setup.answeredFields;
    const values = Object.assign(valuesFor(schema, wanted, home, layout.payDay), carried);
    for (const key in fallbacks.values) values[key] ||= fallbacks.values[key] ?? '';
    const newRow: NewRow = { values, group: statement };
    // A statement's balances hold only for all its entries together.
    if (statement !== undefined) Object.assign(newRow, { staysInGroup: true, rowless: row.record.level !== 'row' });
    return { source: own, newRow, converted: { setup, stated, wanted, payee: accountForms(wanted, 'counterparty', home), carried } };
  });
}
