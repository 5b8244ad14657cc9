import { expect, it } from 'vitest';
import { outcomesIn } from '../../testing/addresses';
import { splitAddress } from './split';

const outcomes = outcomesIn(new URL('../../testing/data/addresses.txt', import.meta.url));

it('splits no address wrongly, and loses no number', () => {
  expect(outcomes.filter(({ outcome }) => outcome === 'wrong' || outcome === 'lost')).toEqual([]);
});

it('splits nine in ten fully', () => {
  expect(outcomes.filter(({ outcome }) => outcome === 'right').length / outcomes.length).toBeGreaterThan(0.9);
});

it('keeps what has no part of its own, and in the hybrid form the street', () => {
  const lines = ['c/o Huber, Lindenweg 3', '83646 Bad Tölz'];
  expect(splitAddress(lines, { country: 'DE' })).toMatchObject({ street: 'Lindenweg', rest: ['c/o Huber'] });
  expect(splitAddress(lines, { country: 'DE', hybrid: true })).toMatchObject({
    street: '',
    town: 'Bad Tölz',
    rest: ['c/o Huber', 'Lindenweg 3'],
  });
});
