import { defineRule } from '../../messages/define-rule';
import type { Fields, FieldType } from '../../model/field';
import { error } from '../../model/finding';
import { amountFrom, partsOf } from '../../model/money';
import type { Row } from '../../model/row';
import { decimalsOf } from '../../rules/currencies';

const placesIn = (row?: Row): number => decimalsOf(row?.role('currency') ?? '') ?? 2;

const NOT_MINOR_UNITS = defineRule('not-minor-units', {
  title: 'Amount not in minor units',
  sentence:
    'The amounts are read in minor units, such as cents, and “{{value}}” has decimals. Type it again, or open the table without that choice.',
});

/** An amount in its currency's smallest unit: `125050` is 1,250.50. One with decimals contradicts that, and is not read. */
export function inMinorUnits(plain: FieldType): FieldType {
  const read: FieldType['read'] = (text, row) => {
    const parts = /[.,]\d{1,2}(?!\d)/.test(text) ? undefined : partsOf(plain.read(text, row) ?? '');
    if (!parts || parts.fraction) return undefined;
    const digits = parts.whole.padStart(placesIn(row) + 1, '0');
    const point = digits.length - placesIn(row);
    return amountFrom(digits.slice(0, point), digits.slice(point), parts.negative);
  };
  return {
    ...plain,
    pattern: '123450',
    read,
    write(value, row) {
      const parts = partsOf(value);
      if (!parts || parts.fraction.length > placesIn(row)) return undefined;
      return (parts.negative ? '-' : '') + (parts.whole + parts.fraction.padEnd(placesIn(row), '0')).replace(/^0+(?=\d)/, '');
    },
    check: (text, row) => plain.check(text, row) ?? (read(text, row) === undefined ? error(NOT_MINOR_UNITS) : undefined),
  };
}

/** A table's columns, with the amount in minor units. */
export const withMinorUnits = (row: Fields): Fields =>
  Object.fromEntries(
    Object.entries(row).map(([key, field]) => [key, field.role === 'amount' ? { ...field, type: inMinorUnits(field.type) } : field]),
  );
