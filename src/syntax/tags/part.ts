import { error, warning, type Fault } from '../../model/finding';
import { changedKeys, extraKey, parseExtraKey, type Level, type Values } from '../../model/record';
import { fill, type PartMaker, type PartReading } from '../lines';
import { LINE_BREAK } from '../text-file';
import { BLOCK_KEYS, readBlocks, writeBlocks } from './blocks';
import { breaksMessage, END_OF_MESSAGE, TAG_START, type Tag } from './tag';

/** Both directions between some tags and the fields in them. */
export interface TagCodec {
  /** The tags that it reads, with their option letters: `['57A', '57D']`. */
  names: readonly string[];
  /** The fields that it is written from. */
  keys: readonly string[];
  /** `earlier` is what the codecs before it have read. */
  read(tags: readonly Tag[], earlier?: Values): PartReading;
  /** `previous` is what the file had, for keeping an option letter. Empty lines and empty tags are left out afterwards. */
  write(values: Values, previous: readonly Tag[]): Tag[];
  /** A record may have its tag more than once. */
  repeats?: boolean;
  /** Why this text cannot be written into one of its fields. */
  refuses?(key: string, text: string): Fault | undefined;
}

export interface TagOptions {
  /** In the order in which they are written. */
  tags: readonly TagCodec[];
  /** Tags that the bank takes and the table has no field for. They are kept without a finding; `true` stands for all. */
  ignored?: RegExp | true;
  /** The line that closes a record, such as `-`. */
  end?: string | ((values: Values) => string);
  /** The message type, for a part that may start with header blocks and has their fields. */
  blocks?: string;
  /** The part holds free text, so only its own tags start a field and any other line runs on. */
  freeText?: boolean;
  /** A file may leave this part out. */
  optional?: boolean;
  /** What is wrong with the order of a record's tags. `ranks` are their places in `tags`, or -1. */
  orderFault?(names: readonly string[], ranks: readonly number[]): Fault | undefined;
}

interface RawTag extends Tag {
  raw: string;
}

function splitTags(text: string, lineEnd: string, only?: (name: string) => boolean): { before: string; tags: RawTag[]; after: string[] } {
  const lines = text.split(LINE_BREAK);
  const starts = lines.map((line) => {
    const start = TAG_START.exec(line);
    return only && !only(start?.[2] ?? '') ? null : start;
  });
  const lastStart = starts.findLastIndex(Boolean);
  const end = only ? -1 : lines.findIndex((line, index) => index > lastStart && END_OF_MESSAGE.test(line));
  const after = end < 0 ? [] : lines.splice(end);
  const found: { name: string; lines: string[]; untrimmed: string[]; raw: string }[] = [];
  let before = '';
  lines.forEach((line, index) => {
    const [start, last] = [starts[index], found.at(-1)];
    if (start) {
      const blocks = last ? '' : (start[1] ?? '');
      const first = line.slice(start[0].length);
      before += blocks;
      found.push({ name: (start[2] ?? '').toUpperCase(), lines: [first.trim()], untrimmed: [first], raw: line.slice(blocks.length) });
    } else if (!last) before += line + lineEnd;
    else {
      last.raw += lineEnd + line;
      if (line.trim() === '') return;
      last.lines.push(line.trim());
      last.untrimmed.push(line);
    }
  });
  return { before: text === '' ? '' : before, tags: found, after };
}

function spellTag({ name, lines }: Tag, lineEnd: string): RawTag[] {
  const kept = lines.filter(Boolean);
  return kept.length === 0 ? [] : [{ name, lines: kept, raw: `:${name}:${kept.join(lineEnd)}` }];
}

/** The key of each tag that no codec takes: an unknown one, or the repeat of a known one. */
function extraKeys(tags: readonly Tag[], level: Level, codecOf: (name: string) => TagCodec | undefined): (string | undefined)[] {
  const seen = new Map<string, number>();
  return tags.map(({ name }) => {
    const [count, codec] = [(seen.get(name) ?? 0) + 1, codecOf(name)];
    seen.set(name, count);
    return codec && (count === 1 || codec.repeats) ? undefined : extraKey(level, count === 1 ? `:${name}:` : `:${name}:[${count}]`);
  });
}

// The lines of a tag that has no field share one cell.
const EXTRA_LINE_MARK = ' ¶ ';

/** A record made of SWIFT-style tags. An edit rewrites only the tags whose fields changed. */
export const tagPart =
  ({ tags: codecs, ignored, end, blocks, freeText, optional, orderFault }: TagOptions): PartMaker =>
  (fields, level) => {
    const isClosing = fields.every((field) => field.part === 'trailer');
    const ranks = new Map(codecs.flatMap((codec, rank) => codec.names.map((name) => [name, rank] as const)));
    const rankOf = (name: string): number => ranks.get(name) ?? -1;
    const codecOf = (name: string): TagCodec | undefined => codecs[rankOf(name)];
    const split = (text: string, lineEnd: string): ReturnType<typeof splitTags> =>
      splitTags(text, lineEnd, freeText ? (name) => ranks.has(name) : undefined);

    return {
      optional,

      read(text, { lineEnd }) {
        const { before, tags, after } = split(text, lineEnd);
        const extras = extraKeys(tags, level, codecOf);
        const tagRanks = tags.map(({ name }) => rankOf(name));
        const byRank: Tag[][] = [];
        tags.forEach((tag, index) => extras[index] ?? (byRank[tagRanks[index] ?? 0] ??= []).push(tag));
        const values: Record<string, string> = Object.assign({}, blocks && before ? readBlocks(before) : undefined);
        const faults: Fault[] = [];
        codecs.forEach((codec, rank) => {
          const reading = byRank[rank] && codec.read(byRank[rank], values);
          if (reading) Object.assign(values, reading.values);
          if (reading?.faults) faults.push(...reading.faults);
        });
        tags.forEach(({ name, lines }, index) => {
          const field = extras[index];
          if (!field) return;
          fill(values, field, lines.join(EXTRA_LINE_MARK));
          const details = { field, params: { name: `:${name}:` } };
          if (codecOf(name)) faults.push(error('repeated-field', details));
          else if (ignored !== true && !ignored?.test(name)) faults.push(warning('unknown-field', details));
        });
        if (blocks && end && before.includes('{4:') && !after[0]?.trimStart().startsWith('-}')) {
          faults.push(error('missing-closing-line', { params: { level: 'message' }, fix: { safe: false, action: 'rewrite-record' } }));
        }
        const misplaced = orderFault?.(
          tags.map(({ name }) => name),
          tagRanks,
        );
        return { values, faults: misplaced ? [...faults, misplaced] : faults };
      },

      write(values, { lineEnd }, previous) {
        const { before, tags: found, after } = split(previous?.text ?? '', lineEnd);
        const changed = changedKeys(previous?.values ?? {}, values);
        const extras = extraKeys(found, level, codecOf);
        const extraTag = (key: string): RawTag[] =>
          spellTag({ name: parseExtraKey(key)?.name.split(':')[1] ?? '', lines: (values[key] ?? '').split(EXTRA_LINE_MARK) }, lineEnd);

        let tags = found.flatMap((tag, index) => (changed.includes(extras[index] ?? '') ? extraTag(extras[index] ?? '') : [tag]));
        codecs.forEach((codec, rank) => {
          if (previous && !codec.keys.some((key) => changed.includes(key))) return;
          const own = found.filter((tag, index) => !extras[index] && codecOf(tag.name) === codec);
          const place = tags.findIndex((tag) => (own.length > 0 ? own.includes(tag) : rankOf(tag.name) > rank));
          const written = codec.write(values, own).flatMap((tag) => spellTag(tag, lineEnd));
          tags = tags.toSpliced(place < 0 ? tags.length : place, 0, ...written).filter((tag) => !own.includes(tag));
        });
        // Tags without a field are added to a record's opening part only.
        for (const key of isClosing ? [] : changed.filter((name) => parseExtraKey(name) && !extras.includes(name))) {
          const added = extraTag(key);
          const place = tags.findIndex((tag, index) => index > 0 && tag.name > (added[0]?.name ?? ''));
          tags = tags.toSpliced(place < 0 ? tags.length : place, 0, ...added);
        }

        const readdressed = BLOCK_KEYS.some((key) => changed.includes(key));
        const header = blocks && readdressed ? writeBlocks(blocks, values, before, lineEnd) : before;
        const closing = typeof end === 'function' ? end(values) : end;
        const closesAnew = closing && (!previous || (readdressed && closing === '-}' && !after[0]?.trimStart().startsWith(closing)));
        return header + [...tags.map((tag) => tag.raw), ...(closesAnew ? [closing] : after)].join(lineEnd);
      },

      refuses({ key }, text) {
        const own = codecs.find((codec) => codec.refuses && codec.keys.includes(key));
        if (own?.refuses) return own.refuses(key, text);
        return (parseExtraKey(key) ? text.split(EXTRA_LINE_MARK).slice(1) : [text]).some(breaksMessage)
          ? error('looks-like-tag')
          : undefined;
      },
    };
  };
