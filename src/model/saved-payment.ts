import type { Digest } from './digest';

/** What the bank may say of a payment. */
export const CLAIMS = ['pending', 'accepted', 'rejected', 'unsure', 'paid', 'returned'] as const;

/** What the bank's answers on one saved payment add up to. */
export interface Outcome {
  state: (typeof CLAIMS)[number];
  /** Why it failed: the bank's code, and what that means in English or else the bank's own words. */
  code?: string;
  reason?: string;
  /** It was paid, and booked a second time. */
  twice?: boolean;
}

/** A payment in a history. Where it was converted, `was` has it as its source did. Without an `outcome` it counts as sent. */
export interface SavedPayment extends Digest {
  was?: Digest;
  outcome?: Outcome;
}

/** The outcomes of one bank file, whose payments start at `first` among those that were saved with it. */
export interface FileOutcomes {
  first: number;
  outcomes: readonly (Outcome | undefined)[];
}

export const withOutcomes = (payments: readonly SavedPayment[], { first, outcomes }: FileOutcomes): SavedPayment[] =>
  payments.map((payment, place) =>
    place >= first && place < first + outcomes.length ? { ...payment, outcome: outcomes[place - first] } : payment,
  );
