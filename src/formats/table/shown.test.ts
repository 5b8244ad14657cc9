import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { convert } from '../../engine/convert/convert';
import { mergeDocuments } from '../../engine/convert/merge';
import { changesIn } from '../../engine/edit/changes';
import { editDocument } from '../../engine/edit/edit';
import { fixAll, isFixable } from '../../engine/edit/fixes';
import { revertChange } from '../../engine/edit/revert';
import { holdRows, removeRecords } from '../../engine/edit/rows';
import { exportBatch } from '../../engine/export/export';
import { reportOf } from '../../engine/export/inspection';
import { saveDocument } from '../../engine/export/write';
import { samplerOf } from '../../engine/open/detect';
import { openDocument } from '../../engine/open/open';
import { layoutWithId } from '../../testing/catalogue';
import { CONTEXT, findingsOf, openExample, openText, rowOf, rulesBroken, typeInto } from '../../testing/documents';
import { formatted, openingOn, withXml, workbookOf } from '../../testing/workbooks';
import { WORKBOOK } from './workbook-kind';
import * as XLSX from 'xlsx';

const [DE, FR, NL] = ['DE89370400440532013000', 'FR1420041010050500013M02606', 'NL91ABNA0417164300'];
const PAYER = { 'debtor.name': 'Zirbe Moebel GmbH', 'debtor.account': 'AT212011184027351900', date: '2026-12-22', currency: 'EUR' };
const HEADINGS = ['Name', 'IBAN', 'Amount'];
const THREE = [HEADINGS, ['Weber', DE, 10], ['Morel', FR, 20], ['Reiger', NL, 40]];
const AS_TABLE = { layout: layoutWithId('table.xlsx') };
const SHEET = 'xl/worksheets/sheet1.xml';

const open = (file, options?) => openDocument([file], { ...CONTEXT, ...options });
const openRows = (rows, plan?, bookType?) => open(workbookOf({ List: { rows, ...plan } }, bookType));
const fixture = (name) => ({ name, bytes: new Uint8Array(readFileSync(new URL(`fixtures/${name}`, import.meta.url))) });
const again = async (document) => open((await saveDocument(document))[0]);
const column = (document, role) => document.rowsIn(document.root).map((row) => document.view(row).role(role));
const linesOf = (document) => findingsOf(document).map(({ rule, severity, line }) => `${line} ${severity} ${rule}`);
const paid = (source, options?) => exportBatch(source, { target: layoutWithId('iso.pain001.09'), answers: PAYER, ...options });
const savedSheet = async (document, name = 'List') => XLSX.read((await saveDocument(document))[0].bytes, { cellStyles: true }).Sheets[name];

describe('hidden rows', () => {
  const filtered = () => openRows(THREE, { hiddenRows: [3] });

  it('are in the report as held back, and in no count, total or export', async () => {
    const document = await filtered();
    expect(reportOf(document)).toMatchObject({
      count: 2,
      totals: { '': '50.00' },
      rows: [{ held: undefined }, { row: 2, held: true, amount: '20.00' }, { row: 3, held: undefined }],
      findings: [{ rule: 'hidden-rows-held', severity: 'warning', message: expect.stringContaining('lines: 3') }],
    });
    const { parts, verdict } = await paid(document);
    expect([column(parts[0].document, 'amount'), verdict]).toEqual([['10.00', '40.00'], 'warnings']);
  });

  it.each(['ht="0" customHeight="1"', 'ht="0.75" customHeight="1"', "hidden='true' outlineLevel='1'"])('are told by %s', async (how) => {
    const file = withXml(workbookOf({ List: { rows: THREE } }), SHEET, '<row r="2"', `<row r="2" ${how}`);
    expect(column(await open(file), 'amount')).toEqual(['20.00', '40.00']);
  });

  it('can be released, as a change that can be taken back', async () => {
    const document = await filtered();
    editDocument(document, (edit) => holdRows(edit, [rowOf(document, 2)], false));
    expect([changesIn(document).map(({ kind }) => kind), rulesBroken(document)]).toEqual([['released'], []]);
    expect(column(await again(document), 'amount')).toEqual(['10.00', '20.00', '40.00']);
    editDocument(document, (edit) => revertChange(edit, changesIn(document)[0]));
    expect(rulesBroken(document)).toEqual(['hidden-rows-held']);
  });

  it('leave an untouched workbook as it is', async () => {
    const document = await filtered();
    expect((await exportBatch(document)).parts[0].files[0].bytes).toEqual(document.files[0].bytes);
  });

  describe.each(['months.xlsx', 'months.xls', 'months.ods'])('in %s', (name) => {
    it('are held back on the sheet in front, whose hidden column is known', async () => {
      const document = await open(fixture(name), AS_TABLE);
      expect([column(document, 'amount'), rulesBroken(document)]).toEqual([
        ['10.50', '40.00'],
        ['hidden-rows-held', 'other-sheets'],
      ]);
      expect(WORKBOOK.find((await samplerOf(fixture(name)))(document.layout))).toMatchObject({
        sheet: 'December',
        hidden: [3],
        rivals: ['November'],
      });
    });

    it('stay hidden through an edit that moves them, and so do those of other sheets', async () => {
      const document = await open(fixture(name), AS_TABLE);
      editDocument(document, (edit) => removeRecords(edit, [rowOf(document, 1)]));
      const [file] = await saveDocument(document);
      const { rows } = reportOf(await open(file));
      expect(rows.map(({ amount, held }) => [amount, held])).toEqual([
        ['20.00', true],
        ['30.00', true],
        ['40.00', undefined],
      ]);
      expect(column(await open(file, { table: { sheet: 'November' } }), 'amount')).toEqual(['2.00']);
      expect(WORKBOOK.find((await samplerOf(file))(document.layout))).toMatchObject({ hidden: [3], rivals: ['November'] });
    });
  });
});

describe('of several sheets', () => {
  const OLD = {
    rows: [
      [...HEADINGS, 'Message'],
      ['Old', DE, 1, 'Paid'],
    ],
  };

  it.each(['xlsx', 'xls'])('a hidden one is read only when it is asked for, in %s', async (bookType) => {
    const file = workbookOf({ Old: { ...OLD, hidden: true }, New: { rows: THREE } }, bookType);
    expect([(await open(file)).layout.table.reading.sheet, rulesBroken(await open(file))]).toEqual(['New', []]);
    expect(column(await open(file, { table: { sheet: 'Old' } }), 'amount')).toEqual(['1.00']);
  });

  it('a hidden one does not win over a sheet that is no table', async () => {
    const file = workbookOf({ Old: { ...OLD, hidden: true }, Notes: { rows: [['Ask Jana']] } });
    expect((await open(file, { table: {} })).layout.table.reading.sheet).toBe('Notes');
  });

  it.each([
    ['payments', THREE, 'Front'],
    ['notes', [['Ask Jana']], 'Old'],
    ['payees', THREE.map((row) => row.slice(0, 2)), 'Old'],
  ])('the one in front, with %s, is read if it has all that payments need', async (_what, rows, sheet) => {
    expect((await open(openingOn(workbookOf({ Old: OLD, Front: { rows } }), 1))).layout.table.reading.sheet).toBe(sheet);
  });
});

describe.each(['xlsx', 'xls'])('a number format in %s', (bookType) => {
  it.each([
    [89999, '00\\-00\\-00', '08-99-99'],
    [6774744, '00000000', '06774744'],
    [123456789, '000000', '123456789'],
    [192000145399, '[>9999999999]0\\-0000000000;0', '19-2000145399'],
    [2000145399, '[>9999999999]0\\-0000000000;0', '2000145399'],
    [42, '"INV-"0000', 'INV-0042'],
    [1234567, '#\\ ##0', '1234567'],
    [1234567, '#,##0.00', '1234567'],
  ])('shows %d in %s as %s', async (value, format, shown) => {
    const document = await openRows(
      [
        [...HEADINGS, 'Reference'],
        ['Weber', DE, 1, formatted(value, format)],
      ],
      {},
      bookType,
    );
    expect(column(document, 'reference')).toEqual([shown]);
  });

  it.each([
    ['"$"#,##0.00', 'USD'],
    ['[$$-1009]#,##0.00', 'CAD'],
    ['#,##0.00\\ [$€-407];[Red]\\-#,##0.00\\ [$€-407]', 'EUR'],
    ['_-* #,##0.00\\ "Kč"_-;\\-* #,##0.00\\ "Kč"_-;_-* "-"??\\ "Kč"_-;_-@_-', 'CZK'],
    ['#,##0.00\\ \\z\\ł', 'PLN'],
    ['[$CHF]\\ #,##0.00', 'CHF'],
    ['#,##0.00\\ [$kr-41D]', 'SEK'],
    ['#,##0.00_€', ''],
    ['[$-409]0.00" net"', ''],
  ])('gives an amount in %s the currency “%s”', async (format, currency) => {
    const document = await openRows([HEADINGS, ['Weber', DE, formatted(310.25, format)]], {}, bookType);
    expect([reportOf(document).totals, rulesBroken(document)]).toEqual([{ [currency]: '310.25' }, []]);
  });
});

describe('the currency of a format', () => {
  const DOLLARS = formatted(310.25, '"$"0.00');
  const beside = (currency) =>
    openRows([
      [...HEADINGS, 'Currency'],
      ['Weber', DE, DOLLARS, currency],
    ]);

  it('reaches a conversion, and outlasts an edit', async () => {
    const document = await openRows([HEADINGS, ['Weber', DE, DOLLARS], ['Morel', FR, formatted(5, '0.00 [$€-407]')]]);
    typeInto(document, 1, { column3: '7.5' });
    expect(reportOf((await paid(document, { answers: {} })).parts[0].document).totals).toEqual({ USD: '7.50', EUR: '5.00' });
    expect((await savedSheet(document)).C2).toMatchObject({ t: 'n', v: 7.5, z: '"$"0.00' });
  });

  it('is an error where a column or the heading states another', async () => {
    const headed = await openRows([
      ['Name', 'IBAN', 'Amount (EUR)'],
      ['Weber', DE, DOLLARS],
    ]);
    for (const document of [await beside('EUR'), headed]) {
      expect(linesOf(document)).toEqual(['2 error currency-contradicted']);
      expect((await paid(document, { fixes: { safe: true } })).verdict).toBe('errors');
    }
    expect(reportOf(await beside('AUD'))).toMatchObject({ totals: { AUD: '310.25' }, findings: [] });
  });

  it.each([
    [{ column3: '310.25' }, { EUR: '310.25' }],
    [{ column4: 'USD' }, { USD: '310.25' }],
  ])('is settled by typing %o', async (typed, totals) => {
    const document = await beside('EUR');
    typeInto(document, 1, typed);
    expect(reportOf(await again(document))).toMatchObject({ totals, findings: [] });
  });

  it('leaves an amount unread where its sign has several meanings', async () => {
    expect(linesOf(await openRows([HEADINGS, ['Weber', DE, formatted(5, '0.00 "kr"')]]))).toEqual(['2 error not-an-amount']);
  });
});

describe('decimals', () => {
  const withAmount = (cell) => openRows([HEADINGS, ['Weber', DE, cell]]);

  it.each([
    [5120.07 - 5100, '20.07'],
    [5_120_000.07 - 5_119_999, '1.07'],
    [0.1 + 0.2, '0.30'],
    [1250.4019, '1250.4019'],
    [9_999_999_999.99, '9999999999.99'],
  ])('of %d are those of %s', async (value, amount) => {
    const document = await withAmount(value);
    expect([column(document, 'amount'), rulesBroken(document)]).toEqual([[amount], []]);
  });

  it.each([
    [1250.4019, '#,##0.00 "€"', 'error', '1250.40'],
    [1.005, '0.00', 'error', '1.01'],
    [75.5, '#,##0', 'warning', '76.00'],
  ])('of %d that %s hides are an %s, and %s is offered', async (value, format, severity, shown) => {
    const document = await withAmount(formatted(value, format));
    const [currency] = column(document, 'currency');
    expect(document.findings.all).toMatchObject([{ rule: 'shown-rounded', severity, fix: { safe: false, value: shown } }]);
    expect((await paid(document, { fixes: { safe: true } })).verdict).toBe(`${severity}s`);
    fixAll(document, isFixable);
    expect(reportOf(await again(document))).toMatchObject({ totals: { [currency]: shown }, findings: [] });
  });

  it('that are typed into a cell without any are shown', async () => {
    const document = await withAmount(formatted(75, '#,##0'));
    typeInto(document, 1, { column3: '7.25' });
    expect(await savedSheet(document)).toMatchObject({ C2: { t: 'n', w: '7.25' } });
  });
});

describe('merged cells', () => {
  const DATED = [
    [...HEADINGS, 'Date'],
    ['Weber', DE, 10, '5.1.2027'],
    ['Morel', FR, 20],
    ['Reiger', NL, 40],
  ];

  it.each(['xlsx', 'xls'])('reach every row that they span in %s', async (bookType) => {
    expect(column(await openRows(DATED, { merges: ['D2:D3'] }, bookType), 'date')).toEqual(['2027-01-05', '2027-01-05', '']);
  });

  it('reach the due date from the invoice’s', async () => {
    const rows = [
      [...HEADINGS, 'Invoice date', 'Due date'],
      ['Weber', DE, 10, formatted(46392, 'd.m.yyyy')],
      ['Morel', FR, 20, '1.1.2027', '6.1.2027'],
    ];
    expect(column(await openRows(rows, { merges: ['D2:E2'] }), 'date')).toEqual(['2027-01-05', '2027-01-06']);
  });

  it('stay merged through an edit elsewhere, and give each row its value where they are undone', async () => {
    const document = await openRows(DATED, { merges: ['D2:D4'] });
    typeInto(document, 1, { column3: '11' });
    expect((await savedSheet(document))['!merges']).toHaveLength(1);
    typeInto(document, 1, { column4: '6.1.2027' });
    expect(column(await again(document), 'date')).toEqual(['2027-01-06', '2027-01-05', '2027-01-05']);
    editDocument(document, (edit) => removeRecords(edit, [rowOf(document, 1)]));
    expect(column(await again(document), 'date')).toEqual(['2027-01-05', '2027-01-05']);
  });

  it('make no headings or payments of titles, totals and tall rows', async () => {
    const rows = [['Amount'], [], HEADINGS, ['Suppliers 2027'], ['Weber', DE, 10], [], ['Morel', FR, 20], ['Yhteensä', null, 30]];
    const document = await openRows(rows, { merges: ['A1:C2', 'A4:C4', 'A5:A6', 'B5:B6', 'C5:C6', 'A8:B8'] });
    expect(column(document, 'amount')).toEqual(['10.00', '20.00']);
    expect(rulesBroken(document)).toEqual(['skipped-note', 'skipped-empty', 'skipped-total']);
  });

  it('do not pay one amount twice unasked', async () => {
    const rows = [
      [...HEADINGS, 'Message'],
      ['Weber', DE, 10, 'Invoice 1'],
      [null, null, null, 'Invoice 2'],
    ];
    const document = await openRows(rows, { merges: ['A2:A3', 'B2:B3', 'C2:C3'] });
    expect([linesOf(document), (await paid(document, { fixes: { safe: true } })).verdict]).toEqual([['3 error merged-amount'], 'errors']);
    expect((await exportBatch(document, { target: layoutWithId('table.csv') })).verdict).toBe('errors');
    fixAll(document, isFixable);
    expect(reportOf(await again(document))).toMatchObject({ totals: { '': '20.00' }, findings: [] });
  });

  it('do not make a payment of a subtotal that they span', async () => {
    const spanned = (amount) =>
      openRows([HEADINGS, ['Weber', DE, 10], [null, null, 20], [null, null, amount]], { merges: ['A2:A4', 'B2:B4'] });
    expect(linesOf(await spanned(formatted(30, '0', 'SUM(C2:C3)')))).toEqual(['4 warning skipped-total']);
    expect(linesOf(await spanned(30))).toEqual(['4 warning perhaps-sum']);
  });
});

describe('a failed formula', () => {
  const FAILED = { t: 'e', v: 0x2a };

  it.each(['xlsx', 'xls'])('is an error with no fix in each column that is used, in %s', async (bookType) => {
    const rows = [
      [...HEADINGS, 'Reference', 'Colour'],
      ['Weber', DE, 1, FAILED, FAILED],
      [FAILED, FR, 2, 'A'],
      [],
      ['Reiger', null, FAILED],
    ];
    const document = await openRows(rows, {}, bookType);
    const errors = document.findings.errors.map(({ rule, field, fix }) => [rule, field, fix]);
    expect(errors).toEqual(['column4', 'column1', 'column3'].map((field) => ['error-cell', field, undefined]));
    const [{ document: result }] = (await paid(document, { fixes: { safe: true } })).parts;
    expect(new Set(findingsOf(result).flatMap(({ severity, row }) => (severity === 'error' ? row : [])))).toEqual(new Set([1, 2, 3]));
    expect(JSON.stringify(reportOf(result).rows)).not.toContain('N/A');
  });

  it('is an error where it fills the column that would have been paid', async () => {
    expect(
      rulesBroken(
        await openRows([
          [...HEADINGS, 'Net pay'],
          ['Weber', DE, 10, FAILED],
        ]),
      ),
    ).toContain('error-cell');
  });

  it('is still an error after a merge', async () => {
    const { document } = await mergeDocuments([await openRows(THREE), await openRows([HEADINGS, [FAILED, DE, 1]])]);
    const [{ document: result }] = (await paid(document, { fixes: { safe: true } })).parts;
    expect([document.findings.errors.length, result.findings.errors.length]).toEqual([1, 1]);
  });

  it('is an error in a text that was saved from the sheet', async () => {
    expect(linesOf(await openText(`Name;IBAN;Amount\n#NV;${DE};1,00\n#1 Cars;${FR};2,00\n`))).toEqual(['2 error error-cell']);
  });

  it('is an error where the library does not know its kind', async () => {
    const file = withXml(workbookOf({ List: { rows: [HEADINGS, [FAILED, DE, 1]] } }), SHEET, '#N/A', '#SPILL!');
    expect(rulesBroken(await open(file))).toEqual(['error-cell']);
  });
});

describe('a formula without a result', () => {
  const withLastRow = (cells) => withXml(workbookOf({ List: { rows: THREE } }), SHEET, /<row r="4".*<\/row>/, `<row r="4">${cells}</row>`);

  it.each(['<c r="C4"><f>C2*3</f><v></v></c>', '<c r="C4" t="n"><f>C2*3</f><v/></c>', '<c r="C4" t="str"><f>C2*3</f></c>'])(
    'keeps its row as %s, with an error that outlasts a save',
    async (cell) => {
      const document = await open(withLastRow(cell));
      expect([linesOf(document), (await paid(document)).verdict]).toEqual([['4 error formula-without-result'], 'errors']);
      typeInto(document, 1, { column3: '11' });
      expect(linesOf(await again(document))).toEqual(['4 error formula-without-result']);
      editDocument(document, (edit) => removeRecords(edit, [rowOf(document, 1)]));
      expect(linesOf(await again(document))).toEqual(['3 error formula-without-result']);
    },
  );

  it('is not one whose result is an empty text', async () => {
    expect(reportOf(await open(withLastRow('<c r="C4" t="str"><f>IF(A4="","",1)</f><v></v></c>')))).toMatchObject({
      count: 2,
      findings: [],
    });
  });

  it('is one whose zero waits to be worked out on opening', async () => {
    const zero = withLastRow('<c r="C4"><f>C2*3</f><v>0</v></c>');
    const waiting = withXml(zero, 'xl/workbook.xml', '</workbook>', '<calcPr fullCalcOnLoad="1"/></workbook>');
    expect([rulesBroken(await open(zero)), rulesBroken(await open(waiting))]).toEqual([[], ['formula-without-result']]);
  });
});

describe('a workbook that we write', () => {
  it.each(['table.xlsx', 'cz.csob.xls-domestic'])('has widths, and text in the empty cells of text columns, as %s', async (id) => {
    const { document } = await convert(await openExample(layoutWithId('cz.abo')), layoutWithId(id));
    const [sheet] = Object.values(XLSX.read((await saveDocument(document))[0].bytes, { cellStyles: true, dense: true }).Sheets);
    const cells = sheet['!data'].at(-1);
    const texts = document.schema.shape.fields.row.flatMap(({ type }, at) =>
      ['text', 'identifier'].includes(type.kind) ? [cells[at]] : [],
    );
    expect(new Set(texts.map(({ t, z }) => t + z))).toEqual(new Set(['s@', 'z@']));
    expect(cells.filter((cell, at) => sheet['!cols'][at].width < String(cell.v ?? '').length)).toEqual([]);
  });

  it('keeps a text that looks like an escape', async () => {
    const { document } = await convert(await openText(`Name,IBAN,Amount\nA_x0041_x0042_B,${DE},1.50\n`), layoutWithId('table.xlsx'));
    expect(column(await again(document), 'creditor.name')).toEqual(['A_x0041_x0042_B']);
  });
});
