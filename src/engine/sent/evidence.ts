// What was sent, and what the bank has said of it.
import type { Day } from '../../model/day';
import type { Fault } from '../../model/finding';
import type { Amount } from '../../model/money';
import type { FileRecord } from '../../model/record';
import type { Outcome } from '../../model/saved-payment';
import type { BankDocument } from '../document/document';
import type { RecordView } from '../document/view';

/** A payment as a file had it, and the row of the batch that it came from. */
export interface SentPayment {
  sent: RecordView;
  own: FileRecord;
}

/** A bank file that left Batchdesk, or the one that was opened, which may have been uploaded before. */
export interface Sending {
  name: string;
  layout: string;
  /** When it was saved. The opened file has none. */
  day?: Day;
  messageId: string;
  /** The batch's rows, in the order in which the file has their payments. */
  rows: readonly FileRecord[];
  /** The file as the bank reads it. Without its bytes, the batch as it is now stands in. */
  read?(): Promise<BankDocument>;
}

/** How pointedly the bank spoke: `unlisted` is a payment that a partial rejection does not name. */
export const SCOPES = ['unlisted', 'file', 'group', 'payment'] as const;

/** What tells a statement's entry from a second one for the same payment. Its days are counted, for comparing. */
export interface Debit {
  format: string;
  day?: number;
  valueDay?: number;
  bankReference: string;
}

/** What one report, message or statement says of one payment. */
export interface Claim {
  status: Outcome['state'];
  scope: (typeof SCOPES)[number];
  /** When the bank said so, or booked it. */
  time?: string;
  /** An acceptance after which the money has gone, or the rejection of a second copy, which says nothing of the first. */
  mark?: 'settled' | 'duplicate';
  /** An `unsure` payment was accepted after all, once so many of its file's are known to be rejected. */
  unlessRejected?: number;
  faults?: readonly Fault[];
  /** A checksum of what the row held when this was entered. The faults stand until that changes. */
  judged?: number;
  /** A checksum of the statement's entry. */
  entry?: number;
  debit?: Debit;
  /** The payment was booked another time as well. */
  isSecond?: boolean;
}

export interface Answered {
  own: FileRecord;
  amount: Amount;
  currency: string;
  /** A checksum by which a copy of the payment is known. */
  likeness: number;
  claim?: Claim;
}

export interface Evidence {
  /** The same for the same report or message, so that none counts twice. */
  id: string;
  name: string;
  /** The place of the sending that it speaks of, and how many there were when it came. */
  sending: number;
  sendingsThen: number;
  /** All the payments of that sending. */
  rows: readonly Answered[];
  /** What concerns no one payment. */
  faults: readonly Fault[];
}

export type PaymentState = 'unsent' | 'sent' | Claim['status'];

export const hasFailed = (state: PaymentState | 'contradicted' | undefined): state is 'rejected' | 'returned' =>
  state === 'rejected' || state === 'returned';
export const isTaken = (state: PaymentState): boolean => state === 'accepted' || state === 'paid';

/** How many of a file's payments are in each state. Those that were paid `twice` are counted apart. */
export type StateCounts = Partial<Record<Exclude<PaymentState, 'unsent'> | 'twice', number>>;

export function countStates(outcomes: readonly (Outcome | undefined)[]): StateCounts {
  const counts: StateCounts = {};
  for (const outcome of outcomes) {
    const state = outcome?.twice ? 'twice' : (outcome?.state ?? 'sent');
    counts[state] = (counts[state] ?? 0) + 1;
  }
  return counts;
}
