/**
 * What a rule is about, where that is not the payment itself. A finding of a rule that names none follows into any file that is made
 * from its own.
 *
 * - `form`: only how this file is written, or what this bank takes. A new file is judged by its own rules.
 * - `shape`: the same, but in an account or a bank code it may be a slip too, and follows as a warning.
 * - `iban`: a value disagrees with the IBAN in the parameter `iban`. The IBAN decides in a conversion, and takes a warning.
 * - `one-file`: these rows may not share a file, which splitting mends.
 * - `screening`: every file is screened for it afresh.
 */
export type Concern = 'form' | 'shape' | 'iban' | 'one-file' | 'screening';

/**
 * By rule id: a title of a few words, and a sentence that says what is wrong, what is allowed and what to do.
 *
 * Besides the fault's own parameters a sentence may use `{{field}}` (its label), `{{value}}`, `{{bank}}` and `{{within}}`, which is
 * " in a Bacs payment" where the row has a variant. `{{x, amount}}`, `{{x, day}}` and `{{x, number}}` format a neutral value.
 */
export type FindingTexts = Readonly<Record<string, readonly [title: string, sentence: string, concern?: Concern]>>;
