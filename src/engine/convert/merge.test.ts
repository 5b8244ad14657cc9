import { describe, expect, it } from 'vitest';
import { MONEY_ORDERS } from '../../model/layout';
import { columnOf, errorsOf, fieldOf, openVaried, sumOf } from '../../testing/batches';
import { LAYOUTS, layoutWithId } from '../../testing/catalogue';
import { findingsOf, openExample, openText, reopened } from '../../testing/documents';
import { mergeDocuments } from './merge';

describe('mergeDocuments', () => {
  it('keeps every field of one layout, under a new message id and with distinct group ids', async () => {
    const one = await openVaried('iso.pain001.09', [{ amount: '1.10', ultimateCreditor: 'Final GmbH' }]);
    const other = await openVaried('iso.pain001.09', [{ amount: '2.20', batchBooking: 'true' }]);
    const { document, report } = await mergeDocuments([one, other]);
    const merged = await reopened(document);
    expect(findingsOf(merged)).toEqual([]);
    expect([fieldOf(merged, 'ultimateCreditor'), fieldOf(merged, 'batchBooking')]).toEqual([
      ['Final GmbH', ''],
      ['', 'true'],
    ]);
    expect(fieldOf(merged, 'fileTotal')[0]).toBe('3.30');
    expect(columnOf(merged, 'batch.id')[0]).not.toBe(columnOf(one, 'batch.id')[0]);
    expect(report.filter(({ outcome }) => outcome === 'left-out')).toEqual([]);
    expect(report.find(({ name, outcome }) => name === 'groupId' && outcome === 'rewritten').rows).toMatchObject([{ row: 2 }]);
  });

  it('converts a batch in another layout on the way', async () => {
    const abo = await openVaried('cz.abo', [{ amount: '1.00' }]);
    const csv = await openVaried('cz.ppf.csv-domestic', [{ amount: '2.00' }]);
    const merged = await reopened((await mergeDocuments([abo, csv])).document);
    expect([merged.layout.id, sumOf(merged), errorsOf(merged)]).toEqual(['cz.abo', '3.00 CZK', []]);
    expect(columnOf(merged, 'debtor.bank')).toEqual(['2010', '6000']);
  });

  it('marks a row that the header would give another date', async () => {
    const batches = await Promise.all(['2026-12-22', '2026-12-23'].map((date) => openVaried('ua.ifobs.payroll-xml', [{ date }])));
    expect(errorsOf((await mergeDocuments(batches)).document)).toEqual([expect.stringMatching(/^2 .* uncarried-header/)]);
  });

  it('matches the columns of two tables by their roles, and keeps the others', async () => {
    const one = await openText('Name;Amount;Desk\nWeber;1,50;A\n');
    const other = await openText('Amount,Name,Floor\n2.50,Morel,3\n');
    const { document, report } = await mergeDocuments([one, other]);
    expect((await reopened(document)).rows.map(({ values }) => Object.values(values))).toEqual([
      ['Weber', '1.50', 'A'],
      ['Morel', '2.50', '3'],
    ]);
    expect(document.schema.fields.map(({ label }) => label)).toEqual(['Name', 'Amount', 'Desk', 'Floor']);
    expect(report.filter(({ outcome }) => outcome !== 'kept')).toEqual([]);
  });

  it('refuses records of another kind', async () => {
    const documents = await Promise.all(['cz.abo', 'cz.gpc'].map((id) => openExample(layoutWithId(id))));
    await expect(mergeDocuments(documents)).rejects.toMatchObject({ id: 'other-kind' });
  });

  it.each(LAYOUTS.filter(({ kind }) => MONEY_ORDERS.includes(kind)))('doubles the example of $id without an error', async (layout) => {
    const examples = [await openExample(layout), await openExample(layout)];
    const merged = await reopened((await mergeDocuments(examples)).document);
    expect(columnOf(merged, 'amount').sort()).toEqual(examples.flatMap((example) => columnOf(example, 'amount')).sort());
    expect(errorsOf(merged)).toEqual([]);
  });
});
