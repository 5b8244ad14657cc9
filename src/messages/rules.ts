// Looks up any rule by its id, wherever it is defined.
import type { RuleId } from '../model/finding';
import { defineRule, RULE_DEFINITIONS, type Concern, type FindingTexts, type RuleDefinition } from './define-rule';
import { companies } from './en/findings/companies';
import { safeguards } from './en/findings/safeguards';
import { structure } from './en/findings/structure';
import { values } from './en/findings/values';
import { workbooks } from './en/findings/workbooks';

/** The rules that the engine and the syntaxes name. A bank's own are beside its layouts. */
const COMMON_RULES = [structure, values, workbooks, safeguards, companies] as const;

type IdsOf<Texts> = Texts extends FindingTexts ? keyof Texts : never;

declare module '../model/finding' {
  interface CommonRules {
    ids: IdsOf<(typeof COMMON_RULES)[number]>;
  }
}

for (const texts of COMMON_RULES as readonly FindingTexts[])
  for (const [id, [title, sentence, concern]] of Object.entries(texts)) defineRule(id, { title, sentence, concern });

/** A stored draft may name a rule that is gone. */
export const definitionOf = (rule: string): RuleDefinition | undefined => RULE_DEFINITIONS.get(rule);

/** A rule that is gone concerns the payment. */
export const concernOf = (rule: RuleId): Concern | undefined => definitionOf(rule)?.concern;

export const isRuleId = (id: string): id is RuleId => RULE_DEFINITIONS.has(id);

/** The rules of all the modules that are loaded. */
export const allRules = (): ReadonlyMap<string, RuleDefinition> => RULE_DEFINITIONS;
