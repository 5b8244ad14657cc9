import { expect, it } from 'vitest';
import { LAYOUTS } from '../../testing/catalogue';
import { openExample } from '../../testing/documents';
import { diceFrom, mutated, tryFiles } from '../../testing/fuzz';

it.each(LAYOUTS.map((layout, index) => [layout.id, layout, index]))('survives mutations of %s', async (_id, layout, index) => {
  const { files } = await openExample(layout);
  for (let seed = 5 * index; seed < 5 * index + 5; seed++)
    await expect(tryFiles(mutated(files, diceFrom(seed)), layout), `seed ${seed}`).resolves.toBeUndefined();
});
