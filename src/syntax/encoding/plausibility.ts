/** Letters by how often names and payment messages have them. Anything else is what a wrong code page produces. */
const LIKELIHOOD: readonly (readonly [string, number])[] = [
  ['оаеинтрсвлкі', 4],
  ['дмпуязбгчйыь', 3],
  ['áíéěýřčžšůäöüāēī', 3],
  ['хжшюцщфъэёģķļņ', 2],
  // Windows-1251 and KZ-1048 have these in the same places, so only their neighbours may tell them apart.
  ['єїґәғқңөұү', 2],
  ['úňťďóôľĺŕăâîşţßàèçñêőűūøåæһ', 1.5],
  ['łąćęńśźżãõòìùëï', 0.5],
  ['№«»–—„“”’€§°·£\u00a0', 0],
];
const UNLIKELY = -6;
const WEIGHTS = new Map(LIKELIHOOD.flatMap(([letters, weight]) => [...letters].map((letter) => [letter, weight] as const)));

const VOWEL = '[аеєиіiїоуюяыэё]';
const CONSONANT = '[бвгґджзклмнпрстфхцчшщ]';
const LATIN_CONSONANT = '[b-df-hj-np-tv-xz]';
/** The letters of our code pages. Unicode's own classes take longer to compile than a small file takes to check. */
const LETTERS = 'a-zªµºÀ-ÖØ-öø-ɏˆˇЀ-ҁҊ-ӿ';
const [START, END] = [`(?<![${LETTERS}’'])`, `(?![${LETTERS}])`];

const anyOf = (...patterns: readonly string[]): RegExp => new RegExp(patterns.join('|'), 'g');

/** Spellings that a wrong code page produces, with what each costs. They are in small letters, since ignoring case is slow to compile. */
const MISSPELLINGS: readonly (readonly [RegExp, number])[] = [
  // CP866 and CP1125 differ only in є, ї, ґ and і, and each reads the other's as one of the four.
  [anyOf(`${CONSONANT}ї`, `${START}ї(?![жздхсї]|[мй]?${END})`, 'ї[цю]', 'їмс', 'їїв', 'ьїв'), 12],
  [anyOf('є[аеиоуі]', `києв(${END}|[сщ])`, 'краєн', `(ськ|н|в)оє${END}(?<!${START}.воє)`, `[цзгрн]iє${END}`), 12],
  [anyOf(`ґ(?![аеиіоу]|[врлн]${VOWEL})`), 12],
  [anyOf(`ғ[вкмнтцюь]|ғ${END}`, '[аеиіоу][ұү]', '[әөұү][ао]'), 12],
  [anyOf(`${START}(ь|ъ(?!г)|й${CONSONANT})`, `${VOWEL}[ьъ]`, `${CONSONANT}й`), 6],
  [anyOf(`[${LETTERS}][°∙§€£№“”][${LETTERS}]`), 6],
  // Western è, ø, å, à, ò, ç and ã read as Central European or Baltic letters, in places where those do not stand.
  [anyOf(`(?<=${LATIN_CONSONANT})(?<!${LATIN_CONSONANT}[lr])č(?=${LATIN_CONSONANT})`, `řr|(?<=[jlmns])ř(?=${LATIN_CONSONANT})`), 6],
  [anyOf(`${START}[ĺŕ]`, `[ĺŕ]${END}`, `(?<=${LATIN_CONSONANT})[ňņ]${END}`, 'ē[aou]', '[ăć]o'), 6],
  // Latin i is left out: files in CP866 use it for the Ukrainian letter.
  [/[a-hj-z](?=i?[Ѐ-ӿ])|[Ѐ-ӿ](?=[a-hj-z])/g, 7],
  // Accented letters seldom come in threes; Cyrillic read as Latin is all of them.
  [/(?<=[^ -~]{2})[^ -~Ѐ-ӿ]/g, 3],
];

const CHANGE_OF_CASE_COST = 4;

const isSmall = (character = ''): boolean => character !== character.toUpperCase();

/** The capitals within a word that have no place there, and are beyond ASCII or follow a letter that is. */
function changesOfCase(words: string, small: string): number {
  let changes = 0;
  for (let at = 1; at < words.length; at++) {
    if (words[at] === small[at]) continue;
    const [before, capital] = [words.charAt(at - 1), words.charAt(at)];
    const followsCapital = before !== small[at - 1];
    if (followsCapital ? capital > '\x7f' && isSmall(words[at + 1]) : isSmall(before) && (capital > '\x7f' || before > '\x7f')) changes++;
  }
  return changes;
}

/** How much some words look like those of a payment file. It is more than zero for most that were decoded rightly. */
export function plausibility(words: string): number {
  const small = words.toLowerCase();
  let score = -CHANGE_OF_CASE_COST * changesOfCase(words, small);
  for (const character of small) if (character > '\x7f') score += WEIGHTS.get(character) ?? UNLIKELY;
  for (const [misspelling, cost] of MISSPELLINGS) score -= cost * (small.match(misspelling)?.length ?? 0);
  return score;
}
