import type { Listed } from '../payment/digest';

export interface CitedEntry extends Listed {
  /** The name of the statement's file. */
  statement: string;
  pending: boolean;
  /** Its place among the payments that the entry in `row` sums, from 1. */
  detail?: number;
}

/** Why a payment is unsure, or why it cannot be on these statements. */
export type Doubt =
  | 'debited-twice'
  | 'debited-again'
  | 'may-be-returned'
  | 'contested'
  | 'other-account'
  | 'other-name'
  | 'other-invoice'
  | 'other-amount'
  | 'other-day'
  | 'amount-only'
  | 'sum-only'
  | 'other-sum'
  | 'rejected'
  | 'no-statement'
  | 'not-covered';

export const SETTLEMENT_STATUSES = ['returned', 'unsure', 'not-found', 'pending', 'paid'] as const;

export interface Settlement {
  /** With its amount as a statement would show it: a transfer takes money out. */
  payment: Listed;
  status: (typeof SETTLEMENT_STATUSES)[number];
  /** What speaks for the status. */
  entries: CitedEntry[];
  /** The bank's code for a return, such as AC04. */
  reason?: string;
  /** The entry is the sum of the payment's whole group. */
  inSum?: boolean;
  doubt?: Doubt;
  /** The doubt and the reason in plain words. */
  explanation?: string;
}

export interface Reconciliation {
  /** One for each payment, in their order. */
  settlements: Settlement[];
  /** The statements that are for none of the payments' own accounts. */
  otherAccounts: { statement: string; account: string }[];
  /** Those in plain words, and the statements with entries that have no amount to compare. */
  warnings: string[];
}
