import type { Severity } from '../../model/finding';
import { ancestorAt, type FileRecord } from '../../model/record';
import { Refusal } from '../../model/refusal';
import type { Piece } from '../../model/syntax';
import { endingOf, splitLines } from '../../syntax/text-file';
import type { Rows, SourceLine } from '../protocol';
import type { Sheet } from './sheet';

/** A line of the source view: the parts of the pieces that it shows, each with its offset in its piece. */
interface Line {
  number?: number;
  text: string;
  parts: { piece: Piece; offset: number; column: number }[];
}

export interface CellAt {
  row: number;
  key: string;
}

/** A file on one line is folded at this width. */
const WIDEST = 400;

function linesOf(sheet: Sheet): Line[] {
  return sheet.memo('source', () => {
    const { storage, root } = sheet.document;
    const lines: Line[] = [];
    let [number, ended] = [0, true];
    for (const piece of storage.codec.pieces(root)) {
      let offset = 0;
      for (const whole of splitLines(piece.text)) {
        for (let start = 0; start < whole.length;) {
          const text = whole.length - start > WIDEST * 4 ? whole.slice(start, start + WIDEST) : whole.slice(start);
          let line = lines.at(-1);
          if (!line || ended || (line.text.trim() !== '' && line.text.length + text.length > WIDEST))
            lines.push((line = { number: ended ? ++number : undefined, text: '', parts: [] }));
          line.parts.push({ piece, offset, column: line.text.length });
          line.text += text;
          [offset, start, ended] = [offset + text.length, start + text.length, endingOf(text) !== ''];
        }
      }
    }
    return lines;
  });
}

const mainPieceOf = (line: Line | undefined): Piece | undefined =>
  (line?.parts.findLast(({ piece, column }) => piece.part !== 'lead' && line.text.slice(column).trim() !== '') ?? line?.parts[0])?.piece;

/** The stretch of text that is edited from a line of the view. */
export function pieceOnLine(sheet: Sheet, index: number): Piece {
  const piece = mainPieceOf(linesOf(sheet)[index]);
  if (!piece || !sheet.document.storage.codec.reread) throw new Refusal('not-text');
  return piece;
}

/** Where a field stands in its record's text, found by writing the record with another value in that field. */
function spanOf(sheet: Sheet, record: FileRecord, key: string, text: string): readonly [number, number] | undefined {
  const own = record.values[key];
  if (!own) return undefined;
  const probe = (own.startsWith('9') ? '8' : '9').repeat(own.length);
  const { codec } = sheet.document.storage;
  const [one, other] = [codec.textOf(record, record.values), codec.textOf(record, { ...record.values, [key]: probe })];
  let start = 0;
  while (start < one.length && one[start] === other[start]) start++;
  const found = start < one.length ? text.indexOf(own, Math.max(0, start - 2)) : text.lastIndexOf(own);
  if (found >= 0 || start === one.length) return found < 0 ? undefined : [found, found + own.length];
  let fromEnd = 0;
  while (fromEnd < one.length - start && one.at(-1 - fromEnd) === other.at(-1 - fromEnd)) fromEnd++;
  return [start, one.length - fromEnd];
}

function selectionOf(sheet: Sheet, cell: CellAt | undefined): { record: FileRecord; part: Piece['part']; key: string } | undefined {
  const { schema } = sheet.document;
  const record = cell && ancestorAt(sheet.order.rows[cell.row], schema.levelOf(cell.key) ?? 'row');
  return record && { record, key: cell.key, part: schema.field(cell.key)?.part === 'trailer' ? 'tail' : 'text' };
}

export function sourceWindow(sheet: Sheet, { top, bottom }: Rows, cell?: CellAt): { lines: SourceLine[]; count: number } {
  const { document } = sheet;
  const all = linesOf(sheet);
  const selected = selectionOf(sheet, cell);
  const lines = all.slice(top, bottom + 1).map((line): SourceLine => {
    const part = line.parts.find(({ piece }) => piece.record === selected?.record && piece.part === selected.part);
    const span = part && selected && spanOf(sheet, selected.record, selected.key, part.piece.text);
    const [start = 0, end = 0] = part && span ? span.map((offset) => offset - part.offset + part.column) : [];
    const first = line.parts.find(({ piece, offset }) => offset === 0 && piece.part === 'text' && piece.record.level !== 'file');
    const severities = first ? document.findings.of(first.piece.record).map(({ severity }) => severity) : [];
    return {
      number: line.number,
      text: line.text,
      highlight: end > 0 && start < line.text.length ? [Math.max(0, start), end] : undefined,
      severity: (['error', 'warning'] satisfies Severity[]).find((severity) => severities.includes(severity)),
      editable: !document.readOnly && document.storage.codec.reread !== undefined,
    };
  });
  return { lines, count: all.length };
}

/** The view's line that shows a cell. */
export function lineOfCell(sheet: Sheet, cell: CellAt): number {
  const selected = selectionOf(sheet, cell);
  const isOwn = ({ piece }: Line['parts'][number]): boolean => piece.record === selected?.record && piece.part === selected.part;
  const piece = linesOf(sheet)
    .find((line) => line.parts.some(isOwn))
    ?.parts.find(isOwn)?.piece;
  const [start = 0] = (piece && selected && spanOf(sheet, selected.record, selected.key, piece.text)) ?? [];
  return Math.max(
    0,
    linesOf(sheet).findLastIndex((line) => line.parts.some((part) => isOwn(part) && part.offset <= start)),
  );
}

/** The view's line for one of the file's, and the position of the row that stands there. */
export function findLine(sheet: Sheet, number: number): { index: number; row?: number } {
  const lines = linesOf(sheet);
  const index = Math.max(
    0,
    lines.findLastIndex((line) => (line.number ?? Infinity) <= number),
  );
  return { index, row: sheet.order.positionOf(mainPieceOf(lines[index])?.record) };
}

/** One line for the status bar, which needs only the cell's own record. */
export function excerptOf(sheet: Sheet, cell: CellAt): SourceLine | undefined {
  const selected = selectionOf(sheet, cell);
  if (!selected) return undefined;
  const { record, key } = selected;
  const text = sheet.document.storage.codec.textOf(record, record.values);
  const [start = 0, end = 0] = spanOf(sheet, record, key, text) ?? [];
  const earlier = splitLines(text.slice(0, start)).filter((line) => endingOf(line) !== '');
  const from = Math.max(earlier.join('').length, start - 60);
  const [line = ''] = text.slice(from, from + WIDEST).split(/[\r\n]/);
  const indent = line.length - line.trimStart().length;
  const number = record.source && record.source.line + earlier.length;
  return { number, text: line.trim(), highlight: end > start ? [start - from - indent, end - from - indent] : undefined, editable: false };
}
