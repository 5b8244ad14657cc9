import { error, type Fault } from '../../model/finding';
import { isUntouched, walk, type FileRecord, type Values } from '../../model/record';
import type { LineEnd, Piece, Shape, Syntax } from '../../model/syntax';
import { whileUnchanged } from '../../speed/remembered';
import { endingOf, textFile, withoutEnding, type TextGrammar, type TextOptions } from '../text-file';
import { nameIn, pairsOf } from './pairs';
import { readBlocks, type Arrangement } from './read';

export { nameIn };

export interface KeyValueOptions extends TextOptions {
  /** The prefix of the numbered keys that make the rows, as in `CARD_HOLDERS.0.AMOUNT`. Without it each block is a row. */
  list?: string;
}

const isAboutLead = ({ rule }: Fault): boolean => rule === 'blank-line-missing' || rule === 'no-blank-after-header';

function grammarOf({ list }: KeyValueOptions, shape: Shape, lineEnd: LineEnd): TextGrammar {
  const pairs = pairsOf(shape, list, lineEnd);
  let arrangements = new Map<number, Arrangement>();
  let parsed: FileRecord | undefined;

  /** The file's last line may have had no ending, and may be last no longer. */
  const ended = (text: string): string => (endingOf(text) ? text : text + lineEnd);
  const joined = (lines: readonly string[]): string => lines.map((line, index) => (index < lines.length - 1 ? ended(line) : line)).join('');
  const renumbered = (lines: readonly string[], number: number): string[] =>
    lines.map((line) => line.replace(pairs.listed, `$1${number}.`));

  const partsOf = (record: FileRecord, values: Values): string[] =>
    record.source && (values === record.source.values || record.level === 'loose')
      ? [record.source.text, record.source.tail ?? '']
      : pairs.spell(record, values).map(joined);

  /** Rows keep their numbers, even faulty ones, until a row is added, removed or moved. */
  const keepsNumbers = ({ id, source, children }: FileRecord): boolean =>
    source !== undefined &&
    arrangements.get(id)?.rowCount === children.length &&
    children.every((row, index) => row.source && row.source.line > (children[index - 1]?.source?.line ?? source.line - 1));

  /** Every edit of a row has its group checked again, and only the rows' own lines bear on their numbers. */
  const listFaults = whileUnchanged((group: FileRecord) => [group.source, ...group.children.map(({ source }) => source)], numberingFaults);

  function numberingFaults(group: FileRecord): Fault[] {
    if (group.children.length === 0) return [error('empty-list', { params: { name: `${list}.0` } })];
    if (!keepsNumbers(group)) return [];
    const numbers = new Set(group.children.map((row) => pairs.listed.exec(row.source?.text ?? '')?.[2]));
    const gap = group.children.findIndex((_, index) => !numbers.has(String(index)));
    return gap < 0 ? [] : [error('list-numbering', { params: { name: `${list}.${gap}` }, fix: { safe: false, action: 'rewrite-record' } })];
  }

  function* interleavedPieces(group: FileRecord, lineOwners: readonly number[]): Generator<Piece> {
    const queues = new Map(
      [group, ...group.children].map((record) => [record.id, { record, lines: pairs.spell(record, record.values).flat() }]),
    );
    const lastTurns = new Map(lineOwners.map((id, turn) => [id, turn]));
    for (const [turn, id] of lineOwners.entries()) {
      const queue = queues.get(id);
      if (!queue) continue;
      for (const text of queue.lines.splice(0, lastTurns.get(id) === turn ? Infinity : 1))
        yield { record: queue.record, part: 'lead', text };
    }
    // A group that had no line of its own has no turn.
    for (const { record, lines } of queues.values()) yield { record, part: 'lead', text: joined(lines) };
  }

  function* piecesOf(record: FileRecord): Generator<Piece> {
    const asOpened = record.level === 'group' && keepsNumbers(record);
    const lineOwners = asOpened && arrangements.get(record.id)?.lineOwners;
    if (lineOwners && lineOwners.every(knownTo(record))) return yield* interleavedPieces(record, lineOwners);
    const [text = '', tail = ''] = partsOf(record, record.values);
    yield { record, part: 'text', text };
    for (const [index, child] of record.children.entries()) {
      if (record.level === 'file') {
        yield { record: child, part: 'lead', text: leadOf(child, record.children[index - 1], text) };
        yield* piecesOf(child);
      } else if (asOpened) yield* piecesOf(child);
      else yield { record: child, part: 'text', text: joined(renumbered(pairs.spell(child, child.values).flat(), index)) };
    }
    yield { record, part: 'tail', text: tail };
  }

  function knownTo(group: FileRecord): (id: number) => boolean {
    const ids = new Set([group.id, ...group.children.map(({ id }) => id)]);
    return (id) => ids.has(id);
  }

  /** A block that had no blank line before it gets one as soon as it would join another that it did not join before. */
  function leadOf({ source, level }: FileRecord, before: FileRecord | undefined, header: string): string {
    if (!source) return lineEnd;
    if (source.lead) return source.lead;
    const asItWas = before
      ? before.level === 'loose' || source.faults?.some(({ rule }) => rule === 'blank-line-missing')
      : !header || source.faults?.some(isAboutLead);
    return asItWas || level === 'loose' ? '' : lineEnd;
  }

  return {
    multiline: true,

    parse(text) {
      const reading = readBlocks(text, pairs, list ? 'group' : 'row');
      arrangements = reading.arrangements;
      return (parsed = reading.root);
    },

    handOver(ownOf) {
      const ids = new Map((parsed ? walk(parsed) : []).map((record) => [record.id, ownOf(record).id]));
      const own = (id: number): number => ids.get(id) ?? id;
      arrangements = new Map(
        Array.from(arrangements, ([id, { rowCount, lineOwners }]) => [own(id), { rowCount, lineOwners: lineOwners?.map(own) }]),
      );
      parsed = undefined;
    },

    *pieces(root) {
      let pending: Piece | undefined;
      for (const piece of piecesOf(root)) {
        if (piece.text === '') continue;
        if (pending) yield { ...pending, text: ended(pending.text) };
        pending = piece;
      }
      if (pending) yield pending;
    },

    textOf: (record, values) => withoutEnding(joined(partsOf(record, values).filter(Boolean))),

    faultsOf(record) {
      const { level, source } = record;
      let faults = source?.faults ?? [];
      if (level !== 'loose' && !isUntouched(record)) {
        const [opening, closing] = pairs.spell(record, record.values);
        faults = [...faults.filter(isAboutLead), ...pairs.read(level === 'file' ? opening : [...opening, ...closing], level).faults];
      }
      return level === 'group' ? [...faults, ...listFaults(record)] : faults;
    },
  };
}

/** Blocks of `KEY=value` lines with blank lines between them, after the header's own keys. A field's name is its key. */
export function keyValue(options: KeyValueOptions): Syntax {
  return textFile('key-value', options, (shape, { lineEnd }) => grammarOf(options, shape, lineEnd));
}
