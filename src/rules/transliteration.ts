type Table = Readonly<Record<string, string>>;

const tableOf = (pairs: string): Table => Object.fromEntries(pairs.split(/\s+/).map((pair) => [pair.slice(0, 1), pair.slice(1)]));

/** Russian as in passports (ICAO 9303), with the Ukrainian and Kazakh letters that it lacks. */
const CYRILLIC = tableOf(`аa бb вv гg дd еe ёe жzh зz иi йi кk лl мm нn оo пp рr сs тt уu фf хkh цts чch шsh щshch ъie ыy ь эe юiu яia
  іi їi єie ґg ўu әa ғg қq ңn өo ұu үu һh ђdj јj љlj њnj ћc џdz ѓgj ќkj ѕdz`);

/** Letter by letter, as in the EPC's conversion table (EPC217-08). */
const GREEK = tableOf('αa βv γg δd εe ζz ηi θth ιi κk λl μm νn ξx οo πp ρr σs ςs τt υy φf χch ψps ωo');

const GERMAN = tableOf('äae öoe üue');
const DANISH = tableOf('åaa øoe');

const NATIONAL: Readonly<Record<string, Table>> = {
  // The Transliteration Act of 2009.
  BG: tableOf('йy хh щsht ъa ьy юyu яya'),
  // Resolution 55 of 2010.
  UA: tableOf('гh иy'),
  // Serbia has a Latin alphabet of its own, here without its accents.
  RS: tableOf('жz хh цc чc шs'),
  ...{ DE: GERMAN, AT: GERMAN, CH: GERMAN, LI: GERMAN, DK: DANISH, NO: DANISH },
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

const WRITE_CYRILLIC: readonly (string | undefined)[] = ['BG', 'BY', 'KZ', 'MK', 'RS', 'RU', 'UA'];

/** The countries that have spellings of their own. */
export const SPELLING_COUNTRIES: readonly string[] = Object.keys(NATIONAL);

function languageOf(text: string, countries: readonly (string | undefined)[]): string | undefined {
  if (!/\p{Script=Cyrillic}/u.test(text)) return countries.find(Boolean);
  if (/[әғқңөұүһыэё]/i.test(text)) return undefined;
  if (/[ђћ]/i.test(text)) return 'RS';
  return /[іїєґ]/i.test(text) ? 'UA' : countries.find((country) => WRITE_CYRILLIC.includes(country));
}

/** What the national rules say of letters by their neighbours, put so that the tables give the rest. */
function inContext(text: string, language: string | undefined): string {
  if (language === 'BG')
    return text
      .replace(/(?<=[бБ])[ъЪ](?=лгария|ЛГАРИЯ)/g, (letter) => (letter === 'ъ' ? 'u' : 'U'))
      .replace(/(?<=[иИ])[яЯ](?!\p{L})/gu, (letter) => (letter === 'я' ? 'а' : 'А'));
  if (language !== 'UA') return text;
  // "зг" is zgh, to tell it from "ж". An apostrophe is left out, and so must not make the next letter a word's first.
  return text
    .replace(/(?<=[зЗ])[гГ]/g, (letter) => (letter === 'г' ? 'gh' : 'GH'))
    .replace(/(?<=\p{Script=Cyrillic})['’ʼ`](?=[яюєї])/giu, '');
}

/** What decides a character's stand-ins, besides itself. */
interface Surroundings {
  language: string | undefined;
  /** A Ukrainian letter that starts a word. */
  isInitial: boolean;
  /** A capital among capitals. */
  isInCapitals: boolean;
  /** The Ukrainian і where no Cyrillic is taken, so that the Latin i is no neighbour of the letters around it. */
  isForeign: boolean;
}

function listStandIns(character: string, { language, isInitial, isInCapitals, isForeign }: Surroundings): string[] {
  const lower = character.toLowerCase();
  const plain = lower.normalize('NFKD').replace(/\p{M}/gu, '');
  const [neighbour, initial] = [isForeign ? undefined : NEIGHBOURS[lower], isInitial ? UKRAINIAN_INITIALS[lower] : undefined];
  const spellings = [lower, neighbour, initial, NATIONAL[language ?? '']?.[lower], CYRILLIC[lower], LATIN[lower], GREEK[plain], plain];
  const inCase = (spelling: string): string => {
    if (!isCapital(character)) return spelling;
    return isInCapitals ? spelling.toUpperCase() : spelling.replace(/^./, (first) => first.toUpperCase());
  };
  // The capital of ß is two letters, which its own spelling gives in the right case.
  const known = spellings.filter((spelling) => spelling !== undefined).filter((spelling) => spelling !== 'ß');
  const candidates = [...(SIGNS[character] ?? []), ...known.map(inCase)];
  return [...new Set(candidates.flatMap((candidate) => [candidate, candidate.toUpperCase()]))].filter((other) => other !== character);
}

/** By language, then by the other surroundings, then by character: a batch in Cyrillic asks about each letter of every row. */
const knownStandIns = new Map<string | undefined, Map<string, readonly string[]>[]>();

/** In order of preference. */
function standInsFor(character: string, surroundings: Surroundings): readonly string[] {
  const { language, isInitial, isInCapitals, isForeign } = surroundings;
  let inLanguage = knownStandIns.get(language);
  if (!inLanguage) knownStandIns.set(language, (inLanguage = []));
  const known = (inLanguage[Number(isInitial) + 2 * Number(isInCapitals) + 4 * Number(isForeign)] ??= new Map());
  let standIns = known.get(character);
  if (!standIns) known.set(character, (standIns = listStandIns(character, surroundings)));
  return standIns;
}

/**
 * The text in characters that `allowed` takes, or nothing where a letter or a digit has no stand-in: those are never dropped.
 * A sign with no stand-in becomes a space. `countries` are those whose language it may be in, the likeliest first.
 */
export function transliterate(text: string, allowed: (text: string) => boolean, ...countries: (string | undefined)[]): string | undefined {
  const [whole, language] = [text.normalize('NFC'), languageOf(text, countries)];
  const characters = [...(allowed('а') || allowed('А') ? whole : inContext(whole, language))];
  let result = '';
  for (const [index, character] of characters.entries()) {
    if (allowed(character)) {
      result += character;
      continue;
    }
    const [before = '', after = ''] = [characters[index - 1], characters[index + 1]];
    const standIn = standInsFor(character, {
      language,
      isInitial: language === 'UA' && !/[\p{L}'’ʼ]/u.test(before),
      isInCapitals: isCapital(character) && (isCapital(after) || (isCapital(before) && !isLetter(after))),
      isForeign: (character === 'і' || character === 'І') && !allowed('а'),
    }).find((candidate) => candidate === '' || allowed(candidate));
    if (standIn === undefined && /[\p{L}\p{N}\p{Cs}\ufffd]/u.test(character)) return undefined;
    // The text's own spaces stay, since they may pad a line. A sign that goes must not join two words, or leave two spaces.
    const spelt = standIn ?? (allowed(' ') ? ' ' : '');
    const isSpaced = result.endsWith(' ');
    if (spelt.trim() !== '' || !(isSpaced || after === ' ')) result += spelt;
    else if (isSpaced && after === ' ') result = result.slice(0, -1);
  }
  return result.trim();
}
