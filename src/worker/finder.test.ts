import { afterEach, expect, it } from 'vitest';
import { pain001, sepaPayments } from '../testing/files';
import { desk } from './desk';

afterEach(() => desk.setLanguage('en'));

async function openBatch() {
  const blob = new Blob([pain001([sepaPayments(12)], { due: '2027-01-12' })]);
  const { id } = (await desk.openAs([{ name: 'batch.xml', blob }], { layout: 'iso.pain001.03' })).summary;
  return {
    countOf: (text, ...keys) => desk.find(id, { text, keys }, { row: 0, key: keys[0] }, 0).count,
    type: (key, typed) => desk.run(id, { do: 'set', range: { top: 0, bottom: 0, keys: [key] }, typed }),
  };
}

it('follows a search as it is typed, shortened and given other columns', async () => {
  const { countOf } = await openBatch();
  expect(['supplier', 'supplier 1', 'Supplier 12', 'supplier 1'].map((text) => countOf(text, 'creditorName'))).toEqual([12, 4, 1, 4]);
  expect(countOf('supplier 1', 'creditorName', 'message')).toBe(8);
});

it('finds what an edit has changed, also in a total', async () => {
  const { countOf, type } = await openBatch();
  expect(countOf('heron', 'creditorName')).toBe(0);
  type('creditorName', 'Heron Ltd');
  expect(countOf('heron', 'creditorName')).toBe(1);
  expect(countOf('1,281.00', 'groupTotal')).toBe(12);
  type('amount', '1');
  expect(countOf('1,281.00', 'groupTotal')).toBe(0);
});

it('finds a date as the present language shows it', async () => {
  const { countOf } = await openBatch();
  expect(countOf('12 Jan', 'executionDate')).toBe(12);
  desk.setLanguage('cs');
  expect(countOf('12 Jan', 'executionDate')).toBe(0);
});
