import { afterEach, describe, expect, it } from 'vitest';
import '../api';
import { schemaOf } from '../engine/document/schema';
import { LAYOUTS } from '../testing/catalogue';
import { findingsOf, openExample, typeInto } from '../testing/documents';
import { command } from './en/command';
import { page } from './en/page';
import { refusals } from './en/refusals';
import { advice, reasons } from './en/status-reasons';
import { words } from './en/words';
import { fieldInSentence, inSentence } from './labels';
import { allRules } from './rules';
import { findingSentence, refusalSentence, setLanguage, word } from './translate';

const sentences = [...allRules().values()].map(({ sentence }) => sentence);
const texts = [
  ...sentences,
  ...[...allRules().values()].map(({ title }) => title),
  ...[command, page, refusals, words].flatMap(Object.values),
  ...Object.values(advice),
  ...Object.values(reasons).map(([meaning]) => meaning),
];
const labels = [...new Set(LAYOUTS.flatMap((layout) => Object.values(schemaOf(layout).fieldsAt).flat()).map(({ label }) => label))];

afterEach(() => setLanguage('en'));

describe('the English texts', () => {
  it.each([
    ['the code’s vocabulary', /\b(layouts?|roles?|neutral|dossier|digest|codec|schema|afresh|by force)\b/i],
    ['riddles', /(?<![Tt]here )\bis (no (?!longer)\w|none\b(?! of))|\b(wants|bears? on|stands? (there|above|under|inside|between))\b/],
    ['“write it again” for what only a fix can do', /\b[Ww]rite (the \w+|it) again/],
    ['two colons in a sentence', /: [^.·]*: /],
  ])('have no %s', (_, fault) => {
    expect(texts.filter((text) => fault.test(text.replace(/\{\{(layout|role)\}\}/g, '{{}}')))).toEqual([]);
  });

  it('put a field only where a quoted label can stand', () => {
    expect(texts.filter((text) => /(?<!\b[Tt]he )\{\{field\}\}|\{\{field\}\} [“{](?!\{within)/.test(text))).toEqual([]);
  });
});

describe('a label in a sentence', () => {
  it.each([
    ['Payee’s name', 'payee’s name'],
    ['Number of payments', 'number of payments'],
    ['Bacs code', 'Bacs code'],
    ['Pension Fund’s account', 'Pension Fund’s account'],
    ['IBAN of the payee’s bank', 'IBAN of the payee’s bank'],
    ['Charges', 'field “Charges”'],
    ['Grounds for the purchase', 'field “Grounds for the purchase”'],
    ['Your account', 'field “Your account”'],
    ['Is urgent', 'field “Is urgent”'],
    ['Payee’s bank: BIC', 'field “Payee’s bank: BIC”'],
    ['Message 1', 'field “Message 1”'],
    ['Částka', 'field “Částka”'],
  ])('%s is the %s', (label, said) => expect(fieldInSentence(label)).toBe(said));

  it('is quoted in every format unless it is one thing', () => {
    const unquoted = labels.map(fieldInSentence).filter((said) => !said.startsWith('field “'));
    expect(unquoted.length).toBeGreaterThan(400);
    expect(unquoted.filter((said) => /[\d:,(]| and |^(your|own|this) |^[^ ]*[^su]s( of|$)|^\p{Ll}\p{Lu}/u.test(said))).toEqual([]);
  });

  it('stays as its column is headed in other languages', () => {
    setLanguage('de');
    expect([inSentence('Betrag'), fieldInSentence('Entgelte')]).toEqual(['Betrag', 'Entgelte']);
  });

  it('reads so in a finding', async () => {
    const document = await openExample(LAYOUTS.find(({ id }) => id === 'cz.ppf.csv-foreign'));
    typeInto(document, 1, { charges: 'ALL' });
    expect(findingsOf(document)[0].message).toMatch(/^The field “Charges” cannot be “ALL”\./);
  });
});

it('counts one of a thing in the singular', () => {
  expect(findingSentence('too-short', { field: 'name', length: 1, bank: 'HSBC', min: 3, within: '' })).toContain('has 1 character;');
  expect(findingSentence('too-short', { field: 'name', length: 11, bank: 'HSBC', min: 12, within: '' })).toContain('has 11 characters;');
  expect(refusalSentence('read-back-count', { found: 1, wanted: 2 })).toContain('1 row instead');
  expect(word('needs-split', { max: 1 })).toContain('1 row per file');
  expect(refusalSentence('empty-file', { name: '1 rows.csv' })).toBe('1 rows.csv is empty.');
});
