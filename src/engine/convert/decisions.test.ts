import { describe, expect, it } from 'vitest';
import { columnOf, errorsOf, fieldOf } from '../../testing/batches';
import { layoutWithId } from '../../testing/catalogue';
import {
  AT_BARCLAYS,
  AT_HSBC,
  AT_ING,
  DUE,
  exportedAs,
  IN_AUSTRIA,
  openFixture,
  openTable,
  TO_AMERICA,
  TO_GERMANY,
  WAGES,
} from '../../testing/conversions';
import { findingsOf, openExample, rulesBroken, savedText, typeInto } from '../../testing/documents';

const named = ({ decisions }) => Object.fromEntries(decisions.map(({ name, value }) => [name, value]));

describe('charges', () => {
  const ABROAD = {
    'ro.ing.mt100-foreign': AT_ING,
    'gb.barclays.mt103': AT_BARCLAYS,
    'cz.csas.foreign': { 'debtor.account': '19-2000145399' },
  };

  it.each(Object.entries(ABROAD))('stay OUR in %s, in any word and case', async (id, payer) => {
    for (const word of ['OUR', 'our', 'DEBT', 'Payer', 'Plátce']) {
      const stated = await exportedAs(await openTable({ ...TO_AMERICA, Charges: word }), id, payer);
      const set = await exportedAs(await openTable(TO_AMERICA), id, { ...payer, charges: word });
      expect([stated, set].map(({ document }) => columnOf(document, 'charges'))).toEqual([['payer'], ['payer']]);
      expect([named(stated).charges, named(set).charges]).toEqual([undefined, undefined]);
    }
  });

  it('leave a payment with SHA a SEPA one', async () => {
    const { document } = await exportedAs(await openTable({ ...TO_GERMANY, Charges: 'SHA' }), 'gb.barclays.mt103', AT_BARCLAYS);
    expect(fieldOf(document, 'details1')).toEqual(['/REC/SCT Order 88']);
  });

  it('are an error in a word that is not understood, in a table and in an answer', async () => {
    const table = await openTable({ ...TO_AMERICA, Charges: 'half' });
    expect(rulesBroken(table)).toEqual(['not-understood']);
    expect(await exportedAs(table, 'ro.ing.mt100-foreign', AT_ING)).toMatchObject({ verdict: 'errors', withheld: { id: 'errors-remain' } });
    expect((await exportedAs(table, 'ro.ing.mt100-foreign', { ...AT_ING, charges: 'BEN' })).withheld).toBeUndefined();
    await expect(exportedAs(table, 'ro.ing.mt100-foreign', { charges: 'half' })).rejects.toMatchObject({ id: 'unknown-term' });
  });

  it('are an error where the format would share those that the payer wanted to bear', async () => {
    const table = await openTable({ ...TO_GERMANY, IBAN: 'BG21STSA93000012345678', BIC: 'STSABGSF', Charges: 'OUR' });
    const { document } = await exportedAs(table, 'bg.ubb.mass-local');
    expect(findingsOf(document)).toContainEqual(expect.objectContaining({ rule: 'term-changed', severity: 'error', row: 1 }));
  });

  it('are settled for the rows that state none, and for no others', async () => {
    const table = await openTable({ ...TO_AMERICA, Charges: 'OUR' }, { ...TO_AMERICA, Amount: '7' });
    const { decisions } = await exportedAs(table, 'ro.ing.mt100-foreign', { ...AT_ING, priority: 'normal' });
    expect(decisions).toMatchObject([
      { name: 'default.charges', value: 'shared', choices: ['shared', 'payer', 'payee'], count: 1, rows: [2] },
    ]);
    const settled = await exportedAs(table, 'ro.ing.mt100-foreign', { ...AT_ING, priority: 'normal', 'default.charges': 'BEN' });
    expect([columnOf(settled.document, 'charges'), settled.verdict]).toEqual([['payer', 'payee'], 'clean']);
  });
});

describe('the type of a British payment', () => {
  it('is a decision to be asked, and holds up a strict export', async () => {
    const result = await exportedAs(await openTable(WAGES), 'gb.hsbc.csv', AT_HSBC, { strict: true });
    expect(result).toMatchObject({ verdict: 'assumed', withheld: { id: 'decisions-remain' }, parts: [{ files: [] }] });
    expect(result.decisions).toMatchObject([
      { name: 'priority', value: 'urgent', choices: ['normal', 'urgent', 'instant'], isWeighty: true },
    ]);
  });

  it.each([
    ['2027-01-29', '20270128'],
    ['2027-02-01', '20270129'],
  ])('gives Bacs the processing day before %s, and the pay day back to another format', async (day, written) => {
    const result = await exportedAs(
      await openTable({ ...WAGES, Date: day }),
      'gb.hsbc.csv',
      { ...AT_HSBC, priority: 'bacs' },
      { strict: true },
    );
    expect([result.verdict, result.document.rows[0].values]).toMatchObject(['clean', { type: 'NURG', date: written }]);
    expect(result.parts[0].report).toContainEqual(expect.objectContaining({ name: 'processingDay', outcome: 'rewritten' }));
    expect(columnOf((await exportedAs(result.document, 'iso.pain001.09')).document, 'date')).toEqual([day]);
  });

  it('is no hint of speed in a cross-border payment', async () => {
    const { document } = await exportedAs(await openFixture('hsbc-cross-border.csv'), 'ro.ing.mt100-foreign', AT_ING);
    expect(fieldOf(document, 'speed')).toEqual(['SPOT']);
  });

  it('warns where a Bacs payment can only go on the same day', async () => {
    const source = await openExample(layoutWithId('gb.barclays.three-day-sif'));
    expect(rulesBroken((await exportedAs(source, 'gb.barclays.sif', { ...AT_BARCLAYS, date: DUE })).document)).toEqual([
      'term-changed',
      'term-changed',
    ]);
  });

  it('stays domestic with a sort code that has lost its zero', async () => {
    const { document } = await exportedAs(await openTable({ ...WAGES, 'Sort code': '89999' }), 'gb.hsbc.csv', AT_HSBC);
    expect(findingsOf(document)).toMatchObject([{ field: 'sortCode', message: expect.stringContaining('leading zeros') }]);
  });
});

describe('the direction', () => {
  const MEMBER = { Name: 'Jan Novak', 'Account number': '123123/0100', Amount: '500', Date: DUE };

  it('is read from a word, and the table’s one account is the other party’s', async () => {
    const { document } = await exportedAs(await openTable({ ...MEMBER, Direction: 'Debit' }), 'cz.csob.abo', {
      'creditor.account': '625726952',
      'creditor.name': 'Klub',
    });
    expect([errorsOf(document), ...['type', 'debtor.account', 'creditor.account'].map((role) => columnOf(document, role))]).toEqual([
      [],
      ['debit'],
      ['123123'],
      ['625726952'],
    ]);
  });

  it('debits the payer of a table that names both sides', async () => {
    const table = await openTable({ 'Payer IBAN': TO_GERMANY.IBAN, 'Payee IBAN': IN_AUSTRIA['debtor.account'], Amount: '5' });
    expect(columnOf((await exportedAs(table, 'iso.pain008.08')).document, 'debtor.account')).toEqual([TO_GERMANY.IBAN]);
  });

  it('keeps the reference of a collection, and the choice of its code and unit in sight', async () => {
    const table = await openTable({ ...WAGES, Date: '', Reference: 'MEMBER 0012', Amount: '25' });
    const result = await exportedAs(table, 'gb.barclays.three-day-sif', { type: 'debit' });
    expect([await savedText(result.document), named(result)]).toEqual([
      '089999,MS R ADEYEMI,66374958,2500,MEMBER 0012,17\r\n',
      { 'mandate.sequence': 'RCUR', unit: 'pence' },
    ]);
    const settled = await exportedAs(table, 'gb.barclays.three-day-sif', { type: 'debit', unit: 'pounds', 'mandate.sequence': 'first' });
    expect([await savedText(settled.document), settled.verdict]).toEqual([
      '089999,MS R ADEYEMI,66374958,25.00,MEMBER 0012,01\r\n',
      'clean',
    ]);
  });
});

it('says that a currency and a date are assumed', async () => {
  const table = await openTable({ Name: 'Jan Novak', Account: '123123/0100', Amount: '500' });
  expect(named(await exportedAs(table, 'cz.ppf.gemini-domestic'))).toEqual({ currency: 'CZK', date: '2026-12-21' });
});

it('shows the order of a name’s parts with an example, and takes the other', async () => {
  const table = await openTable({ Name: 'JOHN SMITH', Account: '4111111111111111', Amount: '100' });
  const [decision] = (await exportedAs(table, 'kz.citi.salary-cards')).decisions;
  expect(decision).toMatchObject({ name: 'nameOrder', meanings: { 'given-first': 'first name JOHN, surname SMITH' } });
  const settled = await exportedAs(table, 'kz.citi.salary-cards', { nameOrder: 'given-first' });
  expect([fieldOf(settled.document, 'surname'), settled.decisions]).toEqual([['SMITH'], []]);
});

it('asks for the account at the new bank, and checks the answer', async () => {
  const source = await openFixture('hsbc-account.csv');
  const { parts, document } = await exportedAs(source, 'gb.barclays.sif');
  expect([fieldOf(document, 'debitAccount'), parts[0].questions.map(({ name }) => name)]).toEqual([[''], ['debtor.account']]);
  for (const id of ['gb.barclays.sif', 'iso.pain001.09', 'swift.mt103'])
    expect(rulesBroken((await exportedAs(source, id, { 'debtor.account': 'hello' })).document)).toContain('not-an-account');
});

describe('leva', () => {
  const fixes = (rule) => ({ fixes: { accepted: [rule] } });

  it('warn when only their currency is changed, until it is changed back', async () => {
    const document = await openFixture('leva.txt');
    const changes = () => rulesBroken(document).filter((rule) => rule === 'currency-changed');
    typeInto(document, 1, { currency: 'EUR' });
    expect(changes()).toHaveLength(2);
    typeInto(document, 1, { amount: '1185.38' });
    expect(changes()).toHaveLength(1);
    typeInto(document, 1, { currency: 'BGN' });
    expect(changes()).toHaveLength(0);
  });

  it('are converted on the user’s word, half up and wages up', async () => {
    const rows = ['Наем', 'Заплата за ноември'].map((Message) => ({ ...TO_GERMANY, Amount: '100.02', Currency: 'BGN', Message }));
    const set = await exportedAs(await openTable(...rows), 'iso.pain001.09', { ...IN_AUSTRIA, currency: 'EUR' }, fixes('currency-changed'));
    expect(columnOf(set.document, 'amount')).toEqual(['51.14', '51.14']);
    const others = rows.map((row) => ({ ...row, Amount: '100.01' }));
    const { document } = await exportedAs(await openTable(...others), 'iso.pain001.09', IN_AUSTRIA, fixes('replaced-by-euro'));
    expect([columnOf(document, 'amount'), columnOf(document, 'currency')]).toEqual([
      ['51.13', '51.14'],
      ['EUR', 'EUR'],
    ]);
    expect(rulesBroken(document)).not.toContain('currency-changed');
  });
});
