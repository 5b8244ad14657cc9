import type { RoleCodec } from '../model/layout';
import type { Role } from '../model/payment';
import { startOfNumberAt } from './numbers-in-text';

/**
 * Breaks text into at most `count` lines, between words where that fits and never within a number that a line can hold. What does not
 * fit stays in the last line, where it is marked.
 */
export function wrapLines(text: string, width: number, count: number): string[] {
  if (count > 0 && text.length <= width && !text.includes('\n')) return [text.trim()];
  const given = text.split('\n').map((line) => line.trim());
  if (given.length <= count && given.every((line) => line.length <= width)) return given;
  const wrap = (betweenWords: boolean): string[] => {
    const lines: string[] = [];
    let rest = given.filter(Boolean).join(' ');
    while (rest.length > width && lines.length < count - 1) {
      const space = betweenWords ? rest.lastIndexOf(' ', width) : -1;
      const end = space > 0 ? space : startOfNumberAt(rest, width) || width;
      lines.push(rest.slice(0, end).trim());
      rest = rest.slice(end).trim();
    }
    return [...lines, rest];
  };
  const byWords = wrap(true);
  return (byWords.at(-1)?.length ?? 0) <= width ? byWords : wrap(false);
}

/** A role that is spread over lines of `width` characters, one in each field. */
export const inLines = (role: Role, keys: readonly string[], width: number): RoleCodec => ({
  roles: [role],
  keys,
  read: (row) => ({
    [role]: keys
      .map((key) => row.value(key))
      .filter(Boolean)
      .join('\n'),
  }),
  write(payment) {
    const lines = wrapLines(payment[role] ?? '', width, keys.length);
    return Object.fromEntries(keys.map((key, index) => [key, lines[index]]));
  },
});

/** A role that a field states in the bank's own codes. Of several codes with one meaning, the first is written. */
export const inCodes = (role: Role, key: string, meanings: readonly (readonly [code: string, meaning: string])[]): RoleCodec => ({
  roles: [role],
  keys: [key],
  read: (row) => ({ [role]: meanings.find(([code]) => code === row.value(key))?.[1] }),
  write: (payment) => ({ [key]: meanings.find(([, meaning]) => meaning === payment[role])?.[0] }),
});

export const SWIFT_CHARGES = { SHA: 'Shared', OUR: 'The payer pays all', BEN: 'The payee pays all' } as const;

export const swiftCharges = (key: string): RoleCodec =>
  inCodes('charges', key, [
    ['SHA', 'shared'],
    ['OUR', 'payer'],
    ['BEN', 'payee'],
  ]);
