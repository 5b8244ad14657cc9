import { setLanguage, translationOf, type LanguageFile, type Translation } from '../../messages/language';
import { setState } from '../state/store';
import { ask, type RemoteDesk } from '../state/worker';
import { preferences } from '../storage/preferences';
import { showSummaries } from './tabs';

export const LANGUAGES: Readonly<Record<string, string>> = {
  en: 'English',
  bg: 'Български',
  cs: 'Čeština',
  de: 'Deutsch',
  pl: 'Polski',
  ro: 'Română',
  ru: 'Русский',
  uk: 'Українська',
};

const FILES = import.meta.glob<LanguageFile>('../../messages/languages/*.json', { import: 'default' });

let current: [language: string, translation: Translation] = ['en', {}];

/** The user's own choice, or else the first of the browser's languages that we have. */
export const preferredLanguage = (): string =>
  [preferences().language ?? '', ...navigator.languages]
    .map((tag) => tag.slice(0, 2).toLowerCase())
    .find((code) => Object.hasOwn(LANGUAGES, code)) ?? 'en';

export const sendLanguage = (desk: RemoteDesk): Promise<void> => desk.setLanguage(...current);

export async function loadLanguage(language: string): Promise<void> {
  const file = await FILES[`../../messages/languages/${language}.json`]?.();
  current = [language, file ? translationOf(file) : {}];
  setLanguage(...current);
  document.documentElement.lang = language;
}

export async function switchLanguage(language: string): Promise<void> {
  await loadLanguage(language);
  await ask(sendLanguage);
  await showSummaries();
  setState({ language });
}
