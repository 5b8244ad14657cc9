import type { Layout } from './layout';
import type { Payment } from './payment';
import type { Values } from './record';
import type { Row } from './row';

/** One version of an ISO 20022 message. */
export interface Message {
  /** As in its namespace: `pain.001.001.03`. */
  id: string;
  /** The schema's type of the element within `Document`. */
  type: string;
  elements: { file: string; group: string; row: string };
}

/** A payment on its way from one edition of a message to another. */
export interface Crossing {
  row: Row;
  payment: Payment;
  /** What the target would make of the common payment alone. */
  written: Values;
  /** The outermost elements that any of the source's rows has, such as `PmtTpInf`. */
  inRows: ReadonlySet<string>;
}

/** Changes a payment's neutral values, of all levels and under the target's keys. */
export type Amendment = (values: Record<string, string>, crossing: Crossing) => void;

/** A version of a message, or a bank's dialect of one. Between the editions of a message a payment travels element by element. */
export interface Edition {
  message: Message;
  /** The version that a file's text names, where it is another that this edition reads too. A variant has this one's number. */
  otherVersionIn?(text: string): { name: string; isVariant: boolean } | undefined;
  /** States what this bank takes for granted and another would not. */
  spellOut?: Amendment;
  /** For a dialect: leaves out what the bank has no place for, and writes what it demands. */
  fitterFor?(layout: Layout): Amendment;
}
