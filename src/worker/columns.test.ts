import { expect, it } from 'vitest';
import { namesMinorUnit } from '../formats/table/amount-heading';
import { BUILT_IN } from '../formats';
import { schemaOf } from '../engine/document/schema';
import { layoutWithId } from '../testing/catalogue';
import { openTable } from '../testing/conversions';
import { openExample } from '../testing/documents';
import { TestTab } from '../testing/tab';
import { columnOf } from './columns';
import { desk } from './desk';

it.each(['iso.pain001.09', 'cz.abo'])('a new batch in %s has the same columns after a reload', async (layout) => {
  const tab = await TestTab.resume((await desk.openEmpty(layout)).origin, []);
  const inSight = () => tab.summary.columns.filter(({ folded }) => !folded).map(({ key }) => key);
  const before = inSight();
  for (const top of [0, 1, 2]) tab.run({ do: 'add', rows: { top, bottom: top } });
  await tab.reload();
  expect([tab.document.rows.length > 2, inSight()]).toEqual([true, before]);
});

it('an amount that its bank or its table names in minor units says how it is typed', async () => {
  const named = BUILT_IN.layouts.flatMap((layout) =>
    schemaOf(layout).fields.flatMap(({ key, name, type }) => (type.kind === 'amount' && namesMinorUnit(name) ? [[layout.id, key]] : [])),
  );
  expect(named).toEqual([
    ['gb.bacs18', 'amount'],
    ['pl.elixir', 'amount'],
  ]);
  for (const [id, key] of named) expect(columnOf(await openExample(layoutWithId(id)), key).name).toBe('As 12.50, not 1250');
  const table = await openTable({ Odbiorca: 'Stal', 'Kwota w groszach': '9950' });
  expect(columnOf(table, 'column2').name).toBe('As 12.50, not 1250');
});
