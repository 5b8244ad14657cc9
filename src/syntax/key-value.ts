import type { Field } from '../model/field';
import { error, type Fault } from '../model/finding';
import {
  adopt,
  changedKeys,
  extraKey,
  isUntouched,
  newRecord,
  parseExtraKey,
  type FileRecord,
  type Level,
  type Values,
} from '../model/record';
import { refuseOverRows } from '../model/refusal';
import type { LineEnd, Piece, Shape, Syntax } from '../model/syntax';
import { endingOf, splitLines, textFile, withoutEnding, type TextGrammar, type TextOptions } from './text-file';

export interface KeyValueOptions extends TextOptions {
  /** The prefix of the numbered keys that make the rows, as in `CARD_HOLDERS.0.AMOUNT`. Without it each block is a row. */
  list?: string;
}

const escapeValue = (text: string): string => text.replaceAll('\\', '\\\\').replaceAll('\n', '\\n');
const unescapeValue = (text: string): string => text.replace(/\\([\\n])/g, (_, escaped: string) => (escaped === 'n' ? '\n' : '\\'));
const nameIn = (line: string): string => line.slice(0, Math.max(0, line.indexOf('='))).trim();
const isBlank = (line: string): boolean => line.trim() === '';

function grammarOf({ list }: KeyValueOptions, shape: Shape, lineEnd: LineEnd): TextGrammar {
  const blockLevel: Level = list ? 'group' : 'row';
  const listed = new RegExp(`^(\\s*${list ?? '(?!)'}\\.)(\\d+)\\.`, 'i');
  const fieldsByName = new Map<string, Field>(
    shape.levels.flatMap((level) =>
      shape.fields[level].flatMap((field) =>
        [field.name, ...(typeof field.at === 'object' ? field.at : [])].map((name) => [`${level} ${name}`, field] as const),
      ),
    ),
  );
  /** For a block whose own lines and rows are interleaved: the record that each of its lines belongs to. */
  const weaves = new Map<number, number[]>();

  /** The key of each line. A repeated name gets a key of its own, so that neither value is lost. */
  const keysOf = (lines: readonly string[], level: Level): (string | undefined)[] => {
    const seen = new Map<string, number>();
    return lines.map((line) => {
      const name = nameIn(level === 'row' ? line.replace(listed, '') : line);
      if (!name) return undefined;
      const key = fieldsByName.get(`${level} ${name}`)?.key ?? extraKey(level, name);
      seen.set(key, (seen.get(key) ?? 0) + 1);
      return seen.get(key) === 1 ? key : extraKey(level, `${name}[${seen.get(key)}]`);
    });
  };

  const read = (lines: readonly string[], level: Level): { values: Values; faults: Fault[] } => {
    const values: Record<string, string> = {};
    const faults: Fault[] = [];
    keysOf(lines, level).forEach((key, index) => {
      const line = withoutEnding(lines[index] ?? '');
      const text = unescapeValue(line.slice(line.indexOf('=') + 1).trim());
      if (key && text) values[key] = text;
      if (key?.endsWith(']')) faults.push(error('repeated-field', { field: key, params: { name: nameIn(line) } }));
      if (!key && !isBlank(line)) faults.push(error('not-a-pair', { value: line, fix: { safe: false, action: 'rewrite-record' } }));
    });
    return { values, faults };
  };

  const recordOf = (level: Level, line: number, opening: readonly string[], closing: readonly string[] = [], lead?: string): FileRecord => {
    const { values, faults } = read([...opening, ...closing], level);
    return newRecord(level, values, { line, lead, text: opening.join(''), tail: closing.join(''), values, faults });
  };

  function blockOf(lines: readonly string[], firstLine: number, lead: string): FileRecord {
    const numbers = lines.map((line) => listed.exec(line)?.[2]);
    const firstListed = list ? numbers.findIndex(Boolean) : -1;
    const own = (from: number, to: number): string[] => lines.slice(from, to).filter((_, index) => !numbers[from + index]);
    if (firstListed < 0) return recordOf(blockLevel, firstLine, lines, [], lead);

    const block = recordOf(blockLevel, firstLine, own(0, firstListed), own(firstListed, lines.length), lead);
    const items = new Map<string, { line: number; lines: string[] }>();
    numbers.forEach((number, index) => {
      if (!number) return;
      if (!items.has(number)) items.set(number, { line: firstLine + index, lines: [] });
      items.get(number)?.lines.push(lines[index] ?? '');
    });
    const rowIds = new Map([...items].map(([number, item]) => [number, adopt(block, recordOf('row', item.line, item.lines)).id]));
    const owners = numbers.map((number) => rowIds.get(number ?? '') ?? block.id);
    if (owners.filter((owner, index) => owner !== block.id && owner !== owners[index - 1]).length > items.size)
      weaves.set(block.id, owners);
    else if (numbers.slice(firstListed, numbers.findLastIndex(Boolean)).includes(undefined)) weaves.set(block.id, owners);
    const gap = [...items.keys()]
      .map(Number)
      .sort((a, b) => a - b)
      .findIndex((number, index) => number !== index);
    if (gap >= 0 && block.source) {
      const fault = error('list-numbering', { params: { name: `${list}.${gap}` }, fix: { safe: false, action: 'rewrite-record' } });
      block.source.faults = [...(block.source.faults ?? []), fault];
    }
    return block;
  }

  /** A record's opening and closing lines with these values. `number` is a listed row's place in its block. */
  function spell(record: FileRecord, values: Values, number?: number): [string[], string[]] {
    const level = record.level as Level;
    const { source } = record;
    const parts = [splitLines(source?.text ?? ''), splitLines(source?.tail ?? '')] as [string[], string[]];
    const keys = keysOf(parts.flat(), level);
    const prefix = list && level === 'row' ? (listed.exec(source?.text ?? '')?.[0] ?? `${list}.0.`) : '';
    const changed = new Set(changedKeys(source?.values ?? {}, values));
    let index = 0;
    const [opening = [], closing = []] = parts.map((lines) =>
      lines.flatMap((line) => {
        const key = keys[index++];
        if (!key || !changed.delete(key)) return [line];
        return values[key] ? [line.slice(0, line.indexOf('=') + 1) + escapeValue(values[key]) + endingOf(line)] : [];
      }),
    );
    const fields = shape.fields[level];
    for (const key of [...fields.map((field) => field.key), ...Object.keys(values).filter(parseExtraKey)]) {
      const field = fields.find((candidate) => candidate.key === key);
      const name = field?.name ?? parseExtraKey(key)?.name.replace(/\[\d+\]$/, '');
      if (changed.has(key) && values[key])
        (field?.part === 'trailer' ? closing : opening).push(`${prefix}${name}=${escapeValue(values[key])}${lineEnd}`);
    }
    const renumbered = number === undefined ? opening : opening.map((line) => line.replace(listed, `$1${number}.`));
    return [renumbered, closing];
  }

  function* blockPieces(block: FileRecord): Generator<Piece> {
    const [opening, closing] = spell(block, block.values);
    const numberOf = (row: FileRecord): string | undefined => listed.exec(row.source?.text ?? '')?.[2];
    const asOpened =
      block.source && block.children.every((row, index, rows) => row.source && row.source.line > (rows[index - 1]?.source?.line ?? 0));
    // Rows keep their numbers, even faulty ones, until a row is added, removed or moved.
    const keepNumbers = asOpened && (openedSizes.get(block.id) ?? -1) === block.children.length && block.children.every(numberOf);
    const rows = block.children.map((row, index) => ({ row, lines: spell(row, row.values, keepNumbers ? undefined : index)[0] }));
    const weave = keepNumbers ? weaves.get(block.id) : undefined;
    if (weave) {
      const queues = new Map([{ row: block, lines: [...opening, ...closing] }, ...rows].map((entry) => [entry.row.id, entry]));
      const lastTurn = new Map(weave.map((id, turn) => [id, turn]));
      for (const [turn, id] of weave.entries()) {
        const queue = queues.get(id);
        const lines = queue?.lines.splice(0, lastTurn.get(id) === turn ? Infinity : 1) ?? [];
        if (queue) for (const text of lines) yield { record: queue.row, part: 'lead', text };
      }
      return;
    }
    yield { record: block, part: 'text', text: joined(opening) };
    for (const { row, lines } of rows) yield { record: row, part: 'text', text: joined(lines) };
    yield { record: block, part: 'tail', text: joined(closing) };
  }

  const openedSizes = new Map<number, number>();
  const joined = (lines: readonly string[]): string =>
    lines.map((line, index) => (index < lines.length - 1 && !endingOf(line) ? line + lineEnd : line)).join('');

  return {
    multiline: true,

    parse(text) {
      const lines = splitLines(text);
      let at = 0;
      const takeWhile = (holds: (line: string, taken: readonly string[]) => boolean): string[] => {
        const taken: string[] = [];
        while (at < lines.length && holds(lines[at] ?? '', taken)) taken.push(lines[at++] ?? '');
        return taken;
      };
      const root = recordOf(
        'file',
        1,
        takeWhile((line, taken) => fieldsByName.has(`file ${nameIn(line)}`) || (isBlank(line) && taken.every(isBlank))),
      );
      let rows = 0;
      for (;;) {
        const lead = takeWhile(isBlank).join('');
        if (at === lines.length) {
          if (root.source) root.source.tail = lead;
          return root;
        }
        const firstLine = at + 1;
        // A block's first key coming again starts the next block, although the blank line between them is missing.
        const block = blockOf(
          takeWhile((line, [first]) => !isBlank(line) && (!first || !nameIn(first) || nameIn(line) !== nameIn(first))),
          firstLine,
          lead,
        );
        if (lead === '' && root.children.length > 0 && block.source) {
          block.source.faults = [
            ...(block.source.faults ?? []),
            error('blank-line-missing', { fix: { safe: true, action: 'rewrite-record' } }),
          ];
        }
        openedSizes.set(adopt(root, block).id, block.children.length);
        refuseOverRows((rows += block.children.length || 1));
      }
    },

    *pieces(root) {
      const [opening, closing] = spell(root, root.values);
      const all: Piece[] = [{ record: root, part: 'text', text: joined(opening) }];
      root.children.forEach((block, index) => {
        const joinedToLast = block.source?.faults?.some((fault) => fault.rule === 'blank-line-missing');
        const lead = block.source?.lead || (block.source && (index === 0 || joinedToLast) ? '' : lineEnd);
        all.push({ record: block, part: 'lead', text: lead });
        for (const piece of blockPieces(block)) all.push(piece);
      });
      all.push({ record: root, part: 'tail', text: closing.join('') });
      const pieces = all.filter((piece) => piece.text !== '');
      yield* pieces.map((piece, index) =>
        index === pieces.length - 1 || endingOf(piece.text) ? piece : { ...piece, text: piece.text + lineEnd },
      );
    },

    textOf: (record, values) => withoutEnding(joined(spell(record, values).flat())),

    faultsOf(record) {
      const opened = record.source?.faults ?? [];
      if (isUntouched(record)) return opened;
      const ofBlock = opened.filter((fault) => fault.rule === 'list-numbering' || fault.rule === 'blank-line-missing');
      return [...ofBlock, ...read(spell(record, record.values).flat(), record.level as Level).faults];
    },

    reread({ record, part }, text) {
      const [opening, closing] = spell(record, record.values).map(joined);
      const source = { line: 0, ...record.source, text: opening ?? '', tail: closing, [part]: text };
      return { level: record.level, source: { ...source, ...read(splitLines(source.text + (source.tail ?? '')), record.level as Level) } };
    },
  };
}

/** Blocks of `KEY=value` lines with blank lines between them, after the header's own keys. A field's name is its key. */
export function keyValue(options: KeyValueOptions): Syntax {
  return textFile('key-value', options, (shape, { lineEnd }) => grammarOf(options, shape, lineEnd));
}
