// Files that a bank's document, a country's calendar or its way of spelling decides.
import { describe, expect, it } from 'vitest';
import { fixAll, isSafe } from '../engine/edit/fixes';
import { exportBatch } from '../engine/export/export';
import { isBankingDay } from '../rules/calendars';
import { transliterate } from '../rules/transliteration';
import { exportedAs, IN_AUSTRIA, openTable, TO_GERMANY } from '../testing/conversions';
import { findingsOf, reopened, rulesBroken, savedText, typeInto } from '../testing/documents';
import { openStandard } from '../testing/standards';
import { BULGARIA } from './bg/calendar';

const valuesOf = (document, key) => document.rows.map((row) => document.view(row).value(key));
const namesIn = (document) => document.rows.map((row) => document.view(row).role('creditor.name'));

describe('addresses in lines', () => {
  const fixes = { safe: true, accepted: ['address-in-lines'] };

  it('are split by --accept, the payer’s too, and no line says the same again', async () => {
    const document = await openStandard('address-lines.xml');
    expect(await exportBatch(document, { fixes })).toMatchObject({ verdict: 'clean' });
    const saved = await reopened(document);
    const partsOf = (side) => (row) =>
      ['Street', 'Building', 'Postcode', 'Town', 'Country', 'Address1', 'Address2']
        .map((part) => saved.view(row).value(side + part))
        .join('|');
    expect(saved.rows.map(partsOf('creditor'))).toEqual([
      'Hauptstrasse|12a|50667|Koeln|DE||',
      '||10115|Berlin|DE|Postfach 10 20 30|',
      'rue de la Paix|12|75002|Paris|FR||',
      'Bahnhofstrasse|1|8001|Zuerich|CH||',
      'Downing Street|10|SW1A 2AA|London|GB||',
      'Keizersgracht|100|1015 CS|Amsterdam|NL||',
    ]);
    expect(partsOf('debtor')(saved.rows[0])).toBe('Leopoldstr.|5|80802|Muenchen|DE||');
    expect(namesIn(saved).slice(0, 2)).toEqual(['Schmidt + Soehne KG', 'Baeckerei Weiss']);
  });

  it('are left by the safe fixes, and where they are in doubt', async () => {
    const document = await openStandard('address-lines.xml');
    typeInto(document, 1, { creditorAddress2: 'Hinterhaus' });
    fixAll(document, isSafe);
    expect(valuesOf(document, 'creditorTown').join('')).toBe('');
    await exportBatch(document, { fixes });
    expect(findingsOf(document)).toMatchObject([{ row: 1, rule: 'address-in-lines' }]);
    expect(valuesOf(document, 'creditorAddress2')[0]).toBe('Hinterhaus');
  });

  it('get only the country where the other parts are stated', async () => {
    const document = await openStandard('greek.xml');
    typeInto(document, 2, { creditorCountry: '' });
    await exportBatch(document, { fixes });
    expect([valuesOf(document, 'creditorCountry')[1], valuesOf(document, 'creditorStreet')[1]]).toEqual(['NL', 'Kadeweg']);
  });
});

describe('transliteration', () => {
  const inLatin = (text, country) => transliterate(text, (part) => /^[ -~]*$/.test(part), country);

  it.each([
    ["Мар'яна Розгон, ЗГУРІВКА", 'UA', 'Mariana Rozghon, ZGHURIVKA'],
    ['ВИКТОРИЯ България ЕООД, Илияна', 'BG', 'VIKTORIA Bulgaria EOOD, Iliyana'],
    ['Мария', 'RU', 'Mariia'],
    ['Ђорђевић Чачак', undefined, 'Djordjevic Cacak'],
    ['Ψυχάρης ΘΕΟΧΑΡΗΣ', 'GR', 'Psycharis THEOCHARIS'],
    ['MÜLLER Öl', 'AT', 'MUELLER Oel'],
    ['Mäkinen', 'FI', 'Makinen'],
    ['Søgård', 'DK', 'Soegaard'],
  ])('spells %s as in %s', (text, country, latin) => expect(inLatin(text, country)).toBe(latin));

  it('has a safe fix for Greek, which tells of the bank’s check of the name', async () => {
    const document = await openStandard('greek.xml');
    expect(findingsOf(document)[0].message).toContain('may fail the bank’s check of the payee’s name');
    const { parts } = await exportBatch(document, { fixes: { safe: true } });
    expect(parts[0].fixes).toMatchObject([{ fixedTo: 'Papadopoylos AE', note: expect.stringContaining('may fail') }]);
  });

  it('goes by each payee’s country, and takes no name for lost', async () => {
    const { document, parts } = await exportedAs(await openStandard('cyrillic.csv'), 'swift.mt101', IN_AUSTRIA, { fixes: { safe: true } });
    expect(namesIn(document)).toEqual(['Zghurskyi Marian Ivanovych', 'Maria Sofia']);
    expect(rulesBroken(document)).not.toContain('fact-lost');
    expect(parts[0].report.filter(({ note }) => note)).toMatchObject([{ name: 'creditor.name', outcome: 'rewritten', count: 2 }]);
  });

  it('says of a name that is cut, and of no other text, that the check may fail', async () => {
    const long = 'Vereinigte Norddeutsche Maschinenfabriken und Werften '.repeat(3).trim();
    const { document } = await exportedAs(await openTable({ ...TO_GERMANY, Payee: long, Message: long }), 'iso.pain001.09', IN_AUSTRIA);
    const cuts = findingsOf(document).filter(({ rule }) => rule === 'text-cut');
    expect(Object.fromEntries(cuts.map(({ field, message }) => [field, message.includes('may fail')]))).toMatchObject({
      creditorName: true,
    });
    expect(cuts.filter(({ message }) => message.includes('may fail'))).toHaveLength(1);
  });
});

describe('leva', () => {
  const fixes = { accepted: ['replaced-by-euro'] };
  const inEuros = [{ currency: 'BGN', rate: '1.95583', count: 2, before: '2958.40', after: '1512.61' }];

  it.each(['bg.ubb.mass-local', 'iso.pain001.09'])('become euros in %s, with the rate and both totals', async (id) => {
    const { document, parts } = await exportedAs(await openStandard('leva.txt'), id, { date: '2026-12-22' }, { fixes });
    expect(document.totals.of(document.rows, false)).toMatchObject([{ currency: 'EUR', amount: '1512.61' }]);
    expect(parts[0].fixes[0].inEuros).toEqual(inEuros);
    expect(rulesBroken(document)).not.toContain('control-total');
  });
});

it('makes up for a Bulgarian holiday after Easter Monday', async () => {
  expect(['2027-05-03', '2027-05-04', '2027-05-05'].map((day) => isBankingDay(day, BULGARIA))).toEqual([false, false, true]);
  expect(rulesBroken(await openStandard('4-may-2027.csv'))).toContain('not-a-banking-day');
});

it.each(['15-digits.kpc', 'own-transfer.txt'])('finds nothing wrong with %s', async (name) => {
  expect(rulesBroken(await openStandard(name))).toEqual([]);
});

it('gives a SEPA payment at Česká spořitelna its 47 fields', async () => {
  const document = await openStandard('42-fields.csv');
  expect(rulesBroken(document)).toEqual(['csas-sepa-fields']);
  fixAll(document, isSafe);
  expect((await savedText(document)).split(';')).toHaveLength(47);
});

it('holds the closing lines of PPF banka’s ABO to its document', async () => {
  const document = await openStandard('ppf-trailers.kpc');
  expect(rulesBroken(document).sort()).toEqual(['abo-trailer', 'wrong-line-ends']);
  expect(await savedText(document)).toMatch(/\r\n3\+\r\n5 \+$/);
  fixAll(document, isSafe);
  expect(await savedText(document)).toMatch(/\r\n3 \+\r\n5 \+\r\n$/);
  expect(rulesBroken(await reopened(document))).toEqual([]);
});

it('refuses a payment that cannot be routed', async () => {
  expect(findingsOf(await openStandard('no-bank.dat'))).toMatchObject([{ rule: 'no-route', severity: 'error' }]);
});

it('warns of an IBAN in a field of 14 digits', async () => {
  const { document } = await exportedAs(await openStandard('ibis-iban.csv'), 'ua.ibank2.ibis-payments');
  expect(findingsOf(document)).toContainEqual(expect.objectContaining({ rule: 'ibis-iban', field: 'payeeAccount', severity: 'warning' }));
});
