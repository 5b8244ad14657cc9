import type { CharacterSet } from '../model/field';
import type { Severity } from '../model/finding';

/** `allowed` is the inside of a character class. The `name` stands in a sentence: "outside the SWIFT character set". */
export const characterSet = (name: string, allowed: string, severity: Severity = 'error'): CharacterSet => ({
  name,
  refused: new RegExp(`[^${allowed}]`, 'u'),
  severity,
});

/** For a bank that replaces other characters by itself. */
export const replacedByBank = (set: CharacterSet): CharacterSet => ({ ...set, severity: 'warning' });

export const SWIFT_LETTERS = "A-Za-z0-9/?:().,'+ \\-";

export const SWIFT = characterSet('the SWIFT character set', SWIFT_LETTERS);
export const SEPA_LATIN = characterSet('the SEPA character set', SWIFT_LETTERS);
export const ASCII = characterSet('plain Latin letters, digits and punctuation', ' -~');
