import { setSourceText } from '../engine/edit/source';
import type { Severity } from '../model/finding';
import { ancestorAt, type FileRecord } from '../model/record';
import { Refusal } from '../model/refusal';
import type { Piece } from '../model/syntax';
import type { Rows, SourceLine } from '../protocol';
import { endingOf, splitLines } from '../syntax/text-file';
import type { DeskFile } from './desk-file';
import { SourceLines, WIDEST, type Line } from './source-lines';

export interface CellAt {
  row: number;
  key: string;
}

function linesOf(deskFile: DeskFile): SourceLines {
  const { storage, root } = deskFile.document;
  return deskFile.memo('source', () => new SourceLines([...storage.codec.pieces(root)]));
}

const mainPieceOf = (line: Line | undefined): Piece | undefined =>
  (line?.parts.findLast(({ piece, column }) => piece.part !== 'lead' && line.text.slice(column).trim() !== '') ?? line?.parts[0])?.piece;

/** The stretch of text that is edited from a line of the view. */
export function pieceOnLine(deskFile: DeskFile, index: number): Piece {
  const piece = mainPieceOf(linesOf(deskFile).at(index));
  if (!piece || !deskFile.document.storage.codec.reread) throw new Refusal('not-text');
  return piece;
}

export function editLine(deskFile: DeskFile, index: number, text: string): void {
  setSourceText(deskFile.document, linesOf(deskFile).pieces, pieceOnLine(deskFile, index), text);
}

/** Where a field stands in its record's text, found by writing the record with another value in that field. */
function spanOf(deskFile: DeskFile, record: FileRecord, key: string, text: string): readonly [number, number] | undefined {
  const own = record.values[key];
  if (!own) return undefined;
  const probe = (own.startsWith('9') ? '8' : '9').repeat(own.length);
  const { codec } = deskFile.document.storage;
  const [one, other] = [codec.textOf(record, record.values), codec.textOf(record, { ...record.values, [key]: probe })];
  let start = 0;
  while (start < one.length && one[start] === other[start]) start++;
  const found = start < one.length ? text.indexOf(own, Math.max(0, start - 2)) : text.lastIndexOf(own);
  if (found >= 0 || start === one.length) return found < 0 ? undefined : [found, found + own.length];
  let fromEnd = 0;
  while (fromEnd < one.length - start && one.at(-1 - fromEnd) === other.at(-1 - fromEnd)) fromEnd++;
  return [start, one.length - fromEnd];
}

function selectionOf(deskFile: DeskFile, cell: CellAt | undefined): { record: FileRecord; part: Piece['part']; key: string } | undefined {
  const { schema } = deskFile.document;
  const record = cell && ancestorAt(deskFile.order.rows[cell.row], schema.levelOf(cell.key) ?? 'row');
  return record && { record, key: cell.key, part: schema.field(cell.key)?.part === 'trailer' ? 'tail' : 'text' };
}

export function sourceWindow(deskFile: DeskFile, { top, bottom }: Rows, cell?: CellAt): { lines: SourceLine[]; count: number } {
  const { document } = deskFile;
  const all = linesOf(deskFile);
  const selected = selectionOf(deskFile, cell);
  const lines = all.slice(top, bottom + 1).map((line): SourceLine => {
    const part = line.parts.find(({ piece }) => piece.record === selected?.record && piece.part === selected.part);
    const span = part && selected && spanOf(deskFile, selected.record, selected.key, part.piece.text);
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
  return { lines, count: all.count };
}

/** The view's line that shows a cell. */
export function lineOfCell(deskFile: DeskFile, cell: CellAt): number {
  const selected = selectionOf(deskFile, cell);
  const lines = linesOf(deskFile);
  const piece = lines.pieces.find(({ record, part, text }) => record === selected?.record && part === selected.part && text !== '');
  if (!piece || !selected) return 0;
  const [start = 0] = spanOf(deskFile, selected.record, selected.key, piece.text) ?? [];
  return lines.indexOf(piece, start);
}

/** The view's line for one of the file's, and the position of the row that stands there. */
export function findLine(deskFile: DeskFile, number: number): { index: number; row?: number } {
  const lines = linesOf(deskFile);
  const index = lines.indexOfNumber(number);
  return { index, row: deskFile.order.positionOf(mainPieceOf(lines.at(index))?.record) };
}

/** One line for the status bar, which needs only the cell's own record. */
export function excerptOf(deskFile: DeskFile, cell: CellAt): SourceLine | undefined {
  const selected = selectionOf(deskFile, cell);
  if (!selected) return undefined;
  const { record, key } = selected;
  const text = deskFile.document.storage.codec.textOf(record, record.values);
  const [start = 0, end = 0] = spanOf(deskFile, record, key, text) ?? [];
  const earlier = splitLines(text.slice(0, start)).filter((line) => endingOf(line) !== '');
  const from = Math.max(earlier.join('').length, start - 60);
  const [line = ''] = text.slice(from, from + WIDEST).split(/[\r\n]/);
  const indent = line.length - line.trimStart().length;
  const number = record.source && record.source.line + earlier.length;
  return { number, text: line.trim(), highlight: end > start ? [start - from - indent, end - from - indent] : undefined, editable: false };
}
