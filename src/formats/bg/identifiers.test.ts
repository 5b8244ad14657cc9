import { describe, expect, it } from 'vitest';
import { hasIdForm, parseLiableId, passesCheckDigit, spellLiableId } from './identifiers';

describe('the liable person’s identifier', () => {
  it.each([
    ['206814374', 'EIK'],
    ['2068143740012', 'EIK'],
    ['206814094', 'EIK'],
    ['8406273151', 'EGN'],
    ['LNC1002003004', 'LNC'],
  ])('takes %s as an %s', (text, kind) => {
    const id = parseLiableId(text);
    expect([id.kind, hasIdForm(id), passesCheckDigit(id), spellLiableId(id)]).toEqual([kind, true, true, text]);
  });

  it.each(['206814375', '2068143740013', '8406273152'])('finds the wrong check digit of %s', (text) => {
    expect(passesCheckDigit(parseLiableId(text))).toBe(false);
  });

  it.each(['20681437', '20681437401', 'LNC100200300', 'BG206814374'])('refuses the form of %s', (text) => {
    expect(hasIdForm(parseLiableId(text))).toBe(false);
  });
});
