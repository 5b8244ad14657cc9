import type { FileRecord } from '../model/record';
import type { TextCount } from '../model/row';
import { RunningSum, type Adder, type RowMemo } from './row-memo';

interface Counts {
  rows: number;
  byText: Map<string, number>;
}

const COUNTING: Adder<string, Counts> = {
  zero: () => ({ rows: 0, byText: new Map() }),
  add(counts, text, sign) {
    if (text === '') return;
    const count = (counts.byText.get(text) ?? 0) + sign;
    if (count === 0) counts.byText.delete(text);
    else counts.byText.set(text, count);
    counts.rows += sign;
  },
};

/** Counts rows by a text that each of them gives. An empty text is not counted. */
export class TextCounts {
  private readonly counts: RunningSum<string, Counts>;

  constructor(private readonly texts: RowMemo<string>) {
    this.counts = new RunningSum(texts, COUNTING);
  }

  of(rows: readonly FileRecord[]): TextCount {
    const counts = this.counts.of(rows);
    return { rows: counts.rows, texts: counts.byText.size };
  }

  *where(rows: readonly FileRecord[], isWanted: (text: string, count: number) => boolean): Generator<FileRecord> {
    const { byText } = this.counts.of(rows);
    for (const row of rows) {
      const text = this.texts.of(row);
      if (text !== '' && isWanted(text, byText.get(text) ?? 0)) yield row;
    }
  }

  /** The first few different texts. */
  firstIn(rows: readonly FileRecord[], most: number): string[] {
    const wanted = Math.min(most, this.of(rows).texts);
    const texts: string[] = [];
    for (const row of rows) {
      if (texts.length === wanted) break;
      const text = this.texts.of(row);
      if (text !== '' && !texts.includes(text)) texts.push(text);
    }
    return texts;
  }
}
