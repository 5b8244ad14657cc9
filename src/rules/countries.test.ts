import { expect, it } from 'vitest';
import { countryName } from './countries';

it('names a country, and shows anything else as it is', () => {
  expect(['CZ', '4B', 'Ž', ''].map(countryName)).toEqual(['Czechia', '4B', 'Ž', '']);
});
