import { isDay } from '../../model/day';
import { FALLBACK } from '../../model/decision';
import type { NeutralRow, PayDay } from '../../model/layout';
import { ACCOUNT_FACTS, isRole, PARTIES, partyRole, type Payment } from '../../model/payment';
import type { Values } from '../../model/record';
import { termMeant } from '../../rules/terms';
import { perSchema, type Schema } from '../document/schema';
import { withAllForms } from './all-forms';
import { accountOf, BY_OWNER, clientIsCredited, twinRole, withParties } from './payment';

/** A row to be: neutral values by field key, for all its levels. Rows with different `group`s never share one. */
export interface NewRow {
  values: Values;
  group?: string;
  /** It holds every field of a file's row, so an optional one that it lacks stays empty. */
  complete?: boolean;
  /** Its group is told by `group` alone, and has the values of its first row. */
  staysInGroup?: boolean;
  /** It makes a group and no row. */
  rowless?: boolean;
}

export const isCredited = (schema: Schema, payment: Payment): boolean =>
  clientIsCredited({ type: payment.type ?? schema.implies.type, amount: payment.amount }, schema.layout.kind === 'statement');

/** The fields of each party's account, where no codec has a say in it. */
const plainAccountsOf = perSchema((schema) =>
  PARTIES.flatMap((party) => {
    const carriers = ACCOUNT_FACTS.flatMap((fact) => schema.carriersOf(partyRole(party, fact)) ?? []);
    const keys = carriers.flatMap(({ fields }) => fields.map(({ key }) => key));
    return keys.length > 0 && carriers.every(({ codecs }) => codecs.length === 0) ? { party, keys } : [];
  }),
);

/**
 * The fields that state a payment between client and counterparty. `home` is the country of its national account numbers.
 * With `payDay`, its date is the day on which the money is to arrive.
 */
export function valuesFor(schema: Schema, payment: Payment, home: string | undefined, payDay?: PayDay): Record<string, string> {
  const credited = isCredited(schema, payment);
  const full = withAllForms(payment, schema, credited, home);
  full.type ??= schema.implies.type;
  full.currency ??= schema.implies.currency;
  if (payDay && full.date && isDay(full.date)) full.date = payDay.dateFor({ ...full, date: full.date });
  const values: Record<string, string> = {};
  for (const { role, fields } of schema.rolesInFields) {
    const value = full[role];
    if (value) for (const field of fields) values[field.key] = value;
  }
  for (const codec of schema.codecs) {
    const written = codec.write(full);
    for (const key in written) if (written[key]) values[key] = written[key];
  }
  // An account in a form that the layout has no field for goes into the one it has, where it is seen and marked.
  for (const { party, keys } of plainAccountsOf(schema)) {
    const account = accountOf(full, party);
    if (account && keys[0] && !keys.some((key) => values[key])) values[keys[0]] = account;
  }
  return values;
}

/** Sets apart the roles and the field keys in a row that names both. A name that is both counts as the role, if the layout has that. */
export function splitNeutralRow(schema: Schema, row: NeutralRow, credited?: boolean): { payment: Payment; values: Values } {
  const [payment, values]: [Payment, Record<string, string>] = [{}, {}];
  for (const [name, value] of Object.entries(row)) {
    const field = schema.field(name);
    const isCode = field?.type.codes && Object.hasOwn(field.type.codes, value) && field.role !== name;
    if (isRole(name) && !isCode && (!field || schema.roles.has(name) || schema.roles.has(twinRole(name, false))))
      payment[name] = termMeant(name, value) ?? value;
    else values[field ? name : (schema.layout.answerKeys?.[name] ?? name)] = value;
  }
  const owned = withParties(payment, BY_OWNER, credited ?? isCredited(schema, payment));
  // Emptying a role is an answer too.
  for (const [name, value] of Object.entries(payment)) {
    if (value === '' && isRole(name)) owned[/^(debtor|creditor)\./.test(name) ? twinRole(name, credited ?? false) : name] = '';
  }
  return { payment: owned, values };
}

/** Sets apart the answers for every row and those for the rows that state no value of their own. */
export function splitFallbacks(answers: NeutralRow): { given: NeutralRow; fallbacks: NeutralRow } {
  const [given, fallbacks]: [Record<string, string>, Record<string, string>] = [{}, {}];
  for (const name in answers) {
    if (name.startsWith(FALLBACK)) fallbacks[name.slice(FALLBACK.length)] = answers[name] ?? '';
    else given[name] = answers[name] ?? '';
  }
  return { given, fallbacks };
}

export function newRowOf(schema: Schema, row: NeutralRow): NewRow {
  const { payment, values } = splitNeutralRow(schema, row);
  return { values: { ...valuesFor(schema, payment, schema.layout.country), ...values } };
}
