import { expect, test, vi } from 'vitest';
import { perKeys } from './per-keys';

test('works out each list of keys once, whatever the values and whatever came between', () => {
  const make = vi.fn((keys) => keys.join('+'));
  const nameOf = perKeys(make);
  expect([{ a: 1, b: 2 }, { a: 3 }, { a: 4, b: 5 }, { a: 6, b: 7 }].map(nameOf)).toEqual(['a+b', 'a', 'a+b', 'a+b']);
  expect(make).toHaveBeenCalledTimes(2);
});

test('tells apart lists that differ in length, order or where a key ends', () => {
  const keysOf = perKeys((keys) => keys);
  const objects = [{ a: 1, b: 1 }, { a: 1, b: 1, c: 1 }, { a: 1, b: 1 }, { b: 1, a: 1 }, { 'b,a': 1 }, {}];
  expect(objects.map(keysOf)).toEqual(objects.map(Object.keys));
});
