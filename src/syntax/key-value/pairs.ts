import { error, warning, type Fault } from '../../model/finding';
import { changedKeys, extraKey, parseExtraKey, type FileRecord, type Level, type Values } from '../../model/record';
import type { LineEnd, Shape } from '../../model/syntax';
import { endingOf, splitLines, withoutEnding } from '../text-file';

const escapeValue = (text: string): string => text.replaceAll('\\', '\\\\').replaceAll('\n', '\\n');
const unescapeValue = (text: string): string => text.replace(/\\([\\n])/g, (_, escaped: string) => (escaped === 'n' ? '\n' : '\\'));
const hasLoneBackslash = (text: string): boolean => text.replace(/\\[\\n]/g, '').includes('\\');

export const isBlank = (line: string): boolean => line.trim() === '';

/** A tab at either end stays, since the bank refuses it. */
const valueIn = (text: string): string =>
  text.includes('\t') && !isBlank(text) ? text.replace(/^[^\S\t]+|(?<![^\S\t])[^\S\t]+$/g, '') : text.trim();

/** Latin names come first, since Unicode's letters are slow to match. */
const NAME = /^\s*([A-Za-z_][\w.-]*|[\p{L}_][\p{L}\d_.-]*)\s*=/u;

/** Empty where the line is not a pair. The rest of a text that was broken over two lines may hold an equals sign too. */
export const nameIn = (line: string): string => NAME.exec(line)?.[1] ?? '';

/** The `NAME=value` lines of one record. */
export interface Pairs {
  /** Matches the start of a listed row's line, as `CARD_HOLDERS.0.`; its second group is the number. */
  listed: RegExp;
  knows(level: Level, name: string): boolean;
  /** `names` are those of the lines, where the caller has them. A listed row's are without the list and the number. */
  read(lines: readonly string[], level: Level, names?: readonly string[]): { values: Values; faults: Fault[] };
  /** The record's opening and closing lines with these values. Only the lines whose values differ are written again. */
  spell(record: FileRecord, values: Values): [opening: string[], closing: string[]];
}

export function pairsOf(shape: Shape, list: string | undefined, lineEnd: LineEnd): Pairs {
  const listed = new RegExp(`^(\\s*${list ?? '(?!)'}\\.)(\\d+)\\.`);
  const keysByName = (level: Level): Map<string, string> =>
    new Map(shape.fields[level].flatMap(({ key, name, at }) => [name, ...(typeof at === 'object' ? at : [])].map((known) => [known, key])));
  const known = new Map(shape.levels.map((level) => [level, keysByName(level)]));

  /** A name that comes again gets a key of its own, so that neither value is lost. */
  function keyed(
    lines: readonly string[],
    level: Level,
    names?: readonly string[],
  ): { line: string; name: string; key?: string; repeated?: boolean }[] {
    const [keys, seen] = [known.get(level), new Map<string, number>()];
    return lines.map((line, index) => {
      const name = names?.[index] ?? nameIn(list && level === 'row' ? line.replace(listed, '') : line);
      if (!name) return { line, name };
      const key = keys?.get(name) ?? extraKey(level, name);
      const turn = (seen.get(key) ?? 0) + 1;
      seen.set(key, turn);
      return turn === 1 ? { line, name, key } : { line, name, key: extraKey(level, `${name}[${turn}]`), repeated: true };
    });
  }

  return {
    listed,
    knows: (level, name) => known.get(level)?.has(name) ?? false,

    read(lines, level, names) {
      const values: Record<string, string> = {};
      const faults: Fault[] = [];
      const entries = keyed(lines, level, names);
      // Writing the record again drops the lines that are not pairs.
      const fix = { safe: entries.every(({ key }) => key), action: 'rewrite-record' } as const;
      const once = (fault: Fault): unknown => faults.some(({ rule }) => rule === fault.rule) || faults.push(fault);
      for (const { line, name, key, repeated } of entries) {
        if (!key) {
          if (!isBlank(line)) faults.push(error('not-a-pair', { value: withoutEnding(line), fix }));
          else once(level === 'file' ? warning('text-above-header', { fix }) : error('blank-line-inside', { fix }));
          continue;
        }
        const equals = line.indexOf('=');
        const spelt = valueIn(line.slice(equals + 1));
        if (equals > name.length && /\s/.test(line.slice(0, equals))) once(warning('spaces-around-key', { params: { name }, fix }));
        if (spelt === '') continue;
        const escaped = spelt.includes('\\');
        values[key] = escaped ? unescapeValue(spelt) : spelt;
        if (repeated) faults.push(error('repeated-field', { field: key, params: { name } }));
        else if (parseExtraKey(key)) faults.push(warning('unknown-field', { field: key, params: { name } }));
        else if (escaped && hasLoneBackslash(spelt)) faults.push(error('lone-backslash', { field: key, marks: '\\', fix }));
      }
      return { values, faults };
    },

    spell({ level: recordLevel, source }, values) {
      const level = recordLevel as Level;
      const [opening, closing] = [splitLines(source?.text ?? ''), splitLines(source?.tail ?? '')];
      const changed = new Set(changedKeys(source?.values ?? {}, values));
      if (changed.size === 0) return [opening, closing];

      const parts: [string[], string[]] = [[], []];
      keyed([...opening, ...closing], level).forEach(({ line, key }, index) => {
        const part = parts[index < opening.length ? 0 : 1];
        if (!key || !changed.delete(key)) part.push(line);
        else if (values[key]) part.push(line.slice(0, line.indexOf('=') + 1) + escapeValue(values[key]) + endingOf(line));
      });
      const prefix = list && level === 'row' ? (listed.exec(source?.text ?? '')?.[0] ?? `${list}.0.`) : '';
      const extras = [...changed].flatMap((key) => {
        const name = parseExtraKey(key)?.name.replace(/\[\d+\]$/, '');
        return name ? [{ key, name, part: undefined }] : [];
      });
      for (const { key, name, part } of [...shape.fields[level], ...extras]) {
        const text = changed.has(key) && values[key];
        if (text) parts[part === 'trailer' ? 1 : 0].push(`${prefix}${name}=${escapeValue(text)}${lineEnd}`);
      }
      return parts;
    },
  };
}
