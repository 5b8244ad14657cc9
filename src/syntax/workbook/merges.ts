import type { Range } from 'xlsx';
import { isUncalculated } from './cells';
import { widthOf, type Cell, type Cells } from './library';

const NONE: readonly Range[] = [];

export const isFilled = (cell: Cell | undefined): boolean => (cell?.v ?? '') !== '' || cell?.t === 'e' || isUncalculated(cell);

/** A sheet's merged cells, each of which holds its value at its top left. */
export class Merges {
  private readonly byRow = new Map<number, Range[]>();
  private readonly width: number;

  constructor(
    private readonly rows: readonly Cells[],
    readonly ranges: readonly Range[] = NONE,
  ) {
    this.width = widthOf(rows);
    const taken = new Set<string>();
    for (const range of ranges) {
      // Ranges overlap only in a damaged file.
      for (let row = range.s.r; row <= range.e.r && row < rows.length && !taken.has(`${row} ${range.s.c}`); row++) {
        taken.add(`${row} ${range.s.c}`);
        if (!this.byRow.get(row)?.push(range)) this.byRow.set(row, [range]);
      }
    }
  }

  at(index: number): readonly Range[] {
    return this.byRow.get(index) ?? NONE;
  }

  /** A row with no cell of its own only makes the one above it taller. */
  private isOwnRow(index: number): boolean {
    const isCovered = (column: number): boolean => this.at(index).some(({ s, e }) => s.r < index && s.c <= column && column <= e.c);
    return this.rows[index]?.some((cell, column) => isFilled(cell) && !isCovered(column)) ?? false;
  }

  /**
   * A row as it shows: a merged cell reaches every row that it spans. It reaches only those columns that `spreads` lets it, or a title
   * would pass for headings. What a file keeps beneath a merged cell shows nowhere.
   */
  filled(index: number, spreads: (cell: Cell, from: number, to: number) => boolean = () => false): Cells {
    const row = this.rows[index] ?? [];
    if (this.at(index).length === 0) return row;
    const [shown, isOwn] = [[...row], this.isOwnRow(index)];
    const isBesideOthers = row.filter(isFilled).length > 2;
    for (const { s, e } of this.at(index)) {
      const cell = isOwn ? this.rows[s.r]?.[s.c] : undefined;
      for (let column = s.c; column <= e.c && column < this.width; column++) {
        const wanted = column === s.c || (isBesideOthers && cell && spreads(cell, s.c, column)) ? cell : undefined;
        if (shown[column] !== wanted) shown[column] = wanted;
      }
    }
    return shown;
  }

  /** The ranges whose rows still stand together and show the same, at their new places. */
  kept(placeOf: ReadonlyMap<number, number>, isChanged: (index: number, range: Range) => boolean): Map<Range, Range> {
    const kept = new Map<Range, Range>();
    for (const range of this.ranges) {
      const [{ s, e }, top] = [range, placeOf.get(range.s.r)];
      if (top === undefined) continue;
      const last = Math.min(e.r, this.rows.length - 1);
      let row = s.r;
      while (row <= last && this.at(row).includes(range) && placeOf.get(row) === top + row - s.r && !isChanged(row, range)) row++;
      if (row > last) kept.set(range, { s: { r: top, c: s.c }, e: { r: top + last - s.r, c: e.c } });
    }
    return kept;
  }
}
