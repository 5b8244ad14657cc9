import type { FileRecord } from '../model/record';
import { FEW, splicesBetween } from './lists';
import { RecordMap } from './record-map';

/** Something that follows from a row's values and those above it, kept until they change. */
export class RowMemo<Value> {
  private readonly kept = new RecordMap<Value>();
  /** The latest rows to be edited, with what they read as before. It is replaced when it grows long. */
  edits: (readonly [FileRecord, Value])[] = [];

  constructor(private readonly read: (row: FileRecord) => Value) {}

  of(row: FileRecord): Value {
    let value = this.kept.get(row);
    if (value === undefined) this.kept.set(row, (value = this.read(row)));
    return value;
  }

  forget(row: FileRecord): void {
    const was = this.kept.get(row);
    if (was === undefined) return;
    this.kept.delete(row);
    if (this.edits.push([row, was]) > FEW) this.edits = [];
  }

  clear(): void {
    this.kept.clear();
    this.edits = [];
  }
}

/** How rows are added up. A row is taken out again with the sign -1. */
export interface Adder<Value, Sum> {
  zero(): Sum;
  add(sum: Sum, value: Value, sign: 1 | -1): void;
}

export function sumOfRows<Value, Sum>(rows: readonly FileRecord[], memo: RowMemo<Value>, adder: Adder<Value, Sum>): Sum {
  const sum = adder.zero();
  for (const row of rows) adder.add(sum, memo.of(row), 1);
  return sum;
}

/** What a list of rows adds up to. From one time to the next, it reads only the rows that left, came or were edited. */
export class RunningSum<Value, Sum> {
  private last: { rows: readonly FileRecord[]; sum: Sum; edits: RowMemo<Value>['edits']; seen: number } | undefined;

  constructor(
    private readonly memo: RowMemo<Value>,
    private readonly adder: Adder<Value, Sum>,
  ) {}

  of(rows: readonly FileRecord[]): Sum {
    const sum = this.followed(rows) ?? sumOfRows(rows, this.memo, this.adder);
    this.last = { rows, sum, edits: this.memo.edits, seen: this.memo.edits.length };
    return sum;
  }

  private followed(rows: readonly FileRecord[]): Sum | undefined {
    const { memo, adder, last } = this;
    const splices = last?.edits === memo.edits ? splicesBetween(last.rows, rows) : undefined;
    if (!last || !splices) return undefined;
    const change = (row: FileRecord, sign: 1 | -1): void => adder.add(last.sum, memo.of(row), sign);
    // Reversed, so that each row is left with what it was counted as.
    for (const [row, was] of new Map(memo.edits.slice(last.seen).reverse())) {
      if (!last.rows.includes(row)) continue;
      change(row, 1);
      adder.add(last.sum, was, -1);
    }
    for (const { gone, come } of splices) {
      for (const row of come) change(row, 1);
      for (const row of gone) change(row, -1);
    }
    return last.sum;
  }
}
