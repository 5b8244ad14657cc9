import { expect, it } from 'vitest';
import { isCardNumber } from './cards';

it('tells a card number by its length and its check digit', () => {
  expect(['4111111111111111', '4111111111111112', '411111111111116'].map(isCardNumber)).toEqual([true, false, false]);
});
