import { readdirSync, readFileSync } from 'node:fs';
import { afterEach, describe, expect, it } from 'vitest';
import { LAYOUTS } from '../formats';
import { parseTypedAmount, parseTypedDay } from '../model/typed';
import { exampleText } from '../testing/documents';
import { phrasesInUse } from '../testing/phrases';
import { catalogue } from './catalogue';
import { page } from './en/page';
import { findingSentence, formatAmount, formatDay, setLanguage, translationOf } from './translate';

const FOLDER = new URL('./languages/', import.meta.url);
const files = readdirSync(FOLDER).map((name) => [name.replace('.json', ''), JSON.parse(readFileSync(new URL(name, FOLDER), 'utf8'))]);

const parametersOf = (text) => [...new Set([text].flat().flatMap((part) => part.match(/\{\{[^}]*\}\}/g) ?? []))].sort();
const isCount = (parameter) => parameter.startsWith('{{count');

afterEach(() => setLanguage('en'));

it('has the five translations', () => {
  expect(files.map(([language]) => language)).toEqual(['bg', 'cs', 'ro', 'ru', 'uk']);
});

describe.each(files)('%s', (language, file) => {
  const forms = new Intl.PluralRules(language).resolvedOptions().pluralCategories;

  it.each(Object.entries({ page, ...catalogue() }))('has each text of the %s, with its parameters and plural forms', (part, english) => {
    const wanted = Object.entries(english).flatMap(([key, text]) => {
      if (key.endsWith('_one')) return [];
      return key.endsWith('_other') ? forms.map((form) => [key.replace(/other$/, form), text, true]) : [[key, text, false]];
    });
    expect(Object.keys(file[part]).sort()).toEqual(wanted.map(([key]) => key).sort());
    // In a plural form the count may be plain or formatted, and a form for one may do without it.
    const comparable = (text, isPlural) => parametersOf(text).filter((parameter) => !(isPlural && isCount(parameter)));
    const differing = wanted.filter(
      ([key, text, isPlural]) => String(comparable(file[part][key], isPlural)) !== String(comparable(text, isPlural)),
    );
    expect(differing.map(([key]) => key)).toEqual([]);
    expect(wanted.filter(([key]) => [file[part][key]].flat().includes('')).map(([key]) => key)).toEqual([]);
  });

  it('has the common column names and the banks’ reasons', () => {
    expect(phrasesInUse().required.filter((text) => !file.phrases[text])).toEqual([]);
  });

  it('reads amounts and dates as it shows them, and writes the same file', async () => {
    const layout = LAYOUTS.find(({ id }) => id === 'cz.ppf.csv-domestic');
    const [inEnglish, sentence] = [await exampleText(layout), findingSentence('iban-checksum', {})];
    setLanguage(language, translationOf(file));
    expect(formatAmount('1234567.50')).toMatch(/^1\D234\D567,50$/);
    expect(parseTypedAmount(formatAmount('1234567.50'))).toBe('1234567.50');
    expect(parseTypedDay(formatDay('2027-01-04'))).toBe('2027-01-04');
    expect(findingSentence('iban-checksum', {})).not.toBe(sentence);
    expect(await exampleText(layout)).toBe(inEnglish);
  });
});
