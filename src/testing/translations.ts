import { readdirSync, readFileSync } from 'node:fs';
import { page } from '../messages/en/page';
import { refusals } from '../messages/en/refusals';
import { words } from '../messages/en/words';
import type { LanguageFile } from '../messages/language';
import { allRules } from '../messages/rules';
import { phrasesInUse } from './phrases';
// Loading the engine and the layouts defines their rules.
import '../api';

type Text = string | readonly (string | undefined)[];
type Parts = Record<keyof LanguageFile, Record<string, Text>>;

const FOLDER = new URL('../messages/languages/', import.meta.url);

export const languageFiles = (): Map<string, LanguageFile> =>
  new Map(readdirSync(FOLDER).map((name) => [name.replace('.json', ''), JSON.parse(readFileSync(new URL(name, FOLDER), 'utf8'))]));

/** A text with plural forms has a key for each form that the language has. */
function inPluralForms(texts: Record<string, string>, language: string): Record<string, string> {
  const forms = new Intl.PluralRules(language).resolvedOptions().pluralCategories;
  const formsOf = (stem: string, other: string): [string, string][] =>
    forms.map((form) => [`${stem}_${form}`, texts[`${stem}_${form}`] ?? other]);
  return Object.fromEntries(
    Object.entries(texts).flatMap(([key, text]) =>
      key.endsWith('_other') ? formsOf(key.replace(/_other$/, ''), text) : key.endsWith('_one') ? [] : [[key, text]],
    ),
  );
}

/** The English texts, in the shape of a language's file. A phrase is its own key. */
export function textsToTranslate(language: string, phrases: readonly string[] = phrasesInUse().required): Parts {
  return {
    page: inPluralForms(page, language),
    refusals: inPluralForms(refusals, language),
    words: inPluralForms(words, language),
    findings: Object.fromEntries(Array.from(allRules(), ([id, { title, sentence }]) => [id, [title, sentence]])),
    phrases: Object.fromEntries(phrases.map((text) => [text, ''])),
  };
}

function isTranslated(english: Text, translated: Text | undefined): boolean {
  const parts = [translated].flat();
  return [english].flat().every((_text, index) => parts[index]);
}

/** Those of the texts that a file lacks or leaves empty. */
export function untranslated(english: Parts, file: Partial<LanguageFile> = {}): Partial<Parts> {
  const lacking = (Object.keys(english) as (keyof Parts)[]).map(
    (part) => [part, Object.entries(english[part]).filter(([key, text]) => !isTranslated(text, file[part]?.[key]))] as const,
  );
  return Object.fromEntries(lacking.filter(([, texts]) => texts.length > 0).map(([part, texts]) => [part, Object.fromEntries(texts)]));
}
