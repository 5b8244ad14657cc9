// Formats and banks, as the page lists them.
import type { Kind } from '../model/layout';

export interface LayoutCard {
  id: string;
  title: string;
  bank: string;
  kind: Kind;
  direction: 'upload' | 'download' | 'both';
  country?: string;
  source: string;
  inferred?: string;
  legacy?: string;
  /** For an open file that names another version than the layout writes. */
  isOtherVersion?: boolean;
  /** The user has defined it. */
  isOwn?: boolean;
  encodings: readonly string[];
  settings: { key: string; label: string; choices: Readonly<Record<string, string>>; isDecided: boolean }[];
}

/** A bank of the directory. `others` is how many more of its country were found that take the same formats. */
export interface BankCard {
  name: string;
  country: string;
  closed?: string;
  others: number;
  /** `basis` says in words how we know. */
  formats: { id: string; basis: string }[];
}
