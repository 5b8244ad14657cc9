import { expect, it } from 'vitest';
import { saveDocument } from '../../engine/export/write';
import { openDocument } from '../../engine/open/open';
import { ifobsAccrualsDbf } from '../../formats/ua/ifobs/accruals-dbf';
import { CONTEXT, reopened, rowOf, rulesBroken, typeInto } from '../../testing/documents';
import { encode } from '../encoding/code-pages';
import { columnsOf, newHeader, writeTable } from './table';

const column = (name, type, width) => ({ name, type, width, decimals: type === 'N' ? 2 : 0 });
const COLUMNS = [column('AMOUNT', 'N', 7), column('IDCODE', 'C', 10), column('TABNO', 'C', 2), column('LASTNAME', 'C', 10)];
const RECORDS = ['  100.50318474153441Бондаренко', ' 2000.00338812776657Мельник   '].map((record) => record.padStart(30));

const tableOf = (records = RECORDS, { columns = COLUMNS, encoding = 'cp866', count = records.length } = {}) =>
  writeTable(
    newHeader(columns, '2026-12-01'),
    records.map((record) => encode(record, encoding)),
    count,
  );
const open = (bytes) => openDocument([{ name: 'Amounts.dbf', bytes }], { ...CONTEXT, layout: ifobsAccrualsDbf });

it('reads columns by name, and changes only the bytes of an edited cell', async () => {
  const document = await open(tableOf());
  expect(rulesBroken(document)).toEqual([]);
  typeInto(document, 2, { amount: '77' });
  expect((await saveDocument(document))[0].bytes).toEqual(tableOf([RECORDS[0], RECORDS[1].replace('2000.00', '  77.00')]));
});

it('widens a column or adds one for a value that needs it', async () => {
  const document = await open(tableOf());
  typeInto(document, 1, { amount: '123456.78', firstName: 'Тарас' });
  const again = await reopened(document);
  expect(columnsOf(again.files[0].bytes).map(({ name, width }) => `${name} ${width}`)).toEqual([
    'AMOUNT 9',
    'IDCODE 10',
    'TABNO 2',
    'LASTNAME 10',
    'FIRSTNAME 38',
  ]);
  expect(again.rows.map(({ values }) => values)).toEqual(document.rows.map(({ values }) => values));
});

it('tells another code page by the letters', async () => {
  const document = await open(tableOf(RECORDS, { encoding: 'windows-1251' }));
  expect([rowOf(document, 1).values.surname, rulesBroken(document)]).toEqual(['Бондаренко', ['wrong-encoding']]);
});

it.each([
  ['a deleted record', tableOf([RECORDS[0], `*${RECORDS[1].slice(1)}`]), 1, ['deleted-record']],
  ['a lost record', tableOf(RECORDS, { count: 3 }), 2, ['record-count']],
  ['a record that is cut off', tableOf().slice(0, -26), 2, ['record-cut-off']],
  ['a repeated column', tableOf(RECORDS, { columns: COLUMNS.with(3, column('IDCODE', 'C', 10)) }), 2, ['repeated-field']],
  ['a binary column', tableOf(RECORDS, { columns: COLUMNS.with(3, column('LASTNAME', 'M', 10)) }), 2, ['binary-column']],
])('marks %s', async (_fault, bytes, rows, rules) => {
  const document = await open(bytes);
  expect([document.rows.length, rulesBroken(document)]).toEqual([rows, rules]);
});
