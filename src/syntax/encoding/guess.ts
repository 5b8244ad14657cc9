import { asLatin1, codePage, isUnicode, UTF8_SEQUENCE } from './code-pages';

const CYRILLIC = ['windows-1251', 'cp866', 'cp1125', 'kz-1048', 'koi8-u'];
const CENTRAL_EUROPEAN = ['windows-1250', 'iso-8859-2', 'cp852'];

/** Letters by how often names and payment messages have them. Anything else is what a wrong code page produces. */
const LIKELIHOOD: readonly (readonly [string, number])[] = [
  ['оаеинтрсвлкі', 4],
  ['дмпуязбгчйыь', 3],
  ['áíéěýřčžšůäöü', 3],
  ['хжшюцщфєїъэё', 2],
  ['әғқңөұүґ', 1.5],
  ['úňťďóôľĺŕăâîşţßàèçñêőűłąćęńśźżāēīūģķļņøåæһ', 1.5],
  ['№«»–—„“”’€§°·£\u00a0', 0],
];
const UNLIKELY = -6;
const WEIGHTS = new Map(LIKELIHOOD.flatMap(([letters, weight]) => [...letters].map((letter) => [letter, weight] as const)));
const EVIDENCE_BYTES = 32_768;

const isCyrillic = (character: string): boolean => character >= 'Ѐ' && character <= 'ӿ';
const isLatin = (character: string): boolean => /[a-hj-z]/i.test(character);

function plausibility(bytes: Uint8Array, encoding: string): number {
  const { characters } = codePage(encoding);
  const at = (index: number): string => String.fromCharCode(characters[bytes[index] ?? 32] ?? 32);
  let score = 0;
  for (let index = 0; index < bytes.length; index++) {
    if ((bytes[index] ?? 0) < 0x80) continue;
    const [before, character] = [at(index - 1), at(index)];
    const lower = character.toLowerCase();
    score += WEIGHTS.get(lower) ?? UNLIKELY;
    if (lower !== character && before !== before.toUpperCase()) score -= 4;
    // Latin i is left out: files in CP866 use it for the Ukrainian letter.
    if (isCyrillic(character) && (isLatin(before) || isLatin(at(index + 1)))) score -= 5;
    // Accented letters seldom come in threes; Cyrillic read as Latin is all of them.
    if (!isCyrillic(character) && (bytes[index - 1] ?? 0) >= 0x80 && (bytes[index - 2] ?? 0) >= 0x80) score -= 3;
  }
  return score;
}

/** The code pages that a file meant for `accepted` may have been saved in by mistake. */
function candidatesFor(accepted: readonly string[]): string[] {
  const pages = accepted.filter((encoding) => !isUnicode(encoding));
  if (pages.some((page) => CYRILLIC.includes(page))) return [...pages, ...CYRILLIC];
  if (pages.some((page) => CENTRAL_EUROPEAN.includes(page))) return [...pages, ...CENTRAL_EUROPEAN];
  return [...pages, 'windows-1252', 'windows-1250', 'windows-1251'];
}

function utf16Order(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, 400);
  const zerosAt = (parity: number): number => head.filter((byte, index) => index % 2 === parity && byte === 0).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (odd > head.length / 6 && even === 0) return 'utf-16le';
  return even > head.length / 6 && odd === 0 ? 'utf-16be' : undefined;
}

export const BYTE_ORDER_MARKS: Readonly<Record<string, readonly number[]>> = {
  'utf-8': [0xef, 0xbb, 0xbf],
  'utf-16le': [0xff, 0xfe],
  'utf-16be': [0xfe, 0xff],
};

export const hasBom = (bytes: Uint8Array, encoding: string): boolean =>
  BYTE_ORDER_MARKS[encoding]?.every((byte, index) => bytes[index] === byte) ?? false;

/** The encoding that the bytes themselves announce, if any. */
export const markedEncoding = (bytes: Uint8Array): string | undefined =>
  Object.keys(BYTE_ORDER_MARKS).find((encoding) => hasBom(bytes, encoding)) ?? utf16Order(bytes);

/** The likeliest encoding. Where several read the bytes equally well, the earlier in `accepted` wins. */
export function guessEncoding(bytes: Uint8Array, accepted: readonly string[]): string {
  const marked = markedEncoding(bytes);
  if (marked) return marked;
  let first = 0;
  while (first < bytes.length && (bytes[first] ?? 0) < 0x80) first++;
  if (first === bytes.length) return accepted[0] ?? 'utf-8';

  const evidence = bytes.subarray(Math.max(0, first - 1), first + EVIDENCE_BYTES);
  let [sound, stray] = [0, 0];
  for (const match of asLatin1(evidence).matchAll(UTF8_SEQUENCE)) {
    if (match[1]) sound++;
    else if (match.index < evidence.length - 3 || sound === 0) stray++;
  }
  if (sound > stray * 4) return 'utf-8';

  let best = { encoding: 'utf-8', score: -Infinity };
  for (const encoding of new Set(candidatesFor(accepted))) {
    // One odd character must not talk us out of an encoding that the bank takes.
    const score = plausibility(evidence, encoding) + (accepted.includes(encoding) ? 9.5 : 0);
    if (score > best.score) best = { encoding, score };
  }
  return best.encoding;
}
