import type { Field } from '../model/field';
import type { RoleCodec } from '../model/layout';
import { PARTIES, PARTY_FACTS, partyRole, ROLES_OF, twinOf, type Party, type Payment, type Role } from '../model/payment';
import { perLikeRows } from './like-rows';
import { perSchema } from './schema';
import type { RecordView } from './view';

/** An object that was made by spreading is many times slower to add to, which tells in a large batch. */
export const copyPayment = (payment: Payment): Payment => Object.assign({}, payment);

/** Puts into a payment what one role's fields, or one codec, say of a row. */
type Statement = (row: RecordView, payment: Payment) => void;

const inFields =
  (role: Role, fields: readonly Field[]): Statement =>
  (row, payment) => {
    for (const field of fields) {
      const value = row.reading(field.key);
      if (value === '') continue;
      payment[role] = value;
      break;
    }
  };

const byCodec =
  (codec: RoleCodec): Statement =>
  (row, payment) => {
    const read = codec.read(row);
    for (const role of codec.roles) {
      const value = read[role];
      if (value) payment[role] = value;
    }
  };

const statementsOf = perSchema((schema) => [
  ...schema.rolesInFields.map(({ role, fields }) => inFields(role, fields)),
  ...schema.codecs.map(byCodec),
]);

function paymentBy(statements: readonly Statement[], row: RecordView): Payment {
  const payment = copyPayment(row.document.schema.implies);
  for (const state of statements) state(row, payment);
  return payment;
}

/** What a row states or its layout implies, under the layout's own names for the parties. */
export const statedPayment = (row: RecordView): Payment => paymentBy(statementsOf(row.document.schema), row);

/** The statements for the rows that have this one's group and keys. Those that need none of a row's own texts are settled. */
function statementsLike(row: RecordView): Statement[] {
  return statementsOf(row.document.schema).flatMap((state) => {
    const said: Payment = {};
    row.gaveItsOwn = false;
    state(row, said);
    if (row.gaveItsOwn) return state;
    return Object.keys(said).length > 0 ? (_row: RecordView, payment: Payment): void => void Object.assign(payment, said) : [];
  });
}

/** Does the work of `statedPayment` for many rows that are not edited meanwhile, and reads what they share only once. */
export function paymentReader(): (row: RecordView) => Payment {
  const statementsFor = perLikeRows(statementsLike, (row) => statementsOf(row.document.schema));
  return (row) => paymentBy(statementsFor(row), row);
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

/** A row as a common payment between the client and a counterparty. */
export const paymentOf = (row: RecordView, read = statedPayment): Payment => withParties(read(row), BY_OWNER, row.clientIsCredited);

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
