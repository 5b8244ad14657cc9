import { describe, expect, it } from 'vitest';
import { convert } from '../../../engine/convert/convert';
import { editDocument } from '../../../engine/edit/edit';
import { fixAll, isFixable, isSafe } from '../../../engine/edit/fixes';
import { holdRows } from '../../../engine/edit/rows';
import { reportOf } from '../../../engine/export/inspection';
import { saveDocument } from '../../../engine/export/write';
import { openDocument } from '../../../engine/open/open';
import { layoutWithId } from '../../../testing/catalogue';
import { CONTEXT, rowOf, rulesBroken, typeInto } from '../../../testing/documents';
import { czechAccount } from '../../../testing/files';
import { formatted, openingOn, workbookOf } from '../../../testing/workbooks';
import { csobXlsDomestic } from './xls-domestic';

const payment = (number, amount: unknown = 100 * number) => ['11', '625726952', '22.12.2026', amount, czechAccount(number), '0100'];
const ROWS = [payment(1), payment(2)];
const NOTES = { rows: [['Ask Jana about these']] };

const open = (file, options?) => openDocument([file], { ...CONTEXT, ...options });
const openRows = (rows, plan?) => open(workbookOf({ List: { rows, ...plan } }));
const again = async (document) => open((await saveDocument(document))[0]);
const summary = (document) => [document.layout.id, reportOf(document).totals.CZK, ...rulesBroken(document)];
const inAbo = async (document) => (await convert(document, layoutWithId('cz.abo'), { answers: { 'debtor.name': 'Horak' } })).document;
const ID = csobXlsDomestic.id;

describe('payments that are not where the bank looks', () => {
  const INDENTED = [[], [], ...ROWS.map((row) => [null, null, ...row])];

  it.each([
    ['at an offset', { List: { rows: INDENTED } }, true],
    ['on a later sheet', { Empty: { rows: [] }, List: { rows: ROWS } }, true],
    ['behind notes', { Notes: NOTES, List: { rows: INDENTED } }, false],
    ['behind a hidden sheet', { Old: { rows: [payment(9)], hidden: true }, List: { rows: ROWS } }, false],
  ])('open %s, with an error that a fix mends', async (_where, sheets, safe) => {
    const document = await open(workbookOf(sheets));
    expect(summary(document)).toEqual([ID, '300.00', 'table-out-of-place']);
    expect([document.findings.all[0].fix.safe, rulesBroken(await inAbo(document))]).toEqual([safe, []]);
    typeInto(document, 1, { amount: '7' });
    expect(summary(await again(document))).toEqual([ID, '207.00', 'table-out-of-place']);
    fixAll(document, isFixable);
    expect(summary(await again(document))).toEqual([ID, '207.00']);
  });

  it('open under a title and headings', async () => {
    const rows = [['Platby'], ['prosinec'], [null, 'Typ', 'Z účtu', 'Datum', 'Částka', 'Na účet', 'Banka'], [null, ...payment(1)]];
    expect(summary(await openRows(rows)).slice(0, 3)).toEqual([ID, '100.00', 'table-out-of-place']);
  });

  it('give way to the first sheet, which the bank reads', async () => {
    const file = openingOn(workbookOf({ First: { rows: ROWS }, Second: { rows: [payment(9)] } }), 1);
    expect(summary(await open(file))).toEqual([ID, '300.00', 'sheets-unread']);
  });

  it('give way to a table in front, unless the layout is named', async () => {
    const list = {
      rows: [
        ['Name', 'Account', 'Amount'],
        ['Novák', `${czechAccount(3)}/0100`, 5],
      ],
    };
    expect((await open(workbookOf({ List: list, Old: { rows: ROWS } }))).layout.id).toBe('table.xlsx');
    const file = workbookOf({ Old: { rows: ROWS, hidden: true }, List: list });
    expect((await open(file)).layout.id).toBe('table.xlsx');
    expect(summary(await open(file, { layout: csobXlsDomestic }))).toEqual([ID, '300.00', 'hidden-sheet-read']);
  });
});

describe('what the bank reads otherwise than it shows', () => {
  it('counts hidden rows, and leaves them out of the file once they are held back', async () => {
    const document = await openRows(ROWS, { hiddenRows: [2] });
    expect([summary(document), rulesBroken(await inAbo(document))]).toEqual([[ID, '300.00', 'hidden-rows-counted'], ['source-finding']]);
    editDocument(document, (edit) => holdRows(edit, [rowOf(document, 2)], true));
    expect([summary(document), (await again(document)).rows.length]).toEqual([[ID, '100.00'], 1]);
  });

  it('writes a merged cell into each of its rows', async () => {
    const document = await openRows([payment(1), payment(2).with(2, null)], { merges: ['C1:C2'] });
    expect(summary(document)).toEqual([ID, '300.00', 'merged-cell']);
    fixAll(document, isSafe);
    expect(summary(await again(document))).toEqual([ID, '300.00']);
  });

  it.each([
    [payment(1, formatted(100, '"$"0.00')), 'currency-contradicted'],
    [payment(1, formatted(100.004, '0.00')), 'shown-rounded'],
    [[...payment(1), null, null, null, null, null, { t: 'e', v: 0x17 }], 'error-cell'],
  ])('has an error that follows into a conversion (%#)', async (row, rule) => {
    const document = await openRows([row]);
    const result = await inAbo(document);
    fixAll(result, isSafe);
    expect([rulesBroken(document), result.findings.errors.length]).toEqual([[rule], 1]);
  });

  it('takes crowns and noise for what they are', async () => {
    expect(summary(await openRows([payment(1, formatted(5120.07 - 5100, '#,##0.00 "Kč"'))]))).toEqual([ID, '20.07']);
  });
});
