import { describe, expect, it } from 'vitest';
import { BUILT_IN } from '../../formats';
import { refusalSentence } from '../../messages/translate';
import { layoutWithId } from '../../testing/catalogue';
import { HORAK } from '../../testing/companies';
import { openExample, openText, rulesBroken } from '../../testing/documents';
import { exportBatch } from '../export/export';
import { screenPayments } from '../screen/duplicates';
import { ownerOf, repliesOf } from './accounts';
import { readCompany, writeCompany } from './file';
import { withBatch } from './from-batch';
import { nameKey } from './names';
import { PayeeList } from './payee-list';
import { mergePayees, payeesIn } from './payees';

const read = (text) => readCompany(new TextEncoder().encode(text), BUILT_IN);
const sentenceOn = (text) => {
  try {
    return read(text);
  } catch ({ id, params }) {
    return refusalSentence(id, params);
  }
};

describe('a company’s file', () => {
  it('comes back as it was written', () => {
    expect(readCompany(writeCompany(HORAK), BUILT_IN)).toEqual(HORAK);
  });

  it.each([
    [{ version: 2 }, 'version'],
    [{ name: ' ' }, 'name'],
    [{ accounts: [{ ...HORAK.accounts[0], formats: ['cz.csob.abo', 'iso.camt'] }] }, 'accounts[0].formats[1]'],
    [{ accounts: [{ ...HORAK.accounts[0], currency: 'Kč' }] }, 'accounts[0].currency'],
    [{ payees: [{ name: 'A' }, { name: 'B', account: 'DE89370400440532013001' }] }, 'payees[1].account'],
    [{ payees: [{ name: 'A', account: 12 }] }, 'payees[0].account'],
    [{ history: [{ id: '1', name: 'a', day: 'Monday', payments: [] }] }, 'history[0].day'],
  ])('is refused with the place named: %j', (damage, place) => {
    expect(sentenceOn(JSON.stringify({ ...HORAK, ...damage }))).toContain(`: ${place} is`);
  });

  it('is refused with the line where it is no JSON', () => {
    expect(sentenceOn('{\n"version": 1,\n"name" "x"}')).toContain('line 3');
  });
});

describe('a payee', () => {
  it.each([
    ['Dřevo Novák s.r.o.', 'DREVO NOVAK, spol. s r. o.'],
    ['Müller GmbH & Co. KG', 'Mueller'],
    ['ТОВ «Світанок»', 'Світанок ТОВ'],
    ['S.C. Bălan S.R.L.', 'Balan SRL'],
    ['Smith & Sons Limited', 'Smith and Sons Ltd.'],
  ])('%s is %s', (one, other) => expect(nameKey(one)).toBe(nameKey(other)));

  const list = new PayeeList([
    ...HORAK.payees,
    { name: 'Acme Tools Inc.', account: '483920117', bic: 'CHASUS33' },
    { name: 'Northern Timber Merchants Ltd', account: 'GB29NWBK60161331926819' },
    { name: 'ČEZ Prodej, a.s.', account: 'CZ8803000000009123142026' },
  ]);
  it.each([
    [{ name: 'KOVOSROT PLZEN', account: '000000-6547690428/0800' }, 'known'],
    [{ name: 'CEZ Prodej', account: '9123142026', bank: '0300', bankCountry: 'CZ' }, 'known'],
    [{ name: 'Müller Werkzeuge', account: '532013000', bank: '37040044' }, 'known'],
    [{ name: 'NORTHERN TIMBER ME', account: '31926819', bank: '601613' }, 'known'],
    [{ name: '', account: '6547690428/0800' }, 'known'],
    [{ name: 'NORTHERN TIMBER ME', account: '31926820', bank: '601613' }, 'changed'],
    [{ name: 'Renamed', taxId: 'CZ25596641', account: '3154980172/2010' }, 'changed'],
    [{ name: 'Kovošrot Plzeň', account: '6547690428/0100' }, 'changed'],
    [{ name: 'Kovošrot Plzeň', account: 'DE89370400440532013000' }, 'changed'],
    [{ name: 'Acme Tools', account: '483920117', bic: 'BOFAUS3N' }, 'changed'],
    [{ name: 'Kovošrot Plzeň', taxId: '27082440', account: '3154980172/2010' }, 'new'],
    [{ name: 'Kovošrot Brno', account: '3154980172/2010' }, 'new'],
  ])('%j is %s', (party, standing) => expect(list.match(party).standing).toBe(standing));

  it('is imported from a table, and keeps the listed account until the other is confirmed', async () => {
    const table = await openText(
      'Supplier;Company ID;Account\nDřevo Novák s.r.o.;27082440;2495526192/0100\nKovosrot;25596641;3154980172/2010\nBad;;DE89370400440532013001\n',
    );
    const { payees, skipped } = payeesIn(table);
    expect(skipped).toEqual([3]);
    expect(mergePayees(HORAK.payees, payees, () => false)).toMatchObject({ added: 1, changed: [{ name: 'Kovosrot' }] });
    expect(mergePayees(HORAK.payees, payees, () => true).payees.map(({ account }) => account)).toEqual([
      'DE89370400440532013000',
      '2495526192/0100',
      '3154980172/2010',
    ]);
  });
});

it.each(BUILT_IN.layouts.filter(({ kind }) => kind === 'beneficiaries').map(({ id }) => id))('takes the payees of %s', async (id) => {
  const list = await openExample(layoutWithId(id));
  expect(payeesIn(list).payees.filter(({ account }) => account)).toHaveLength(list.rows.length);
});

it.each(['cz.csob.abo', 'iso.pain001.09', 'gb.hsbc.csv', 'ua.ibank2.payment'])(
  'makes a company from %s, which the file then finds',
  async (id) => {
    const batch = await openExample(layoutWithId(id));
    const company = withBatch(batch);
    expect(company.accounts).toMatchObject([{ formats: [id] }]);
    expect(ownerOf([HORAK, company].slice(id === 'cz.csob.abo' ? 1 : 0), batch)).toBe(company);
    expect(screenPayments(batch, { company })).toEqual([]);
  },
);

describe('on the way out', () => {
  const orderFor = (source, id, company = HORAK) => {
    const target = layoutWithId(id);
    return {
      target,
      answers: { date: '2026-12-22' },
      screening: { company },
      reply: ({ name }) => repliesOf(company, source, target)[name],
    };
  };

  it('withholds a payment to another account until it is confirmed, even by force and where the format has no tax number', async () => {
    const source = await openText('Name;IČO;Account;Amount;Currency;VS\nRenamed;25596641;3154980172/2010;10,00;CZK;1\n');
    const order = { ...orderFor(source, 'cz.csob.abo'), force: true };
    const { withheld, parts } = await exportBatch(source, order);
    expect([withheld?.id, rulesBroken(parts[0].document)]).toEqual(['account-unconfirmed', ['payee-account-changed']]);
    expect((await exportBatch(source, { ...order, confirmedAccounts: ['3154980172/2010'] })).parts[0].files).toHaveLength(1);
  });

  it('offers the listed account and the confirmed name', async () => {
    const company = { ...HORAK, payees: [{ ...HORAK.payees[1], confirmedName: 'Mueller Werkzeugbau GmbH' }] };
    const source = await openText('Name;IBAN;Amount;Currency\nMüller Werkzeuge;;10,00;EUR\nOther;SK4611000000009988408321;5,00;EUR\n');
    const rules = ['payee-details-known', 'payee-name-confirmed'];
    expect(screenPayments(source, { company }).map(({ rule }) => rule)).toEqual(rules);
    const { parts, withheld } = await exportBatch(source, {
      ...orderFor(source, 'iso.pain001.09', company),
      fixes: { safe: true, accepted: rules },
    });
    expect(withheld).toBeUndefined();
    expect(new TextDecoder().decode(parts[0].files[0].bytes)).toMatch(
      /CZ6508000000192000145399[^]*Mueller Werkzeugbau GmbH[^]*DE89370400440532013000/,
    );
  });
});

it.each([
  ['Krüger Stahl AG', 'Fa. Krueger Stahl Aktiengesellschaft'],
  ['Müller & Söhne GmbH', 'Müller u. Söhne Gesellschaft mit beschränkter Haftung'],
  ['Dřevo Novák a.s.', 'Dřevo Novák, akciová společnost'],
])('takes %s for %s', (listed, stated) => expect(nameKey(stated)).toBe(nameKey(listed)));

it('changes only the account of a payee whose new one is confirmed', () => {
  const listed = { name: 'Müller GmbH', account: 'DE89370400440532013000', bic: 'COBADEFFXXX', town: 'Köln', country: 'DE', taxId: '123' };
  const { payees } = mergePayees([listed], [{ name: 'MUELLER', account: 'NL91ABNA0417164300' }], () => true);
  expect(payees).toEqual([{ ...listed, account: 'NL91ABNA0417164300', bic: undefined }]);
});
