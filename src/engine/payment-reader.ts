import type { Field } from '../model/field';
import type { RoleCodec } from '../model/layout';
import { rolesIn, type Payment, type Role } from '../model/payment';
import { perLikeRows } from './like-rows';
import type { Schema } from './schema';
import type { RecordView } from './view';

/** Puts into a payment what one role's fields, or one codec, say of a row. An unreadable value leaves a gap. */
type Statement = (row: RecordView, payment: Payment) => void;

const inFields =
  (name: Role, fields: readonly Field[]): Statement =>
  (row, payment) => {
    for (const field of fields) {
      const value = row.reading(field.key);
      if (value === '') continue;
      payment[name] = value;
      break;
    }
  };

const byCodec =
  (roles: readonly { role: Role; name: Role }[], codec: RoleCodec): Statement =>
  (row, payment) => {
    const read = codec.read(row);
    for (const { role, name } of roles) {
      const value = read[role];
      if (value) payment[name] = value;
    }
  };

function settled(said: Payment): Statement[] {
  return rolesIn(said).map((name) => {
    const value = said[name];
    return (_row, payment) => void (payment[name] = value);
  });
}

/** The statements for the rows that have this one's group and keys. Those that need none of a row's own texts are settled. */
function statementsLike(row: RecordView, statements: readonly Statement[]): Statement[] {
  return statements.flatMap((state) => {
    const said: Payment = {};
    row.gaveItsOwn = false;
    state(row, said);
    return row.gaveItsOwn ? state : settled(said);
  });
}

/** Reads what a layout's rows state and what it implies, each role under the name that `nameOf` gives it. */
export function paymentReader(schema: Schema, nameOf: (role: Role) => Role): (row: RecordView) => Payment {
  const withName = (role: Role): { role: Role; name: Role } => ({ role, name: nameOf(role) });
  const statements = [
    ...settled(Object.fromEntries(rolesIn(schema.implies).map((role) => [nameOf(role), schema.implies[role]]))),
    ...schema.rolesInFields.map(({ role, fields }) => inFields(nameOf(role), fields)),
    ...schema.codecs.map((codec) => byCodec(codec.roles.map(withName), codec)),
  ];
  const statementsFor = perLikeRows(
    (row) => statementsLike(row, statements),
    () => statements,
  );
  return (row) => {
    const payment: Payment = {};
    for (const state of statementsFor(row)) state(row, payment);
    return payment;
  };
}
