import fc from 'fast-check';
import { expect, it } from 'vitest';
import { characterSet, mayRefuse, SWIFT } from './characters';

it('doubts every text that a set refuses', () => {
  const sets = fc.constantFrom(
    SWIFT,
    characterSet('Czech', ' -~ěž'),
    characterSet('Cyrillic', '\\p{sc=Cyrl}\\]-'),
    characterSet('all but one face', '\\0-\\u{1f5ff}'),
  );
  const texts = fc.string({ unit: fc.constantFrom(...'a1 &ěřЖ\n😀[]^\\-', '\udceb'), maxLength: 4 });
  fc.assert(
    fc.property(sets, texts, (set, text) => mayRefuse(set, text) || !set.refused.test(text)),
    { seed: 1, numRuns: 500 },
  );
  expect(['Rent 12/26', 'Rent & fees'].map((text) => mayRefuse(SWIFT, text))).toEqual([false, true]);
});

it('doubts an accent that is saved as a character of its own, whatever the set takes', () => {
  const anything = characterSet('all', '\\0-\\uffff');
  expect(['é', 'e\u0301'].map((text) => mayRefuse(anything, text))).toEqual([false, true]);
});

it('doubts no letter of a set that has many, and each one that it lacks', () => {
  const letters = Array.from({ length: 100 }, (_, index) => String.fromCharCode(0x100 + index));
  const taken = letters.filter((_, index) => index % 2 === 0);
  const set = characterSet('every other letter', taken.join(''));
  expect(letters.filter((letter) => !mayRefuse(set, letter))).toEqual(taken);
});
