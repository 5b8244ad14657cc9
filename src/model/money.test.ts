import fc from 'fast-check';
import { expect, it } from 'vitest';
import { toUnits } from './money';

it('keeps every digit of an amount of any length', () => {
  const isExact = (whole, cents) => void expect(toUnits(`${whole}.${cents}`)).toBe(BigInt(whole + cents) * 10n ** 16n);
  for (let length = 1; length <= 20; length++) isExact('9'.repeat(length), '99');
  fc.assert(fc.property(fc.stringMatching(/^\d{1,20}$/), fc.stringMatching(/^\d\d$/), isExact), { seed: 1 });
});
