// A balancing entry books a group's sum on the client's own account. It is no payment, so it belongs to the group's trailer.
import { defineRule } from '../messages/define-rule';
import type { Control, Fields } from '../model/field';
import { error, offeredFix, type Fault } from '../model/finding';
import { fromUnits, toUnits, type Amount } from '../model/money';
import type { FileRecord } from '../model/record';
import type { Row, RowText } from '../model/row';
import { groupRule, type RecordRule } from '../model/rule';

export type Side = 'debit' | 'credit';

export const BALANCING_AMOUNT = 'balancingAmount';

const BALANCING_UNUSED = defineRule('balancing-unused', {
  title: 'No balancing entry',
  sentence: 'The {{field}} is filled in, but the batch has no balancing entry. Choose one, or clear the field.',
  concern: 'form',
});

const isOfEntry = (key: string): boolean => /^balancing./.test(key);

/** For `withRecordFaults`: without the entry, the file has no place for its fields. */
export function unusedBalancing(_text: string, { level, values }: FileRecord): Fault[] {
  const keys = level === 'group' && !values.balancing ? Object.keys(values).filter(isOfEntry) : [];
  return keys.map((field) => error(BALANCING_UNUSED, { field, blocking: true, fix: offeredFix('') }));
}

export interface Balancing {
  /** One side's sum in a group or a file, with the balancing entries. */
  sumOf(record: Row, side: Side, groups?: readonly Row[]): bigint | undefined;
  total(side: Side): Control;
  /** The balancing entry's own amount. */
  amount: Control;
  /** A field's first value, in a group that has the entry. */
  initial(valueOf: RowText): RowText;
  /** The entry's fields, whose keys start with `balancing`, must be filled where a group has it. */
  rules(fields: Fields, optional?: readonly string[]): RecordRule[];
}

export const amountOf = (units: bigint | undefined): Amount | undefined => (units === undefined ? undefined : fromUnits(units));

/** `sideOfEntry` gives nothing for a group that has no balancing entry. */
export function balancing(sideOfRow: (row: Row) => Side, sideOfEntry: (group: Row) => Side | undefined): Balancing {
  const amountOn =
    (side: Side): RowText =>
    (row) =>
      sideOfRow(row) === side ? row.value('amount') : '0.00';
  const amounts = { debit: amountOn('debit'), credit: amountOn('credit') };
  const ofRows = (record: Row, side: Side): bigint | undefined => toUnits(record.sumBy(amounts[side]) ?? '');

  const sumOf: Balancing['sumOf'] = (record, side, groups = record.within('group')) => {
    const entries = groups.filter((group) => sideOfEntry(group) === side).map((group) => toUnits(group.value(BALANCING_AMOUNT)));
    return entries.reduce((sum, units) => (sum === undefined || units === undefined ? undefined : sum + units), ofRows(record, side));
  };

  return {
    sumOf,
    total: (side) => ({ rule: 'control-total', severity: 'error', expected: (record) => amountOf(sumOf(record, side)) }),
    amount: {
      rule: 'control-total',
      severity: 'error',
      expected(group) {
        const side = sideOfEntry(group);
        const [debits, credits] = side ? [ofRows(group, 'debit'), ofRows(group, 'credit')] : [];
        if (debits === undefined || credits === undefined) return undefined;
        return fromUnits(side === 'debit' ? credits - debits : debits - credits);
      },
    },
    initial: (valueOf) => (group) => (sideOfEntry(group) ? valueOf(group) : ''),
    rules(fields, optional = []) {
      const keys = Object.keys(fields).filter(isOfEntry);
      const demanded = (key: string): RecordRule =>
        groupRule('required', 'error', key, (group) => {
          if (!sideOfEntry(group) || group.has(key)) return false;
          const { control, initial } = fields[key] ?? {};
          const known = control?.expected(group) ?? (typeof initial === 'function' ? initial(group) : initial);
          return { fix: known ? offeredFix(known) : undefined };
        });
      return keys.filter((key) => !optional.includes(key)).map(demanded);
    },
  };
}
