import { describe, expect, it } from 'vitest';
import { wrapLines } from '../../rules/codecs';
import { endOf, shortened } from '../../rules/numbers-in-text';
import { columnOf, fieldOf } from '../../testing/batches';
import { AT_HSBC, AT_ING, exportedAs, openFixture, openTable, TO_AMERICA, WAGES } from '../../testing/conversions';
import { findingsOf, rulesBroken, typeInto } from '../../testing/documents';

describe('a number', () => {
  it.each([
    ['Invoices 1000000123 1000000124', 25, 'Invoices 1000000123'],
    ['Paid by 15.12.2026 in full', 13, 'Paid by'],
    ['Order INV-2026/0042', 17, 'Order'],
    ['Spare parts for looms', 18, 'Spare parts for lo'],
    ['12345678901234567890', 18, '12345678901234567890'],
  ])('is not cut in “%s”', (text, max, wanted) => expect(shortened(text, max)).toBe(wanted));

  it('is not cut at the start of what is kept', () => expect(endOf('LOOM PARTS 2026-0042 B', 9)).toBe('B'));

  it('is not broken between lines', () => {
    expect(wrapLines('Abcdefghijkl/1000000123/mnopqrst', 20, 2)).toEqual(['Abcdefghijkl/', '1000000123/mnopqrst']);
  });
});

describe('a text', () => {
  it('has its signs replaced before it is wrapped, so that nothing is lost', async () => {
    const { document } = await exportedAs(await openFixture('invoice-number.csv'), 'bg.ubb.txt');
    expect(columnOf(document, 'message').map((message) => /\d{9,}/.exec(message)[0])).toEqual(Array(3).fill('1000000123'));
    expect(rulesBroken(document)).toEqual([]);
  });

  it('is padded after its accents are replaced', async () => {
    const { document } = await exportedAs(await openFixture('padding.csv'), 'cz.ppf.csv-foreign');
    const padded = document.rows.map((row) => Object.values(row.values).find((text) => text.includes('Brickell')));
    expect(padded.map((text) => text.slice(0, 39))).toEqual(Array(3).fill(`${'Jose Garcia e Hijos'.padEnd(35)}1200`));
  });

  it('spells ß in small letters', async () => {
    const { document } = await exportedAs(await openTable({ ...TO_AMERICA, Address: 'Königstraße 12' }), 'ro.ing.mt100-foreign', AT_ING);
    expect(fieldOf(document, 'payeeAddress')).toEqual(['Konigstrasse 12']);
  });

  it('warns where its end is cut, until it is typed again', async () => {
    const table = await openTable({ ...WAGES, Payee: 'PENNINE YARNS AND THREADS LTD', Reference: 'INVOICES 100234 100235' });
    const { document } = await exportedAs(table, 'gb.hsbc.csv', { ...AT_HSBC, priority: 'normal' });
    expect(findingsOf(document)).toMatchObject([
      { rule: 'text-cut', severity: 'warning', value: 'INVOICES 100234' },
      { rule: 'text-cut', severity: 'warning', value: 'PENNINE YARNS AND' },
    ]);
    typeInto(document, 1, { reference: '100234 100235', name: 'PENNINE YARNS' });
    expect(rulesBroken(document)).toEqual([]);
  });

  it('warns where it gives way to another, and once where the format has no place for it', async () => {
    const table = await openTable({ ...WAGES, Message: 'Overtime' }, { ...WAGES, Amount: '5', Message: 'Bonus' });
    const bacs = await exportedAs(table, 'gb.hsbc.csv', { ...AT_HSBC, priority: 'normal' });
    expect(findingsOf(bacs.document)).toMatchObject([1, 2].map((row) => ({ rule: 'fact-lost', row })));
    const { document } = await exportedAs(table, 'gb.barclays.bacs18');
    expect(findingsOf(document).map(({ rule, message }) => `${rule} ${/for the (\w+)/.exec(message)[1]}`)).toEqual([
      'no-place message',
      'no-place date',
    ]);
  });
});

it('warns where a clearing code does not reach the file', async () => {
  const table = await openTable({ ...TO_AMERICA, 'Bank code': '062000', BIC: 'CTBAAU2S', Currency: 'AUD' });
  const { document } = await exportedAs(table, 'gb.hsbc.csv', AT_HSBC);
  expect(findingsOf(document)).toMatchObject([{ rule: 'fact-lost', message: expect.stringContaining('062000') }]);
});
