import { PARTIES, PARTY_FACTS, partyFactOf, partyRole, rolesIn, twinOf, type Party, type Payment, type Role } from '../model/payment';
import type { RecordView } from './view';

/** An object that was made by spreading is many times slower to add to, which tells in a large batch. */
export const copyPayment = (payment: Payment): Payment => Object.assign({}, payment);

/** What a row states or its layout implies, under the layout's own names for the parties. */
export function statedPayment(row: RecordView): Payment {
  const { schema } = row.document;
  const payment = copyPayment(schema.implies);
  for (const { role, fields } of schema.rolesInFields) {
    for (const field of fields) {
      const value = row.reading(field.key);
      if (value === '') continue;
      payment[role] = value;
      break;
    }
  }
  for (const codec of schema.codecs) {
    const read = codec.read(row);
    for (const role of codec.roles) {
      const value = read[role];
      if (value) payment[role] = value;
    }
  }
  return payment;
}

export const clientIsCredited = (payment: Payment, isStatement: boolean): boolean =>
  isStatement ? !payment.amount?.startsWith('-') : payment.type === 'debit';

const twinRoles = (credited: boolean): ReadonlyMap<Role, Role> =>
  new Map(
    PARTIES.flatMap((party) => PARTY_FACTS.map((fact) => [partyRole(party, fact), partyRole(twinOf(party, credited), fact)] as const)),
  );
const [TWINS_IF_CREDITED, TWINS_IF_DEBITED] = [twinRoles(true), twinRoles(false)];

/** A role under the party's other name, or the role itself where it is no party's. */
export function twinRole(role: Role, credited: boolean): Role {
  return (credited ? TWINS_IF_CREDITED : TWINS_IF_DEBITED).get(role) ?? role;
}

/** The same payment with its parties called by the two given names. */
export function withParties(payment: Payment, names: readonly [Party, Party], credited: boolean): Payment {
  const renamed: Payment = {};
  for (const role of rolesIn(payment)) {
    const [value, party] = [payment[role], partyFactOf(role)?.[0]];
    if (!value) continue;
    if (!party || names.includes(party)) renamed[role] = value;
    else renamed[twinRole(role, credited)] ??= value;
  }
  return renamed;
}

export const BY_OWNER = ['client', 'counterparty'] as const;
export const BY_DIRECTION = ['debtor', 'creditor'] as const;

/** A row as a common payment between the client and a counterparty. */
export const paymentOf = (row: RecordView): Payment => withParties(statedPayment(row), BY_OWNER, row.clientIsCredited);

export const accountOf = (payment: Payment, party: Party): string | undefined =>
  payment[partyRole(party, 'account')] ?? payment[partyRole(party, 'iban')] ?? payment[partyRole(party, 'number')];

const NAME_PARTS = ['surname', 'firstName', 'middleName'] as const;

export const nameOf = (payment: Payment, party: Party): string | undefined =>
  payment[partyRole(party, 'name')] ??
  (NAME_PARTS.map((fact) => payment[partyRole(party, fact)])
    .filter((part) => part !== undefined)
    .join(' ') ||
    undefined);
