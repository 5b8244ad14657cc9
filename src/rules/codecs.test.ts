import { expect, it } from 'vitest';
import { wrapLines } from './codecs';

it('keeps the given lines where they fit', () => {
  expect(wrapLines('one\ntwo', 10, 2)).toEqual(['one', 'two']);
});

it('breaks between words, and inside them only for lack of room', () => {
  expect(wrapLines('alpha beta gamma', 10, 2)).toEqual(['alpha beta', 'gamma']);
  expect(wrapLines('abc defghijk lmnop', 10, 2)).toEqual(['abc defghi', 'jk lmnop']);
});

it('leaves the surplus in the last line', () => {
  expect(wrapLines('abcdefghijkl', 4, 2)).toEqual(['abcd', 'efghijkl']);
});
