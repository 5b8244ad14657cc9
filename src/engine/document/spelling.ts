import type { Field } from '../../model/field';
import type { Row } from '../../model/row';
import { parseTypedDay, parseTypedSum } from '../../model/typed';
import { decimalsOf } from '../../rules/currencies';

/** Text that could not be understood, marked where the layout would take it for an amount all the same: `3.000` for 3.00. */
function keptUnread(field: Field, text: string, row: Row): string {
  return field.type.kind === 'amount' && field.type.read(text, row) !== undefined ? `${text}?` : text;
}

/** The layout's spelling of a neutral value. One that it cannot spell stays as it is, to be marked. */
export function spellValue(field: Field | undefined, value: string, row: Row): string {
  if (!field) return value;
  if (value === '') return field.type.blank ?? '';
  return field.type.write(value, row) ?? keptUnread(field, value, row);
}

/** The layout's spelling of what a person typed or pasted. */
export function spellTyped(field: Field | undefined, typed: string, row: Row): string {
  const text = typed.trim();
  if (!field || text === '') return spellValue(field, text, row);
  const { type } = field;
  if (type.kind === 'amount') {
    // With three decimals the grid's own spelling looks like thousands, so the currency decides.
    const exact = /^-?\d+[.,]\d{3}$/.test(text) && decimalsOf(row.role('currency')) === 3 ? text.replace(',', '.') : undefined;
    const amount = exact ?? parseTypedSum(text, row.role('currency') || undefined);
    return amount === undefined ? keptUnread(field, text, row) : spellValue(field, amount, row);
  }
  if (type.kind === 'date') return type.write(parseTypedDay(text) ?? '', row) ?? text;
  if (type.kind === 'number') return type.write(text.replace(/^(\d+),(\d+)$/, '$1.$2'), row) ?? text;
  return spellValue(field, type.tidy?.(text) ?? text, row);
}
