import { error, warning, type Fault } from '../../model/finding';
import { adopt, newRecord, type FileRecord, type Level } from '../../model/record';
import { refuseOverRows } from '../../model/refusal';
import { splitLines, withoutEnding } from '../text-file';
import { isBlank, nameIn, type Pairs } from './pairs';

/** How a block with listed rows stood in the file. */
export interface Arrangement {
  rowCount: number;
  /** Where its own lines and its rows' are interleaved: the id of the record that each line belongs to. */
  lineOwners?: readonly number[];
}

export interface Reading {
  root: FileRecord;
  /** By the block's id. */
  arrangements: Map<number, Arrangement>;
}

function strayFaults(text: string, line: number, pairs: Pairs): Fault[] {
  if (isBlank(text)) return [];
  const details = { line, params: { line }, value: withoutEnding(text), fix: { safe: false, action: 'remove-line' as const } };
  return [error(pairs.knows('file', nameIn(text)) ? 'second-header' : 'unknown-line', details)];
}

/** Builds the tree of records: the header, then a record of `blockLevel` for each block, with its listed rows if it is a group. */
export function readBlocks(text: string, pairs: Pairs, blockLevel: Level): Reading {
  const lines = splitLines(text);
  const names = lines.map(nameIn);
  const offsets = [0];
  for (const line of lines) offsets.push((offsets.at(-1) ?? 0) + line.length);
  const arrangements = new Map<number, Arrangement>();
  const isHeader = (index: number): boolean => pairs.knows('file', names[index] ?? '');
  const isFilled = (index: number): boolean => index < lines.length && (names[index] !== '' || !isBlank(lines[index] ?? ''));
  const skip = (from: number, holds: (index: number) => boolean): number => {
    while (from < lines.length && holds(from)) from++;
    return from;
  };

  function recordOf(level: Level, start: number, opening: readonly string[], closing: readonly string[] = []): FileRecord {
    const { values, faults } = pairs.read([...opening, ...closing], level);
    return newRecord(level, values, { line: start + 1, text: opening.join(''), tail: closing.join(''), values, faults });
  }

  /** A slice of the text takes no room of its own, as its lines joined again would. */
  function rowOf(start: number, end: number): FileRecord {
    const { values, faults } = pairs.read(lines.slice(start, end), 'row', names.slice(start, end));
    return newRecord('row', values, { line: start + 1, text: text.slice(offsets[start], offsets[end]), tail: '', values, faults });
  }

  /** A blank line ends a block, but the names show where one is missing or has strayed into the block. */
  function endOfBlock(start: number): number {
    const seen = new Set<string>();
    const comesAgain = (index: number): boolean => seen.has(names[index] ?? '');
    let narrowestGap = Infinity;
    for (let at = start; ;) {
      for (; isFilled(at); at++) {
        if (isHeader(at) || (seen.size > 1 && names[at] === names[start] && comesAgain(at + 1) && !pairs.listed.test(lines[at] ?? '')))
          return at;
        if (names[at]) seen.add(names[at] ?? '');
      }
      const next = skip(at, (index) => !isFilled(index));
      const stranger = skip(next, (index) => isFilled(index) && !comesAgain(index) && !isHeader(index));
      if (!names[next] || isFilled(stranger) || next - at > narrowestGap) return at;
      [narrowestGap, at] = [next - at, next];
    }
  }

  function groupOf(start: number, end: number): FileRecord {
    interface Item {
      start: number;
      lines: string[];
      names: Set<string>;
    }
    const [opening, closing, items, owners]: [string[], string[], Item[], (Item | undefined)[]] = [[], [], [], []];
    const byNumber = new Map<string, Item>();
    for (let at = start; at < end; at++) {
      const [line = '', name = ''] = [lines[at], names[at]];
      const number = name ? pairs.listed.exec(line)?.[2] : undefined;
      let item = name ? byNumber.get(number ?? '') : owners.at(-1);
      // Two rows under one number stay two rows, or the second one's amount would be missing from the total.
      if (number && (!item || (item.names.has(name) && item.names.has(names[at + 1] ?? '') && item.names.size > 1))) {
        item = { start: at, lines: [], names: new Set() };
        byNumber.set(number, item);
        items.push(item);
      }
      if (name) item?.names.add(name);
      (item?.lines ?? (items.length > 0 ? closing : opening)).push(line);
      owners.push(item);
    }
    const group = recordOf('group', start, opening, closing);
    const ids = new Map(items.map((item) => [item, adopt(group, recordOf('row', item.start, item.lines)).id]));
    const lastListed = owners.findLastIndex(Boolean);
    const turns = owners.filter((owner, index) => index >= opening.length && index <= lastListed && owner !== owners[index - 1]).length;
    const lineOwners = turns > items.length ? owners.map((owner) => (owner && ids.get(owner)) ?? group.id) : undefined;
    arrangements.set(group.id, { rowCount: items.length, lineOwners });
    return group;
  }

  const firstPair = skip(0, (index) => !names[index]);
  let at = isHeader(firstPair) ? skip(firstPair, isHeader) : 0;
  const root = recordOf('file', 0, lines.slice(0, at));
  for (let rows = 0; ;) {
    const start = skip(at, (index) => !isFilled(index));
    const lead = lines.slice(at, start).join('');
    if (start === lines.length) {
      if (root.source) root.source.tail = lead;
      return { root, arrangements };
    }
    if (isHeader(start) || !names[start]) {
      const [stray = '', line] = [lines[start], start + 1];
      adopt(root, newRecord('loose', {}, { line, lead, text: stray, values: {}, faults: strayFaults(stray, line, pairs) }));
      at = start + 1;
      refuseOverRows(++rows);
      continue;
    }
    at = endOfBlock(start);
    const block = blockLevel === 'group' ? groupOf(start, at) : rowOf(start, at);
    if (block.source) {
      const before = root.children.at(-1);
      block.source.lead = lead;
      if (lead === '' && start > 0 && before?.level !== 'loose') {
        const fix = { safe: !before && block.source.faults?.length === 0, action: 'rewrite-record' } as const;
        const fault = before ? error('blank-line-missing', { fix }) : warning('no-blank-after-header', { fix });
        block.source.faults = [...(block.source.faults ?? []), fault];
      }
    }
    adopt(root, block);
    refuseOverRows((rows += block.children.length || 1));
  }
}
