import { perObject, perText } from '../../speed/remembered';
import { Buffer } from 'buffer';
import { asciiLength, asLatin1, decode, isUnicode, UTF8_SEQUENCE } from './code-pages';
import { plausibility } from './plausibility';

/** Code pages that stand in for each other by mistake. */
const FAMILIES = [
  ['windows-1251', 'cp866', 'cp1125', 'koi8-u'],
  ['windows-1250', 'iso-8859-2', 'cp852'],
  ['windows-1257', 'cp775'],
];
const WITHOUT_A_FAMILY = ['windows-1252', 'windows-1250', 'windows-1251', 'cp866', 'cp1125'];

const EVIDENCE_BYTES = 262_144;
const MOST_WORDS = 500;

/** One odd character must not talk us out of an encoding that the bank takes. */
const ACCEPTED_BONUS = 9.5;
/** Capitals in Windows-1251 are small letters in KOI8, which few programs still write. */
const KOI8_HANDICAP = 12;
const SIGN_BONUS = 3;

/** The code pages that a file meant for `accepted` may have been saved in. */
function candidatesFor(accepted: readonly string[]): Set<string> {
  const pages = accepted.filter((encoding) => !isUnicode(encoding));
  const related = FAMILIES.filter((family) => family.some((page) => pages.includes(page))).flat();
  return new Set([...pages, ...(related.length > 0 ? related : WITHOUT_A_FAMILY)]);
}

/** The words that have bytes beyond ASCII, each once: a name that every row repeats is no more evidence for that. */
function wordsIn(latin1: string): Uint8Array {
  const words = new Set<string>();
  // A run of one letter is filler, and counts once.
  for (const word of new Set(latin1.replace(/([\x80-\xff])\1\1+/g, '$1').match(/[A-Za-z'\x80-\xff]{1,60}/g))) {
    if (/[\x80-\xff]/.test(word) && words.add(word).size === MOST_WORDS) break;
  }
  return Buffer.from([...words].join(' '), 'latin1');
}

/** A byte by itself at a figure, with or without a no-break space. */
const AT_A_FIGURE = /(?<=\d ?)\xa0?[\x80-\xff](?![A-Za-z\x80-\xff])|(?<![A-Za-z\x80-\xff])[\x80-\xff]\xa0?(?= ?\d)/g;
/** Where some code page has a space or an apostrophe between the thousands of an amount. */
const BETWEEN_THOUSANDS = /(?<=(?<![\w\x80-\xff])\d{1,3})[\x92\xa0\xff](?=\d{3}(?:[.,]\d\d|[\x92\xa0\xff]\d{3}|["\t;,|\r\n]))/;

/** What stands at figures is mostly a sign, which a wrong code page makes a letter of: `1 250 €` becomes `1а250 А`. */
function scoreOfSigns(encoding: string, { signs, grouping }: Evidence): number {
  const decoded = (latin1: string): string => decode(Buffer.from(latin1, 'latin1'), encoding);
  const scores = Array.from(decoded(signs), (sign) => (/[\xa0€£’№§°·–]/.test(sign) ? SIGN_BONUS : Math.min(0, plausibility(sign))));
  return scores.reduce((sum, score) => sum + score, /[\xa0’]/.test(decoded(grouping)) ? ACCEPTED_BONUS : 0);
}

function scoreIn(encoding: string, words: Uint8Array): number {
  const text = decode(words, encoding);
  // A program that had the Ukrainian і would not have put a Latin one in its place.
  const needlessStandIn = encoding === 'cp1125' && /[а-я]i|i[а-я]/i.test(text) && !/і/i.test(text);
  return plausibility(text) - (encoding === 'koi8-u' ? KOI8_HANDICAP : 0) - (needlessStandIn ? ACCEPTED_BONUS + 1 : 0);
}

function isMostlyUtf8(latin1: string): boolean {
  let [sound, stray] = [0, 0];
  if (!/[\xc2-\xf4][\x80-\xbf]/.test(latin1)) return false;
  for (const match of latin1.matchAll(UTF8_SEQUENCE)) {
    if (match[1]) sound++;
    // A sample may end in the middle of a character.
    else if (match.index < latin1.length - 3 || sound === 0) stray++;
  }
  return sound > stray * 4;
}

/** A short Cyrillic word can be sound UTF-8 by chance, and is then a sign or a letter from some other alphabet. */
const mayBeChance = (words: Uint8Array): boolean => words.length < 12 && !/[\x80-\u024f\u0400-\u045f]/.test(decode(words, 'utf-8'));

function utf16Order(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, 400);
  if (!head.includes(0)) return undefined;
  const countAt = (parity: number, most: number): number => head.filter((byte, index) => index % 2 === parity && byte <= most).length;
  // The high byte of a Latin letter is 0 or 1, and that of a Cyrillic one is 4.
  const isHigh = (parity: number): boolean =>
    countAt(parity, 4) > head.length / 3 && countAt(parity, 0) > 0 && countAt(1 - parity, 0) === 0;
  if (isHigh(1)) return 'utf-16le';
  return isHigh(0) ? 'utf-16be' : undefined;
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

interface Evidence {
  words: Uint8Array;
  /** The bytes that stand at figures, each once, and the one between thousands. */
  signs: string;
  grouping: string;
  isUtf8: boolean;
  scoreOf(encoding: string): number;
}

/** Nothing where all is ASCII. Detection asks about the same sample for each layout's encodings. */
const evidenceIn = perObject((bytes: Uint8Array): Evidence | undefined => {
  const first = asciiLength(bytes);
  if (first === bytes.length) return undefined;
  const latin1 = asLatin1(bytes.subarray(Math.max(0, first - 60), first + EVIDENCE_BYTES));
  const isUtf8 = isMostlyUtf8(latin1);
  const atFigures = isUtf8 ? null : latin1.match(AT_A_FIGURE);
  const evidence: Evidence = {
    words: wordsIn(atFigures ? latin1.replace(AT_A_FIGURE, ' ') : latin1),
    signs: [...new Set(atFigures?.join(''))].join(''),
    grouping: (atFigures && BETWEEN_THOUSANDS.exec(latin1)?.[0]) ?? '',
    isUtf8,
    scoreOf: perText((encoding) => scoreIn(encoding, evidence.words) + (evidence.signs ? scoreOfSigns(encoding, evidence) : 0)),
  };
  return evidence;
});

/** The likeliest encoding. Where several read the bytes equally well, the earlier in `accepted` wins. */
export function guessEncoding(bytes: Uint8Array, accepted: readonly string[]): string {
  const marked = markedEncoding(bytes);
  if (marked) return marked;
  const evidence = evidenceIn(bytes);
  if (!evidence) return accepted[0] ?? 'utf-8';

  const { words, isUtf8, scoreOf } = evidence;
  if (isUtf8 && !mayBeChance(words)) return 'utf-8';

  // To beat sound UTF-8, a page that the bank takes must read nothing but common letters.
  let best = { encoding: 'utf-8', score: isUtf8 ? ACCEPTED_BONUS + 3 * words.length : -Infinity };
  for (const encoding of candidatesFor(accepted)) {
    const score = scoreOf(encoding) + (accepted.includes(encoding) ? ACCEPTED_BONUS : 0);
    if (score > best.score) best = { encoding, score };
  }
  return best.encoding;
}
