import type { RuleId } from '../model/finding';
import type { RefusalId } from '../model/refusal';
import { refusals } from './en/refusals';
import { words } from './en/words';
import { translator, type TextParams } from './language';
import { definitionOf } from './rules';

export * from './language';

declare module '../model/refusal' {
  interface Refusals {
    ids: keyof typeof refusals;
  }
}

export const findingTitle: (rule: RuleId) => string = translator('titles', (rule) => definitionOf(rule)?.title);
export const findingSentence: (rule: RuleId, params: TextParams) => string = translator(
  'sentences',
  (rule) => definitionOf(rule)?.sentence,
);
export const refusalSentence: (id: RefusalId, params?: TextParams) => string = translator('refusals', (id) => refusals[id as RefusalId]);
export const word: (id: keyof typeof words, params?: TextParams) => string = translator('words', (id) => words[id as keyof typeof words]);
