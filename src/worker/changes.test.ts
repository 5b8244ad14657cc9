import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { TestTab } from '../testing/tab';
import { desk } from './desk';

it('says that an unread line which goes may be a payment', async () => {
  const [payment, title] = ['2584728757;20000;1004;01000308', 'Payments of 22.12.2026'];
  const ten = readFileSync(new URL('../testing/fixtures/editing/ten.kpc', import.meta.url), 'latin1');
  const moneyLinesOf = async (text, rule) => {
    const { id } = await TestTab.open('ten.kpc', text);
    return desk.preview(id, { do: 'fix', scope: { rule } }).lines.map(({ money, before }) => money && before);
  };
  expect(await moneyLinesOf(ten.replace('3 +', `${payment}\r\n3 +`), 'unknown-line')).toEqual([payment]);
  expect(await moneyLinesOf(`${payment}\r\n${ten}`, 'text-above-header')).toEqual([payment]);
  expect(await moneyLinesOf(`${title}\r\n${ten}`, 'text-above-header')).toEqual([false]);
});
