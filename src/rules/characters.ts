import type { CharacterSet } from '../model/field';
import type { Severity } from '../model/finding';

/** `allowed` is the inside of a character class. The `name` stands in a sentence: "outside the SWIFT character set". */
export const characterSet = (name: string, allowed: string, severity: Severity = 'error'): CharacterSet => ({
  name,
  refused: new RegExp(`[^${allowed}]`, 'u'),
  severity,
});

const [TAKEN, DOUBTFUL] = [1, 2];
const verdictsByPattern = new WeakMap<RegExp, Uint8Array>();

/** Whether a text may have a character outside a set. Looking each up is several times quicker than a pattern of many ranges. */
export function mayRefuse({ refused }: CharacterSet, text: string): boolean {
  let verdicts = verdictsByPattern.get(refused);
  if (!verdicts) verdictsByPattern.set(refused, (verdicts = new Uint8Array(0x10000)));
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if ((verdicts[code] ||= refused.test(text.charAt(index)) || code >= 0xd800 ? DOUBTFUL : TAKEN) !== TAKEN) return true;
  }
  return false;
}

/** For a bank that replaces other characters by itself. */
export const replacedByBank = (set: CharacterSet): CharacterSet => ({ ...set, severity: 'warning' });

export const SWIFT_LETTERS = "A-Za-z0-9/?:().,'+ \\-";

export const SWIFT = characterSet('the SWIFT character set', SWIFT_LETTERS);
export const SEPA_LATIN = characterSet('the SEPA character set', SWIFT_LETTERS);
export const ASCII = characterSet('plain Latin letters, digits and punctuation', ' -~');
