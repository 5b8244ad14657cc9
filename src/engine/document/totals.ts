import { fromUnits } from '../../model/money';
import type { FileRecord } from '../../model/record';
import type { Total } from '../../model/total';
import { FEW } from '../../speed/lists';
import { RunningSum, sumOfRows, type Adder, type RowMemo } from '../../speed/row-memo';
import type { BankDocument } from './document';
import type { Outline } from './outline';

/** A row's part in the totals. `units` is absent where the amount is missing or unreadable. */
export interface Tally {
  units: bigint | undefined;
  currency: string;
  type: string;
}

/** The type of a statement's entry that is not booked, which no total but its own takes in. */
export const PENDING = 'pending';

export type { Total };

type Sum = Omit<Total, 'amount'> & { units: bigint };

interface Sums {
  /** One for each currency and direction. */
  parts: Sum[];
  unreadable: number;
}

function partFor(parts: readonly Sum[], { currency, type }: Tally): Sum | undefined {
  for (const part of parts) if (part.currency === currency && part.type === type) return part;
  return undefined;
}

const ADDING: Adder<Tally, Sums> = {
  zero: () => ({ parts: [], unreadable: 0 }),
  add(sums, tally, sign) {
    const { units, currency, type } = tally;
    if (units === undefined) return void (sums.unreadable += sign);
    let part = partFor(sums.parts, tally);
    if (!part) sums.parts.push((part = { currency, type, units: 0n, count: 0 }));
    part.units += sign > 0 ? units : -units;
    part.count += sign;
    if (part.count === 0) sums.parts.splice(sums.parts.indexOf(part), 1);
  },
};

/** Adds up a document's amounts, for its control totals and for those shown. The sums of many rows follow edits without adding up again. */
export class Totals {
  private readonly running = new WeakMap<FileRecord, RunningSum<Tally, Sums>>();

  constructor(
    private readonly root: FileRecord,
    private readonly outline: Outline,
    private readonly tallies: RowMemo<Tally>,
  ) {}

  /** What the exported rows within a record add up to, or nothing where an amount is unreadable. */
  within(record: FileRecord): bigint | undefined {
    if (record.level === 'row') return this.tallies.of(record).units;
    const { parts, unreadable } = this.sumsIn(record);
    return unreadable > 0 ? undefined : parts.reduce((sum, { units, type }) => (type === PENDING ? sum : sum + units), 0n);
  }

  /** In the order in which the rows first have each currency. */
  of(rows: readonly FileRecord[], apart: boolean): Total[] {
    return this.totalsOf(rows, apart, false);
  }

  pendingIn(rows: readonly FileRecord[]): Total[] {
    return this.totalsOf(rows, false, true);
  }

  private totalsOf(rows: readonly FileRecord[], apart: boolean, ofPending: boolean): Total[] {
    const { parts } = rows === this.outline.rowsIn(this.root).exported ? this.sumsIn(this.root) : sumOfRows(rows, this.tallies, ADDING);
    const totals: Sum[] = [];
    for (const { currency, type, units, count } of this.inOrderOf(rows, parts)) {
      if ((type === PENDING) !== ofPending) continue;
      const same = apart ? undefined : totals.find((other) => other.currency === currency);
      if (same) [same.units, same.count] = [same.units + units, same.count + count];
      else totals.push({ currency, type: apart ? type : '', units, count });
    }
    return totals.map(({ units, ...sum }) => ({ ...sum, amount: fromUnits(units) }));
  }

  private sumsIn(record: FileRecord): Sums {
    const rows = this.outline.rowsIn(record).exported;
    if (rows.length <= FEW) return sumOfRows(rows, this.tallies, ADDING);
    let running = this.running.get(record);
    if (!running) this.running.set(record, (running = new RunningSum(this.tallies, ADDING)));
    return running.of(rows);
  }

  private inOrderOf(rows: readonly FileRecord[], parts: readonly Sum[]): Set<Sum> {
    const met: Sum[] = [];
    for (const row of rows) {
      // The last one's place is known without finding it.
      if (met.length >= parts.length - 1) break;
      const tally = this.tallies.of(row);
      const part = tally.units === undefined || partFor(met, tally) ? undefined : partFor(parts, tally);
      if (part) met.push(part);
    }
    return new Set([...met, ...parts]);
  }
}

/** The sums of the readable amounts by currency, and with `apart` by direction too. */
export const totalsOf = (document: BankDocument, rows: readonly FileRecord[], apart = false): Total[] => document.totals.of(rows, apart);
