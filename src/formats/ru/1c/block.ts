// A block of `Name=value` lines.
import type { Field } from '../../../model/field';
import { error, type Fault } from '../../../model/finding';
import { changedKeys, extraKey, parseExtraKey, type Level, type Values } from '../../../model/record';
import type { PartCodec } from '../../../syntax/lines';
import { LINE_BREAK } from '../../../syntax/text-file';

/** Texts by the file's own names. */
export type Pairs = Record<string, string>;

export interface BlockOptions {
  opening?: string;
  closing?: string;
  /** Names that may come many times. Their values are one text, with semicolons between them. */
  lists?: readonly string[];
  /** Lines that are no fields, and that a new block has after its first field. */
  fixed?: Pairs;
  /** For what the format states twice. */
  twins?: {
    names: readonly string[];
    /** Fills in the fields' own names from their twins, and says where the two disagree. */
    read(pairs: Pairs): Fault[];
    /** The lines that change with these, given those that the block had. */
    write(pairs: Pairs, changed: Pairs, before: Pairs | undefined): Pairs;
  };
}

export const REWRITE = { safe: false, action: 'rewrite-record' } as const;

const PAIR = /^\s*([\p{L}\d_.]+)\s*=(.*)$/su;

function pairsIn(lines: readonly string[], lists: readonly string[]): { pairs: Pairs; repeated: string[]; others: string[] } {
  const [pairs, repeated, others]: [Pairs, string[], string[]] = [Object.create(null) as Pairs, [], []];
  for (const line of lines) {
    const [, name, spelt = ''] = PAIR.exec(line) ?? [];
    const text = spelt.trim();
    if (!name) others.push(line);
    if (!name || !text) continue;
    if (!pairs[name]) pairs[name] = text;
    else if (lists.includes(name)) pairs[name] += `; ${text}`;
    else if (pairs[name] !== text) repeated.push(name);
  }
  return { pairs, repeated, others };
}

/** Lines that have no field, empty ones too, stay as they are. */
export function block(
  fields: readonly Field[],
  level: Level,
  { opening, closing, lists = [], fixed = {}, twins }: BlockOptions,
): PartCodec {
  const keys = new Map(fields.map(({ name, key }) => [name, key]));
  const names = new Map(fields.map(({ name, key }) => [key, name]));
  const nameOf = (key: string): string => names.get(key) ?? parseExtraKey(key)?.name ?? key;
  const keyOf = (name: string): string => keys.get(name) ?? extraKey(level, name);
  const named = (values: Values, some: readonly string[]): Pairs => Object.fromEntries(some.map((key) => [nameOf(key), values[key] ?? '']));
  const spelt = (name: string, text: string): string[] =>
    (lists.includes(name) ? text.split(/;\s*/) : [text]).map((one) => `${name}=${one}`);
  const isFrame = (line: string): boolean => ['', opening, closing].includes(line.trim());
  const order = [...keys.keys()];
  const fieldless = new Set([...Object.keys(fixed), ...(twins?.names ?? [])]);

  return {
    read(text) {
      const lines = text.split(LINE_BREAK);
      const { pairs, repeated, others } = pairsIn(lines, lists);
      const faults = [
        ...(closing && lines.at(-1)?.trim() !== closing ? [error('missing-closing-line', { params: { level }, fix: REWRITE })] : []),
        ...others.filter((line) => !isFrame(line)).map((value) => error('not-a-pair', { value, fix: REWRITE })),
        ...repeated.map((name) => error('repeated-field', { field: keys.get(name), params: { name }, fix: REWRITE })),
        ...(twins?.read(pairs) ?? []),
      ];
      const values: Record<string, string> = {};
      for (const name in pairs) if (pairs[name] && !fieldless.has(name)) values[keyOf(name)] = pairs[name];
      return { values, faults };
    },

    write(values, { lineEnd }, previous) {
      const lines = previous?.text.split(LINE_BREAK) ?? [opening ?? [], closing ?? []].flat();
      const changed = named(values, changedKeys(previous?.values ?? {}, values));
      const wanted = { ...changed, ...twins?.write(named(values, Object.keys(values)), changed, previous && pairsIn(lines, lists).pairs) };
      const met = new Set<string>();
      const kept = lines.flatMap((line) => {
        const name = PAIR.exec(line)?.[1] ?? '';
        if (!Object.hasOwn(wanted, name)) return line;
        return met.has(name) ? [] : (met.add(name), spelt(name, wanted[name] ?? ''));
      });
      // A twin stands beside the field whose name it shares most of.
      const placeOf = (name: string): number => {
        const place = keys.has(name)
          ? order.indexOf(name)
          : twins?.names.includes(name)
            ? order.findIndex((own) => own.startsWith(name.slice(0, 10)))
            : -1;
        return place < 0 ? order.length : place;
      };
      const added = Object.keys(wanted)
        .filter((name) => wanted[name] && !met.has(name))
        .sort((one, other) => placeOf(one) - placeOf(other));
      const fresh = added.flatMap((name) => spelt(name, wanted[name] ?? ''));
      if (!previous) fresh.splice(1, 0, ...Object.entries(fixed).flatMap(([name, text]) => spelt(name, text)));
      kept.splice(kept.at(-1)?.trim() === closing ? -1 : kept.length, 0, ...fresh);
      return kept.join(lineEnd);
    },
  };
}
