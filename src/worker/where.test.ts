import { expect, it } from 'vitest';
import { recordsIn } from '../model/record';
import { LAYOUTS } from '../testing/catalogue';
import { exampleText, openText } from '../testing/documents';
import { whereIs } from './problems';

const layout = LAYOUTS.find(({ id }) => id === 'iso.pain001.09');

it('names a group by its first row, and by its line where it has none', async () => {
  const text = await exampleText(layout);
  const placeIn = (document) => whereIs({ document }, recordsIn(document.root, 'group')[0]);
  expect(placeIn(await openText(text, layout))).toBe('Group starting at row 1');
  expect(placeIn(await openText(text.replace(/<CdtTrfTxInf>.*?<\/CdtTrfTxInf>/gs, ''), layout))).toMatch(/^Line [1-9]\d*$/);
});
