import { fromUnits, type Amount } from '../model/money';
import type { FileRecord } from '../model/record';
import type { BankDocument, Tally } from './document';

export interface Total {
  currency: string;
  type: string;
  amount: Amount;
  count: number;
}

type Sum = Omit<Total, 'amount'> & { units: bigint };

function sumsOf(document: BankDocument, rows: readonly FileRecord[]): Sum[] {
  const sums: Sum[] = [];
  let sum = sums[0];
  for (const row of rows) {
    const { units, currency, type } = document.tallyOf(row);
    if (units === undefined) continue;
    if (sum?.currency !== currency || sum.type !== type) sum = sums.find((other) => other.currency === currency && other.type === type);
    if (!sum) sums.push((sum = { currency, type, units: 0n, count: 0 }));
    sum.units += units;
    sum.count++;
  }
  return sums;
}

/** Adds up a document's amounts. Those of all its exported rows are kept, and follow an edit of an amount without adding up again. */
export class Totals {
  private kept: Sum[] | undefined;
  /** The rows that were edited since, with what they counted as. */
  private readonly edited = new Map<FileRecord, Tally>();

  constructor(private readonly document: BankDocument) {}

  of(rows: readonly FileRecord[], apart: boolean): Total[] {
    const { document } = this;
    const totals: Sum[] = [];
    for (const { currency, type, units, count } of rows === document.rowsIn(document.root) ? this.ofAll(rows) : sumsOf(document, rows)) {
      const same = apart ? undefined : totals.find((other) => other.currency === currency);
      if (same) [same.units, same.count] = [same.units + units, same.count + count];
      else totals.push({ currency, type: apart ? type : '', units, count });
    }
    return totals.map(({ units, ...sum }) => ({ ...sum, amount: fromUnits(units) }));
  }

  private ofAll(rows: readonly FileRecord[]): Sum[] {
    for (const [row, was] of this.edited) {
      const now = this.document.tallyOf(row);
      const sum = this.kept?.find(({ currency, type }) => [was, now].every((tally) => tally.currency === currency && tally.type === type));
      if (sum && was.units !== undefined && now.units !== undefined) sum.units += now.units - was.units;
      else this.kept = undefined;
    }
    this.edited.clear();
    return (this.kept ??= sumsOf(this.document, rows));
  }

  noteEdited(row: FileRecord, was: Tally | undefined): void {
    if (this.kept && was && !row.held && !this.edited.has(row)) this.edited.set(row, was);
  }

  forget(): void {
    this.kept = undefined;
    if (this.edited.size > 0) this.edited.clear();
  }
}
