// A table's rows, as the search for totals sees them.
import type { FileRecord } from '../../model/record';
import { isCurrency } from '../../rules/currencies';

/** A row or a gap, with its amount where that can be read. */
export interface Line {
  record: FileRecord;
  index: number;
  units: bigint | undefined;
  currency: string;
}

/**
 * A `proved` total adds up, a `stated` one only has the formula, and a `possible` one may as well be a payment. A `named`
 * one has an account and a total's label, and does not add up.
 */
export type Sum = 'proved' | 'stated' | 'possible' | 'named';

/** A total may or may not take in the hidden rows, and the other currencies. */
export function seriesOf({ record, currency }: Line): string[] {
  const all = record.held ? ['all'] : ['all', 'shown'];
  return isCurrency(currency) ? [...all, ...all.map((name) => name + currency)] : all;
}
