import type { RefusalId, RuleId, WordId } from './catalogue';
import { findings } from './en/findings';
import { refusals } from './en/refusals';
import { words } from './en/words';
import { partOf, translator, type TextParams } from './language';

export * from './language';

export const findingTitle: (rule: RuleId) => string = translator('titles', () => partOf(findings(), 0));
export const findingSentence: (rule: RuleId, params: TextParams) => string = translator('sentences', () => partOf(findings(), 1));
export const refusalSentence: (id: RefusalId, params?: TextParams) => string = translator('refusals', refusals);
export const word: (id: WordId, params?: TextParams) => string = translator('words', words);
