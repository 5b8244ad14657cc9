import { PARTIES, PARTY_FACTS, partyRole, ROLES_OF, twinOf, type Party, type Payment, type Role } from '../../model/payment';
import { perSchema } from '../document/schema';
import type { RecordView } from '../document/view';
import { paymentReader } from './payment-reader';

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

export const BY_OWNER = ['client', 'counterparty'] as const;
export const BY_DIRECTION = ['debtor', 'creditor'] as const;

/** The roles that call a party by neither of `names`, each with the role that does. */
const renamingsTo = (names: readonly Party[]): ReadonlyMap<string, Role>[] =>
  [TWINS_IF_DEBITED, TWINS_IF_CREDITED].map(
    (twins) => new Map([...twins].filter(([, twin]) => names.some((name) => twin.startsWith(`${name}.`)))),
  );
const [TO_OWNER, TO_DIRECTION] = [renamingsTo(BY_OWNER), renamingsTo(BY_DIRECTION)];

/** The same payment with its parties called by the two given names. */
export function withParties(payment: Payment, names: typeof BY_OWNER | typeof BY_DIRECTION, credited: boolean): Payment {
  const renamings = (names === BY_OWNER ? TO_OWNER : TO_DIRECTION)[Number(credited)];
  const renamed: Payment = {};
  let role: Role;
  for (role in payment) {
    const value = payment[role];
    if (!value) continue;
    const twin = renamings?.get(role);
    if (twin) renamed[twin] ??= value;
    else renamed[role] = value;
  }
  return renamed;
}

const statedReaderOf = perSchema(paymentReader);

/** What a row states or its layout implies, under the layout's own names for the parties. */
export const statedPayment = (row: RecordView): Payment => statedReaderOf(row.document.schema)(row);

/** A row as a common payment between the client and a counterparty. */
export const paymentOf = (row: RecordView, credited = row.clientIsCredited): Payment => withParties(statedPayment(row), BY_OWNER, credited);

export function accountOf(payment: Payment, party: Party): string | undefined {
  const { account, iban, number } = ROLES_OF[party];
  return payment[account] ?? payment[iban] ?? payment[number];
}

export function nameOf(payment: Payment, party: Party): string | undefined {
  const { name, surname, firstName, middleName } = ROLES_OF[party];
  return (
    payment[name] ??
    ([payment[surname], payment[firstName], payment[middleName]].filter((part) => part !== undefined).join(' ') || undefined)
  );
}
