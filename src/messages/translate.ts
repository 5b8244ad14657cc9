import { catalogue, type RefusalId, type RuleId, type WordId } from './catalogue';
import { translator, type TextParams } from './language';

export * from './language';

const findingTexts = (index: 0 | 1): Record<string, string> =>
  Object.fromEntries(Object.entries(catalogue.findings).map(([rule, texts]) => [rule, texts[index]]));

export const findingTitle: (rule: RuleId) => string = translator('titles', findingTexts(0));
export const findingSentence: (rule: RuleId, params: TextParams) => string = translator('sentences', findingTexts(1));
export const refusalSentence: (id: RefusalId, params?: TextParams) => string = translator('refusals', catalogue.refusals);
export const word: (id: WordId, params?: TextParams) => string = translator('words', catalogue.words);
