import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { perObject, perText, whileUnchanged } from './remembered';

it('gives what the plain function does, and asks it once for each text or object, even where it gives nothing', () => {
  const [one, other] = [['a'], []];
  for (const [remembering, subjects] of [
    [perText, ['a', '', 'a', '']],
    [perObject, [one, other, one, other]],
  ]) {
    const first = vi.fn((subject) => subject[0]);
    expect(subjects.map(remembering(first))).toEqual(['a', undefined, 'a', undefined]);
    expect(first).toHaveBeenCalledTimes(2);
  }
});

it('follows an object through its changes, and works only after one', () => {
  const agrees = (states) => {
    const [subject, join] = [{ parts: [] }, vi.fn(({ parts }) => parts.join())];
    const joined = whileUnchanged(({ parts }) => parts, join);
    const plain = states.map((parts) => parts.join());
    expect(states.map((parts) => joined(Object.assign(subject, { parts })))).toEqual(plain);
    expect(join).toHaveBeenCalledTimes(plain.filter((text, index) => text !== plain[index - 1]).length);
  };
  fc.assert(fc.property(fc.array(fc.array(fc.nat(1), { maxLength: 2 })), agrees), { seed: 1 });
});
