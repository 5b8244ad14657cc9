// What a statement's layout knows of its entries, besides their roles.
import type { Values } from './record';
import type { Row } from './row';

/** The ids that the client gave an order, where the bank hands them back as such. */
export interface OrderIds {
  endToEnd?: string;
  group?: string;
  batch?: string;
}

/** An entry that sums several payments, in neutral values. Each of its `details` has the keys of an entry of its own. */
export interface EntryParts {
  own: Values;
  details: Values[];
}

export interface EntryReader {
  /** A new file may hold entries that are not booked. */
  takesUnbooked?: boolean;
  idsOf?(entry: Row): OrderIds;
  /** The bank's code for the entry says that a payment came back, with or without a reason. */
  isReturn?(entry: Row): boolean;
  /** How many payments the bank says that the entry sums. */
  countOf?(entry: Row): number | undefined;
  sums?: { hasDetails(entry: Row): boolean; split(values: Values): EntryParts; join(parts: EntryParts): Values };
}
