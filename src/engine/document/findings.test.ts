import fc from 'fast-check';
import { expect, it } from 'vitest';
import { warning } from '../../model/finding';
import { openVaried } from '../../testing/batches';
import { findingsOf, openText, rowOf, typeInto } from '../../testing/documents';
import { pain001, ppfCsv, sepaPayments } from '../../testing/files';
import { totalsOf } from './totals';

it('lists and adds up after each edit and undo as a fresh check would', async () => {
  const payments = sepaPayments(6);
  const change = fc.constantFrom(
    { amount: '-5' },
    { amount: '7.25' },
    { amount: '1000' },
    { amount: 'x' },
    { currency: 'USD' },
    { creditorIban: 'DE00' },
    { creditorName: '' },
    { message: 'č' },
  );
  const step = fc.option(fc.tuple(fc.integer({ min: 1, max: 6 }), change));
  const property = fc.asyncProperty(fc.array(step, { maxLength: 8 }), async (steps) => {
    const document = await openText(pain001([payments.slice(0, 3), payments.slice(3)]));
    for (const edit of steps) {
      findingsOf(document);
      totalsOf(document, document.rows);
      if (edit) typeInto(document, ...edit);
      else document.history.undo();
      const kept = findingsOf(document);
      expect(totalsOf(document, document.rows)).toEqual(totalsOf(document, [...document.rows]));
      document.findings.forget('all');
      document.forgetValues(document.root);
      expect(kept).toEqual(findingsOf(document));
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 30 });
});

it('checks a repeated text again where its verdict depends on the row', async () => {
  const [first, second] = sepaPayments(2);
  const text = pain001([[first, { ...second, iban: 'AT212011184027351900' }]]);
  expect(findingsOf(await openText(text))).toMatchObject([{ row: 2, rule: 'bic-iban-mismatch' }]);
});

it('marks a repeated fault in every row', async () => {
  const document = await openText(ppfCsv(3, () => ({ account: '12345' }), '2027-01-12'));
  expect(findingsOf(document).map(({ row }) => row)).toEqual([1, 2, 3]);
});

it('marks and unmarks another row than the edited one, where a rule compares them', async () => {
  const document = await openVaried('swift.mt103', [{ reference: 'A' }, { reference: 'B' }]);
  const repeated = () => findingsOf(document).flatMap(({ rule, row }) => (rule === 'duplicate-value' ? row : []));
  expect(repeated()).toEqual([]);
  typeInto(document, 1, { reference: 'B' });
  expect(repeated()).toEqual([2]);
  document.history.undo();
  expect(repeated()).toEqual([]);
});

it('replaces the notes of one origin in a list that is made already', async () => {
  const document = await openText(ppfCsv(3, undefined, '2027-01-12'));
  const rowsNoted = (rows) => {
    document.findings.note(
      'screening',
      rows.map((row) => ({ ...warning('paid-twice'), record: rowOf(document, row) })),
    );
    return findingsOf(document).map(({ row }) => row);
  };
  expect([[], [2], [3, 1], []].map(rowsNoted)).toEqual([[], [2], [1, 3], []]);
});
