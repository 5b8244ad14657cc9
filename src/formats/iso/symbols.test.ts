import { expect, it } from 'vitest';
import { splitSymbols, symbolPrefix, symbolReference } from './symbols';

const ALL = { 'symbol.variable': '417', 'symbol.specific': '19', 'symbol.constant': '0308' };

it.each([
  ['/VS417/SS19/KS0308', ALL, ''],
  ['VS/0000000417/SS/19/KS/0308 Rent', ALL, 'Rent'],
  ['/VS/417/KS/0308/SS/19', ALL, ''],
  ['/VS417/SS/KS', { 'symbol.variable': '417' }, ''],
  ['VS417', { 'symbol.variable': '417' }, ''],
])('reads the symbols in %s', (text, symbols, rest) => {
  expect(splitSymbols(text)).toEqual({ symbols, rest });
});

it.each(['SS2027', 'VS 417', 'VS/12345678901', 'KS/2026/17', 'KS/ Rent', 'Rent /VS417'])('leaves %s as it is', (text) => {
  expect(splitSymbols(text)).toEqual({ symbols: {}, rest: text });
});

it('writes both spellings, and no symbol that is zero', () => {
  const payment = { 'symbol.variable': '417', 'symbol.specific': '0', 'symbol.constant': '0000000308' };
  expect([symbolReference(payment), symbolPrefix(payment)]).toEqual(['/VS417/SS/KS0308', 'VS/417/KS/0308']);
});
