import type { DefinedRuleId } from '../model/finding';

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

export interface RuleDefinition {
  /** A few words, which head the rule's findings. */
  title: string;
  /**
   * Says what is wrong, what is allowed and what to do.
   *
   * Besides the fault's own parameters it may use `{{field}}` (its label), `{{value}}`, `{{bank}}` and `{{within}}`, which is
   * " in a Bacs payment" where the row has a variant. `{{x, amount}}`, `{{x, day}}` and `{{x, number}}` format a neutral value.
   */
  sentence: string;
  concern?: Concern;
}

/** Many rules at once, by id. */
export type FindingTexts = Readonly<Record<string, readonly [title: string, sentence: string, concern?: Concern]>>;

const definitions = new Map<string, RuleDefinition>();

export const RULE_DEFINITIONS: ReadonlyMap<string, RuleDefinition> = definitions;

/**
 * Gives a rule its English texts, and returns its id for a table or a fault to use. Call it at the top level of the file that has the
 * rule: a stored finding needs its sentence before the rule has run.
 */
export function defineRule(id: string, definition: RuleDefinition): DefinedRuleId {
  if (definitions.has(id)) throw new Error(`Two rules have the id '${id}'`);
  definitions.set(id, definition);
  return id as DefinedRuleId;
}
