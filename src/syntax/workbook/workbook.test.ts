import { describe, expect, it } from 'vitest';
import { fixAll, isSafe } from '../../engine/edit/fixes';
import { saveDocument } from '../../engine/export/write';
import { openDocument } from '../../engine/open/open';
import { ifobsAccrualsXls } from '../../formats/ua/ifobs/accruals-xls';
import { STAFF } from '../../formats/ua/ifobs/examples';
import { ifobsPayrollXls } from '../../formats/ua/ifobs/payroll-xls';
import { CONTEXT, openExample, reopened, rowOf, rulesBroken, typeInto } from '../../testing/documents';
import { encode } from '../encoding/code-pages';
import * as XLSX from 'xlsx';

const HEADINGS = ['CORRSNAME', 'ID', 'ACCOUNTNO', 'AMOUNT', 'IBAN'];
const [{ name, taxNumber, account, iban }] = STAFF;
const ROW = [name, taxNumber, account, 123450, iban];

const openBook = (book, layout, bookType = 'biff8') =>
  openDocument([{ name: 'book.xls', bytes: new Uint8Array(XLSX.write(book, { type: 'array', bookType })) }], { ...CONTEXT, layout });
const openRows = (rows, sheet = 'Amounts', bookType?) =>
  openBook(XLSX.utils.book_new(XLSX.utils.aoa_to_sheet(rows), sheet), ifobsAccrualsXls, bookType);
const savedBook = async (document) => XLSX.read((await saveDocument(document))[0].bytes, { cellNF: true });

describe('a sheet that the bank would misread', () => {
  it.each([
    ['other captions', [['ПІБ', 'Код', 'Рахунок', 'Сума', 'Рах.'], ROW], []],
    ['no headings', [ROW], ['heading-row-missing']],
    ['columns out of order', [HEADINGS.toReversed(), ROW.toReversed()], ['heading-out-of-place']],
  ])('gives the same row with %s, and after the fix', async (_form, rows, rules) => {
    const document = await openRows(rows);
    expect(rulesBroken(document)).toEqual(rules);
    fixAll(document, isSafe);
    const again = await reopened(document);
    expect(rulesBroken(again)).toEqual([]);
    expect(again.rows.map(({ values }) => values)).toEqual([{ name, taxNumber, account, amount: '123450', iban }]);
  });

  it('steps over a title', async () => {
    const document = await openRows([['Грудень'], [], HEADINGS, ROW]);
    expect([document.rows.length, rulesBroken(document)]).toEqual([1, ['text-above-header']]);
  });

  it('marks another name or kind of workbook', async () => {
    expect(rulesBroken(await openRows([HEADINGS, ROW], 'Sheet1'))).toEqual(['sheet-name']);
    expect(rulesBroken(await openRows([HEADINGS, ROW], 'Amounts', 'xlsx'))).toEqual(['wrong-workbook']);
  });
});

it('reads an Excel 95 workbook in its own code page, and offers to save it in a later form', async () => {
  // The library writes no Cyrillic in this format, so the name is put in afterwards.
  const stored = 'x'.repeat(name.length);
  const book = XLSX.utils.book_new(XLSX.utils.aoa_to_sheet([HEADINGS, ROW.with(0, stored)]), 'Amounts');
  const bytes = Buffer.from(XLSX.write(book, { type: 'array', bookType: 'biff5' }));
  bytes.set(encode(name, 'windows-1251'), bytes.indexOf(stored));
  bytes.writeUInt16LE(1251, bytes.indexOf(Buffer.from([0x42, 0, 2, 0])) + 4);
  const document = await openDocument([{ name: 'book.xls', bytes }], CONTEXT);
  expect(rulesBroken(document)).toEqual(['wrong-workbook']);
  fixAll(document, isSafe);
  const again = await reopened(document);
  expect([rowOf(again, 1).values.name, rulesBroken(again)]).toEqual([name, []]);
});

describe('cells', () => {
  const editedSheet = async (edit) => {
    const book = await savedBook(await openExample(ifobsPayrollXls));
    edit(book);
    return openBook(book, ifobsPayrollXls);
  };

  it('marks a number of more than 15 digits, and takes a shorter one', async () => {
    expect(rulesBroken(await openRows([HEADINGS, ['', '', 2620850031827400000, 100]]))).toEqual(['digits-lost']);
    expect(rowOf(await openRows([HEADINGS, ['', '', Number(account), 100]]), 1).values.account).toBe(account);
  });

  it('keeps each cell’s type through an edit, and heads a column that is added', async () => {
    const document = await openRows([HEADINGS.slice(0, 4), ROW.slice(0, 4)]);
    typeInto(document, 1, { amount: '77', taxNumber: '000000000', iban });
    expect((await savedBook(document)).Sheets.Amounts).toMatchObject({
      B2: { t: 's', v: '000000000' },
      D2: { t: 'n', v: 7700 },
      E1: { v: 'IBAN' },
    });
  });

  it('takes one space for what it stands for, and an empty cell for nothing', async () => {
    expect(rowOf(await editedSheet(({ Sheets }) => (Sheets.Amounts.A2.v = ' ')), 1).values.taxNumber).toBe('000000000');
    expect(rulesBroken(await editedSheet(({ Sheets }) => delete Sheets.Amounts.A2))).toEqual(['required']);
  });

  it('turns a date that is text into a date cell where the bank demands one', async () => {
    const document = await editedSheet(({ Sheets }) => (Sheets.SheduleInfo.A2 = { t: 's', v: '21.12.2026' }));
    expect(rulesBroken(document)).toEqual(['not-a-date-cell']);
    fixAll(document, isSafe);
    expect((await savedBook(document)).Sheets.SheduleInfo.A2).toMatchObject({ t: 'n', v: 46377 });
  });

  it('keeps the rows of a workbook that lacks the header’s sheet', async () => {
    const document = await editedSheet((book) => Object.assign(book, { SheetNames: ['Sheet1'], Sheets: { Sheet1: book.Sheets.Amounts } }));
    expect(document.rows).toHaveLength(3);
  });

  it('keeps a text of over 255 characters in the old format', async () => {
    const document = await openExample(ifobsPayrollXls);
    typeInto(document, 1, { comment: 'ї'.repeat(300) });
    expect((await reopened(document)).root.values.comment).toHaveLength(300);
  });

  it('reads the same day on the 1904 date system', async () => {
    const document = await editedSheet((book) => {
      book.Workbook.WBProps.date1904 = true;
      book.Sheets.SheduleInfo.A2.v -= 1462;
    });
    expect(document.root.values.date).toBe('21.12.2026');
  });
});
