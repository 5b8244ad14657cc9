import type { NeutralRow } from '../../model/layout';
import { rolesIn, type Role } from '../../model/payment';
import type { FileRecord, Values } from '../../model/record';
import { perKeys } from '../../speed/per-keys';
import type { Schema } from '../document/schema';
import { RecordView } from '../document/view';
import { answeredValues } from '../edit/given-values';
import { twinRole } from '../payment/payment';
import type { ConvertedPayment } from './plans';

/** A row that states one value and nothing else. */
class LoneValue extends RecordView {
  constructor(
    { document, record }: RecordView,
    private readonly values: Values,
  ) {
    super(document, record);
  }

  override reading(key: string): string {
    return this.values[key] ?? '';
  }
}

/** An answer that could have been worked out, as a BIC can from the IBAN, changes nothing in the payment. Yet it is to be stated. */
function statedAnswers(schema: Schema, row: RecordView, { setup, stated }: ConvertedPayment, written: Values): Values {
  const values: Record<string, string> = {};
  for (const role of rolesIn(setup.answered).filter((answered) => setup.answered[answered] && !stated[answered])) {
    const own = twinRole(role, setup.credited);
    for (const codec of schema.carriersOf(own)?.codecs ?? []) {
      for (const key of codec.keys) {
        const value = written[key];
        if (value && codec.read(new LoneValue(row, { [key]: value }))[own] === setup.answered[role]) values[key] = value;
      }
    }
  }
  return values;
}

const isOfGroup = (role: Role): boolean => /^(date$|batch\.|client\.)/.test(role);

/**
 * Gives the values that the answers change in a row that keeps its elements. `written` is what its common payment makes with them, and
 * `byKey` those that name a field.
 */
export function answerer(
  schema: Schema,
  answers: NeutralRow,
  byKey: Values,
): (row: RecordView, converted: ConvertedPayment, written: Values) => Values {
  const isOuter = (key: string): boolean => schema.levelOf(key) !== 'row';
  const outerKeysIn = perKeys((keys) => keys.filter(isOuter));
  const agree = (one: Values, other: Values): boolean => outerKeysIn(one).every((key) => one[key] === other[key]);
  // Most answers are about the client or the day, and working those out for each row of a large group is slow.
  let last: { group: FileRecord | undefined; written: Values; changes: Values } | undefined;
  return (row, converted, written) => {
    const roles = rolesIn(converted.setup.answered);
    if (roles.length === 0) return byKey;
    const { parent: group } = row.record;
    if (last && last.group === group && agree(written, last.written) && agree(last.written, written)) return last.changes;
    const changes = { ...answeredValues(schema, row, answers), ...statedAnswers(schema, row, converted, written), ...byKey };
    const isShared =
      group?.level === 'group' && roles.every(isOfGroup) && Object.keys(changes).every((key) => isOuter(key) || key in byKey);
    last = isShared ? { group, written, changes } : undefined;
    return changes;
  };
}
