import { createInstance } from 'i18next';
import { visible } from '../model/invisible';
import { lazy } from '../model/lazy';

export type TextParams = Readonly<Record<string, string | number | undefined>>;
export type Texts = Readonly<Record<string, string>>;

/** One language's texts, by the part of the product that shows them. `phrases` go by their English wording. */
export type Translation = Readonly<Record<string, Texts>>;

/** A file in languages/. A finding has its title and its sentence. */
export interface LanguageFile extends Record<'page' | 'refusals' | 'words' | 'phrases', Texts> {
  findings: Readonly<Record<string, readonly (string | undefined)[]>>;
}

export const partOf = (findings: LanguageFile['findings'], index: 0 | 1): Texts =>
  Object.fromEntries(Object.entries(findings).map(([rule, texts]) => [rule, texts[index] ?? '']));

export const translationOf = ({ findings, ...others }: LanguageFile): Translation => ({
  ...others,
  titles: partOf(findings, 0),
  sentences: partOf(findings, 1),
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
const settledTexts: Map<string, string>[] = [];
/** Each is slow to make, so it waits until it is needed. */
let habits: { marks?: ReturnType<typeof marksOf>; days?: Intl.DateTimeFormat; lastDay?: { day: string; shown: string } } = {};
const marks = (): ReturnType<typeof marksOf> => (habits.marks ??= marksOf(instance.language));
const days = (): Intl.DateTimeFormat => (habits.days ??= dayFormatOf(instance.language));

/** Changes how things are shown and said. What is written to a file never depends on it. */
export function setLanguage(language: string, translation: Translation = {}): void {
  for (const [part, texts] of Object.entries(translation)) instance.addResourceBundle(language, part, texts);
  void instance.changeLanguage(language);
  [phrases, habits] = [translation.phrases ?? {}, {}];
  for (const settled of settledTexts) settled.clear();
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
  if (habits.lastDay?.day === day) return habits.lastDay.shown;
  const time = /^\d{4}-\d\d-\d\d$/.test(day) ? Date.parse(day) : NaN;
  if (Number.isNaN(time)) return day;
  const shown = days()
    .format(time)
    .replace(/\sг\.$/, '');
  habits.lastDay = { day, shown };
  return shown;
}

/** A label or a name from a layout's table, in the user's language where we have it. */
export const phrase = (english: string): string => (Object.hasOwn(phrases, english) ? (phrases[english] ?? english) : english);

instance.services.formatter?.add('amount', (value) => formatAmount(String(value)));
instance.services.formatter?.add('day', (value) => formatDay(String(value)));
instance.services.formatter?.add('number', (value) => formatAmount(String(value)));

/** Looks up the texts of one part of the product. A key may have plural forms, such as `_one` and `_other`, chosen by `count`. */
export function translator(part: string, english: Texts | (() => Texts)): (key: string, params?: TextParams) => string {
  const load = lazy(() =>
    instance.addResourceBundle('en', part, typeof english === 'function' ? english() : english, false, false, { skipCopy: true }),
  );
  const fill = (key: string, params: TextParams): string => {
    load();
    // Under `replace`, a parameter cannot be taken for one of the library's options.
    const text = instance.t(key, { ns: part, replace: params, count: typeof params.count === 'number' ? params.count : undefined });
    // A parameter may quote a file.
    return visible(text, '\n');
  };
  const settled = new Map<string, string>();
  settledTexts.push(settled);
  return (key, params) => {
    if (params) return fill(key, params);
    if (!settled.has(key)) settled.set(key, fill(key, {}));
    return settled.get(key) ?? key;
  };
}

/** The keys of some texts, with the plural forms as one. */
export type TextKey<English> = keyof English extends infer Key ? (Key extends `${infer Stem}_${'one' | 'other'}` ? Stem : Key) : never;
