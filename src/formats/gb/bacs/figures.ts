import { defineRule } from '../../../messages/define-rule';
import { required, type Control, type FieldOptions, type Fields, type FieldSpec, type FieldType } from '../../../model/field';
import type { Amount } from '../../../model/money';
import type { Values } from '../../../model/record';
import type { Row, RowText } from '../../../model/row';
import { directionOf, type Direction } from './codes';

export type Figure = (record: Row) => string | undefined;

const amountIf =
  (wanted: Direction): RowText =>
  (row) => {
    const direction = directionOf(row);
    return direction === wanted ? row.value('amount') : direction ? '0.00' : '';
  };

const AMOUNTS = { credit: amountIf('credit'), debit: amountIf('debit') };

/** Nothing while a record's code or amount is unreadable. */
export const sumOf = (record: Row, direction: keyof typeof AMOUNTS): Amount | undefined => record.sumBy(AMOUNTS[direction]);

const markIf =
  (wanted: Direction | undefined): RowText =>
  (row) =>
    directionOf(row) === wanted ? 'counted' : '';

const MARKS = { credit: markIf('credit'), debit: markIf('debit'), instruction: markIf('instruction') };
const UNKNOWN = markIf(undefined);

export const countOf = (record: Row, direction: Direction): number | undefined =>
  record.countBy(UNKNOWN).rows > 0 ? undefined : record.countBy(MARKS[direction]).rows;

export const BACS_PARTS_DISAGREE = defineRule('bacs-parts-disagree', {
  title: 'Parts of the file disagree',
  sentence:
    'The {{field}} is {{stated}}, but according to the rest of the file it should be {{expected}}. Check which is right, and correct the other.',
});

/** A field that follows from others. It counts only while its line is in the file, which `marker` tells. */
export function following(
  marker: string,
  [label, name, type]: readonly [label: string, name: string, type: FieldType],
  figure: Figure,
  { rule = BACS_PARTS_DISAGREE, severity = 'error', ...options }: Partial<Omit<Control, 'expected'>> & FieldOptions = {},
): FieldSpec {
  const expected: Figure = (record) => (record.text(marker) === '' ? undefined : figure(record) || undefined);
  return required(label, name, type, { technical: rule === BACS_PARTS_DISAGREE, ...options, control: { rule, severity, expected } });
}

/** What the empty ones of some fields would hold in a new file. Each sees those before it. */
export function startingValues(fields: Fields, record: Row): Values {
  const values: Record<string, string> = {};
  const supposed: Row = Object.assign(Object.create(record) as Row, {
    text: (key: string) => values[key] ?? record.text(key),
    value: (key: string) => values[key] ?? record.value(key),
  });
  for (const [key, { initial, control }] of Object.entries(fields)) {
    const value = control?.expected(supposed) ?? (typeof initial === 'function' ? initial(supposed) : initial);
    if (value && !record.has(key)) values[key] = value;
  }
  return values;
}
