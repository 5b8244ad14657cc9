// Finds the postcode and the town among the pieces of an address, as one country writes them.
import { countryOfTown, isRegion } from './places';
import { POSTCODES } from './postcodes';
import { isDetail, namesBox, namesEnglishStreet, namesFrenchStreet, namesStreet } from './words';

export interface Locality {
  postcode: string;
  town: string;
  /** The country's letters stand before the postcode. */
  isMarked: boolean;
  /** The other pieces, in their order. */
  others: string[];
}

type Town = Pick<Locality, 'town' | 'others'>;

const LONGEST_TOWN = 35;
const TOWN = /^['’]?\p{L}[\p{L}\p{M} .'’/()-]*(?: \d{1,2}(?: ?- ?\p{L}[\p{L} ]+)?)?$/u;
/** Only there is a number after a town that of its district or its post office. */
const WITH_DISTRICTS = 'CZ SK CH FR IE AT MC';
/** A name that ends so was cut at the end of a line. */
const CUT_OFF = /(?:[ -](?:am|an|der|im|in|ob|bei|sur|en|de|la|le|les|del|di|nad|pod|upon|on|aan|den)|-|^bad|^st\.?|^saint|^san)$/i;

function isTown(text: string, country: string): boolean {
  if (!TOWN.test(text) || text.length < 2 || text.length > LONGEST_TOWN || CUT_OFF.test(text)) return false;
  if (countryOfTown(text) === country) return true;
  // "Wien Hauptplatz 3" is a town and a street.
  const isNumbered = /\d/.test(text) && !/cedex \d+$/i.test(text);
  if (isNumbered) return WITH_DISTRICTS.includes(country) && /^\S+ \d/.test(text) && (/ ?- ?\p{L}/u.test(text) || !namesStreet(text));
  return (
    !namesBox(text) &&
    !(text.includes(' ') && countryOfTown(text.replace(/ .*/, '')) && namesStreet(text.replace(/ (?:am|an der|im) /i, ' ')))
  );
}

/** Without the word for "town" before it, and the province after it. */
function townIn(text: string, country: string): Town | undefined {
  const named = text.replace(/^(?:гр|gr|mun|loc)\. ?|^(?:град|municipiul|oraș) /i, '');
  const [, start = '', end = ''] = /^(.+?) (\(.+\)|(?:Co\.?|County|East|West|North|South) \S+|\S+)$/.exec(named) ?? [];
  const hasRegion = isRegion(end, country) && (country !== 'ES' || end.startsWith('('));
  const town = hasRegion ? start : named;
  return isTown(town, country) ? { town, others: hasRegion ? [end.replace(/[()]/g, '')] : [] } : undefined;
}

/** "10 High Street Guildford": where the street ends is plain only if one word, or a town that we know, follows it. */
function afterEnglishStreet(text: string, country: string): Town | undefined {
  const words = text.split(' ');
  for (let at = 2; at < words.length; at++) {
    const found = namesEnglishStreet(words[at - 1] ?? '') ? townIn(words.slice(at).join(' '), country) : undefined;
    if (
      found &&
      (countryOfTown(found.town) === country ||
        !(found.town.includes(' ') || /^st\.?$/i.test(words[at - 1] ?? '') || namesStreet(found.town)))
    )
      return { town: found.town, others: [words.slice(0, at).join(' '), ...found.others] };
  }
  return undefined;
}

/** The town that closes some pieces, before a county if there is one. Nothing marks it as a town, so it must not look like a street. */
function closingTown(pieces: readonly string[], country: string): Town | undefined {
  const last = pieces.at(-1) ?? '';
  // A Spanish province has its town's name.
  if ((country !== 'ES' && isRegion(last, country)) || /^(?:jud|sector)/i.test(last)) {
    const found = closingTown(pieces.slice(0, -1), country);
    return found && { ...found, others: [...found.others, last] };
  }
  const whole = townIn(last, country);
  const isPlain =
    whole &&
    (countryOfTown(whole.town) === country || (pieces.length > 1 && !isDetail(last) && !namesStreet(whole.town.replace(/\bSt\.? /i, ''))));
  const found = isPlain ? whole : afterEnglishStreet(last, country);
  return found && { town: found.town, others: [...pieces.slice(0, -1), ...found.others] };
}

const FINDERS = new Map(
  Object.entries(POSTCODES).map(([country, { pattern, mark = country }]) => [
    country,
    new RegExp(`(?<=^| )((?:${country}|${mark}) ?[-–] ?|${country} ?)??(${pattern})(?= |$)`, 'g'),
  ]),
);

/** What may stand after the town: its region, a detail, or the street where an address starts with the town. */
const mayFollowTown = (piece: string, country: string, isFirst: boolean): boolean =>
  isRegion(piece, country) || isDetail(piece) || (isFirst && /\d/.test(piece));

function localityAt(pieces: readonly string[], index: number, match: RegExpExecArray, country: string): Locality | undefined {
  const [whole, mark, postcode = ''] = match;
  const lead = match.input.slice(0, match.index).replace(/[\s–-]+$/, '');
  const tail = match.input.slice(match.index + whole.length).replace(/^[\s–-]+/, '');
  const [before, after] = [[...pieces.slice(0, index), ...(lead ? [lead] : [])], pieces.slice(index + 1)];
  const { followsTown } = POSTCODES[country] ?? {};
  // A number straight after a street's name or the word for a box is theirs.
  if (tail && lead && !mark && !/\d/.test(lead) && !/\D/.test(postcode) && (postcode.length < 5 || namesBox(lead))) return undefined;

  let found: Town | undefined;
  let rest = after;
  if (tail) {
    const own = townIn(tail, country);
    found = own && { town: own.town, others: [...before, ...own.others] };
  } else {
    const isAlone = !lead && after[0] !== undefined && !/\d/.test(after[0]);
    const closing = closingTown(before, country);
    if (closing && (followsTown || (lead && postcode.length > 4) || countryOfTown(closing.town) === country)) found = closing;
    else if (isAlone && !isDetail(after[0] ?? '')) {
      const next = townIn(after[0] ?? '', country);
      [found, rest] = [next && { town: next.town, others: [...before, ...next.others] }, after.slice(1)];
    }
  }
  if (!found) return undefined;
  const isFirst = !found.others.some((piece) => /\d/.test(piece));
  if (!rest.every((piece) => mayFollowTown(piece, country, isFirst))) return undefined;
  return { postcode, town: found.town, isMarked: mark !== undefined || postcode.startsWith(country), others: [...found.others, ...rest] };
}

/** Every way to read a postcode and a town in the pieces. More than one leaves the address in doubt. */
export function localitiesIn(pieces: readonly string[], country: string): Locality[] {
  const finder = FINDERS.get(country);
  if (!finder) return [];
  const matches = pieces.flatMap((piece, index) => Array.from(piece.matchAll(finder), (match) => ({ match, index })));
  // A street and a box may each have a postcode and a town of their own.
  const opening = matches.filter(({ match }) => match.index === 0 && townIn(match.input.slice(match[0].length).trim(), country));
  if (opening.filter(({ match }) => !namesFrenchStreet(match.input)).length > 1) return [];
  return matches.flatMap(({ match, index }) => localityAt(pieces, index, match, country) ?? []);
}

/** With no postcode, only a town that we know, or one before an Irish county. */
export function localityWithoutPostcode(pieces: readonly string[], country: string): Locality | undefined {
  const found = pieces.some((piece) => /\d{4}|\d{3} \d\d|\d\d-\d{3}/.test(piece)) ? undefined : closingTown(pieces, country);
  const isSure = found && (countryOfTown(found.town) === country || (country === 'IE' && isRegion(pieces.at(-1) ?? '', country)));
  return isSure ? { ...found, postcode: '', isMarked: false } : undefined;
}
