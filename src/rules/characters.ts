import type { CharacterSet } from '../model/field';
import type { Severity } from '../model/finding';

/** `allowed` is the inside of a character class. The `name` stands in a sentence: "outside the SWIFT character set". */
export const characterSet = (name: string, allowed: string, severity: Severity = 'error'): CharacterSet => ({
  name,
  refused: new RegExp(`[^${allowed}]`, 'u'),
  severity,
});

/** Most of a text is ASCII, so a pattern that passes over that first is several times quicker than one of many ranges. */
function doubtsOf({ refused }: CharacterSet): RegExp {
  const taken = (from: number, to: number): string => {
    const codes = Array.from({ length: to - from }, (_, index) => String.fromCharCode(from + index));
    return codes
      .filter((character) => !refused.test(character))
      .join('')
      .replace(/[\\\]^-]/g, '\\$&');
  };
  // A class of more than sixteen ranges is searched outside the compiled pattern, which is slower.
  const letters = (taken(0x80, 0x300) + taken(0x400, 0x500)).match(/.{1,15}/g) ?? [];
  return new RegExp(`[^${taken(0, 0x80)}]${letters.map((some) => `(?<![${some}])`).join('')}`);
}

const doubtsByPattern = new WeakMap<RegExp, RegExp>();

/** Whether a text may have a character outside a set. Any beyond the Latin and Cyrillic letters is doubted, a lone accent too. */
export function mayRefuse(set: CharacterSet, text: string): boolean {
  let doubts = doubtsByPattern.get(set.refused);
  if (!doubts) doubtsByPattern.set(set.refused, (doubts = doubtsOf(set)));
  return doubts.test(text);
}

/** For a bank that replaces other characters by itself. */
export const replacedByBank = (set: CharacterSet): CharacterSet => ({ ...set, severity: 'warning' });

export const SWIFT_LETTERS = "A-Za-z0-9/?:().,'+ \\-";

export const SWIFT = characterSet('the SWIFT character set', SWIFT_LETTERS);
export const SEPA_LATIN = characterSet('the SEPA character set', SWIFT_LETTERS);
export const ASCII = characterSet('plain Latin letters, digits and punctuation', ' -~');
