import { error } from '../../model/finding';
import type { Values } from '../../model/record';
import { filled, filledByPlace, type PartReading } from '../lines';
import type { TagCodec } from './part';
import type { Tag } from './tag';

/** Puts lines into fields, one each. Lines beyond the last field join it, so that they stay in sight and can be moved. */
export function linesInto(keys: readonly string[], lines: readonly string[], name: string): PartReading {
  if (lines.length <= keys.length) return { values: filledByPlace(keys, lines) };
  const values = filledByPlace(keys, [...lines.slice(0, keys.length - 1), lines.slice(keys.length - 1).join(' ')]);
  const params = { name: `:${name}:`, found: lines.length, max: keys.length };
  return { values, faults: [error('too-many-lines', { field: keys.at(-1), params, fix: { safe: false, action: 'rewrite-record' } })] };
}

export const textsOf = (keys: readonly string[], values: Values): string[] => keys.map((key) => values[key] ?? '');

/** The lines of some tags that have anything in them. */
export function linesOf(tags: readonly Tag[]): string[] {
  const lines: string[] = [];
  for (const tag of tags) for (const line of tag.lines) if (line) lines.push(line);
  return lines;
}

/** A reading with more values. */
export const withTexts = ({ values, faults }: PartReading, texts: Readonly<Record<string, string | undefined>>): PartReading => ({
  values: filled(texts, Object.assign({}, values)),
  faults,
});

/** A tag with one field on each line. The first of `names` is written, unless the file had another. */
export function linesTag(names: string | readonly string[], ...keys: readonly string[]): TagCodec {
  const list = typeof names === 'string' ? [names] : names;
  return {
    names: list,
    keys,
    read: (tags) => linesInto(keys, linesOf(tags), tags[0]?.name ?? ''),
    write: (values, [previous]) => [{ name: previous?.name ?? list[0] ?? '', lines: textsOf(keys, values) }],
  };
}

/** A tag of one line whose parts stand side by side, as date, currency and amount do. `pattern` has a group for each key. */
export function packedTag(name: string, pattern: RegExp, ...keys: readonly string[]): TagCodec {
  return {
    names: [name],
    keys,
    read([tag]) {
      const text = tag?.lines.join(' ').trim() ?? '';
      const parts = pattern.exec(text)?.slice(1) ?? keys.map((_, index) => (index === keys.length - 1 ? text : ''));
      const values = filledByPlace(keys, parts);
      const field = keys.find((_, index) => parts[index] !== parts[index]?.trim());
      const fix = { safe: true, action: 'rewrite-record' } as const;
      return { values, faults: field ? [error('space-in-tag', { field, params: { name: `:${name}:` }, fix })] : [] };
    },
    write: (values) => [{ name, lines: [textsOf(keys, values).join('')] }],
  };
}

/** A tag with an account after a slash on its first line, then one field on each line. */
export function partyTag(names: string | readonly string[], accountKey: string, ...lineKeys: readonly string[]): TagCodec {
  const list = typeof names === 'string' ? [names] : names;
  return {
    names: list,
    keys: [accountKey, ...lineKeys],
    read(tags) {
      const lines = linesOf(tags);
      const account = lines[0]?.startsWith('/') ? lines.shift()?.slice(1) : undefined;
      return withTexts(linesInto(lineKeys, lines, tags[0]?.name ?? ''), { [accountKey]: account });
    },
    write: (values, [previous]) => [
      { name: previous?.name ?? list[0] ?? '', lines: [values[accountKey] ? `/${values[accountKey]}` : '', ...textsOf(lineKeys, values)] },
    ],
  };
}

/** The items of a field that holds a tag's repeats. No SWIFT text has a semicolon. */
export const itemsIn = (list: string): string[] =>
  list
    .split(';')
    .map((item) => item.trim())
    .filter(Boolean);

/** A tag that may be given any number of times. Its values share one field. */
export const repeatedTag = (name: string, key: string): TagCodec => ({
  names: [name],
  keys: [key],
  repeats: true,
  read: (tags) => ({ values: filled({ [key]: linesOf(tags).join('; ') }) }),
  write: (values) => itemsIn(values[key] ?? '').map((item) => ({ name, lines: [item] })),
});
