import { createInstance } from 'i18next';
import { visible } from '../model/invisible';
import { lazy } from '../speed/lazy';
import { agreeingWith } from './agreement';

export type TextParams = Readonly<Record<string, string | number | undefined>>;
export type Texts = Readonly<Record<string, string>>;

/** One language's texts, by the part of the product that shows them. `phrases` go by their English wording. */
export type Translation = Readonly<Record<string, Texts>>;

/** A file in languages/. A finding has its title and its sentence. */
export interface LanguageFile extends Record<'page' | 'refusals' | 'words' | 'phrases', Texts> {
  findings: Readonly<Record<string, readonly (string | undefined)[]>>;
}

/** An empty text is one that is not translated yet, and English stands in for it. */
const filled = (texts: readonly (readonly [key: string, text: string | undefined])[]): Texts =>
  Object.fromEntries(texts.filter((entry): entry is [string, string] => Boolean(entry[1])));

export const translationOf = ({ findings, ...others }: LanguageFile): Translation => ({
  ...Object.fromEntries(Object.entries(others).map(([part, texts]) => [part, filled(Object.entries(texts))])),
  titles: filled(Object.entries(findings).map(([rule, [title]]) => [rule, title])),
  sentences: filled(Object.entries(findings).map(([rule, [, sentence]]) => [rule, sentence])),
});

const instance = createInstance();
void instance.init({
  lng: 'en',
  fallbackLng: 'en',
  initAsync: false,
  keySeparator: false,
  nsSeparator: false,
  interpolation: { escapeValue: false },
});

function marksOf(language: string): { thousands: string; decimal: string } {
  // The first number format takes a tenth of the command's time on a small file.
  if (language === 'en') return { thousands: ',', decimal: '.' };
  const parts = new Intl.NumberFormat(language).formatToParts(1_000_000.5);
  const [thousands = ',', decimal = '.'] = ['group', 'decimal'].map((type) => parts.find((part) => part.type === type)?.value);
  return { thousands, decimal };
}

function dayFormatOf(language: string): Intl.DateTimeFormat {
  const digits = language !== 'en' && ({ day: '2-digit', month: '2-digit' } as const);
  return new Intl.DateTimeFormat(language === 'en' ? 'en-GB' : language, {
    day: 'numeric',
    month: 'short',
    year: 'numeric',
    timeZone: 'UTC',
    ...digits,
  });
}

let phrases: Texts = {};
/** The texts without parameters, by part and key. Drawing the page asks for hundreds, and the library is slow to find them. */
const cachedTexts: Map<string, string>[] = [];
/** Each is slow to make, so it waits until it is needed. */
let formats: { marks?: ReturnType<typeof marksOf>; days?: Intl.DateTimeFormat; lastDay?: { day: string; shown: string } } = {};
const marks = (): ReturnType<typeof marksOf> => (formats.marks ??= marksOf(instance.language));
const days = (): Intl.DateTimeFormat => (formats.days ??= dayFormatOf(instance.language));

/** Changes how things are shown and said. What is written to a file never depends on it. */
export function setLanguage(language: string, translation: Translation = {}): void {
  for (const [part, texts] of Object.entries(translation)) instance.addResourceBundle(language, part, texts);
  void instance.changeLanguage(language);
  [phrases, formats] = [translation.phrases ?? {}, {}];
  for (const cached of cachedTexts) cached.clear();
}

export const currentLanguage = (): string => instance.language;

/** An amount as it is typed here, without gaps between the thousands. */
export const typedAmount = (amount: string): string => (/^-?\d+\.\d+$/.test(amount) ? amount.replace('.', marks().decimal) : amount);

/** Works on the text, since a float would round a large amount. */
export const formatAmount = (amount: string): string =>
  /^-?\d{1,40}(\.\d+)?$/.test(amount)
    ? typedAmount(amount).replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, marks().thousands))
    : amount;

/** A batch has few dates and many rows, so the last one is kept. */
export function formatDay(day: string): string {
  if (formats.lastDay?.day === day) return formats.lastDay.shown;
  const time = /^\d{4}-\d\d-\d\d$/.test(day) ? Date.parse(day) : NaN;
  if (Number.isNaN(time)) return day;
  const shown = days()
    .format(time)
    .replace(/\sг\.$/, '');
  formats.lastDay = { day, shown };
  return shown;
}

/** A label or a name from a layout's table, in the user's language where we have it. */
export const phrase = (english: string): string => (Object.hasOwn(phrases, english) ? (phrases[english] ?? english) : english);

instance.services.formatter?.add('amount', (value) => formatAmount(String(value)));
instance.services.formatter?.add('day', (value) => formatDay(String(value)));
instance.services.formatter?.add('number', (value) => formatAmount(String(value)));

/**
 * Looks up the texts of one part of the product, and gives the English where the language has none. A key may have plural forms, such as
 * `_one` and `_other`, chosen by `count`.
 */
export function translator(
  part: string,
  english: Texts | ((key: string) => string | undefined),
): (key: string, params?: TextParams) => string {
  const load = lazy(() => typeof english === 'object' && instance.addResourceBundle('en', part, english, false, false, { skipCopy: true }));
  const fill = (key: string, params: TextParams): string => {
    load();
    const count = typeof params.count === 'number' ? params.count : undefined;
    const defaultValue = agreeingWith((typeof english === 'function' && english(key)) || key, params);
    // Under `replace`, a parameter cannot be taken for one of the library's options.
    const text = instance.t(key, { ns: part, replace: params, count, defaultValue });
    // A parameter may quote a file.
    return visible(text, '\n');
  };
  const cached = new Map<string, string>();
  cachedTexts.push(cached);
  return (key, params) => {
    if (params) return fill(key, params);
    if (!cached.has(key)) cached.set(key, fill(key, {}));
    return cached.get(key) ?? key;
  };
}

/** The keys of some texts, with the plural forms as one. */
export type TextKey<English> = keyof English extends infer Key ? (Key extends `${infer Stem}_${'one' | 'other'}` ? Stem : Key) : never;
