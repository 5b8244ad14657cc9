import type { Fields } from '../model/field';
import { error, type Fault } from '../model/finding';
import type { Values } from '../model/record';

/**
 * A comma in a text pushes the later values along by one, which passes for a closing comma where the last field is empty. It shows
 * where a value of a telling `form` has moved from the field `key` into the next.
 */
export function shiftedByComma(fields: Fields, key: string, form: RegExp): (line: { values: Values; count: number }) => Fault[] {
  const keys = Object.keys(fields);
  const next = keys[keys.indexOf(key) + 1] ?? '';
  return ({ values, count }) => {
    if (count <= keys.length || form.test(values[key] ?? '') || !form.test(values[next] ?? '')) return [];
    return [error('surplus-cells', { params: { found: count, wanted: keys.length, separator: ',' }, masksFields: true })];
  };
}
