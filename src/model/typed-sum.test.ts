import { expect, it } from 'vitest';
import { parseTypedSum } from './typed';

it.each([
  ['=24083,04-401,24', '23681.80'],
  ['= 0.1 + 0.2', '0.30'],
  ['=-5+1 200,50', '1195.50'],
  ['=9007199254740993,01+0,01', '9007199254740993.02'],
  ['12,5', '12.50'],
  ['=3.000+1', undefined],
  ['=2*3', undefined],
  ['=5-', undefined],
  ['=', undefined],
  ['5-1', undefined],
])('reads %s as %s', (typed, amount) => expect(parseTypedSum(typed)).toBe(amount));
