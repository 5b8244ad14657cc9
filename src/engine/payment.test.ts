import { expect, it } from 'vitest';
import { LAYOUTS } from '../formats';
import { amountNumber } from '../testing/files';
import { CONTEXT } from '../testing/documents';
import { buildDocument } from './convert/build';
import { draftOf } from './convert/draft';
import { likeRowViewer } from './like-rows';
import { BY_OWNER, paymentOf, statedPayment, withParties } from './payment';
import { schemaOf } from './schema';

it('reads a run of like rows as it reads each alone, and names the parties as a copy would, in every layout', async () => {
  for (const layout of LAYOUTS) {
    const varied = (row, number) => ({ ...row, amount: amountNumber(number), message: `Bill ${number}`, 'creditor.name': `Ann ${number}` });
    const rows = layout.example(CONTEXT.clock.today).flatMap((row) => [1, 2, 3, 4].map((number) => varied(row, number)));
    const drafts = rows.map((row) => draftOf(schemaOf(layout), row));
    const { document } = await buildDocument(layout, drafts, { ...CONTEXT, stem: 'batch' });
    const views = document.rows.map((row) => document.view(row));
    expect(views.map(likeRowViewer()).map(statedPayment), layout.id).toEqual(views.map(statedPayment));
    for (const credited of [true, false]) {
      const renamed = views.map((row) => withParties(statedPayment(row), BY_OWNER, credited));
      expect(
        views.map((row) => paymentOf(row, credited)),
        layout.id,
      ).toStrictEqual(renamed);
    }
  }
});
