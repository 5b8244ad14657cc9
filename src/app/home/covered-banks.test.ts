import { expect, it } from 'vitest';
import { LAYOUTS } from '../../testing/catalogue';
import { COVERED } from './covered-banks';

it('the first screen names each country and bank of the catalogue, and no other', () => {
  const inCatalogue = LAYOUTS.filter(({ country, legacy }) => country && !legacy).map(({ country, bank }) => `${country} ${bank}`);
  const named = Object.entries(COVERED).flatMap(([country, banks]) => banks.map((bank) => `${country} ${bank}`));
  expect(named.sort()).toEqual([...new Set(inCatalogue)].sort());
});
