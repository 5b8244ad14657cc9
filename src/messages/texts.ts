/**
 * By rule id: a title of a few words, and a sentence that says what is wrong, what is allowed and what to do.
 *
 * Besides the fault's own parameters a sentence may use `{{field}}` (its label), `{{value}}`, `{{bank}}` and `{{within}}`, which is
 * " in a Bacs payment" where the row has a variant. `{{x, amount}}`, `{{x, day}}` and `{{x, number}}` format a neutral value.
 */
export type FindingTexts = Readonly<Record<string, readonly [title: string, sentence: string]>>;
