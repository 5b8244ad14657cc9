import { expect, it } from 'vitest';
import { LAYOUTS } from '../../testing/catalogue';
import { CONTEXT, openExample, rulesBroken } from '../../testing/documents';
import { editDocument } from './edit';
import { renewIds } from './new-batch';

const ORDERS = LAYOUTS.filter(({ kind, direction }) => ['payments', 'payroll', 'debits'].includes(kind) && direction !== 'download');

it.each(ORDERS.map((layout) => [layout.id, layout]))('dates a new batch today, and moves no payment: %s', async (_id, layout) => {
  const document = await openExample(layout);
  document.changeContext({ clock: { today: '2026-12-22', time: '08:00:00' } });
  const dueDays = () => document.rows.map((row) => document.view(row).role('date'));
  const due = dueDays();
  editDocument(document, renewIds);
  const stale = document.outline.records.flatMap((record) => {
    const view = document.view(record);
    const isDue = (key) => document.schema.rolesOf(key).includes('date') && due.includes(view.value(key));
    return Object.keys(record.values).filter(
      (key) => document.schema.field(key)?.initial && view.value(key).startsWith(CONTEXT.clock.today) && !isDue(key),
    );
  });
  expect(stale).toEqual([]);
  expect(dueDays()).toEqual(due);
  expect(rulesBroken(document)).not.toContain('not-accounting-day');
});
