import type { Field } from '../model/field';
import { error, warning, type Fault } from '../model/finding';
import { changedKeys, extraKey, parseExtraKey, type Level, type Values } from '../model/record';
import { filled, type PartMaker, type PartReading } from './lines';
import { LINE_BREAK } from './text-file';

/** One `:59:` with the lines under it. */
export interface Tag {
  name: string;
  lines: readonly string[];
}

/** Both directions between some tags and the fields in them. */
export interface TagCodec {
  /** The tags that it reads, with their option letters: `['57A', '57D']`. */
  names: readonly string[];
  keys: readonly string[];
  read(tags: readonly Tag[]): PartReading;
  /** `previous` is what the file had, for keeping an option letter. Empty lines and empty tags are left out afterwards. */
  write(values: Values, previous: readonly Tag[]): Tag[];
}

export interface TagOptions {
  /** In the order in which they are written. */
  tags: readonly TagCodec[];
  /** Tags that the bank takes and the table has no field for. They are kept without a finding; `true` stands for all. */
  ignored?: RegExp | true;
  /** The line that closes a record, such as `-`. */
  end?: string;
}

const TAG_START = /^(\s*(?:\{.*\{4:)?):(\d\d[A-Za-z]?|NS):/;
export const END_OF_MESSAGE = /^-(\s*$|\})/;

/** The name of the tag that a line starts, in capitals. */
export const tagNameOf = (line: string): string | undefined => TAG_START.exec(line)?.[2]?.toUpperCase();

interface RawTag extends Tag {
  raw: string;
}

function splitTags(text: string, lineEnd: string): { before: string; tags: RawTag[]; after: string[] } {
  const found: { name: string; lines: string[]; raw: string }[] = [];
  const after: string[] = [];
  let before = '';
  for (const line of text.split(LINE_BREAK)) {
    const start = after.length === 0 ? TAG_START.exec(line) : null;
    const last = found.at(-1);
    if (start) {
      const blocks = last ? '' : (start[1] ?? '');
      before += blocks;
      found.push({ name: (start[2] ?? '').toUpperCase(), lines: [line.slice(start[0].length).trim()], raw: line.slice(blocks.length) });
    } else if (after.length > 0 || END_OF_MESSAGE.test(line)) after.push(line);
    else if (!last) before += line + lineEnd;
    else {
      last.raw += lineEnd + line;
      if (line.trim()) last.lines.push(line.trim());
    }
  }
  return { before, tags: found, after };
}

function spellTag({ name, lines }: Tag, lineEnd: string): RawTag[] {
  const kept = lines.filter(Boolean);
  return kept.length === 0 ? [] : [{ name, lines: kept, raw: `:${name}:${kept.join(lineEnd)}` }];
}

/** The key of each tag that no codec takes: an unknown one, or the repeat of a known one. */
function extraKeys(tags: readonly Tag[], level: Level, isKnown: (name: string) => boolean): (string | undefined)[] {
  const seen = new Map<string, number>();
  return tags.map(({ name }) => {
    const count = (seen.get(name) ?? 0) + 1;
    seen.set(name, count);
    return count === 1 && isKnown(name) ? undefined : extraKey(level, count === 1 ? `:${name}:` : `:${name}:[${count}]`);
  });
}

// The lines of a tag that has no field share one cell.
const EXTRA_LINE_MARK = ' ¶ ';

/** A record made of SWIFT-style tags. An edit rewrites only the tags whose fields changed. */
export const tagPart =
  ({ tags: codecs, ignored, end }: TagOptions): PartMaker =>
  (_fields, level) => {
    const rankOf = (name: string): number => codecs.findIndex((codec) => codec.names.includes(name));
    const isKnown = (name: string): boolean => rankOf(name) >= 0;

    return {
      read(text, { lineEnd }) {
        const { tags } = splitTags(text, lineEnd);
        const extras = extraKeys(tags, level, isKnown);
        const values: Record<string, string> = {};
        const faults: Fault[] = [];
        for (const codec of codecs) {
          const own = tags.filter((tag, index) => !extras[index] && codec.names.includes(tag.name));
          const reading = own.length > 0 ? codec.read(own) : undefined;
          Object.assign(values, reading?.values);
          faults.push(...(reading?.faults ?? []));
        }
        tags.forEach(({ name, lines }, index) => {
          const field = extras[index];
          if (!field) return;
          Object.assign(values, filled({ [field]: lines.join(EXTRA_LINE_MARK) }));
          const details = { field, params: { name: `:${name}:` } };
          if (isKnown(name)) faults.push(error('repeated-field', details));
          else if (ignored !== true && !ignored?.test(name)) faults.push(warning('unknown-field', details));
        });
        return { values, faults };
      },

      write(values, { lineEnd }, previous) {
        const { before, tags: found, after } = splitTags(previous?.text ?? end ?? '', lineEnd);
        const changed = changedKeys(previous?.values ?? {}, values);
        const extras = extraKeys(found, level, isKnown);
        const extraTag = (key: string): RawTag[] =>
          spellTag({ name: parseExtraKey(key)?.name.split(':')[1] ?? '', lines: (values[key] ?? '').split(EXTRA_LINE_MARK) }, lineEnd);

        let tags = found.flatMap((tag, index) => (changed.includes(extras[index] ?? '') ? extraTag(extras[index] ?? '') : [tag]));
        codecs.forEach((codec, rank) => {
          if (previous && !codec.keys.some((key) => changed.includes(key))) return;
          const own = found.filter((tag, index) => !extras[index] && codec.names.includes(tag.name));
          const place = tags.findIndex((tag) => (own.length > 0 ? own.includes(tag) : rankOf(tag.name) > rank));
          const written = codec.write(values, own).flatMap((tag) => spellTag(tag, lineEnd));
          tags = tags.toSpliced(place < 0 ? tags.length : place, 0, ...written).filter((tag) => !own.includes(tag));
        });
        for (const key of changed.filter((name) => parseExtraKey(name) && !extras.includes(name))) {
          const added = extraTag(key);
          const place = tags.findIndex((tag) => tag.name > (added[0]?.name ?? ''));
          tags = tags.toSpliced(place < 0 ? tags.length : place, 0, ...added);
        }
        return (previous ? before : '') + [...tags.map((tag) => tag.raw), ...after].join(lineEnd);
      },

      refuses: (_field: Field, text: string) => (tagNameOf(text) || END_OF_MESSAGE.test(text) ? error('looks-like-tag') : undefined),
    };
  };

/** Puts lines into fields, one each. Lines beyond the last field join it, so that they stay in sight and can be moved. */
export function linesInto(keys: readonly string[], lines: readonly string[], name: string): PartReading {
  const values = filled(
    Object.fromEntries(keys.map((key, index) => [key, index < keys.length - 1 ? lines[index] : lines.slice(index).join(' ')])),
  );
  if (lines.length <= keys.length) return { values };
  const params = { name: `:${name}:`, found: lines.length, max: keys.length };
  return { values, faults: [error('too-many-lines', { field: keys.at(-1), params, fix: { safe: false, action: 'rewrite-record' } })] };
}

export const textsOf = (keys: readonly string[], values: Values): string[] => keys.map((key) => values[key] ?? '');

/** A tag with one field on each line. The first of `names` is written, unless the file had another. */
export function linesTag(names: string | readonly string[], ...keys: readonly string[]): TagCodec {
  const list = typeof names === 'string' ? [names] : names;
  return {
    names: list,
    keys,
    read: (tags) =>
      linesInto(
        keys,
        tags.flatMap((tag) => tag.lines),
        tags[0]?.name ?? '',
      ),
    write: (values, [previous]) => [{ name: previous?.name ?? list[0] ?? '', lines: textsOf(keys, values) }],
  };
}

/** A tag of one line whose parts stand side by side, as date, currency and amount do. `pattern` has a group for each key. */
export function packedTag(name: string, pattern: RegExp, ...keys: readonly string[]): TagCodec {
  return {
    names: [name],
    keys,
    read([tag]) {
      const text = tag?.lines.join(' ') ?? '';
      const parts = pattern.exec(text)?.slice(1) ?? keys.map((_, index) => (index === keys.length - 1 ? text : ''));
      return { values: filled(Object.fromEntries(keys.map((key, index) => [key, parts[index]]))) };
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
      const lines = tags.flatMap((tag) => tag.lines).filter(Boolean);
      const account = lines[0]?.startsWith('/') ? lines.shift()?.slice(1) : undefined;
      const { values, faults } = linesInto(lineKeys, lines, tags[0]?.name ?? '');
      return { values: { ...filled({ [accountKey]: account }), ...values }, faults };
    },
    write: (values, [previous]) => [
      { name: previous?.name ?? list[0] ?? '', lines: [values[accountKey] ? `/${values[accountKey]}` : '', ...textsOf(lineKeys, values)] },
    ],
  };
}
