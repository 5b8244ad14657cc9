import { unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { columnOf, errorsOf, fieldOf, openVaried, sumOf } from '../../testing/batches';
import { layoutWithId } from '../../testing/catalogue';
import { findingsOf, openExample, reopened } from '../../testing/documents';
import { editDocument } from '../edit/edit';
import { holdRows } from '../edit/rows';
import { convert } from './convert';
import { convertInParts, zipOf } from './split';

const splitConversion = async (...given) => (await convertInParts(...given))?.map(({ document }) => document);

const split = (source, id, options) => splitConversion(source, layoutWithId(id), options);
const namesOf = (parts) => parts.map(({ storage }) => storage.name);

describe('a conversion in parts', () => {
  it('gives nothing where one file will do', async () => {
    const source = await openVaried('cz.abo', [{ date: '2026-12-22' }, { date: '2026-12-23' }]);
    expect(await split(source, 'cz.abo')).toBeUndefined();
    expect(await split(source, 'iso.pain001.09')).toBeUndefined();
    expect(await split(source, 'table.csv')).toBeUndefined();
  });

  it('cuts a file that is too long for its own layout, keeping every field', async () => {
    const rows = Array.from({ length: 702 }, (_, index) => ({ amount: '10.01', reference: `R${index}` }));
    const source = await openVaried('gb.barclays.sif', rows);
    expect(errorsOf(source)).toEqual(['0 undefined too-many-rows']);
    editDocument(source, (edit) => holdRows(edit, source.rows.slice(-1), true));
    const parts = await Promise.all((await split(source, 'gb.barclays.sif')).map(reopened));
    expect(parts.map(sumOf)).toEqual(['3503.50 GBP', '3503.50 GBP', '10.01 GBP']);
    expect(parts.flatMap(errorsOf)).toEqual([]);
    expect(parts.flatMap((part) => part.rows.map(({ values }) => values))).toEqual(source.rows.slice(0, -1).map(({ values }) => values));
    expect(new Set(namesOf(parts)).size).toBe(3);
  });

  it('numbers the references that it makes up straight through the parts', async () => {
    const source = await openVaried('gb.hsbc.csv', Array(360).fill({ reference: '' }));
    const references = (await split(source, 'gb.barclays.sif')).flatMap((part) => columnOf(part, 'reference'));
    expect(new Set(references).size).toBe(360);
  });

  it('makes a file for each date where the header has room for one', async () => {
    const dates = ['2026-12-22', '2026-12-23', '2026-12-22'];
    const source = await openVaried(
      'ua.ibank2.pay-sheet',
      dates.map((date) => ({ date })),
    );
    const whole = await convert(source, layoutWithId('ua.ifobs.payroll-xml'));
    expect(errorsOf(whole.document)).toContainEqual(expect.stringMatching(/^3 .* uncarried-date/));
    const parts = await split(source, 'ua.ifobs.payroll-xml');
    expect(parts.map((part) => columnOf(part, 'date'))).toEqual([[dates[0], dates[2]], [dates[1]]]);
    expect(parts.flatMap(errorsOf).filter((error) => error.includes('uncarried'))).toEqual([]);
    expect(await split(source, 'ua.ifobs.payroll-xml', { answers: { date: '2026-12-28' } })).toBeUndefined();
  });

  it('keeps transfers and direct debits apart where the bank’s rules say so', async () => {
    const source = await openVaried('cz.abo', [{ type: 'transfer' }, { type: 'debit' }]);
    const parts = await split(source, 'cz.ppf.abo', { answers: { 'client.account': '19-2000145399/6000' } });
    expect(parts.map((part) => columnOf(part, 'type'))).toEqual([['transfer'], ['debit']]);
  });

  it('gives each part a message id and group ids of its own', async () => {
    const source = await openVaried('iso.pain008.02', [{ 'mandate.scheme': 'CORE' }, { 'mandate.scheme': 'B2B' }]);
    for (const id of ['iso.pain008.02', 'iso.pain008.08']) {
      const parts = await Promise.all((await split(source, id)).map(reopened));
      expect(parts.flatMap((part) => columnOf(part, 'batch.id'))).toEqual(['BD-20261221-093000-1', 'BD-20261221-093000-2']);
      expect(new Set(parts.flatMap((part) => fieldOf(part, 'groupId'))).size).toBe(2);
      expect(parts.flatMap(findingsOf)).toEqual([]);
    }
  });

  it('numbers the names that a bank prescribes', async () => {
    const sheet = await openExample(layoutWithId('ua.ifobs.payroll-dbf'));
    const table = (await convert(sheet, layoutWithId('table.csv'))).document;
    const [dateKey] = table.schema.keysOf('date');
    editDocument(table, (edit) => edit.write(table.rows[1], { [dateKey]: '2026-12-28' }));
    const parts = await Promise.all((await split(table, 'ua.ifobs.payroll-dbf')).map(reopened));
    expect(new Set(parts.flatMap(({ files }) => files.map(({ name }) => name))).size).toBe(4);
    expect(new Set(parts.map((part) => columnOf(part, 'batch.id')[0])).size).toBe(2);
  });
});

it('zips files without letting one replace another of the same name', async () => {
  const files = ['a.txt', 'A.txt', '../b'].map((name, index) => ({ name, bytes: Uint8Array.of(index) }));
  expect(unzipSync(await zipOf(files))).toEqual({ 'a.txt': Uint8Array.of(0), 'A-2.txt': Uint8Array.of(1), '.._b': Uint8Array.of(2) });
});
