import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ValueChecker } from '../engine/check/values';
import { likeRowViewer } from '../engine/document/view';
import { statedPayment } from '../engine/payment/payment';
import { openRows } from '../testing/batches';
import { LAYOUTS } from '../testing/catalogue';
import { CONTEXT } from '../testing/documents';
import { keepingLatest } from './latest';
import { watching } from './watching';

describe.each(LAYOUTS.filter(({ table }) => !table).map((layout) => [layout.id, layout]))('in %s', (id, layout) => {
  it('like rows read, and repeated values are judged, as each would be alone', async () => {
    const rows = layout.example(CONTEXT.clock.today).flatMap((row) => Array(8).fill(row));
    const document = await openRows(id, rows);
    // After a run has begun, each third row gets a neighbour's text or nonsense in one field, and its keys stay.
    document.rows.forEach((row, index) => {
      const keys = Object.keys(row.values);
      const key = keys[(index * 7) % keys.length];
      if (index % 8 > 4) row.values = { ...row.values, [key]: index % 2 ? '9' : (document.rows.at(-index).values[key] ?? 'X') };
    });
    const [quickly, checker] = [likeRowViewer(), new ValueChecker()];
    for (const row of document.rows) {
      const view = document.view(row);
      const checks = document.schema.checklistFor(view.variant).row;
      expect(statedPayment(quickly(view))).toEqual(statedPayment(view));
      expect(checker.faultsIn(view, checks, false)).toEqual(new ValueChecker().faultsIn(view, checks, false));
    }
  });
});

it('notices any use of the record, also by a member that it does not know', () => {
  class View {
    document = { today: 'Monday' };
    record = { place: 3 };
    text = (key) => key;
    get place() {
      return this.record.place;
    }
    both() {
      return this.text('shared') + this.text('own');
    }
  }
  const works = [(view) => view.document.today, (view) => view.text('shared'), (view) => view.place, (view) => view.both()];
  expect(works.map((work) => watching(new View(), work, (key) => key === 'shared').isOwn)).toEqual([false, false, true, true]);
});

it('gives the latest results again, and no other', () => {
  const asksAlike = (numbers) => {
    const squared = keepingLatest(2, (number) => number ** 2, Object.is);
    expect(numbers.map(squared)).toEqual(numbers.map((number) => number ** 2));
  };
  fc.assert(fc.property(fc.array(fc.nat(4)), asksAlike), { seed: 1 });
});
