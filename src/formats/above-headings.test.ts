import * as XLSX from 'xlsx';
import { describe, expect, it } from 'vitest';
import { convert } from '../engine/convert/convert';
import { editDocument } from '../engine/edit/edit';
import { fixAll, isSafe } from '../engine/edit/fixes';
import { removeRecords } from '../engine/edit/rows';
import { saveDocument } from '../engine/export/write';
import { openDocument } from '../engine/open/open';
import { LAYOUTS, layoutWithId } from '../testing/catalogue';
import { CONTEXT, exampleText, openExample, openText, reopened, rulesBroken, savedText, typeInto } from '../testing/documents';

const [DE, FR, NL] = ['DE89370400440532013000', 'FR1420041010050500013M02606', 'NL91ABNA0417164300'];

const amountsOf = (document) => document.rows.map((row) => document.view(row).role('amount'));
const textOf = ({ storage, root }) => Array.from(storage.codec.pieces(root), ({ text }) => text).join('');
const openTable = (lines) => openText(`${lines.join('\r\n')}\r\n`, undefined, { name: 'list.csv' });

function openSheet(rows, layout) {
  const book = XLSX.utils.book_new();
  XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(rows), 'Amounts');
  const bytes = new Uint8Array(XLSX.write(book, { type: 'array', bookType: 'xls' }));
  return openDocument([{ name: 'list.xls', bytes }], { ...CONTEXT, layout });
}

/** The layout's example with its first two lines changing places. */
async function swapped(id, title = '') {
  const [headings, first, ...rest] = (await exampleText(layoutWithId(id))).split(/(?<=\n)/);
  return [title, first, headings, ...rest].join('');
}

describe.each(LAYOUTS.filter(({ syntax, table }) => syntax.family === 'delimited' && !table).map((layout) => [layout.id, layout]))(
  'a row at the very top of %s',
  (id, layout) => {
    it('opens as a row, and stays where it is', async () => {
      const [example, text] = [await openExample(layout), await swapped(id)];
      const document = await openText(text, layout);
      expect(amountsOf(document).sort()).toEqual(amountsOf(example).sort());
      expect(textOf(document)).toBe(text);
      if (example.root.source.text) expect(document.findings.errors).not.toEqual([]);
    });
  },
);

describe('a payment above a bank’s headings', () => {
  const open = async (id, title) => openText(await swapped(id, title), layoutWithId(id));

  it('has one finding, whose fix gives the sound file', async () => {
    const document = await open('cz.ppf.csv-domestic');
    expect(rulesBroken(document)).toEqual(['row-above-headings']);
    fixAll(document, isSafe);
    expect(await savedText(document)).toBe(await exampleText(document.layout));
  });

  it('is converted with the others', async () => {
    const { document } = await convert(await open('cz.ppf.csv-domestic'), layoutWithId('cz.ppf.gemini-domestic'));
    expect([amountsOf(document), rulesBroken(document)]).toEqual([['11250.40', '980.00'], []]);
  });

  it('is edited in its place', async () => {
    const document = await open('cz.ppf.csv-domestic');
    typeInto(document, 1, { amount: '7' });
    expect(await savedText(document)).toBe((await swapped('cz.ppf.csv-domestic')).replace('11250.40', '7.00'));
  });

  it('takes its finding with it', async () => {
    const document = await open('cz.ppf.csv-domestic');
    editDocument(document, (edit) => removeRecords(edit, [document.rows[0]]));
    expect([rulesBroken(document), rulesBroken(await reopened(document))]).toEqual([[], []]);
  });

  it('is told from a title, which no safe fix drops', async () => {
    const document = await open('cz.ppf.csv-domestic', 'Payments,December 2026,Labske strojirny\n');
    expect(amountsOf(document)).toEqual(['11250.40', '980.00']);
    expect(document.findings.all).toMatchObject([{ rule: 'row-above-headings', line: 2, fix: { safe: false } }]);
  });

  it('opens although a comma has split it', async () => {
    const text = (await swapped('cz.ppf.csv-domestic')).replace('11250.40', '11250,40');
    const document = await openText(text, layoutWithId('cz.ppf.csv-domestic'));
    expect([document.rows.length, ...rulesBroken(document)]).toEqual([2, 'row-above-headings', 'surplus-cells']);
  });
});

describe('a payment in a bank’s workbook', () => {
  const layout = layoutWithId('ua.ifobs.accruals-xls');
  const HEADINGS = ['CORRSNAME', 'ID', 'ACCOUNTNO', 'AMOUNT', 'IBAN'];
  const accrual = (kopecks) => ['', '', '26207558103927', kopecks];

  it('opens above the headings', async () => {
    const document = await openSheet([accrual(1000), HEADINGS, accrual(2000)], layout);
    expect([amountsOf(document), rulesBroken(document)]).toEqual([['10.00', '20.00'], ['row-above-headings']]);
    fixAll(document, isSafe);
    const mended = await reopened(document);
    expect([amountsOf(mended), rulesBroken(mended)]).toEqual([['10.00', '20.00'], []]);
  });

  it('is not taken for missing headings', async () => {
    const document = await openSheet([accrual(1000), accrual(2000)], layout);
    expect([amountsOf(document), rulesBroken(document)]).toEqual([['10.00', '20.00'], ['heading-row-missing']]);
  });
});

describe.each([
  ['CSV', openTable],
  ['a workbook', (lines) => openSheet(lines.map((line) => line.split(';')))],
])('the user’s own table in %s', (_kind, open) => {
  const BELOW = ['Name;IBAN;Amount', `Weber;${DE};10,00`, `Morel;${FR};20,00`];

  it('has the payments above its headings, and not the title', async () => {
    const document = await open(['Payments for December', `Reiger;${NL};5,00`, 'Run 12;;', ...BELOW]);
    expect([amountsOf(document), rulesBroken(document)]).toEqual([['5.00', '10.00', '20.00'], ['above-headings']]);
    typeInto(document, 1, { column3: '6' });
    expect(amountsOf(await reopened(document))).toEqual(['6.00', '10.00', '20.00']);
  });

  it('has one with a national account', async () => {
    const document = await open(['Ann Lee;20-00-00;55779911;5', 'Name;Sort code;Account number;Amount', 'Bo Ray;20-00-00;55779938;10']);
    expect(amountsOf(document)).toEqual(['5.00', '10.00']);
  });

  it.each(['30,00', '35,00'])('takes a bare %s for the total', async (total) => {
    expect(amountsOf(await open([`Reiger;${NL};5,00`, ...BELOW, `;;${total}`]))).toEqual(['5.00', '10.00', '20.00']);
  });

  it.each([
    ['Total;;30,00', []],
    ['Payroll;December;2026', []],
    [`Debit account:;${NL};30,00`, ['skipped-above-headings']],
  ])('takes %s for a title', async (title, rules) => {
    const document = await open([title, ...BELOW]);
    expect([amountsOf(document), rulesBroken(document)]).toEqual([['10.00', '20.00'], rules]);
  });
});

it('has the row above the headings of an exported table', async () => {
  const { document } = await convert(await openExample(layoutWithId('cz.ppf.csv-domestic')), layoutWithId('table.csv'));
  const [{ bytes }] = await saveDocument(document);
  const [headings, first, second] = new TextDecoder().decode(bytes).split('\r\n');
  const table = await openTable([first, headings, second]);
  expect([amountsOf(table), rulesBroken(table)]).toEqual([['11250.40', '980.00'], ['above-headings']]);
});
