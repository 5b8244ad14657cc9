import { describe, expect, it } from 'vitest';
import { convert } from '../../engine/convert/convert';
import { applyFixesTo } from '../../engine/export/fixes';
import { reportOf } from '../../engine/export/inspection';
import { openAsFirstRead } from '../../engine/open/early-drafts';
import { layoutWithId } from '../../testing/catalogue';
import { CONTEXT, findingsOf, openText, rulesBroken } from '../../testing/documents';

const [DE, FR, NL] = ['DE89370400440532013000', 'FR1420041010050500013M02606', 'NL91ABNA0417164300'];
const CSV = layoutWithId('table.csv');
const open = (lines, table?) => openText(`${lines.join('\n')}\n`, CSV, { storedAs: 'utf-8', table });
const amountsOf = (document) => reportOf(document).rows.map(({ amount }) => Number(amount));
const placed = (document) => findingsOf(document).map(({ row, rule }) => `${row} ${rule}`);
const PAYER = { 'debtor.name': 'Kern AG', 'debtor.iban': 'AT212011184027351900' };
const converted = async (document, answers = {}) =>
  (await convert(document, layoutWithId('iso.pain001.09'), { answers: { ...PAYER, ...answers } })).document;

const withColumn = (heading, usual, odd, amount = 'Amount') =>
  open([`Name;IBAN;${amount};${heading}`, `Weber;${DE};10,00;${usual}`, `Morel;${FR};20,00;${odd}`, `Reiger;${NL};45,00;${usual}`]);

describe('a column that speaks against paying a row', () => {
  // prettier-ignore
  it.each([
    ['Status', 'Open', 'Paid'], ['Status', 'Approved', 'On hold'], ['Invoice status', 'Unpaid', 'CANCELLED'], ['Status', 'Not paid', 'Paid in full'],
    ['Payment status', 'To be paid', 'Do not pay'], ['Status', 'Partly paid', 'Not approved'], ['Type', 'Invoice', 'Credit note'],
    ['Stav', 'Neuhrazeno', 'Uhrazeno'], ['Stav', 'Čiastočne uhradená', 'Stornovaná'], ['Belegart', 'Rechnung', 'Gutschrift'],
    ['Zahlstatus', 'nicht bezahlt', 'bezahlt'], ['Status', 'Niezapłacona', 'Wstrzymana'], ['Stare', 'Neplătită', 'Plătită'],
    ['Статус', 'Неплатена', 'Анулирана'], ['Стан', 'Не сплачено', 'Сплачено'], ['Статус', 'Не оплачен', 'Отменён'],
    ['Status', 'Not yet paid', 'On hold - no PO'], ['Status', 'Paid in part', 'Not paid, on hold'], ['Status', 'Hold lifted', 'Cancelled not needed'],
    ['Status', 'Part paid', 'Closed'], ['Type', 'Bill', 'Credit'], ['Status', 'De plătit', 'Achitat'],
    ['Workflow', 'Ready', 'On hold'], ['Notes', 'Rent paid quarterly', 'Already paid by card'],
    ['Soll/Haben', 'H', 'S'], ['Dr/Cr', 'Cr', 'Dr'], ['Strana', 'D', 'MD'], ['Kz', 'H', 'S'],
    ['Pay?', 'Yes', 'No'], ['Freigabe', 'ja', 'nein'], ['Approved', 'TRUE', 'FALSE'], ['Zaplatit', 'ano', 'ne'],
    ['Paid?', 'No', 'Yes'], ['Zahlsperre', '', 'X'], ['Date paid', '', '03.12.2026'],
    ['Amount paid', '0,00', '20,00'], ['Bereits bezahlt', '5,00', '20'], ['Оплачено', '', '25,00'],
  ])('%s: not %s, but %s', async (heading, usual, odd) => {
    const findings = findingsOf(await withColumn(heading, usual, odd)).filter(({ rule }) => rule !== 'partly-paid');
    expect(findings).toMatchObject([{ row: 2, rule: 'marked-not-to-pay', message: expect.stringContaining(`“${heading}” says “${odd}”`) }]);
  });

  it('is one that ticks the other rows', async () => {
    expect(placed(await withColumn('Pay?', 'x', ''))).toEqual(['2 not-marked-to-pay']);
  });

  // prettier-ignore
  it.each([
    ['Soll/Haben', 'S', 'S'], ['Leave type', 'Unpaid', 'Paid'], ['VAT paid', '0,00', '20,00'], ['Last paid', '', '03.11.2026'],
    ['Artikel', 'Papier', 'Gutschrift Papier'], ['Salary type', 'Monthly', 'Paid hourly'], ['Type', 'Transfer', 'Credit'],
    ['Unpaid?', 'Yes', 'Yes'], ['Paid?', '', 'No'], ['Pay?', '', ''], ['Message', 'Rent', 'Paid'], ['Pay grade', 'A', 'N'], ['Paid hours', '8', '40'],
  ])('is not %s with %s and %s', async (heading, usual, odd) => {
    expect(rulesBroken(await withColumn(heading, usual, odd)).filter((rule) => rule.includes('to-pay'))).toEqual([]);
  });

  it('is not the paid half of an invoice', async () => {
    expect(rulesBroken(await withColumn('Paid', '0,00', '20,00', 'Outstanding'))).toEqual([]);
    expect(rulesBroken(await withColumn('Paid;Total', '0,00;', '20,00;40,00', 'Amount due'))).not.toContain('marked-not-to-pay');
  });

  it('may say that a part was paid, which warns unless the amount is what remains', async () => {
    expect(placed(await withColumn('Status', 'Open', 'Partly paid'))).toEqual(['2 partly-paid']);
    expect(placed(await withColumn('Amount paid', '0,00', '5,00'))).toEqual(['2 partly-paid']);
    expect(placed(await withColumn('Stav', 'Neuhrazeno', 'Částečně uhrazeno', 'Outstanding'))).toEqual([]);
  });

  it('offers to hold the row back, in the table and in the bank’s file', async () => {
    const table = await withColumn('Status', 'Open', 'Paid');
    const file = await converted(table);
    expect(findingsOf(file)).toContainEqual(expect.objectContaining({ row: 2, message: expect.stringContaining('“Status” says “Paid”') }));
    for (const document of [table, file]) {
      applyFixesTo(document, { accepted: ['marked-not-to-pay', 'source-finding'] });
      expect(document.view(document.root).total).toBe('55.00');
      expect(JSON.stringify(findingsOf(document))).not.toContain('Status');
    }
  });
});

describe('a heading that names a unit', () => {
  const lines = (heading, figure = '125050') => [`Name;IBAN;${heading}`, `Weber;${DE};${figure}`];

  // prettier-ignore
  it.each([
    'amount_cents', 'amountInCents', 'AMOUNTCENTS', 'Amount (pence)', 'Amount (p)', 'amount_minor', 'Cents', 'Částka v haléřích', 'Suma v centoch',
    'Betrag in Cent', 'Kwota w groszach', 'Suma (bani)', 'Сума в стотинки', 'Сума, коп.', 'Сумма в копейках',
  ])('%s is read in minor units, and says so', async (heading) => {
    const document = await open(lines(heading));
    expect(amountsOf(document)).toEqual([1250.5]);
    expect(rulesBroken(document)).toContain('minor-units-guessed');
  });

  it.each([
    ['amount_cents', '1250,50', undefined, 1250.5, ['unit-in-heading']],
    ['Amount (thousands)', '12', undefined, 12, ['unit-in-heading']],
    ['amount_cents', '1250', true, 12.5, []],
    ['amount_cents', '1250', false, 1250, []],
    ['Сумма, руб. коп.', '1250', undefined, 1250, []],
  ])('%s with %s and the choice %s', async (heading, figure, minorUnits, amount, rules) => {
    const document = await open(lines(heading, figure), { minorUnits });
    expect([amountsOf(document), rulesBroken(document)]).toEqual([[amount], rules]);
  });

  it('holds for a rival that is chosen', async () => {
    const file = await converted(await open(lines('To pay;amount_cents', '7,00;125050')), { 'column.amount': 'amount_cents' });
    expect(amountsOf(file)).toEqual([1250.5]);
  });

  it('leaves an early draft’s amounts as they were, with a warning', async () => {
    const bytes = new TextEncoder().encode(lines('amount_cents').join('\n'));
    const document = await openAsFirstRead([{ name: 'list.csv', bytes }], { ...CONTEXT, layout: CSV });
    expect(amountsOf(document)).toEqual([125050]);
    expect(rulesBroken(document)).toContain('unit-in-heading');
  });
});

describe('a heading that names a currency', () => {
  const lines = ['Name;IBAN;Balance due (EUR);Currency', `Weber;${DE};10,00;EUR`, `Morel;${FR};20,00;USD`, `Reiger;${NL};45,00;`];
  const erring = (document) =>
    findingsOf(document).flatMap(({ severity, row, field }) => (severity === 'error' && /amount|column3/.test(field ?? '') ? row : []));

  it('is an error on a row in another, in the bank’s file too', async () => {
    const table = await open(lines);
    expect(placed(table)).toEqual(['2 heading-currency']);
    // The payments in euros come first, in a group of their own.
    expect(erring(await converted(table))).toEqual([3]);
  });

  it('is one where its column is chosen later', async () => {
    const table = await open(['Name;IBAN;To pay;Currency;Amount (EUR)', `Morel;${FR};20,00;USD;18,00`]);
    expect(erring(await converted(table, { 'column.amount': 'Amount (EUR)' }))).toEqual([1]);
  });

  it('fits any dollar by its sign', async () => {
    expect(rulesBroken(await open(['Name;IBAN;Amount ($);Currency', `Weber;${DE};10,00;CAD`]))).toEqual([]);
  });
});

describe('a row that repeats the account of those above it', () => {
  const [FIRST, SECOND, OTHER] = [`Alpha GmbH;${DE};10,00;R-1`, `Alpha GmbH;${DE};20,00;R-2`, `Morel;${FR};45,00;R-3`];
  const list = (...lines) => open(['Name;IBAN;Amount;Invoice', ...lines]);

  it.each(['Alpha GmbH Total;', 'Summe Alpha GmbH;', 'Итого по Alpha GmbH;', 'Alpha GmbH;Celkem', 'Subtotal;', 'Alpha GmbH Delsum;'])(
    'is a subtotal as %s',
    async (cells) => {
      const document = await list(FIRST, SECOND, cells.replace(';', `;${DE};30,00;`), OTHER);
      expect([amountsOf(document), rulesBroken(document)]).toEqual([[10, 20, 45], ['skipped-total']]);
    },
  );

  it.each([
    [
      'of one row, before a grand total',
      [FIRST, SECOND, `Alpha GmbH Total;${DE};30,00;`, OTHER, `Morel Total;${FR};45,00;`, 'Grand total;;75,00;'],
    ],
    ['above its rows', [`Alpha GmbH Total;${DE};30,00;`, FIRST, SECOND, `Morel Total;${FR};45,00;`, OTHER]],
    ['of the whole list', [FIRST, SECOND, OTHER, `Total;${FR};75,00;`]],
  ])('is a total %s', async (_how, lines) => {
    const document = await list(...lines);
    expect([amountsOf(document), [...new Set(rulesBroken(document))]]).toEqual([[10, 20, 45], ['skipped-total']]);
  });

  it.each([
    [`Alpha GmbH;${DE};30,00;R-4`, []],
    [`Alpha GmbH;${DE};30,00;`, ['perhaps-sum']],
    [`Alpha GmbH Total;${DE};31,00;`, ['perhaps-total']],
  ])('stays a payment as %s', async (line, rules) => {
    const document = await list(FIRST, SECOND, line, OTHER);
    expect([document.rows.length, rulesBroken(document)]).toEqual([4, rules]);
  });

  it('stays a payment to a firm that is called Total', async () => {
    const document = await list(...[10, 20, 30].map((amount) => `Total Energies;${FR};${amount},00;R-${amount}`));
    expect([amountsOf(document), rulesBroken(document)]).toEqual([[10, 20, 30], []]);
  });
});
