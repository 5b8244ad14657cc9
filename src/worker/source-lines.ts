import type { Piece } from '../model/syntax';
import { LINE_BREAK } from '../syntax/text-file';

/** A line of the source view: the parts of the pieces that it shows, each with its offset in its piece. */
export interface Line {
  /** Absent where it is the rest of a folded line. */
  number?: number;
  text: string;
  parts: { piece: Piece; offset: number; column: number }[];
}

/** Where a line of the view starts. */
interface Start {
  piece: number;
  offset: number;
  /** How many of the file's lines start before it, and whether it starts another. */
  numbered: number;
  isNew: boolean;
}

/** A file on one line is folded at this width. */
export const WIDEST = 400;
const BLOCK = 200;
const NEXT_BREAK = new RegExp(LINE_BREAK, 'g');

interface Listener {
  /** Gives whether to go on. */
  line(start: Start): boolean;
  part?(piece: Piece, offset: number, end: number): void;
}

function layOut(pieces: readonly Piece[], from: Start, listener: Listener): void {
  let { piece: at, offset, numbered, isNew } = from;
  let [width, isBlank, isFirst] = [0, true, true];
  for (let piece; (piece = pieces[at]); at++, offset = 0) {
    const { text } = piece;
    for (let lineEnd = 0, hasBreak = false; offset < text.length;) {
      if (offset >= lineEnd) {
        NEXT_BREAK.lastIndex = offset;
        hasBreak = NEXT_BREAK.test(text);
        lineEnd = hasBreak ? NEXT_BREAK.lastIndex : text.length;
      }
      const end = lineEnd - offset > WIDEST * 4 ? offset + WIDEST : lineEnd;
      if (isFirst || isNew || (!isBlank && width + end - offset > WIDEST)) {
        if (!listener.line({ piece: at, offset, numbered, isNew })) return;
        if (isNew) numbered++;
        width = 0;
        isBlank = true;
        isFirst = false;
      }
      listener.part?.(piece, offset, end);
      isNew = hasBreak && end === lineEnd;
      if (!isNew) isBlank &&= text.slice(offset, end).trim() === '';
      width += end - offset;
      offset = end;
    }
  }
}

/** A file's text as the lines of the source view. A large file has millions, so only where each block of them starts is kept. */
export class SourceLines {
  readonly count: number;
  private readonly blocks: Start[] = [];
  private readonly lastNumber: number;

  constructor(readonly pieces: readonly Piece[]) {
    let [count, lastNumber] = [0, 0];
    const line = (start: Start): boolean => {
      if (count++ % BLOCK === 0) this.blocks.push(start);
      if (start.isNew) lastNumber++;
      return true;
    };
    layOut(pieces, { piece: 0, offset: 0, numbered: 0, isNew: true }, { line });
    [this.count, this.lastNumber] = [count, lastNumber];
  }

  slice(start: number, end: number): Line[] {
    const skipped = start % BLOCK;
    const from = this.blocks[Math.floor(start / BLOCK)];
    if (!from) return [];
    const lines: Line[] = [];
    layOut(this.pieces, from, {
      line: ({ numbered, isNew }) =>
        lines.length < skipped + end - start && lines.push({ number: isNew ? numbered + 1 : undefined, text: '', parts: [] }) > 0,
      part(piece, offset, partEnd) {
        const line = lines.at(-1);
        line?.parts.push({ piece, offset, column: line.text.length });
        if (line) line.text += piece.text.slice(offset, partEnd);
      },
    });
    return lines.slice(skipped);
  }

  at(index: number): Line | undefined {
    return this.slice(index, index + 1)[0];
  }

  /** The line that shows a character of a piece. */
  indexOf(piece: Piece, offset: number): number {
    const at = this.pieces.indexOf(piece);
    return this.lastThat(
      (start) => start.piece < at || (start.piece === at && start.offset <= offset),
      ({ parts }) => parts.some((part) => part.piece === piece && part.offset <= offset),
    );
  }

  /** The line on which one of the file's own starts. */
  indexOfNumber(number: number): number {
    return this.lastThat(
      ({ numbered }) => numbered < Math.min(number, this.lastNumber),
      (line) => (line.number ?? Infinity) <= number,
    );
  }

  private lastThat(isBlock: (start: Start) => boolean, isLine: (line: Line) => boolean): number {
    const first = Math.max(0, this.blocks.findLastIndex(isBlock)) * BLOCK;
    return first + Math.max(0, this.slice(first, first + BLOCK).findLastIndex(isLine));
  }
}
