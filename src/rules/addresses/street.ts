// Finds the street and the building's number among the pieces of an address that are not its town.
import { isNamedAfterDay } from './dates';
import { isRegion } from './places';
import { isDetail, namesFrenchStreet, namesStreet } from './words';

export interface Street {
  street: string;
  building: string;
  others: string[];
}

const NUMBER_FIRST = 'FR MC GB IE GG GI IM JE MT';
const EITHER_WAY = 'BE CH CY LU';

const NUMBER = String.raw`\d{1,4}(?: ?(?:bis|ter)|-?\p{L}| \p{L}(?![.'’]))?(?: ?[-–/] ?\d{1,4}\p{L}?|/\p{L})*`;
const NUMBER_WORD = String.raw`(?:(?:nr|no|n|č|č\. ?p|čp|núm|num)\.? ?|(?:n\.?[º°]|№) ?)`;
/** What may follow the number with no comma: a flat, a floor or a door. */
const DOOR = String.raw`(?:top|stiege|tür|bus|bte|boîte|box|lok|m|ap|apt|bl|sc|et|int|lgh|бл|вх|ет|ап)(?:\.| ) ?.+|\d{1,2}\.?[º°ª].*|\d\.? ?(?:tv|th|mf|sal|og|stock|tr)\.?`;

const ALONE = new RegExp(`^${NUMBER_WORD}?${NUMBER}\\.?$`, 'iu');
const LAST = new RegExp(`^(.*?[\\p{L}.'"”“])(?: ${NUMBER_WORD}| |(?<=\\p{L}{3}\\.))(${NUMBER})\\.?(?:[ /](${DOOR}))?$`, 'iu');
const FIRST = new RegExp(`^(${NUMBER}) (\\p{L}.*)$`, 'iu');

/** A road that goes by a number, a year that closes a street's name, and what is said to a person. */
const NUMBER_IS_NAME =
  /(?:statale|provinciale|regionale|nationale|départementale|nacional|\bS\.?[SP]\.?|\bR?[ND]) \d+$|\d.* (?:1[89]|20)\d\d$/i;
const COMPANY = /\b(?:gmbh|ag|kg|ltd|sarl|sas|srl|spa|bv|s\.r\.o|a\.s|c\/o)\b/i;

/** "Calle Mayor s/n puerta" and "rue Hugo bât B" run on into the building. */
function endsInDetail(street: string): boolean {
  const last =
    street
      .replace(/ (?:\p{L}|[IVX]+)\.?$/u, '')
      .split(' ')
      .at(-1) ?? '';
  // "Karlovo pl." is a square, although the word is also a Finnish box.
  return /\b(?:s\/n|snc)\b/i.test(street) || (isDetail(last) && !namesStreet(last));
}

function streetIn(piece: string, country: string): Street | undefined {
  if (isDetail(piece)) return undefined;
  const mayLead = NUMBER_FIRST.includes(country) || (EITHER_WAY.includes(country) && (country === 'CY' || namesFrenchStreet(piece)));
  const [, number, name] = (mayLead && FIRST.exec(piece)) || [];
  const [, street = name, building = number, door] = (!name && !NUMBER_FIRST.includes(country) && LAST.exec(piece)) || [];
  if (!street || !building || !/\p{L}{3}/u.test(street) || isDetail(street) || COMPANY.test(street)) return undefined;
  // In "Hämeenkatu 14 B 22" the last number is a flat's.
  if (!name && (NUMBER_IS_NAME.test(piece) || / \p{L}$/u.test(street))) return undefined;
  // In "Váci utca 12. II. em. 3." it is the door's.
  if (/\d/.test(street) && !isNamedAfterDay(name ? street.replace(/ (?:1[789]|20)\d\d$/, '') : street)) return undefined;
  if (endsInDetail(street)) return undefined;
  return { street, building, others: door ? [door] : [] };
}

/** A comma may stand between the street and its number. */
function rejoined(pieces: readonly string[], country: string): string[] {
  const joined: string[] = [];
  for (const piece of pieces) {
    const last = joined.at(-1);
    const isNumberOfLast = last !== undefined && ALONE.test(piece) && !/\d\p{L}?$/u.test(last) && !NUMBER_FIRST.includes(country);
    if (isNumberOfLast || (last !== undefined && ALONE.test(last) && namesStreet(piece))) joined[joined.length - 1] = `${last} ${piece}`;
    else joined.push(piece);
  }
  return joined;
}

/** Nothing where two pieces could be the street, or where its name may have started on the line before. */
export function streetAmong(given: readonly string[], country: string): Street | undefined {
  const pieces = rejoined(given, country);
  const candidates = pieces.flatMap((piece, index) => {
    const found = streetIn(piece, country);
    return found ? { ...found, index } : [];
  });
  const named = candidates.filter(({ street }) => namesStreet(street));
  const [found, rival] = named.length > 0 ? named : candidates;
  if (!found || rival) return undefined;
  const others = pieces.toSpliced(found.index, 1, ...found.others);
  const unclear = others.filter((piece) => !isDetail(piece) && !isRegion(piece, country) && /\p{L}{3}/u.test(piece));
  const isCut = /(?:-| (?:de|du|des|la|del|della|der|von|van))$/i;
  if (isCut.test(found.street) || unclear.some((piece) => isCut.test(piece) || named.length === 0)) return undefined;
  return { street: found.street, building: found.building, others };
}
