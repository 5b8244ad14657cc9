type Table = Readonly<Record<string, string>>;

const tableOf = (pairs: string): Table => Object.fromEntries(pairs.split(/\s+/).map((pair) => [pair.slice(0, 1), pair.slice(1)]));

/** Russian as in passports (ICAO 9303), with the Ukrainian and Kazakh letters that it lacks. */
const CYRILLIC = tableOf(`аa бb вv гg дd еe ёe жzh зz иi йi кk лl мm нn оo пp рr сs тt уu фf хkh цts чch шsh щshch ъie ыy ь эe юiu яia
  іi їi єie ґg ўu әa ғg қq ңn өo ұu үu һh`);

const NATIONAL: Readonly<Record<string, Table>> = {
  // The Transliteration Act of 2009.
  BG: tableOf('йy хh щsht ъa ьy юyu яya'),
  // Resolution 55 of 2010.
  UA: tableOf('гh иy'),
};
const UKRAINIAN_INITIALS = tableOf('єye їyi йy юyu яya');

const LATIN = tableOf('ßss æae œoe øo đd ðd łl þth ıi ħh');

/** Stand-ins that keep a letter in its own alphabet, tried before transliteration: CP866 has no Ukrainian і. */
const NEIGHBOURS = tableOf('іi ґг ёе șş țţ şș ţț әа ғг қк ңн өо ұу үу һх');

/** In order of preference. */
const SIGNS: Readonly<Record<string, readonly string[]>> = {
  '&': ['+', 'and'],
  _: ['-'],
  '–': ['-'],
  '—': ['-'],
  '−': ['-'],
  '\\': ['/'],
  '|': ['/'],
  ';': [',', '.'],
  ',': ['.'],
  '!': ['.'],
  '*': ['.'],
  '=': ['-'],
  '~': ['-'],
  '[': ['('],
  ']': [')'],
  '{': ['('],
  '}': [')'],
  '<': ['('],
  '>': [')'],
  '@': ['(at)', 'at'],
  '%': ['pct'],
  '#': ['No.', 'No'],
  '№': ['No.', 'No', 'N'],
  '€': ['EUR'],
  '£': ['GBP'],
  $: ['USD'],
  '§': ['par.'],
  '…': ['...'],
  '°': ['o'],
  ...Object.fromEntries([...'"„“”«»'].map((quote) => [quote, ['"', "'", '']])),
  ...Object.fromEntries([..."'’‘`´ʼ"].map((quote) => [quote, ["'", '']])),
};

const isLetter = (character: string): boolean => /\p{L}/u.test(character);
const isCapital = (character: string): boolean => character !== character.toLowerCase();

function languageOf(text: string, country: string | undefined): string | undefined {
  if (/[әғқңөұүһыэё]/i.test(text)) return undefined;
  return /[іїєґ]/i.test(text) ? 'UA' : country;
}

/**
 * The text in characters that `allowed` takes, or nothing where a letter or a digit has no stand-in: those are never dropped.
 * A sign with no stand-in becomes a space.
 */
export function transliterate(text: string, allowed: (text: string) => boolean, country?: string): string | undefined {
  const characters = [...text.normalize('NFC')];
  const language = languageOf(text, country);
  let result = '';
  for (const [index, character] of characters.entries()) {
    if (allowed(character)) {
      result += character;
      continue;
    }
    const [before = '', after = '', lower] = [characters[index - 1], characters[index + 1], character.toLowerCase()];
    const initial = language === 'UA' && !/[\p{L}'’ʼ]/u.test(before) ? UKRAINIAN_INITIALS[lower] : undefined;
    const plain = lower.normalize('NFKD').replace(/\p{M}/gu, '');
    const neighbour = lower === 'і' && !allowed('а') ? undefined : NEIGHBOURS[lower];
    const spellings = [lower, neighbour, initial, NATIONAL[language ?? '']?.[lower], CYRILLIC[lower], LATIN[lower], plain];
    const inCase = (spelling: string): string => {
      if (!isCapital(character)) return spelling;
      return isCapital(after) || (isCapital(before) && !isLetter(after))
        ? spelling.toUpperCase()
        : spelling.replace(/^./, (first) => first.toUpperCase());
    };
    const candidates = [...(SIGNS[character] ?? []), ...spellings.filter((spelling) => spelling !== undefined).map(inCase)];
    const standIn = candidates
      .flatMap((candidate) => [candidate, candidate.toUpperCase()])
      .find((candidate) => candidate === '' || allowed(candidate));
    if (standIn === undefined && /[\p{L}\p{N}\p{Cs}\ufffd]/u.test(character)) return undefined;
    result += standIn ?? (allowed(' ') ? ' ' : '');
  }
  return result.replace(/ {2,}/g, ' ').trim();
}
