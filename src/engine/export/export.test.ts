import { describe, expect, it } from 'vitest';
import { errorsOf } from '../../testing/batches';
import { layoutWithId } from '../../testing/catalogue';
import { AT_HSBC, exportedAs, IN_AUSTRIA, openTable, TO_GERMANY, WAGES } from '../../testing/conversions';
import { findingsOf, openExample, rulesBroken, typeInto, writeInto } from '../../testing/documents';
import { digestsOf } from '../payment/digest';
import { screenPayments } from '../screen/duplicates';
import { exportBatch } from './export';

const BY_BACS = { ...AT_HSBC, priority: 'normal' };
const LONG_NAME = { ...WAGES, Payee: 'Pennine Yarns and Threads Ltd', Reference: 'INV 17' };
const RENT = {
  ...WAGES,
  Payee: 'CALDER ESTATES',
  Amount: '900',
  'Sort code': '202959',
  'Account number': '63748472',
  Reference: 'RENT JAN',
};

const historyOf = ({ document }) => [
  {
    name: 'last-week.csv',
    day: '2026-12-14',
    payments: document.rows.map((row) => digestsOf(document.view(row))).map(([saved, was]) => ({ ...saved, was })),
  },
];

describe('screening', () => {
  const screened = (document) => findingsOf(document).flatMap(({ rule, row }) => (rule === 'text-cut' ? [] : `${row} ${rule}`));

  it('holds next week’s table against the file that last week’s became, on the table and in its export', async () => {
    const history = historyOf(await exportedAs(await openTable(LONG_NAME, RENT), 'gb.hsbc.csv', BY_BACS));
    const next = await openTable({ ...LONG_NAME, Amount: '55', 'Sort code': '107999', 'Account number': '88837491' }, RENT);
    const { document } = await exportedAs(next, 'gb.hsbc.csv', BY_BACS, { screening: { history } });
    screenPayments(next, { history });
    expect([screened(next), screened(document)]).toEqual(Array(2).fill(['1 account-changed', '2 exported-before']));
  });

  it('finds no duplicate in a batch’s own source, and names a repeated payment by the source’s row', async () => {
    const table = await openTable(
      { ...TO_GERMANY, Date: '2027-01-18' },
      { ...TO_GERMANY, Message: 'A' },
      { ...TO_GERMANY, Amount: '3', Date: '2027-01-18' },
      { ...TO_GERMANY, Message: 'A' },
    );
    const { document } = await exportedAs(table, 'iso.pain001.09', IN_AUSTRIA, { screening: { others: [table] } });
    expect(findingsOf(document)).toMatchObject([{ rule: 'paid-twice', message: expect.stringMatching(/^Row 2 /) }]);
    expect(document.rows.map((row) => document.provenance.originalOf(row).number)).toEqual([1, 3, 2, 4]);
  });
});

describe('a source’s finding', () => {
  it('follows unless its rule concerns only form', async () => {
    const source = await openExample(layoutWithId('ua.ibank2.payment'));
    writeInto(source, 1, { payeeTaxCode: '12345670', payeeName: 'Я'.repeat(60) });
    expect(rulesBroken(source).sort()).toEqual(['too-long', 'ukrainian-tax-code']);
    const { document } = await exportedAs(source, 'iso.pain001.09');
    expect(findingsOf(document)).toMatchObject([{ rule: 'source-finding', severity: 'warning', row: 1, value: '12345670' }]);
  });

  it('follows from a table’s skipped total', async () => {
    const table = await openTable(TO_GERMANY, { ...TO_GERMANY, Amount: '20' }, { Payee: 'Total:', Amount: '130' });
    const { document } = await exportedAs(table, 'iso.pain001.09', IN_AUSTRIA);
    expect(findingsOf(document)).toMatchObject([{ rule: 'source-finding', message: expect.stringContaining('none is missing') }]);
  });

  it('is an error in a bank’s file and a warning in a table, which is there to mend it', async () => {
    const source = await openExample(layoutWithId('gb.hsbc.csv'));
    writeInto(source, 3, { charges: 'HALF' });
    expect(errorsOf((await exportedAs(source, 'iso.pain001.09', IN_AUSTRIA)).document)).toEqual([
      expect.stringMatching(/^3 .* source-finding$/),
    ]);
    expect((await exportedAs(source, 'table.csv')).verdict).toBe('warnings');
    expect(errorsOf((await exportedAs(source, 'iso.pain001.09', { ...IN_AUSTRIA, charges: 'SHA' })).document)).toEqual([]);
  });

  it('is found in a table’s Czech account, which no format before had checked', async () => {
    const table = await openTable({ Name: 'Jan Novak', Account: '3208107741/0100', Amount: '500', Currency: 'CZK', Date: '2027-01-15' });
    expect(rulesBroken((await exportedAs(table, 'iso.pain001.09', IN_AUSTRIA)).document)).toEqual(['czech-account-checksum']);
  });
});

describe('reading back', () => {
  it.each([
    ['ro.ing.mt100-foreign', { payeeTown: 'Wilmington DE', payeeCountry: '' }, 'payeeTown', 'country “DE”'],
    ['gb.barclays.mt103', { bic: '', bankAddress1: '1 High Street' }, 'bankAddress1', 'bank “1 High Street”'],
  ])('marks a cell of %s that would be read as another, and refuses even by force', async (id, typed, field, read) => {
    const document = await openExample(layoutWithId(id));
    typeInto(document, id.startsWith('gb') ? 1 : 2, typed);
    expect(findingsOf(document)).toMatchObject([{ rule: 'would-be-read-as', field, message: expect.stringContaining(read) }]);
    expect((await exportBatch(document, { force: true })).withheld).toMatchObject({ id: 'blocked' });
  });

  it('lets the lines of a text close up', async () => {
    const document = await openExample(layoutWithId('gb.barclays.mt103'));
    typeInto(document, 1, { details1: '', details3: 'INVOICE 0412' });
    expect(await exportBatch(document)).toMatchObject({ verdict: 'clean' });
  });

  it('gives the verdict of the bytes, where the writer spoils what the grid does not show', async () => {
    const document = await openExample(layoutWithId('gb.hsbc.csv'));
    typeInto(document, 1, { details: 'Rent' });
    const { codec } = document.storage;
    const write = (root, form) =>
      codec.write(root, form).map((bytes) => Buffer.from(Buffer.from(bytes).toString().replace('\n', '\n\r\n')));
    document.storage = { ...document.storage, codec: { ...codec, write } };
    expect(rulesBroken(document)).toEqual([]);
    expect(await exportBatch(document)).not.toMatchObject({ verdict: 'clean' });
    expect(rulesBroken(document)).toEqual(['blank-line']);
  });
});

it('never calls a table clean', async () => {
  expect((await exportedAs(await openTable(TO_GERMANY), 'table.xlsx')).verdict).toBe('unchecked');
});

it('takes a reply only for what it asks, and offers the optional values', async () => {
  const replies = {
    'debtor.account': '88837491',
    'debtor.bank': '107999',
    priority: 'normal',
    amount: '1',
    batchReference: 'JAN',
    date: '2027-01-22',
  };
  const { prompts, document } = await exportedAs(await openTable(WAGES), 'gb.hsbc.csv', {}, { reply: ({ name }) => replies[name] });
  expect(prompts.map(({ is, name }) => `${is} ${name}`).sort()).toEqual([
    'decision priority',
    'offer batchReference',
    'offer date',
    'offer serviceUser',
    'question debtor.account',
    'question debtor.bank',
  ]);
  expect(document.rows[0].values).toMatchObject({ type: 'NURG', amount: '1842.17', batchReference: 'JAN', date: '20270121' });
});
