import { describe, expect, it } from 'vitest';
import { columnOf, errorsOf, fieldOf, sumOf } from '../../testing/batches';
import { layoutWithId } from '../../testing/catalogue';
import { AT_BARCLAYS, AT_HSBC, exportedAs, IN_AUSTRIA, openFixture, openTable, TO_GERMANY, WAGES } from '../../testing/conversions';
import { CONTEXT, findingsOf, rulesBroken } from '../../testing/documents';
import { saveDocument } from '../export/write';
import { openDocument } from '../open/open';
import { mergeDocuments } from './merge';

const PAIN = 'iso.pain001.09';
const { Amount: _amount, ...UNPRICED } = TO_GERMANY;
const INVOICES = [
  { ...UNPRICED, Total: '1.200,00', Outstanding: '200,00' },
  { ...UNPRICED, Total: '3.000', Outstanding: '50,50' },
];

describe('two columns that could be the amount', () => {
  it('are a decision with both totals, which keeps a strict export from being written', async () => {
    const { decisions, withheld } = await exportedAs(await openTable(...INVOICES), PAIN, IN_AUSTRIA, { strict: true });
    expect(decisions[0]).toMatchObject({
      name: 'column.amount',
      value: 'Outstanding',
      meanings: { Outstanding: 'Outstanding (250.50)', Total: 'Total (4,200.00)' },
      count: 2,
    });
    expect(withheld?.id).toBe('decisions-remain');
  });

  it.each([
    ['Outstanding', ['200.00', '50.50']],
    ['Total', ['1200.00', '3000.00']],
  ])('are settled for %s by an answer', async (heading, amounts) => {
    const { document, decisions } = await exportedAs(await openTable(...INVOICES), PAIN, { ...IN_AUSTRIA, 'column.amount': heading });
    expect([columnOf(document, 'amount'), findingsOf(document)]).toEqual([amounts, []]);
    expect(decisions.map(({ name }) => name)).not.toContain('column.amount');
  });

  it('bring only the chosen one’s faults', async () => {
    const source = await openTable(
      ...INVOICES,
      ...INVOICES,
      { ...UNPRICED, Total: '7,00', Outstanding: 'tbc' },
      { ...UNPRICED, Total: 'tbc', Outstanding: '8,00' },
    );
    const faultyRows = async (heading) =>
      errorsOf((await exportedAs(source, PAIN, { ...IN_AUSTRIA, 'column.amount': heading })).document).map(parseFloat);
    expect([await faultyRows('Outstanding'), await faultyRows('Total')]).toEqual([[5], [6]]);
  });

  it('cannot be settled for a heading that the table has not', async () => {
    await expect(exportedAs(await openTable(...INVOICES), PAIN, { 'column.amount': 'Net' })).rejects.toMatchObject({
      id: 'unknown-column',
    });
  });
});

describe('a column with no role', () => {
  it('reaches the field that its heading names', async () => {
    const { document, parts } = await exportedAs(await openFixture('tax-columns.csv'), 'ru.raiffeisen.mt103');
    expect(['payeeKpp', 'budgetCode', 'territory'].flatMap((key) => fieldOf(document, key))).toEqual([
      '770801001',
      '18201061201010000510',
      '0',
    ]);
    expect(parts[0].report.filter(({ outcome }) => outcome === 'left-out')).toEqual([]);
  });

  it('goes to another field, or to none, on the user’s word', async () => {
    const source = await openFixture('tax-columns.csv');
    const kpps = async (key) => {
      const { document } = await exportedAs(source, 'ru.raiffeisen.mt103', { 'field.КПП': key });
      return [...fieldOf(document, 'payerKpp'), ...fieldOf(document, 'payeeKpp')];
    };
    expect([await kpps('payerKpp'), await kpps('-')]).toEqual([
      ['770801001', ''],
      ['', ''],
    ]);
  });

  it('brings its failed formula along as an error', async () => {
    const { document } = await exportedAs(await openTable({ ...WAGES, Ticket: '#N/A' }), 'gb.barclays.sif', {
      ...AT_BARCLAYS,
      'field.Ticket': 'dealNumber',
    });
    expect(findingsOf(document)).toContainEqual(expect.objectContaining({ severity: 'error', field: 'dealNumber' }));
  });

  it('gives each employee their own social code, which is never asked once for all', async () => {
    const source = await openFixture('social-codes.csv');
    expect(fieldOf((await exportedAs(source, 'kz.citi.pension')).document, 'sik')).toEqual(['R8WKJSGMHUEDE007', 'T2ABCDEFGHJKL001']);
    const { parts } = await exportedAs(source, 'kz.citi.pension', { 'field.СИК': '-' });
    expect(parts[0].questions).toContainEqual(expect.objectContaining({ name: 'sik', once: false }));
  });
});

describe('a column of Checking and Savings', () => {
  const typesUnder = async (heading, cells) => {
    const rows = cells.map((cell) => ({ Name: 'John Smith', Routing: '021000021', Account: '555123', [heading]: cell, Amount: '75.50' }));
    const { document, decisions } = await exportedAs(await openTable(...rows), 'us.nacha');
    return [fieldOf(document, 'accountType'), decisions.some(({ name }) => name === 'accountType')];
  };

  it.each(['Type', 'Kind', 'C/S'])('gives the account type under the heading %s', async (heading) => {
    expect(await typesUnder(heading, ['Checking', 'Savings', 'checking'])).toEqual([['2', '3', '2'], false]);
  });

  it('is not any column of that heading', async () => {
    expect(await typesUnder('Type', ['Rent', 'Loan'])).toEqual([['2', '2'], true]);
  });
});

describe('the columns of a Polish split payment', () => {
  const PAID = { Odbiorca: 'Tartak', 'Nr rachunku': 'PL61109010140000071219812874', Kwota: '1 230,00', Tytuł: 'Towar', Data: '15.01.2027' };
  const invoice = (vat, number) => ({ ...PAID, 'Kwota VAT': vat, NIP: '526-025-02-74', 'Nr faktury': number });
  const ROWS = [invoice('230,00', 'FV/1'), invoice('', 'FV/2'), invoice('0,00', 'FV/3'), invoice('91,11', 'FV/4')];
  const exported = async (rows, answers = {}) =>
    exportedAs(await openTable(...rows), 'pl.elixir', { 'debtor.account': 'PL22114020040000310278415526', ...answers });

  it('split the rows that have VAT, which is a decision', async () => {
    const { document, decisions } = await exported(ROWS);
    expect(['classification', 'vat', 'supplierNip', 'invoice'].map((key) => fieldOf(document, key))).toEqual([
      ['53', '51', '51', '53'],
      ['230.00', '', '', '91.11'],
      ['5260250274', '', '', '5260250274'],
      ['FV/1', '', '', 'FV/4'],
    ]);
    expect(errorsOf(document)).toEqual([]);
    expect(decisions).toContainEqual(expect.objectContaining({ name: 'classification', value: '53', rows: [1, 4], isWeighty: true }));
  });

  it('are not reported as left out', async () => {
    const { report } = (await exported(ROWS.slice(0, 1))).parts[0];
    expect(report.filter(({ outcome }) => outcome === 'left-out')).toEqual([]);
  });

  it('stay out of payments that the user calls ordinary', async () => {
    const { document } = await exported(ROWS, { classification: '51' });
    expect(columnOf(document, 'message')).toEqual(ROWS.map(() => 'Towar'));
  });

  it('are never asked once for all', async () => {
    const { questions } = (await exported([PAID, PAID], { classification: '53' })).parts[0];
    expect(questions.filter(({ once }) => !once).map(({ name }) => name)).toEqual(['vat', 'supplierNip', 'invoice']);
  });
});

it('a fix that only the table offers can be accepted in converting it', async () => {
  const source = await openTable({ ...TO_GERMANY, Date: '05/01/2027' });
  const { document, parts } = await exportedAs(source, PAIN, IN_AUSTRIA, { fixes: { accepted: ['not-a-date'] } });
  expect([columnOf(document, 'date'), parts[0].fixes.length, errorsOf(document)]).toEqual([['2027-01-05'], 1, []]);
});

describe('the columns of a payroll or a tax', () => {
  it('name the liable person, and not the payer', async () => {
    const { document } = await exportedAs(await openFixture('liable-person.csv'), 'bg.ubb.mass-budget', { 'debtor.name': 'Дъб ЕООД' });
    expect([...fieldOf(document, 'liableName'), ...fieldOf(document, 'egn')]).toEqual(['Иван Иванов', '7523169263']);
  });

  it('pay the net pay to the whole name, and warn of an RTI reference that has no place', async () => {
    const { document } = await exportedAs(await openFixture('uk-payroll.csv'), 'gb.barclays.three-day-sif', AT_BARCLAYS);
    expect([fieldOf(document, 'name')[2], sumOf(document)]).toEqual(['AMY WU', '9741.36 GBP']);
    expect(findingsOf(document)).toContainEqual(expect.objectContaining({ rule: 'no-place', message: expect.stringContaining('RTI') }));
  });

  it('put a roll number where the building society looks for it', async () => {
    const { document } = await exportedAs(await openTable({ ...WAGES, 'Roll number': '0123/456' }), 'gb.hsbc.csv', {
      ...AT_HSBC,
      priority: 'normal',
    });
    expect(fieldOf(document, 'reference')).toEqual(['0123/456']);
  });
});

describe('merging tables', () => {
  /** As the page opens a table that it has made. */
  const inNewTab = async (document) =>
    openDocument(await saveDocument(document), {
      ...CONTEXT,
      layout: layoutWithId(document.layout.id),
      table: { roles: document.layout.table.roles },
    });
  const confirmed = async (rows, roles) => openDocument((await openTable(...rows)).files, { ...CONTEXT, table: { roles } });

  it('keeps the columns that the user chose, as does a table that is exported into a new tab', async () => {
    const [one, other] = await Promise.all(
      INVOICES.map((row) => confirmed([{ ...row, Total: row.Total.slice(0, 1) }], { Total: 'amount', Outstanding: '' })),
    );
    const merged = await inNewTab((await mergeDocuments([one, other])).document);
    expect([sumOf(merged), rulesBroken(merged)]).toEqual(['4.00 EUR', []]);
    expect(sumOf(await inNewTab((await exportedAs(merged, 'table.xlsx')).document))).toBe('4.00 EUR');
  });

  it('gives no row another’s currency', async () => {
    const { Currency: _currency, Amount: amount, ...bare } = WAGES;
    const sources = [
      { ...bare, 'Amount (GBP)': amount },
      { ...WAGES, Currency: 'EUR' },
      { ...bare, Amount: amount },
    ];
    const { document } = await mergeDocuments(await Promise.all(sources.map((row) => openTable(row))));
    expect(columnOf(await inNewTab(document), 'currency')).toEqual(['GBP', 'EUR', '']);
  });

  it('keeps what a bank’s file states, and each account in its own country', async () => {
    const { document: wages } = await exportedAs(await openTable(WAGES), 'gb.hsbc.csv', { ...AT_HSBC, priority: 'instant' });
    const czech = await openTable({ Name: 'Novák', Account: '19-2000145399/0800', Amount: '5' });
    const merged = await inNewTab((await mergeDocuments([czech, wages])).document);
    expect(['priority', 'debtor.account', 'creditor.bankCountry'].map((role) => columnOf(merged, role))).toEqual([
      ['', 'instant'],
      ['', '88837491'],
      ['CZ', 'GB'],
    ]);
  });
});
