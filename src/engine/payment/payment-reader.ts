import type { Field } from '../../model/field';
import type { RoleCodec } from '../../model/layout';
import { rolesIn, type Payment, type Role } from '../../model/payment';
import { amongLikeRows, perLikeRows } from '../../speed/like-rows';
import type { Schema } from '../document/schema';
import type { RecordView } from '../document/view';

/** Puts into a payment what one role's fields, or one codec, say of a row. An unreadable value leaves a gap. */
type RoleReader = (row: RecordView, payment: Payment) => void;

const inFields =
  (name: Role, fields: readonly Field[]): RoleReader =>
  (row, payment) => {
    for (const field of fields) {
      const value = row.reading(field.key);
      if (value === '') continue;
      payment[name] = value;
      break;
    }
  };

const byCodec =
  (codec: RoleCodec): RoleReader =>
  (row, payment) => {
    const said = codec.read(row);
    for (const role of codec.roles) {
      const value = said[role];
      if (value) payment[role] = value;
    }
  };

function settled(said: Payment): RoleReader[] {
  return rolesIn(said).map((name) => {
    const value = said[name];
    return (_row, payment) => void (payment[name] = value);
  });
}

/** The readers for the rows that have this one's group and keys. Those that need none of a row's own texts are settled. */
function readersLike(row: RecordView, readers: readonly RoleReader[]): RoleReader[] {
  return readers.flatMap((read) => {
    const said: Payment = {};
    return amongLikeRows(row, (watched) => read(watched, said)).isOwn ? read : settled(said);
  });
}

/** Reads what a layout's rows state and what it implies. */
export function paymentReader(schema: Schema): (row: RecordView) => Payment {
  const readers = [
    ...settled(schema.implies),
    ...schema.rolesInFields.map(({ role, fields }) => inFields(role, fields)),
    ...schema.codecs.map(byCodec),
  ];
  const readersFor = perLikeRows(
    (row: RecordView) => readersLike(row, readers),
    () => readers,
  );
  return (row) => {
    const payment: Payment = {};
    for (const read of readersFor(row)) read(row, payment);
    return payment;
  };
}
