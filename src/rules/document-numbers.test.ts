import { expect, it } from 'vitest';
import { numericNumber } from './document-numbers';

it('carries over only a number that the field can hold', () => {
  const written = ['0417', 'INV-417', '12345678'].map((number) => numericNumber('own', 7).write({ number }).own);
  expect(written).toEqual(['0417', undefined, undefined]);
});
