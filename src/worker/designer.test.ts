import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, it } from 'vitest';
import { startsOf } from '../model/definition';
import { encode } from '../syntax/encoding/code-pages';
import { ACME } from '../testing/acme';
import { germanIban } from '../testing/files';
import { desk } from './desk';

const fileOf = (name, content) => ({ name, blob: new Blob([content]) });
const fixture = (name) => fileOf(name, readFileSync(new URL(`../formats/own/fixtures/${name}`, import.meta.url)));
const named = (definition) => ({ ...definition, id: 'own.test', title: 'Test' });
const gistOf = (fields) => fields.map(({ role, control, constant, date }) => role ?? control ?? constant ?? date ?? '?').join(' ');

async function guessed(sample) {
  const definition = named(await desk.guessDefinition(sample));
  return { definition, ...(await desk.tryDefinition(definition, sample)) };
}

afterEach(() => desk.setOwnFormats([]));

describe('a guess', () => {
  it('reads a sample with headings', async () => {
    const { definition, proof, preview } = await guessed(fixture('sample.csv'));
    expect(gistOf(definition.row)).toBe('P debtor.iban creditor.iban creditor.name amount currency date message priority');
    expect([proof, preview.summary.totals]).toMatchObject([{ is: 'same' }, [{ amount: '1500.00', currency: 'RON' }]]);
  });

  it('cuts a fixed-width sample', async () => {
    const { definition, proof } = await guessed(fixture('sample.txt'));
    expect(gistOf(definition.row)).toBe('D debtor.iban creditor.iban creditor.name amount currency date message');
    expect([startsOf(definition.row), proof]).toEqual([[0, 1, 25, 49, 84, 99, 102, 110], { is: 'same' }]);
  });

  it('finds a header, a trailer, a code page and decimal commas', async () => {
    const rows = [`1|${germanIban(1)}|Železářství Kříž|1200,50|29.12.2026`, `1|${germanIban(2)}|Tiskárna Lípa|80,00|30.12.2026`];
    const text = ['0|21.12.2026|0007', ...rows, 'TOTAL|2|1280,50', ''].join('\r\n');
    const { definition, proof } = await guessed(fileOf('a.dat', encode(text, 'windows-1250')));
    expect([definition.header, definition.row, definition.trailer].map(gistOf)).toEqual([
      '0 DD.MM.YYYY sequence',
      '1 creditor.iban creditor.name amount date',
      'TOTAL count total',
    ]);
    expect([definition, proof]).toMatchObject([{ separator: '|', encoding: 'windows-1250', extension: '.dat' }, { is: 'same' }]);
  });

  it('parts a count from the total that it touches, and gives room to figures on the right', async () => {
    const row = (name, amount, number) => `D${name.padEnd(20)}${germanIban(number).padEnd(34)}${amount.padStart(15)}29122026`;
    const rows = [row('Ann Lee', '1200.50', 1), row('Robert Ray', '80.00', 2), row('Carl Fox', '7.25', 3)];
    const { definition, proof } = await guessed(fileOf('a.txt', ['H20261221', ...rows, 'T000003000001287.75', ''].join('\n')));
    expect([definition.header, definition.row, definition.trailer].map(gistOf)).toEqual([
      'H YYYYMMDD',
      'D creditor.name creditor.iban amount date',
      'T count total',
    ]);
    expect([startsOf(definition.row), proof]).toEqual([[0, 1, 21, 55, 70], { is: 'same' }]);
  });

  it('takes a blank template’s headings', async () => {
    const { row } = await desk.guessDefinition(fileOf('blank.csv', 'Beneficiary IBAN,Beneficiary name,Amount,Value date\r\n'));
    expect(gistOf(row)).toBe('creditor.iban creditor.name amount date');
  });

  it('reads a workbook', async () => {
    const row = [
      { label: 'IBAN', role: 'creditor.iban' },
      { label: 'Amount', role: 'amount' },
      { label: 'Date', role: 'date' },
    ];
    const cells = { numberCells: true, dateCells: true };
    desk.setOwnFormats([named({ version: 1, syntax: 'spreadsheet', sheet: 'Orders', headings: true, row, ...cells })]);
    const { definition, proof } = await guessed((await desk.openExample('own.test')).origin.files[0]);
    expect([definition, proof]).toMatchObject([{ sheet: 'Orders', ...cells, row: [{}, { amount: 'point' }, {}] }, { is: 'same-cells' }]);
  });
});

it('says where a sample first differs', async () => {
  const sample = fixture('sample.txt');
  const { definition } = await guessed(sample);
  const row = definition.row.with(4, { ...definition.row[4], pad: undefined });
  expect((await desk.tryDefinition({ ...definition, row }, sample)).proof).toMatchObject({ is: 'different', line: 1, position: 85 });
});

describe('a caution', () => {
  const cautionsIn = async (lines) => (await guessed(fileOf('a.txt', `${lines.join('\r\n')}\r\n`))).cautions;

  it('names dates that fit both orders', async () => {
    const on = (...days) => cautionsIn(days.map((day, index) => `${germanIban(index + 1)};Ann Lee;1${index},50;${day}/2027`));
    expect(await on('01/04', '01/05', '02/02')).toMatchObject([{ is: 'either-order', pattern: 'DD/MM/YYYY' }]);
    expect(await on('01/04', '13/05', '02/02')).toEqual([]);
  });

  it('names a total that is left a constant, which the guess does not do for a small amount', async () => {
    const rows = [125050, 9900, 31].map((cents, index) => `P|${germanIban(index + 1)}|Ann Lee ${index}|${cents}|20270115`);
    const sample = fileOf('a.txt', `${[...rows, 'T|3|134981'].join('\r\n')}\r\n`);
    const { definition, cautions } = await guessed(sample);
    expect([definition.trailer.map(({ control }) => control), cautions]).toEqual([[undefined, 'count', 'total'], []]);
    const trailer = definition.trailer.with(2, { label: 'Sum', constant: '134981' });
    expect((await desk.tryDefinition({ ...definition, trailer }, sample)).cautions).toEqual([{ is: 'constant-total', label: 'Sum' }]);
  });

  it('names an amount that has run into a reference, and the trailer that then fits nothing', async () => {
    const rows = [
      ['Alfa a.s.', '0000001500000000020261'],
      ['Beta s.r.o.', '0000024083000000020262'],
      ['Carl Fox', '0000000999000000020277'],
    ].map(([name, figures], index) => `D${germanIban(index + 1)}${name.padEnd(25)}${figures}`);
    expect((await cautionsIn(['H24012027STAVBY', ...rows, 'T0000300000002658200'])).map(({ is }) => is)).toEqual([
      'long-amount',
      'odd-figure',
    ]);
  });
});

describe('a pasted table', () => {
  it.each([
    'No\tName\tPos\tLength\tType\tRequired\n1\tRecord type\t1\t1\tA\tAlways "D"\n2\tBeneficiary IBAN\t2\t34\tAN\tM\n3\tAmount\t36\t15\tN\tM\n4\tValue date\t53\t8\tDDMMYYYY\tM',
    'Record type 1-1 X(1) always D\nBeneficiary IBAN 2-35 X(34) M\nAmount 36-50 9(13)V99 M\nValue date 53-60 9(8) DDMMYYYY',
  ])('gives a fixed-width format (%#)', (text) => {
    const { syntax, row } = desk.checkDefinition(named(desk.designFromTable(text).definition));
    expect([syntax, gistOf(row), row.map(({ width }) => width)]).toEqual(['fixed', 'D creditor.iban amount  date', [1, 34, 15, 2, 8]]);
    expect(row.slice(1)).toMatchObject([{ required: true }, { amount: 'minor-units', pad: '0' }, {}, { date: 'DDMMYYYY' }]);
  });

  it('gives a delimited one where it has no positions, with its trailer', () => {
    const text = '1 | Account | 34 | Yes\n2 | Amount | 12 | Yes\n3 | Details | 140 | No\nTrailer record\nType | 1 | "T"\nTotal | 15';
    const { syntax, row, trailer } = desk.checkDefinition(named(desk.designFromTable(text).definition));
    expect([syntax, gistOf(row), row[2].width, gistOf(trailer)]).toEqual(['delimited', 'creditor.account amount message', 140, 'T total']);
  });

  it.each([
    ['In whole crowns, no decimals', 'whole-units', false],
    ['without cents', 'whole-units', false],
    ['in hellers, no decimal separator', 'minor-units', false],
    ['in whole cents', 'minor-units', false],
    ['no decimal point', 'minor-units', true],
    ['M', 'minor-units', true],
  ])('takes an amount’s unit from “%s”, or names it as assumed', (remark, amount, isAssumed) => {
    const { definition, assumed } = desk.designFromTable(`IBAN\t1\t24\nAmount\t25\t12\tN\t${remark}`);
    expect([definition.row[1].amount, assumed.length > 0]).toEqual([amount, isAssumed]);
  });

  it.each([
    ['8\tYYYYDDMM', 'YYYYDDMM', false],
    ['10\tMonth/day/year, e.g. 12/31/2026', 'MM/DD/YYYY', false],
    ['10\tday.month.year', 'DD.MM.YYYY', false],
    ['10\te.g. 01/02/2026', 'DD/MM/YYYY', true],
    ['8\tas agreed', 'YYYYMMDD', true],
  ])('takes a date’s order from “%s”, or names it as assumed', (remark, date, isAssumed) => {
    const { definition, assumed } = desk.designFromTable(`IBAN\t34\nAmount in cents\t15\nValue date\t${remark}`);
    expect([desk.checkDefinition(named(definition)).row[2].date, assumed.length > 0]).toEqual([date, isAssumed]);
  });

  it('is refused where it has no fields', () => {
    expect(() => desk.designFromTable('Dear customer')).toThrow('no-field-table');
  });
});

it('offers the built-in layouts that a definition can copy', async () => {
  const ids = (await desk.copyableLayouts()).map(({ id }) => id);
  expect(ids).toContain('cz.ppf.csv-foreign');
  expect(ids).not.toContain('cz.abo');
});

it.each(['openExample', 'openEmpty'])('keeps a draft’s definition when the format changes or goes (%s)', async (how) => {
  desk.setOwnFormats([ACME, { version: 2 }]);
  const { origin, summary } = await desk[how]('own.acme');
  for (const formats of [[{ ...ACME, implies: { currency: 'CZK' }, row: ACME.row.toReversed() }], []]) {
    desk.setOwnFormats(formats);
    expect(await desk.resume('draft', origin, [])).toMatchObject({
      totals: summary.totals,
      errors: summary.errors,
      layout: { isOwn: true },
    });
    const plan = await desk.planExport('draft', { layout: 'own.acme', answers: {}, settings: {}, split: false, screening: {} });
    expect(plan.preview).toMatch(/^D/);
  }
});
