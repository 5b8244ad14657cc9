import { expect, it } from 'vitest';
import { isIinOrBin, isRnn } from './tax-numbers';

it.each([
  ['600400073391', true, false],
  ['600400073392', false, false],
  ['870419300523', false, true],
  ['120540007316', false, true],
  ['870419300524', false, false],
  ['60040007339', false, false],
])('tells whether %s is an RNN, or an IIN or BIN', (number, rnn, iin) => {
  expect([isRnn(number), isIinOrBin(number)]).toEqual([rnn, iin]);
});
