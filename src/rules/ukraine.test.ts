import { describe, expect, it } from 'vitest';
import banks from './data/banks.json';
import { hasAccountKey, isEdrpou, isMfo, isPersonalTaxNumber } from './ukraine';

describe('Ukrainian check digits', () => {
  it('accepts the MFO of every listed bank, and none with its last digit changed', () => {
    const codes = Object.keys(banks.UA);
    expect(codes.filter((code) => !isMfo(code))).toEqual([]);
    expect(codes.filter((code) => isMfo(code.slice(0, 5) + ((Number(code[5]) + 1) % 10)))).toEqual([]);
  });

  it('ties an account to its bank, whatever its length', () => {
    expect(hasAccountKey('26004417305821', '300335')).toBe(true);
    expect(hasAccountKey('26004013390', '322313')).toBe(true);
    expect(hasAccountKey('26004417305821', '305299')).toBe(false);
    expect(hasAccountKey('26004417305812', '300335')).toBe(false);
    expect(hasAccountKey('2600', '300335')).toBe(false);
  });

  it.each(['14360570', '00032129', '38415728', '21980356', '41127565'])('accepts the EDRPOU code %s', (code) => {
    expect(isEdrpou(code)).toBe(true);
  });

  it.each(['14360571', '38415782', '32129', '3841572X'])('refuses the EDRPOU code %s', (code) => {
    expect(isEdrpou(code)).toBe(false);
  });

  it('checks a personal tax number', () => {
    expect(['2910041206', '3012547823'].map(isPersonalTaxNumber)).toEqual([true, true]);
    expect(['2910041207', '291004120'].map(isPersonalTaxNumber)).toEqual([false, false]);
  });
});
