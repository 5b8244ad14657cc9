import { transliterate } from '../../rules/transliteration';

const isAscii = (text: string): boolean => /^[ -~]*$/.test(text);

/** In Latin letters with no accents. An umlaut may be typed with an e or without, and Cyrillic is spelt in more ways than one. */
export const wordsOfName = (name: string): string[] =>
  (isAscii(name) ? name : (transliterate(name, isAscii, 'RU') ?? name))
    .toLowerCase()
    .replace(/([aou])e/g, '$1')
    .replaceAll('y', 'i')
    .replace(/\bspk\b/, 'sparkasse')
    .split(/[^\p{L}\d]+/u)
    .filter(Boolean);

const LEGAL_FORMS = new Set('a s ag ad ead as sa plc ltd eg egen n v at ao pat kb spolka akciina'.split(' '));

/** From 4, for the very name, down to 1, where a word is only a part of one of its words, and 0. */
export function likenessTo(name: string, asked: readonly string[]): number {
  const words = wordsOfName(name);
  const [whole, wanted] = [words.filter((word) => words.length === 1 || !LEGAL_FORMS.has(word)).join(''), asked.join('')];
  if (whole === wanted || words.join('') === wanted) return 4;
  // One or two letters start too many names to mean one.
  if (wanted.length < 3) return 0;
  if (whole.startsWith(wanted)) return 3;
  // A list may cut a name's legal form, or have another.
  const telling = asked.filter((word) => !LEGAL_FORMS.has(word));
  if (telling.length === 0) return 0;
  if (telling.every((word) => words.some((own) => own.startsWith(word)))) return 2;
  return telling.every((word) => words.some((own) => (word.length > 4 ? own.includes(word) : own.startsWith(word)))) ? 1 : 0;
}
