// What version 0.1.0 offers to scripts and to stored work. Names may be added to the data, and never taken from it.
import { readFileSync } from 'node:fs';

type Part = 'fields' | 'settings' | 'roles' | 'commands' | 'printed' | 'exports' | 'returned';

/** Names by what they belong to. In the data they stand between spaces. */
export type Names = Readonly<Record<string, readonly string[]>>;

const released: Record<Part, Record<string, string>> = JSON.parse(readFileSync(new URL('data/released.json', import.meta.url), 'utf8'));

/** The released names that `now` lacks. */
export const lostFrom = (part: Part, now: Names): string[] =>
  Object.entries(released[part]).flatMap(([owner, list]) => {
    const names = now[owner];
    if (!names) return owner;
    return (list.match(/\S+/g) ?? []).filter((name) => !names.includes(name)).map((name) => `${owner}: ${name}`);
  });

/** The keys within these are data, such as currencies. */
const MAPS = /(^|\.)(fields|totals|settings|choices)$/;

/** The path of each key that has a value, as `rows[].debtor.name`. */
function keysIn(value: unknown, path = ''): string[] {
  if (Array.isArray(value)) return [...new Set(value.flatMap((item) => keysIn(item, `${path}[]`)))];
  if (typeof value !== 'object' || value === null || value instanceof Uint8Array) return value === undefined ? [] : [path];
  const within = (key: string): string => (path && `${path}.`) + (MAPS.test(path) ? '*' : key);
  return [...new Set(Object.entries(value).flatMap(([key, inner]) => keysIn(inner, within(key))))];
}

/** The keys that any of several answers has. */
export const keysInAny = (answers: readonly unknown[]): string[] => [...new Set(answers.flatMap((answer) => keysIn(answer)))];
