import { describe, expect, it } from 'vitest';
import { findBanks as findByApi } from '../../api';
import { BUILT_IN, catalogueWith } from '../../formats';
import { derive } from '../../formats/derive';
import { openExample } from '../../testing/documents';
import { openStandard } from '../../testing/standards';
import { clientsBank, findBanks } from './directory';

const formatsOf = (bank) => bank.formats.map(({ layout, basis }) => `${layout.id} ${basis}`);
const first = async (text, catalogue = BUILT_IN) => (await findBanks(catalogue, text))[0];

describe('the directory of banks', () => {
  it.each([
    ['Komerční', 'CZ', 'Komerční banka', 'cz.abo standard'],
    ['komercni banka', 'CZ', 'Komerční banka', 'cz.abo standard'],
    ['KB', 'CZ', 'Komerční banka', 'cz.abo standard'],
    ['Moneta', 'CZ', 'MONETA Money', 'cz.abo standard'],
    ['csob', 'CZ', 'Československá obchodní', 'cz.csob.abo document'],
    ['Tatra', 'SK', 'Tatra banka', 'iso.pain001.09 standard'],
    ['DSK', 'BG', 'DSK BANK', 'iso.pain001.09 standard'],
    ['ОББ', 'BG', 'UNITED BULGARIAN', 'bg.ubb.mass-local document'],
    ['BCR', 'RO', 'ROMANIAN COMMERCIAL', 'iso.pain001.09 standard'],
    ['Sparkasse', 'DE', 'parkasse', 'de.pain001.09 standard'],
    ['sparkasse muenchen', 'DE', 'München', 'de.pain001.09 standard'],
    ['Commerzbank', 'DE', 'Commerzbank', 'de.pain001.09 standard'],
    ['Zurcher Kantonalbank', 'CH', 'Zürcher', 'ch.pain001.09 standard'],
    ['Bank Austria', 'AT', 'Bank Austria', 'at.pain001.09 standard'],
    ['Fio', 'CZ', 'Fio banka', 'cz.fio.xml document'],
    ['Lloyds', 'GB', 'Lloyds', 'gb.bacs18 standard'],
    ['NatWest', 'GB', 'National Westminster', 'gb.bankline.csv document'],
    ['PKO', 'PL', 'Powszechna Kasa', 'pl.elixir standard'],
    ['VTB', 'RU', 'ВТБ', 'ru.1c standard'],
    ['HSBC UK', 'GB', 'HSBC', 'gb.hsbc.csv document'],
    ['sskmdemm', 'DE', 'Stadtsparkasse München', 'de.pain001.09 standard'],
    ['GIBACZPXXXX', 'CZ', 'Česká spořitelna', 'cz.csas.foreign document'],
    ['de02 7015 0000 0000 5949 37', 'DE', 'Stadtsparkasse München', 'de.pain001.09 standard'],
    ['19-2000145399/0100', 'CZ', 'Komerční banka', 'cz.abo standard'],
    ['20-00-00 63748472', 'GB', 'Barclays', 'gb.barclays.mt103 document'],
    ['FR1420041010050500013M02606', 'FR', 'not on our list (France)', 'iso.pain001.09 standard'],
  ])('finds %s', async (text, country, name, format) => {
    const bank = await first(text);
    expect(bank).toMatchObject({ country, name: expect.stringContaining(name) });
    expect(formatsOf(bank)[0]).toBe(format);
  });

  it.each(['', 'x', 'Nowhere Savings', '0000', 'Zzzzdezz'])('finds no bank for “%s”', async (text) => {
    expect(await findBanks(BUILT_IN, text)).toEqual([]);
  });

  it.each(['Lloyds', 'Komerční', 'DSK', 'PrivatBank', 'UniCredit Bulbank', 'Raiffeisenbank a.s.'])(
    'gives %s no other bank’s layout',
    async (text) => {
      expect(
        formatsOf(await first(text)).filter((format) => /document|barclays|hsbc|ppf|ubb|unicredit|ibank2|ifobs|equa/.test(format)),
      ).toEqual([]);
    },
  );

  it('lists a closed bank last, with its own layouts alone', async () => {
    const banks = await findBanks(BUILT_IN, 'Sberbank');
    expect(banks.length).toBeGreaterThan(1);
    expect(banks.at(-1).closed).toBeTruthy();
    expect(formatsOf(banks.at(-1))).toEqual(['cz.sberbank.sepa document']);
  });

  it('leads to every national layout, by its bank’s name or by a BIC of its country', async () => {
    const national = BUILT_IN.layouts.filter(({ country }) => country);
    const texts = new Set(national.flatMap(({ bank, country }) => [bank, `ZZZZ${country}ZZ`]));
    const reached = new Set((await Promise.all([...texts].map(findByApi))).flat().flatMap(({ formats }) => formats.map(({ id }) => id)));
    expect(national.map(({ id }) => id).filter((id) => !reached.has(id))).toEqual([]);
  });

  it('takes in a new layout by what that declares, and not one of the user’s own', async () => {
    const abo = BUILT_IN.withId('cz.abo');
    const catalogue = catalogueWith([
      derive(abo, { id: 'cz.kb.new', bank: 'KB', implies: { 'client.bank': '0100' } }),
      derive(abo, { id: 'own.acme', bank: 'Acme' }),
    ]);
    expect(formatsOf(await first('Komerční', catalogue))[0]).toBe('cz.kb.new document');
    expect(formatsOf(await first('Moneta', catalogue)).join()).not.toMatch(/kb|acme/);
  });

  it('knows a batch’s own bank', async () => {
    expect(await clientsBank(BUILT_IN, await openStandard('address-lines.xml'))).toMatchObject({ name: 'Stadtsparkasse München' });
    expect(await clientsBank(BUILT_IN, await openExample(BUILT_IN.withId('cz.ppf.abo')))).toMatchObject({ name: 'PPF banka a.s.' });
  });
});
