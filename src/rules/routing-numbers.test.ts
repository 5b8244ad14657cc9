import { expect, it } from 'vitest';
import { passesAbaCheck } from './routing-numbers';

it('finds a wrong or swapped digit in an ABA number', () => {
  expect(['021000021', '021000022', '012000021'].map(passesAbaCheck)).toEqual([true, false, false]);
});
