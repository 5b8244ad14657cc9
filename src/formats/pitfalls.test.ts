import * as XLSX from 'xlsx';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { convert } from '../engine/convert/convert';
import { fixAll, isFixable, isSafe } from '../engine/edit/fixes';
import { reportOf } from '../engine/export/inspection';
import { saveDocument } from '../engine/export/write';
import { openDocument } from '../engine/open/open';
import { parseTypedAmount } from '../model/typed';
import { transliterate } from '../rules/transliteration';
import { layoutWithId } from '../testing/catalogue';
import {
  CONTEXT,
  exampleText,
  findingsOf,
  openExample,
  openText,
  reopened,
  rulesBroken,
  savedText,
  typeInto,
  writeInto,
} from '../testing/documents';

const [DE, FR] = ['DE89370400440532013000', 'FR1420041010050500013M02606'];
const PAYER = { 'debtor.name': 'Zirbe Moebel GmbH', 'debtor.account': 'AT212011184027351900', date: '2026-12-22' };
const [SEPA, CZECH, BACS] = ['iso.pain001.03', 'cz.ppf.csv-domestic', 'gb.barclays.three-day-sif'].map(layoutWithId);

const column = (document, role) => document.rows.map((row) => document.view(row).role(role));
const keyOf = (document, role) => document.schema.keysOf(role)[0];
const openChanged = async (layout, change, options) => openText(change(await exampleText(layout)), layout, options);

const openList = (amounts) =>
  openText(['Name;IBAN;Amount;Currency', ...amounts.map((amount, index) => `Weber;${[DE, FR][index % 2]};${amount};EUR`), ''].join('\n'));
const inSepa = async (amounts) => (await convert(await openList(amounts), SEPA, { answers: PAYER })).document;

/** The layout's example with texts set by role, a row each. */
async function exampleWith(layout, ...rows) {
  const document = await openExample(layout);
  rows.forEach((texts, index) =>
    writeInto(document, index + 1, Object.fromEntries(Object.entries(texts).map(([role, text]) => [keyOf(document, role), text]))),
  );
  return document;
}

function openBook(rows, date1904 = false) {
  const book = { ...XLSX.utils.book_new(), Workbook: { WBProps: { date1904 } } };
  XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(rows), 'Payments');
  return openDocument([{ name: 'list.xlsx', bytes: new Uint8Array(XLSX.write(book, { type: 'array', bookType: 'xlsx' })) }], CONTEXT);
}

describe('amounts', () => {
  it('reads 3.000 by its column, and asks where it stands alone', async () => {
    expect(column(await openList(['3.000', '12,50']), 'amount')).toEqual(['3000.00', '12.50']);
    const alone = await openList(['3.000']);
    expect(column(alone, 'amount')).toEqual(['']);
    expect(alone.findings.errors).toHaveLength(1);
  });

  it('reads signs, apostrophes and no-break spaces', () => {
    expect([' 45.5 €', "1'234.50", '1\u00a0234,50'].map((typed) => parseTypedAmount(typed))).toEqual(['45.50', '1234.50', '1234.50']);
  });

  it('takes the Unicode minus for a minus', async () => {
    expect(rulesBroken(await inSepa(['−20,00']))).toContain('negative-amount');
  });

  it('adds exactly', async () => {
    expect(await savedText(await inSepa(['0.10', '0.20']))).toContain('<CtrlSum>0.30</CtrlSum>');
  });
});

describe('characters', () => {
  it('transliterates, and drops no letter', () => {
    const inLatin = (text) => transliterate(text, (spelt) => /^[ -~]*$/.test(spelt), 'BG');
    expect(['Mägi OÜ', 'Тест ООД'].map(inLatin)).toEqual(['Magi OU', 'Test OOD']);
    expect(inLatin('株式 Ltd')).toBeUndefined();
  });

  it('offers what SEPA allows, and checks the length afterwards', async () => {
    const document = await exampleWith(
      layoutWithId('cz.sberbank.sepa'),
      { 'creditor.name': 'A & B', 'batch.id': 'RUN_1' },
      { 'creditor.name': 'ß'.repeat(40) },
    );
    expect(document.findings.all.map(({ fix }) => fix?.value)).toEqual(expect.arrayContaining(['A + B', 'RUN-1']));
    fixAll(document, isSafe);
    expect(findingsOf(document)).toContainEqual(expect.objectContaining({ rule: 'too-long', row: 2 }));
  });

  it.each([
    ['utf-8', '', 'NFC'],
    ['utf-8', '\ufeff', 'NFC'],
    ['windows-1250', '', 'NFC'],
    ['utf-8', '', 'NFD'],
  ])('reads the same text from %s %j %s', async (storedAs, mark, form) => {
    const change = (text) => mark + text.replace('Růžena Šťastná', 'Žluťoučký').normalize(form);
    expect(column(await openChanged(CZECH, change, { storedAs }), 'creditor.name')).toContain('Žluťoučký');
  });

  it('opens XML with a bare ampersand, or in another encoding than it declares', async () => {
    const named = (name) => (text) => text.replace(/(<Cdtr>\s*<Nm>)[^<]*/, `$1${name}`);
    for (const [name, storedAs, rule] of [
      ['A & B', 'utf-8', 'xml-ampersand'],
      ['Müller', 'windows-1252', 'xml-false-encoding'],
    ]) {
      const document = await openChanged(SEPA, named(name), { storedAs });
      expect(column(document, 'creditor.name')[0]).toBe(name);
      expect(document.findings.errors).toContainEqual(expect.objectContaining({ rule, fix: expect.objectContaining({ safe: true }) }));
    }
  });
});

describe('dialects of XML', () => {
  it.each([
    ['a time zone and milliseconds', (text) => text.replace('</CreDtTm>', '.123+01:00</CreDtTm>')],
    [
      'a schema location',
      (text) => text.replace('<Document', '<Document xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="a b"'),
    ],
    ['a single-quoted prolog', (text) => text.replace(/^.*/, (prolog) => prolog.replaceAll('"', "'"))],
    [
      'a prefix and an envelope',
      (text) => `<Envelope><Body>${text.replace(/^.*/, '').replace(/<\/?/g, '$&p:').replace('xmlns=', 'xmlns:p=')}</Body></Envelope>`,
    ],
  ])('reads %s', async (_name, change) => {
    const document = await openText(change(await exampleText(SEPA)));
    expect(document.layout.id).toBe(SEPA.id);
    expect(document.findings.errors).toEqual([]);
    expect(column(document, 'amount')).toEqual(column(await openExample(SEPA), 'amount'));
  });

  it('writes the plainest form', async () => {
    expect(await exampleText(SEPA)).toMatch(
      /^<\?xml version="1.0" encoding="UTF-8"\?>\s*<Document xmlns="[^"]+">[^]*<CreDtTm>[\d-]+T[\d:]{8}</,
    );
  });
});

describe('dates', () => {
  afterEach(() => vi.unstubAllEnvs());

  it.each(['Europe/Prague', 'America/Los_Angeles', 'Pacific/Auckland'])('keeps 4 January in %s', async (zone) => {
    vi.stubEnv('TZ', zone);
    for (const id of ['cz.csob.xls-domestic', 'cz.abo', 'table.xlsx', 'table.csv']) {
      const { document } = await convert(await openExample(CZECH), layoutWithId(id), { answers: { date: '2027-01-04' } });
      expect(column(await openDocument(await saveDocument(document), CONTEXT), 'date')).toEqual(['2027-01-04', '2027-01-04']);
    }
  });

  it.each([
    [false, 46391],
    [true, 44929],
  ])('reads a workbook whose 1904 system is %s', async (date1904, serial) => {
    const rows = [
      ['Name', 'IBAN', 'Amount', 'Date'],
      ['Weber', DE, 12.5, { t: 'n', v: serial, z: 'dd.mm.yyyy' }],
    ];
    expect(column(await openBook(rows, date1904), 'date')).toEqual(['2027-01-04']);
  });

  it('reads a date with slashes by the others in its file', async () => {
    const dates = ['12/22/2026', '1/4/2027'];
    const document = await openChanged(CZECH, (text) => text.replace(/\d\d\.\d\d\.\d{4}/g, () => dates.shift()));
    expect(rulesBroken(document)).toEqual(['date-spelling', 'date-order']);
    fixAll(document, isFixable);
    expect(column(document, 'date')).toEqual(['2026-12-22', '2027-01-04']);
  });
});

describe('identifiers that look like numbers', () => {
  it('keeps the zeros of a sort code, and not those that pad a symbol', async () => {
    expect(column(await reopened(await exampleWith(BACS, { 'counterparty.bank': '012345' })), 'creditor.bank')[0]).toBe('012345');
    const gpc = await openChanged(layoutWithId('cz.gpc'), (text) => text.replace(/^(075.{58}).{10}/m, '$10000120500'));
    expect(column(gpc, 'symbol.variable')[0]).toBe('120500');
  });

  it('says that Excel destroyed the digits', async () => {
    expect(rulesBroken(await exampleWith(BACS, { 'counterparty.number': '1.23457E+17' }))).toEqual(['digits-lost']);
    expect(
      rulesBroken(
        await openBook([
          ['Name', 'Account', 'Amount'],
          ['Weber', 1.23457e17, 12.5],
        ]),
      ),
    ).toContain('digits-lost');
  });

  it('offers lost zeros back', async () => {
    const czech = await openChanged(CZECH, (text) => text.replace(',0100,', ',100,'));
    expect(czech.findings.all).toMatchObject([{ fix: { value: '0100' } }]);
    const british = await exampleWith(BACS, { 'counterparty.bank': '134020', 'counterparty.number': '3849203' });
    expect(british.findings.all).toMatchObject([{ fix: { value: '03849203' } }]);
  });

  it('reads a currency written 980.0, and a tax number in groups', async () => {
    const layout = layoutWithId('ua.ifobs.payroll-csv');
    const text = (await exampleText(layout)).replaceAll(';980;', ';980.0;');
    const grouped = text.replace(/^\d+|(?<=;)\d+(?=;)/gm, (number) => number.replace(/\B(?=(\d{3})+$)/g, '\u00a0'));
    const document = await openText(grouped, undefined, { storedAs: 'windows-1251' });
    expect(document.layout.id).toBe(layout.id);
    expect(Object.keys(reportOf(document).totals)).toEqual(['UAH']);
  });
});

describe('absent and overlong values', () => {
  it('writes no empty element for a missing BIC or reference', async () => {
    const text = (await savedText(await inSepa(['12.50']))).replace(/>\s+</g, '><');
    expect(text).not.toMatch(/CdtrAgt|\/>|<(\w+)><\/\1>/);
    expect(text).toContain('<DbtrAgt><FinInstnId><Othr><Id>NOTPROVIDED</Id>');
    expect(text).toContain('<EndToEndId>NOTPROVIDED</EndToEndId>');
  });

  it('keeps long ids distinct when it shortens them', async () => {
    const document = await openExample(SEPA);
    for (const row of [1, 2]) writeInto(document, row, { endToEndId: 'A'.repeat(39) + row });
    expect(rulesBroken(document)).toEqual(['too-long', 'too-long']);
    fixAll(document, isFixable);
    expect(rulesBroken(document)).toEqual([]);
    const [first, second] = column(document, 'reference');
    expect(first).not.toBe(second);
  });
});

describe('structure', () => {
  it('refuses a line break typed into a cell that has no field', async () => {
    const document = await openChanged(BACS, (text) => text.replace('\r\n', ',NOTE\r\n'));
    writeInto(document, 1, { 'row+cell 7': 'A\nB' });
    expect(document.findings.all).toContainEqual(expect.objectContaining({ rule: 'control-character', blocking: true }));
  });

  it.each([
    ['cz.ppf.gemini-domestic', /(?<= ) {40}\r\n$/, 'error'],
    ['gb.barclays.mt103', /17\r\n:71A[^:]*:SHA\r\n-\r\n$/, 'warning'],
    ['ua.ifobs.employees-html', /<\/td><\/tr>\s*<\/table>[^]*/, 'error'],
  ])('says that %s is cut off in its last row', async (id, lost, severity) => {
    const document = await openChanged(layoutWithId(id), (text) => text.replace(lost, ''));
    expect(findingsOf(document)).toContainEqual(expect.objectContaining({ rule: 'file-cut-off', severity }));
  });

  it('counts widths in characters', async () => {
    const layout = layoutWithId('cz.ppf.gemini-domestic');
    expect(reportOf(await openChanged(layout, (text) => text, { storedAs: 'utf-8' })).rows).toEqual(
      reportOf(await openExample(layout)).rows,
    );
  });

  it('opens a statement that does not add up, with a warning', async () => {
    const document = await openChanged(layoutWithId('swift.mt940'), (text) => text.replace(/(:62F:.{10})/, '$&1'));
    expect(findingsOf(document)).toMatchObject([{ severity: 'warning' }]);
    expect(document.rows.length).toBeGreaterThan(1);
  });

  it('keeps a row with a bad account in the count and the total', async () => {
    const document = await inSepa(['1.10', '2.20', '3.30']);
    typeInto(document, 2, { [keyOf(document, 'creditor.iban') ?? keyOf(document, 'creditor.account')]: FR.replace('14', '15') });
    expect(reportOf(await reopened(document))).toMatchObject({
      count: 3,
      totals: { EUR: '6.60' },
      findings: [{ row: 2, severity: 'error' }],
    });
  });
});

describe('payees and currencies', () => {
  it('only warns of a bank code that our list lacks, and dates the list', async () => {
    const document = await exampleWith(SEPA, { 'creditor.account': 'CZ7799990000192000145399' });
    expect(findingsOf(document)).toContainEqual(expect.objectContaining({ severity: 'warning', message: expect.stringMatching(/20\d\d/) }));
    expect(document.findings.errors).toEqual([]);
  });

  it('refuses leva from 2026 on, states the rate and converts the amounts only on the user’s word', async () => {
    const document = await exampleWith(SEPA, { currency: 'BGN' });
    expect(findingsOf(document)).toMatchObject([
      { severity: 'error', message: expect.stringContaining('1.95583') },
      { rule: 'currency-changed' },
    ]);
    expect(document.findings.all.filter(isFixable)).toMatchObject([{ fix: { safe: false, toEuroFrom: 'BGN' } }]);
  });
});
