// Where the fields of fixed-width lines begin.
import { isCurrency } from '../../rules/currencies';
import { isIban } from '../../rules/iban';
import { isNrb } from '../pl/domestic';
import { isDateIn } from './guess-roles';

const IBAN_LENGTHS = Array.from({ length: 20 }, (_, index) => 15 + index);
const DATES = ['YYYY-MM-DD', 'DD.MM.YYYY', 'DD/MM/YYYY', 'YYYYMMDD', 'DDMMYYYY'];
const NRB_LENGTH = 26;
const LEAST_NUMBER = 4;
const USUAL_AMOUNT_WIDTH = 15;

const isLetter = (character = ''): boolean => /\p{L}/u.test(character);

/** The length of the value that starts at a position, where it is one that shows its own end. */
const FINDERS: readonly ((line: string, at: number) => number | undefined)[] = [
  (line, at) =>
    /^[A-Z]{2}\d\d/.test(line.slice(at, at + 4)) ? IBAN_LENGTHS.find((length) => isIban(line.slice(at, at + length))) : undefined,
  (line, at) => (isNrb(line.slice(at, at + NRB_LENGTH)) ? NRB_LENGTH : undefined),
  ...DATES.map(
    (pattern) => (line: string, at: number) => (isDateIn(pattern, line.slice(at, at + pattern.length)) ? pattern.length : undefined),
  ),
  (line, at) =>
    isCurrency(line.slice(at, at + 3)) && !isLetter(line[at - 1]) && (!isLetter(line[at + 3]) || /\d/.test(line[at - 1] ?? ''))
      ? 3
      : undefined,
];

/** `9` for a digit or a mark between two, `A` for anything else that is filled. */
const classesOf = (line: string): string => line.replace(/\d([.,/-]?\d)*/g, ({ length }) => '9'.repeat(length)).replace(/[^9 ]/g, 'A');

/** The positions from 0, the first included. */
export function edgesIn(given: readonly string[]): number[] {
  const width = Math.max(0, ...given.map(({ length }) => length));
  const lines = given.map((line) => line.padEnd(width));
  const classes = lines.map(classesOf);
  const all = (at: number, wanted: string): boolean => classes.every((line) => wanted.includes(line[at] ?? '-'));
  const [edges, within] = [new Set([0]), new Set<number>()];

  for (const find of FINDERS) {
    for (let at = 0; at < width; at++) {
      if (within.has(at) || !find(lines[0] ?? '', at)) continue;
      const lengths = lines.map((line) => find(line, at) ?? NaN);
      const span = Array.from({ length: Math.max(...lengths) || 0 }, (_, offset) => at + offset);
      if (span.length === 0 || span.some((place) => within.has(place))) continue;
      for (const place of span) within.add(place);
      edges.add(at);
      if (!all(at + span.length, ' ')) edges.add(at + span.length);
    }
  }

  for (let at = 1; at < width; at++) {
    if (within.has(at)) continue;
    // A single space may be one between two words.
    const followsGap =
      all(at - 1, ' ') && !all(at, ' ') && (all(at - 2, ' ') || within.has(at - 2) || all(at - 2, '9') || lines.length > 4);
    const startsNumber =
      all(at - 1, 'A ') &&
      classes.every((line) => line.startsWith('9'.repeat(LEAST_NUMBER), at)) &&
      (!all(at - 1, ' ') || lines[0]?.[at] === '0');
    const endsNumber = all(at - 1, '9') && all(at, 'A ') && !all(at, ' ');
    const isRagged =
      classes.every((line) => /^( |9)*9/.test(line.slice(at, at + USUAL_AMOUNT_WIDTH))) && classes.some((line) => line[at] === ' ');
    const endsFigures = all(at - 1, ' 9') && !all(at - 1, ' ') && classes.some((line) => line[at - 1] === ' ');
    if (followsGap && isRagged)
      edges.add(
        roomForFigures(
          at,
          (place) => all(place, ' '),
          (place) => all(place, ' 9') && !within.has(place),
        ),
      );
    else if (followsGap || endsNumber || (startsNumber && !endsFigures)) edges.add(at);
  }
  return [...edges].filter((edge) => edge < width).sort((one, other) => one - other);
}

/** Figures that are aligned to the right take some of the gap before them, since next month's may be larger. */
function roomForFigures(start: number, isGap: (at: number) => boolean, isFigure: (at: number) => boolean): number {
  let end = start;
  while (isFigure(end) && !isGap(end)) end++;
  while (end - start < USUAL_AMOUNT_WIDTH && isGap(start - 1)) start--;
  return start;
}
