import { expect, it } from 'vitest';
import { TestTab } from '../testing/tab';
import { desk } from './desk';

it.each(['iso.pain001.09', 'cz.abo'])('a new batch in %s has the same columns after a reload', async (layout) => {
  const tab = await TestTab.resume((await desk.openEmpty(layout)).origin, []);
  const inSight = () => tab.summary.columns.filter(({ folded }) => !folded).map(({ key }) => key);
  const before = inSight();
  for (const top of [0, 1, 2]) tab.run({ do: 'add', rows: { top, bottom: top } });
  await tab.reload();
  expect([tab.document.rows.length > 2, inSight()]).toEqual([true, before]);
});
