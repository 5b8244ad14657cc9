import { error, warning, type Fault } from '../../model/finding';
import { adopt, newRecord, type FileRecord, type Level, type Source } from '../../model/record';
import { refuseOverRows } from '../../model/refusal';
import type { FileForm, RowListener, Shape } from '../../model/syntax';
import { composed } from '../../model/text';
import { isUnicode } from '../encoding/code-pages';
import { splitLines, withoutEnding } from '../text-file';
import { ONCE_UNREAD } from './above-headings';
import {
  contextOf,
  endOf,
  levelOf,
  type LineGrammar,
  type LinePlace,
  type LineRole,
  type Part,
  type PartCodec,
  type PartContext,
  type PartReading,
} from './parts';

/** A line with those that continue it. `index` counts the pieces of lines that are split, and `line` does not. */
interface Chunk {
  role: Exclude<LineRole, 'continued'>;
  text: string;
  line: number;
  index: number;
}

const isPart = (role: LineRole): role is Part => role !== 'continued' && role !== 'ignored' && role !== 'blank' && role !== 'unknown';

/** A byte-order mark or an end-of-file mark in the middle is where one file was put after another. */
const SEAM = /^[\cZ\ufeff]+/;
const startsAtSeam = (text: string): boolean => text[0] === '\x1a' || text[0] === '\ufeff';
const bareLine = (raw: string): string => withoutEnding(startsAtSeam(raw) ? raw.replace(SEAM, '') : raw);

/** Few grammars look at other lines, so those are only listed when asked for. */
class PlaceIn implements LinePlace {
  index = 0;
  previous: Part | undefined;
  previousIndex = -1;
  private bare: readonly string[] | undefined;

  constructor(private readonly raw: readonly string[]) {}

  get lines(): readonly string[] {
    return (this.bare ??= this.raw.map(bareLine));
  }

  moveTo(index: number): string {
    this.index = index;
    return this.bare?.[index] ?? bareLine(this.raw[index] ?? '');
  }
}

function splitAgain(lines: string[], at: RegExp | undefined): string[] {
  if (!at) return lines;
  const pieces: string[] = [];
  for (const line of lines) {
    if (!at.test(line)) pieces.push(line);
    else for (const piece of line.split(at)) pieces.push(piece);
  }
  return pieces;
}

function rolesOf(raw: readonly string[], grammar: LineGrammar): LineRole[] {
  const lastFilled = raw.findLastIndex((line) => bareLine(line).trim() !== '');
  const place = new PlaceIn(raw);
  let [rows, strays] = [0, 0];
  return raw.map((_, index) => {
    const line = place.moveTo(index);
    const role = !grammar.seesBlankLines && line.trim() === '' ? 'blank' : grammar.classify(line, place);
    if (isPart(role)) {
      place.previous = role;
      place.previousIndex = index;
    }
    if (role === 'row') refuseOverRows(++rows);
    else if (role === 'unknown') refuseOverRows(++strays);
    return role === 'blank' && index > lastFilled && !grammar.refusesBlankLines ? 'ignored' : role;
  });
}

/** `raw` has the lines of `whole`. A slice of that takes no room of its own, as its lines joined again would. */
function forEachChunk(whole: string, raw: readonly string[], roles: readonly LineRole[], take: (chunk: Chunk) => void): void {
  let [line, offset] = [1, 0];
  for (let index = 0, end = 1; index < raw.length; index = end++) {
    const role = roles[index] ?? 'unknown';
    // Blank lines keep together, and those within a record are part of it.
    for (let next = end; next < roles.length && (roles[next] === 'continued' || roles[next] === 'blank'); next++)
      if (roles[next] === 'continued' || role === 'blank') end = next + 1;
    const [firstLine, start] = [line, offset];
    for (let at = index; at < end; at++) {
      offset += raw[at]?.length ?? 0;
      if (whole[offset - 1] === '\n' || whole[offset - 1] === '\r') line++;
    }
    const text = end === index + 1 ? (raw[index] ?? '') : whole.slice(start, offset);
    take({ role: role === 'continued' ? 'unknown' : role, text, line: firstLine, index });
  }
}

function looseFaults(role: LineRole, text: string, line: number, grammar: LineGrammar): Fault[] {
  if (role === 'ignored') return [];
  const blank = role === 'blank';
  const details = { line, params: { line }, value: withoutEnding(text), fix: { safe: blank, action: 'remove-line' as const } };
  if (role === 'file') return [error('files-joined', details)];
  return [blank ? (grammar.refusesBlankLines ? error : warning)('blank-line', details) : error('unknown-line', details)];
}

/** Widths count characters, so an accent saved as a character of its own must not shift the fields. */
export const partText = (raw: string): string => bareLine(composed(raw));

export function readPart(codec: PartCodec, raw: string, context: PartContext, textOf = partText): PartReading {
  const reading = codec.read(textOf(raw), context);
  if (!startsAtSeam(raw)) return reading;
  const faults = reading.faults ?? [];
  return { ...reading, faults: [...faults, error('mark-within-file', { fix: { safe: faults.length === 0, action: 'rewrite-record' } })] };
}

/** The faults of a record whose opening or closing line the file lacks. */
export function missingParts(record: FileRecord, source: Source, grammar: LineGrammar): Fault[] {
  if (record.level === 'loose' || record.level === 'row') return [];
  const late = record.level === 'file' && !source.text ? grammar.lateHeadings?.faultsIn(record) : undefined;
  if (late) return late;
  const [opening, closing] = [grammar.parts[record.level], grammar.parts[endOf(record.level)]];
  const details = { params: { level: record.level }, fix: { safe: false, action: 'rewrite-record' as const } };
  if (opening && !opening.optional && !source.text) return [error('missing-opening-line', { ...details, masksFields: true })];
  return closing && !closing.optional && source.tail === undefined ? [error('missing-closing-line', details)] : [];
}

/** Builds the tree of records. Whatever is out of place stays where it is, as a loose record with a finding. */
export function readLines(
  text: string,
  shape: Shape,
  grammar: LineGrammar,
  { encoding, lineEnd }: FileForm,
  onRow?: RowListener,
): FileRecord {
  // No code page has an accent as a character of its own.
  const textOf = isUnicode(encoding) ? partText : bareLine;
  const rootSource: Source = { line: 1, text: '', values: {} };
  const root = newRecord('file', rootSource.values, rootSource);
  const open: FileRecord[] = [root];
  const innermost = (): FileRecord => open.at(-1) ?? root;
  let last = { parent: root, context: contextOf(root, lineEnd) };

  let lastGroup: string | undefined;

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
    const group = level === 'row' ? grammar.groupOf?.(textOf(chunk.text)) : undefined;
    if (group !== undefined && group !== lastGroup && open.length === depth) open.pop();
    lastGroup = group;
    while (open.length < depth) {
      const source = { line: chunk.line, text: '', values: {} };
      open.push(adopt(innermost(), newRecord(shape.levels[open.length] ?? level, source.values, source)));
    }
    const parent = innermost();
    if (last.parent !== parent) last = { parent, context: contextOf(parent, lineEnd) };
    const { values, faults } = readPart(codec, chunk.text, last.context, textOf);
    const record = adopt(
      parent,
      newRecord(level, values, { line: chunk.line, text: chunk.text, values, faults: faults?.length ? faults : undefined }),
    );
    if (level === 'row') onRow?.(record);
    else open.push(record);
  };

  const raw = splitAgain(splitLines(text), grammar.splitAt);
  const roles = rolesOf(raw, grammar);
  const [firstPart, lastPart] = [roles.findIndex(isPart), roles.findLastIndex(isPart)];
  forEachChunk(text, raw, roles, (chunk) => {
    const { role } = chunk;
    const codec = isPart(role) ? grammar.parts[role] : undefined;
    if (!isPart(role) || !codec) {
      // What stands above the header or below the trailer has no place among the children.
      if (roles[firstPart] === 'file' && chunk.index < firstPart) rootSource.lead = (rootSource.lead ?? '') + chunk.text;
      else if (rootSource.tail !== undefined) rootSource.tail += chunk.text;
      else keepLoose(chunk);
      if (rootSource.tail !== undefined && role === 'unknown') {
        absorb(root, rootSource, {
          values: {},
          faults: [
            error('unknown-line', {
              line: chunk.line,
              params: { line: chunk.line },
              value: chunk.text,
              fix: { safe: false, action: 'rewrite-record' },
            }),
          ],
        });
      }
    } else if (role === 'file') {
      if (chunk.index !== firstPart) keepLoose(chunk);
      else {
        Object.assign(rootSource, { line: chunk.line, text: chunk.text });
        absorb(root, rootSource, readPart(codec, chunk.text, contextOf(undefined, lineEnd)));
      }
    } else if (role === levelOf(role)) openRecord(levelOf(role), codec, chunk);
    else {
      const depth = shape.levels.indexOf(levelOf(role));
      const record = open[depth];
      if (!record?.source || (role === 'fileEnd' && chunk.index !== lastPart)) keepLoose(chunk);
      else {
        record.source.tail = chunk.text;
        absorb(record, record.source, readPart(codec, chunk.text, contextOf(record.parent, lineEnd)));
        open.length = Math.max(depth, 1);
      }
    }
  });
  const late = grammar.lateHeadings;
  if (late) ONCE_UNREAD.set(root, root.children.findIndex(({ source }) => source?.line === late.line) + 1);
  return root;
}
