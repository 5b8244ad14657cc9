import { findings } from './en/findings';
import { refusals } from './en/refusals';
import { words } from './en/words';
import type { Concern, FindingTexts } from './texts';

export const catalogue = (): Record<'findings' | 'refusals' | 'words', object> => ({ findings: findings(), refusals, words });

export type RuleId = keyof ReturnType<typeof findings>;
export type RefusalId = keyof typeof refusals;
export type WordId = keyof typeof words;

/** A stored draft may name a rule that is gone, which then concerns the payment. */
export const concernOf = (rule: RuleId): Concern | undefined => (findings() as FindingTexts)[rule]?.[2];

export const isRuleId = (id: string): id is RuleId => Object.hasOwn(findings(), id);
