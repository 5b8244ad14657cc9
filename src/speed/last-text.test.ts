import { expect, it } from 'vitest';
import { LastText } from './last-text';

const repeatsIn = (texts) => {
  const last = new LastText();
  return texts.filter((text) => last.sameAs(text) === text || !last.keep(text));
};

it('knows the last text only', () => {
  expect(repeatsIn(['0100', '0100', '0800', '0100', '0100'])).toEqual(['0100', '0100']);
});

it('goes on in a column that repeats now and then, and gives up on one that does not', () => {
  const numbers = Array.from({ length: 1000 }, (_, number) => String(number));
  expect(repeatsIn(numbers.flatMap((number) => (number.endsWith('00') ? [number, number] : number)))).toHaveLength(9);
  expect(repeatsIn([...numbers, '999'])).toEqual([]);
});
