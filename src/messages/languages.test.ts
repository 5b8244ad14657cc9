import { afterEach, describe, expect, it } from 'vitest';
import { whyNotConvertible } from '../engine/convert/targets';
import { parseTypedAmount, parseTypedDay } from '../model/typed';
import { LAYOUTS, layoutWithId } from '../testing/catalogue';
import { exampleText } from '../testing/documents';
import { languageFiles, textsToTranslate, untranslated } from '../testing/translations';
import { findingSentence, findingTitle, formatAmount, formatDay, phrase, setLanguage, translationOf } from './translate';

const files = [...languageFiles()];

const parametersOf = (text) => [...new Set([text].flat().flatMap((part) => part.match(/\{\{[^}]*\}\}/g) ?? []))].sort();
const isCount = (parameter) => parameter.startsWith('{{count');

afterEach(() => setLanguage('en'));

it('has each translation', () => {
  expect(files.map(([language]) => language)).toEqual(['bg', 'cs', 'de', 'pl', 'ro', 'ru', 'uk']);
});

it('names a format in the user’s language within a message', () => {
  setLanguage('pl', translationOf(new Map(files).get('pl')));
  expect(whyNotConvertible(layoutWithId('swift.mt940'), layoutWithId('pl.elixir')).params.target).toContain('Polskie przelewy');
});

describe.each(files)('%s', (language, file) => {
  const english = textsToTranslate(language);

  // What a language lacks is left to `npm run lint:translations`.
  it.each(['page', 'findings', 'refusals', 'words'])('has only %s that English has, with the same parameters', (part) => {
    const keys = Object.keys(file[part]);
    expect(keys.filter((key) => !(key in english[part]))).toEqual([]);
    // In a plural form the count may be plain or formatted, and a form for one may do without it.
    const comparable = (text, key) => String(parametersOf(text).filter((parameter) => !(key.includes('_') && isCount(parameter))));
    expect(keys.filter((key) => file[part][key] && comparable(file[part][key], key) !== comparable(english[part][key], key))).toEqual([]);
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

describe('a translation with gaps', () => {
  const czech = new Map(files).get('cs');
  const { 'iban-checksum': _rule, ...findings } = czech.findings;
  const { rows_few: _form, ...page } = czech.page;
  const file = { ...czech, page, findings: { ...findings, 'iban-length': ['Délka', ''] }, phrases: { ...czech.phrases, Amount: '' } };

  it('shows English in them', () => {
    setLanguage('sk', translationOf(file));
    expect(findingTitle('iban-checksum')).toBe('IBAN cannot exist');
    expect(findingTitle('iban-length')).toBe('Délka');
    expect(findingSentence('iban-length', { length: 5, country: 'DE', wanted: 22 })).toMatch(/^This IBAN has 5 characters; one from DE/);
    expect(phrase('Amount')).toBe('Amount');
  });

  it('has them listed', () => {
    const english = textsToTranslate('cs');
    const keysIn = (some) => Object.values(untranslated(english, some)).flatMap(Object.keys);
    const before = keysIn(czech);
    expect(
      keysIn(file)
        .filter((key) => !before.includes(key))
        .sort(),
    ).toEqual(['Amount', 'iban-checksum', 'iban-length', 'rows_few']);
  });
});
