import { findings } from './en/findings';
import { refusals } from './en/refusals';
import { words } from './en/words';

export const catalogue = (): Record<'findings' | 'refusals' | 'words', object> => ({ findings: findings(), refusals, words });

export type RuleId = keyof ReturnType<typeof findings>;
export type RefusalId = keyof typeof refusals;
export type WordId = keyof typeof words;
