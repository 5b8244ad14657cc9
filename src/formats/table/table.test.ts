import { describe, expect, it } from 'vitest';
import { convert } from '../../engine/convert/convert';
import { saveDocument } from '../../engine/export/write';
import { detect } from '../../engine/open/detect';
import { openDocument } from '../../engine/open/open';
import { layoutWithId } from '../../testing/catalogue';
import { CONTEXT, findingsOf, openExample, openText, reopened, rulesBroken, savedText, typeInto } from '../../testing/documents';
import { BUILT_IN } from '..';
import * as XLSX from 'xlsx';

const [DE, FR, NL] = ['DE89370400440532013000', 'FR1420041010050500013M02606', 'NL91ABNA0417164300'];
const PAYER = { 'debtor.name': 'Zirbe Moebel GmbH', 'debtor.account': 'AT212011184027351900', date: '2026-12-22' };

const open = (lines, options) => openText(`${lines.join('\r\n')}\r\n`, undefined, { name: 'list.csv', ...options });
const rolesOf = (document) => document.layout.table.reading.columns.map(({ role }) => role ?? '');
const column = (document, role) => document.rows.map((row) => document.view(row).role(role));
const linesOf = (document) => findingsOf(document).map(({ rule, severity, line }) => `${line} ${severity} ${rule}`);

function openBook(sheets, options, bookType = 'xlsx') {
  const book = XLSX.utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(rows), name);
  const bytes = new Uint8Array(XLSX.write(book, { type: 'array', bookType }));
  return openDocument([{ name: `list.${bookType}`, bytes }], { ...CONTEXT, ...options });
}

it.each(['ods', 'xlsb'])('a workbook in %s opens, and is named as Excel’s once it is edited', async (bookType) => {
  const rows = [
    ['Name', 'IBAN', 'Amount'],
    ['Weber', DE, 5.5],
  ];
  const document = await openBook({ List: rows }, {}, bookType);
  expect(column(document, 'amount')).toEqual(['5.50']);
  typeInto(document, 1, { column3: '6' });
  expect((await saveDocument(document))[0].name).toBe('list.xlsx');
});

describe('matching columns', () => {
  it.each([
    'Supplier name;Supplier’s IBAN;Amount to pay;Currency;Payment date;Details',
    'Název příjemce;Číslo účtu;Částka;Měna;Datum splatnosti;Zpráva pro příjemce',
    'Име на получателя;Банкова сметка;Сума;Валута;Дата на плащане;Основание',
    'Denumire beneficiar;Cont IBAN;Suma de plată;Moneda;Data plății;Detalii plată',
    'Отримувач;Рахунок отримувача;Сума;Валюта;Дата платежу;Призначення платежу',
    'ФИО;Счёт получателя;Сумма к оплате;Валюта;Дата;Назначение платежа',
  ])('goes by the headings %s', async (headings) => {
    const document = await open([headings, `Weber;${DE};12,50;EUR;22.12.2026;Invoice 1`]);
    expect(rolesOf(document)).toEqual(['creditor.name', 'creditor.account', 'amount', 'currency', 'date', 'message']);
    expect(findingsOf(document)).toEqual([]);
  });

  it('goes by the values under headings that it does not know, and says so', async () => {
    const document = await open(['Saaja;Tili;Määrä', `Weber;${DE};12,50`, `Morel;${FR};7`]);
    expect(rolesOf(document)).toEqual(['creditor.name', 'creditor.account', 'amount']);
    expect(rulesBroken(document)).toEqual(['column-guessed', 'column-guessed', 'column-guessed']);
  });

  it('reads a pasted range that has no headings', async () => {
    const document = await open([`Weber, Jan\t${DE}\t1,840.00\tInvoice 21`, `Morel\t${FR}\t7.10\tInvoice 22`]);
    expect(document.layout.table.reading.columns[0]).toEqual({
      heading: 'Column A',
      role: 'creditor.name',
      samples: ['Weber, Jan', 'Morel'],
    });
    expect(column(document, 'amount')).toEqual(['1840.00', '7.10']);
    expect(column(document, 'message')).toEqual(['Invoice 21', 'Invoice 22']);
  });

  it('prefers the payment’s figures and dates to the invoice’s', async () => {
    const document = await open([
      'Name,Account,IBAN,Invoice date,Net,VAT,Total,To pay',
      `Weber,518100,${DE},01.11.2026,100.00,21.00,121.00,21.00`,
    ]);
    expect(rolesOf(document)).toEqual(['creditor.name', '', 'creditor.account', '', '', '', '', 'amount']);
    expect(rulesBroken(document)).toEqual(['column-contested']);
  });

  it('takes the user’s word over its own, also for a repeated heading', async () => {
    const lines = ['Name;IBAN;Amount;Amount', `Weber;${DE};1,00;2,00`];
    const document = await open(lines, { table: { roles: { 'Amount (D)': 'amount', Name: '' } } });
    expect(rolesOf(document)).toEqual(['', 'creditor.account', '', 'amount']);
    expect(column(document, 'amount')).toEqual(['2.00']);
    expect(findingsOf(document)).toEqual([]);
  });

  it('opens a table that only the user’s choices make sense of', async () => {
    const document = await open(['Wer;Nr;Wieviel', 'Weber;12345678;100'], {
      table: { roles: { Nr: 'creditor.account', Wieviel: 'amount' } },
    });
    expect(column(document, 'amount')).toEqual(['100.00']);
  });

  it('puts together a Czech account and a name that stand in several columns', async () => {
    const source = await open(['Jméno;Příjmení;Předčíslí;Číslo účtu;Kód banky;Částka (Kč)', 'Jan;Novák;19;2000145399;0800;1 200,-']);
    const { document } = await convert(source, layoutWithId('iso.pain001.09'), { answers: PAYER });
    const values = ['creditor.account', 'creditor.name', 'amount', 'currency'].flatMap((role) => column(document, role));
    expect(values).toEqual(['CZ6508000000192000145399', 'Novák Jan', '1200.00', 'CZK']);
  });

  it('gives a Czech bank code its zero back, and says so', async () => {
    const document = await open(['Účet;Kód banky;Částka', '5873414774;100;30', '5873414774;2010;30']);
    expect([column(document, 'creditor.bank'), linesOf(document)]).toEqual([['0100', '2010'], ['2 warning zero-restored']]);
  });

  it('leaves a bank’s own table to its layout', async () => {
    const [file] = (await openExample(layoutWithId('cz.ppf.csv-domestic'))).files;
    expect((await detect(BUILT_IN, { ...file, name: 'list.csv' }))[0].layout.id).toBe('cz.ppf.csv-domestic');
  });
});

describe('amounts and dates', () => {
  const readAs = async (role, heading, cells) => column(await open([`IBAN;${heading}`, ...cells.map((cell) => `${DE};${cell}`)]), role);

  it('decides by the whole column, however far down the telling cell is', async () => {
    const many = (cell) => Array.from({ length: 1500 }, () => cell);
    expect((await readAs('amount', 'Amount', [...many('3.000'), '12,50']))[0]).toBe('3000.00');
    expect((await readAs('date', 'Date', [...many('03/04/2027'), '04/25/2027']))[0]).toBe('2027-03-04');
    expect(await readAs('amount', 'Amount', ['3,000 €', '1,234,567 €'])).toEqual(['3000.00', '1234567.00']);
  });

  it('marks what the column leaves open', async () => {
    const document = await open(['IBAN;Amount;Date', `${DE};3.000;03/04/2027`, `${FR};12,50;13/04/2027`, `${NL};1.25;04/13/2027`]);
    expect(linesOf(document)).toEqual(['2 error not-an-amount', '2 error not-a-date']);
  });

  it('does not take a number cell’s point for the author’s habit', async () => {
    const document = await openBook({
      List: [
        ['IBAN', 'Amount'],
        [DE, '3.000'],
        [FR, 12.5],
        [NL, 1.125],
      ],
    });
    expect(column(document, 'amount')).toEqual(['', '12.50', '1.125']);
  });

  it('keeps the currency that stands with an amount', async () => {
    const source = await open(['Name;IBAN;Amount', `Weber;${DE};45,5 €`, `Morel;${FR};USD 7`, `Reiger;${NL};9`]);
    expect(column(source, 'currency')).toEqual(['EUR', 'USD', '']);
    const table = await reopened((await convert(source, layoutWithId('table.xlsx'))).document);
    expect(column(table, 'currency')).toEqual(['EUR', 'USD', '']);
  });

  it('writes a typed amount in the column’s own way', async () => {
    const document = await open(['IBAN;Amount', `${DE};3.000`, `${FR};12,50`]);
    typeInto(document, 2, { column2: '7.25' });
    expect(column(await reopened(document), 'amount')).toEqual(['3000.00', '7.25']);
  });
});

describe('rows that are no payments', () => {
  const LIST = [
    'Payments in December',
    'Payer:;Zirbe;Date:;21.12.2026',
    '',
    'Name;IBAN;"Amount\n(EUR)";Details',
    `Weber;${DE};100,00;"two\nlines"`,
    ';;;',
    `Morel;${FR};50,50;`,
    'Total;;150,50;',
    'Prepared by;Jana;;',
  ];

  it('skips them with a warning that names the line', async () => {
    const document = await open(LIST);
    expect(column(document, 'message')).toEqual(['two\nlines', '']);
    expect(linesOf(document)).toEqual(['8 warning skipped-empty', '10 warning skipped-total', '11 warning skipped-note']);
  });

  it('keeps them in the file through an edit', async () => {
    const document = await open(LIST);
    typeInto(document, 1, { column3: '7' });
    expect(await savedText(document)).toBe(`${LIST.join('\r\n').replace('100,00', '7,00')}\r\n`);
  });

  it.each([
    [';;30,00', 'skipped-total'],
    ['Celkem k úhradě;;30,00', 'skipped-total'],
    ['Total for December;;30,00', 'skipped-total'],
    [';Итого:;31,00', 'skipped-wrong-total'],
    ['Name;IBAN;Amount', 'skipped-headings'],
    [`Total;${NL};30,00`, undefined],
    ['Total;;31,00', 'skipped-wrong-total'],
    ['Total: 30,00', 'skipped-total'],
    ['Total Energies;;20,00', undefined],
    ['Yhteensä;;30,00', 'skipped-total'],
    [';;31,00', undefined],
    ['Reiger;;', undefined],
  ])('judges %s', async (line, rule) => {
    const document = await open(['Name;IBAN;Amount', `Weber;${DE};10,00`, `Morel;${FR};20,00`, line]);
    expect([document.rows.length, ...rulesBroken(document)]).toEqual(rule ? [2, rule] : [3]);
  });

  it('keeps a payee called Total among the others, with a warning', async () => {
    const document = await open(['Name;IBAN;Amount', `Weber;${DE};10,00`, 'Total;;31,00', `Morel;${FR};20,00`]);
    expect([document.rows.length, ...linesOf(document)]).toEqual([3, '3 warning perhaps-total']);
  });

  it('warns of a payment above the headings', async () => {
    expect(rulesBroken(await open([`Reiger;${NL};5,00`, 'Name;IBAN;Amount', `Weber;${DE};10,00`]))).toEqual(['above-headings']);
  });

  it('does not read a line that an amount’s comma has split', async () => {
    expect(linesOf(await open(['Name,IBAN,Amount', `Weber,${DE},1,234.50`, `Morel,${FR},2.00`]))).toEqual(['2 error surplus-cells']);
  });
});

describe('a workbook', () => {
  const SHEETS = {
    Notes: [['Ask Jana about these']],
    December: [
      ['Supplier payments'],
      [],
      [null, 'Supplier', 'IBAN', 'Amount €', 'Invoice'],
      [null, 'Weber Druck', 'de89 3704 0044 0532 0130 00', 1840, 2291],
      [],
      [null, 'Atelier Morel', FR, '312,45', 'F-77'],
      [null, 'Total', null, 2152.45],
    ],
    January: [
      ['Name', 'IBAN', 'Amount'],
      ['Reiger', NL, 5],
    ],
  };

  it.each(['xlsx', 'xls'])('goes from an untidy %s to a valid credit transfer', async (bookType) => {
    const source = await openBook(SHEETS, {}, bookType);
    expect(source.layout.table.reading).toMatchObject({ sheets: ['Notes', 'December', 'January'], sheet: 'December' });
    expect(rulesBroken(source)).toEqual(['other-sheets', 'skipped-empty', 'skipped-total']);
    const result = await reopened((await convert(source, layoutWithId('iso.pain001.09'), { answers: PAYER })).document);
    expect(findingsOf(result)).toEqual([]);
    expect([column(result, 'creditor.account'), column(result, 'amount')]).toEqual([
      [DE, FR],
      ['1840.00', '312.45'],
    ]);
  });

  it('reads the sheet that the user chose, and refuses one that is not there', async () => {
    expect(column(await openBook(SHEETS, { table: { sheet: 'January' } }), 'creditor.name')).toEqual(['Reiger']);
    await expect(openBook(SHEETS, { table: { sheet: 'March' } })).rejects.toMatchObject({ id: 'unknown-sheet' });
  });

  it('keeps its titles and totals through an edit', async () => {
    const document = await openBook(SHEETS);
    typeInto(document, 1, { column4: '7' });
    const [{ bytes }] = await saveDocument(document);
    const { A1, D4, B7 } = XLSX.read(bytes).Sheets.December;
    expect([A1.v, D4.v, B7.v]).toEqual(['Supplier payments', 7, 'Total']);
  });

  it('is exported with accounts as text and amounts as numbers', async () => {
    const { document } = await convert(await openExample(layoutWithId('cz.abo')), layoutWithId('table.xlsx'));
    const [{ bytes }] = await saveDocument(document);
    const [first] = XLSX.utils.sheet_to_json(XLSX.read(bytes).Sheets.Rows);
    expect([typeof first['Counterparty’s account [account]'], typeof first['Amount [amount]']]).toEqual(['string', 'number']);
    expect((await reopened(document)).layout.table.reading).toBeUndefined();
  });
});
