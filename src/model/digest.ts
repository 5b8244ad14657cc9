export const DIGEST_FACTS = ['name', 'account', 'amount', 'currency', 'date', 'reference', 'message', 'payer'] as const;
export type DigestFact = (typeof DIGEST_FACTS)[number];

/** What tells one payment from another, the same in every layout. */
export type Digest = Readonly<Record<DigestFact, string>>;

/** What two payments have in common if they are one, unless the user chooses otherwise. */
export const USUAL_KEY: readonly DigestFact[] = ['account', 'amount', 'reference', 'message'];
