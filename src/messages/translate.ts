import { catalogue, type RefusalId, type RuleId, type WordId } from './catalogue';
import { partOf, translator, type TextParams } from './language';

export * from './language';

export const findingTitle: (rule: RuleId) => string = translator('titles', () => partOf(catalogue.findings, 0));
export const findingSentence: (rule: RuleId, params: TextParams) => string = translator('sentences', () => partOf(catalogue.findings, 1));
export const refusalSentence: (id: RefusalId, params?: TextParams) => string = translator('refusals', catalogue.refusals);
export const word: (id: WordId, params?: TextParams) => string = translator('words', catalogue.words);
