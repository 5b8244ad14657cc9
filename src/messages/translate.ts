import { createInstance } from 'i18next';
import { catalogue, type RefusalId, type RuleId, type WordId } from './catalogue';

type Params = Readonly<Record<string, string | number | undefined>>;

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

/** Works on the text, since a float would round a large amount. */
export const formatAmount = (amount: string): string =>
  /^-?\d{1,40}(\.\d+)?$/.test(amount) ? amount.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ',')) : amount;

export const formatDay = (day: string): string =>
  /^\d{4}-\d\d-\d\d$/.test(day) ? `${+day.slice(8)} ${MONTHS[+day.slice(5, 7) - 1]} ${day.slice(0, 4)}` : day;

/** Looks up the texts of one part of the product. A key may have the plural forms `_one` and `_other`, chosen by `count`. */
export function translator(texts: Readonly<Record<string, string>>): (key: string, params?: Params) => string {
  const instance = createInstance();
  void instance.init({
    lng: 'en',
    resources: { en: { translation: texts } },
    initAsync: false,
    keySeparator: false,
    nsSeparator: false,
    interpolation: { escapeValue: false },
  });
  instance.services.formatter?.add('amount', (value) => formatAmount(String(value)));
  instance.services.formatter?.add('day', (value) => formatDay(String(value)));
  // Under `replace`, a parameter cannot be taken for one of the library's options.
  return (key, params = {}) => instance.t(key, { replace: params, count: typeof params.count === 'number' ? params.count : undefined });
}

/** The keys of some texts, with the plural forms as one. */
export type TextKey<Texts> = keyof Texts extends infer Key ? (Key extends `${infer Stem}_${'one' | 'other'}` ? Stem : Key) : never;

export const findingTitle = (rule: RuleId): string => catalogue.findings[rule][0];

export const findingSentence: (rule: RuleId, params: Params) => string = translator(
  Object.fromEntries(Object.entries(catalogue.findings).map(([rule, [, sentence]]) => [rule, sentence])),
);
export const refusalSentence: (id: RefusalId, params?: Params) => string = translator(catalogue.refusals);
export const word: (id: WordId, params?: Params) => string = translator(catalogue.words);
