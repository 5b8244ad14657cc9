import { error, warning, type Fault } from '../../model/finding';
import { adopt, newRecord, type FileRecord, type Level, type Source } from '../../model/record';
import { refuseOverRows } from '../../model/refusal';
import type { LineEnd, RowListener, Shape } from '../../model/syntax';
import { composed } from '../../model/text';
import { endingOf, splitLines, withoutEnding } from '../text-file';
import {
  contextOf,
  endOf,
  levelOf,
  type LineGrammar,
  type LinePlace,
  type LineRole,
  type Part,
  type PartCodec,
  type PartReading,
} from './parts';

interface Chunk {
  role: Exclude<LineRole, 'continued'>;
  text: string;
  line: number;
}

const isPart = (role: LineRole): role is Part => role !== 'continued' && role !== 'ignored' && role !== 'blank' && role !== 'unknown';

/** A byte-order mark or an end-of-file mark in the middle is where one file was put after another. */
const SEAM = /^[\cZ\ufeff]+/;
const startsAtSeam = (text: string): boolean => text[0] === '\x1a' || text[0] === '\ufeff';
const bareLine = (raw: string): string => withoutEnding(startsAtSeam(raw) ? raw.replace(SEAM, '') : raw);

function chunksOf(text: string, grammar: LineGrammar): Chunk[] {
  const { splitAt } = grammar;
  const raw = splitAt ? splitLines(text).flatMap((line) => line.split(splitAt)) : splitLines(text);
  const lines = raw.map(bareLine);
  const lastFilled = lines.findLastIndex((line) => line.trim() !== '');
  const place: LinePlace = { index: 0, lines, previous: undefined, previousIndex: -1 };
  const chunks: Chunk[] = [];
  let [rows, strays, number] = [0, 0, 1];
  lines.forEach((line, index) => {
    place.index = index;
    let role = !grammar.seesBlankLines && line.trim() === '' ? 'blank' : grammar.classify(line, place);
    if (role === 'blank' && index > lastFilled && !grammar.refusesBlankLines) role = 'ignored';
    // A blank line within a record is part of it.
    const gap = role === 'continued' && chunks.length > 1 && chunks.at(-1)?.role === 'blank' ? chunks.pop() : undefined;
    const last = chunks.at(-1);
    if (last && gap) last.text += gap.text;
    if (last && (role === 'continued' || (role === 'blank' && last.role === 'blank'))) last.text += raw[index];
    else chunks.push({ role: role === 'continued' ? 'unknown' : role, text: raw[index] ?? '', line: number });
    if (endingOf(raw[index] ?? '')) number++;
    if (isPart(role)) {
      place.previous = role;
      place.previousIndex = index;
    }
    if (role === 'row') refuseOverRows(++rows);
    else if (role === 'unknown') refuseOverRows(++strays);
  });
  return chunks;
}

export function looseFaults(role: LineRole, text: string, line: number, grammar: LineGrammar): Fault[] {
  if (role === 'ignored') return [];
  const blank = role === 'blank';
  const details = { line, params: { line }, value: withoutEnding(text), fix: { safe: blank, action: 'remove-line' as const } };
  if (role === 'file') return [error('files-joined', details)];
  return [blank ? (grammar.refusesBlankLines ? error : warning)('blank-line', details) : error('unknown-line', details)];
}

/** Widths count characters, so an accent saved as a character of its own must not shift the fields. */
export const partText = (raw: string): string => bareLine(composed(raw));

export function readPart(codec: PartCodec, raw: string, parent: FileRecord | undefined, lineEnd: LineEnd): PartReading {
  const reading = codec.read(partText(raw), contextOf(parent, lineEnd));
  if (!startsAtSeam(raw)) return reading;
  const faults = reading.faults ?? [];
  return { ...reading, faults: [...faults, error('mark-within-file', { fix: { safe: faults.length === 0, action: 'rewrite-record' } })] };
}

/** The faults of a record whose opening or closing line the file lacks. */
export function missingParts(record: FileRecord, source: Source, grammar: LineGrammar): Fault[] {
  if (record.level === 'loose' || record.level === 'row') return [];
  const [opening, closing] = [grammar.parts[record.level], grammar.parts[endOf(record.level)]];
  const details = { params: { level: record.level }, fix: { safe: false, action: 'rewrite-record' as const } };
  if (opening && !opening.optional && !source.text) return [error('missing-opening-line', { ...details, masksFields: true })];
  return closing && !closing.optional && source.tail === undefined ? [error('missing-closing-line', details)] : [];
}

/** Builds the tree of records. Whatever is out of place stays where it is, as a loose record with a finding. */
export function readLines(text: string, shape: Shape, grammar: LineGrammar, lineEnd: LineEnd, onRow?: RowListener): FileRecord {
  const rootSource: Source = { line: 1, text: '', values: {} };
  const root = newRecord('file', rootSource.values, rootSource);
  const open: FileRecord[] = [root];
  const innermost = (): FileRecord => open.at(-1) ?? root;

  const keepLoose = ({ role, text, line }: Chunk): void => {
    adopt(innermost(), newRecord('loose', {}, { line, text, values: {}, faults: looseFaults(role, text, line, grammar) }));
  };

  const absorb = (record: FileRecord, source: Source, reading: PartReading): void => {
    record.values = source.values = { ...source.values, ...reading.values };
    if (reading.faults?.length) source.faults = [...(source.faults ?? []), ...reading.faults];
  };

  const openRecord = (level: Level, codec: PartCodec, chunk: Chunk): void => {
    const depth = shape.levels.indexOf(level);
    if (open.length > depth) open.length = depth;
    while (open.length < depth) {
      const source = { line: chunk.line, text: '', values: {} };
      open.push(adopt(innermost(), newRecord(shape.levels[open.length] ?? level, source.values, source)));
    }
    const { values, faults } = readPart(codec, chunk.text, innermost(), lineEnd);
    const record = adopt(
      innermost(),
      newRecord(level, values, { line: chunk.line, text: chunk.text, values, faults: faults?.length ? faults : undefined }),
    );
    if (level === 'row') onRow?.(record);
    else open.push(record);
  };

  const chunks = chunksOf(text, grammar);
  const firstPart = chunks.find((chunk) => isPart(chunk.role));
  const lastPart = chunks.findLast((chunk) => isPart(chunk.role));
  for (const chunk of chunks) {
    const { role } = chunk;
    const codec = isPart(role) ? grammar.parts[role] : undefined;
    if (!isPart(role) || !codec) {
      // What stands above the header or below the trailer has no place among the children.
      if (firstPart?.role === 'file' && chunk.line < firstPart.line) rootSource.lead = (rootSource.lead ?? '') + chunk.text;
      else if (rootSource.tail !== undefined) rootSource.tail += chunk.text;
      else keepLoose(chunk);
      if (rootSource.tail !== undefined && role === 'unknown') {
        absorb(root, rootSource, {
          values: {},
          faults: [error('unknown-line', { line: chunk.line, params: { line: chunk.line }, value: chunk.text })],
        });
      }
    } else if (role === 'file') {
      if (chunk !== firstPart) keepLoose(chunk);
      else {
        Object.assign(rootSource, { line: chunk.line, text: chunk.text });
        absorb(root, rootSource, readPart(codec, chunk.text, undefined, lineEnd));
      }
    } else if (role === levelOf(role)) openRecord(levelOf(role), codec, chunk);
    else {
      const depth = shape.levels.indexOf(levelOf(role));
      const record = open[depth];
      if (!record?.source || (role === 'fileEnd' && chunk !== lastPart)) keepLoose(chunk);
      else {
        record.source.tail = chunk.text;
        absorb(record, record.source, readPart(codec, chunk.text, record.parent, lineEnd));
        open.length = Math.max(depth, 1);
      }
    }
  }
  return root;
}
