// Splits an address in free lines into its parts. What is in doubt is left: the street in its line, or else the whole address.
import { countryCalled, countryOfTown } from './places';
import { OWN_SHAPES, POSTCODES } from './postcodes';
import { streetAmong } from './street';
import { localitiesIn, localityWithoutPostcode, type Locality } from './town';
import { namesStreetIn } from './words';

export interface AddressParts {
  street: string;
  building: string;
  postcode: string;
  town: string;
  country: string;
  /** What has no part of its own, such as a box or a floor. */
  rest: string[];
}

export interface AddressHints {
  /** As the file states it. */
  country?: string;
  /** A party may bank abroad, so this counts only where the address agrees. */
  bankCountry?: string;
  /** Leaves the street in its line. */
  hybrid?: boolean;
}

type Placed = Locality & { country: string };

const piecesOf = (lines: readonly string[]): string[] =>
  lines.flatMap((line) => line.split(/[,;|]| \/ /)).flatMap((piece) => piece.replace(/\s+/g, ' ').trim() || []);

/** "Tremblay en France" is a town. */
const JOINS_NAME = /(?:^| )(?:en|de|di|in|im|am|bei|la|of|new)$/i;

/** Without the country that closes them, as a piece or as the last words of one. */
function withoutCountry(pieces: readonly string[], stated: string | undefined): { pieces: readonly string[]; named?: string } {
  const words = (pieces.at(-1) ?? '').split(' ');
  for (let at = Math.max(0, words.length - 4); at < words.length; at++) {
    const [start, end] = [
      words
        .slice(0, at)
        .join(' ')
        .replace(/ ?[-–/]$/, ''),
      words.slice(at).join(' '),
    ];
    // Two capitals after a town are more often its province or canton.
    const isCode = /^\(?[A-Z]{2}\)?$/.test(end) && end !== 'UK';
    const named = /\d/.test(end) || (isCode && (at > 0 || stated === 'IT') && end !== stated) ? undefined : countryCalled(end);
    // In "L-1234 Luxembourg" it is the town.
    const isTown = at > 0 ? /^\S*\d$|\d \S*\d$/.test(start) && !OWN_SHAPES.includes(named ?? '') : false;
    if (named && !isTown && !JOINS_NAME.test(start)) return { pieces: [...pieces.slice(0, -1), ...(start ? [start] : [])], named };
  }
  return { pieces };
}

const readingsIn = (pieces: readonly string[], country: string): Placed[] =>
  localitiesIn(pieces, country).map((locality) => ({ ...locality, country }));

const theOnly = (readings: readonly Placed[]): Placed | undefined => (readings.length === 1 ? readings[0] : undefined);

/** A town that we know to be elsewhere speaks against a country. */
const isElsewhere = ({ town, country }: Placed): boolean => (countryOfTown(town) ?? country) !== country;

function placedIn(pieces: readonly string[], country: string): Placed | undefined {
  const readings = readingsIn(pieces, country);
  const bare = readings.length === 0 ? localityWithoutPostcode(pieces, country) : undefined;
  const found = bare ? { ...bare, country } : theOnly(readings);
  return found && !isElsewhere(found) ? found : undefined;
}

/** For an address that names no country: by the surest sign that it has. */
function placedBySigns(pieces: readonly string[], bankCountry: string | undefined): Placed | undefined {
  const readings = Object.keys(POSTCODES).flatMap((country) => readingsIn(pieces, country));
  const fitsBank = ({ country, others }: Placed): boolean =>
    country === bankCountry && others.some((piece) => namesStreetIn(piece, country));
  const ownShape = OWN_SHAPES.find((country) => readings.some((reading) => reading.country === country));
  const signs: ((reading: Placed) => boolean)[] = [
    ({ isMarked }) => isMarked,
    ({ town, country }) => countryOfTown(town) === country,
    // "1234 AB Town" may be four digits and a town elsewhere, so a shape needs a second sign where letters can be words.
    (reading) =>
      reading.country === ownShape &&
      (reading.country === bankCountry || !'NL MT IE'.includes(ownShape) || reading.others.some((piece) => namesStreetIn(piece, ownShape))),
    // Liechtenstein's postcodes are among the Swiss ones.
    (reading) => fitsBank(reading) && !(reading.country === 'CH' && /^94[89]/.test(reading.postcode)),
  ];
  const found = theOnly(signs.map((sign) => readings.filter(sign)).find(({ length }) => length > 0) ?? []);
  if (readings.length === 0 && bankCountry) return placedIn(pieces, bankCountry);
  return found && !isElsewhere(found) ? found : undefined;
}

export function splitAddress(
  lines: readonly string[],
  { country: stated, bankCountry, hybrid }: AddressHints = {},
): AddressParts | undefined {
  const all = piecesOf(lines);
  const { pieces, named } = withoutCountry(all, stated);
  if (stated && named && stated !== named) return undefined;
  const country = stated || named;
  // A town may have its country's name.
  const isOwnTown = named !== undefined && countryOfTown(all.at(-1) ?? '') === named;
  const found = country
    ? (placedIn(pieces, country) ?? (isOwnTown ? placedIn(all, country) : undefined))
    : placedBySigns(pieces, bankCountry);
  if (!found) return undefined;
  const { street = '', building = '', others = found.others } = (hybrid ? undefined : streetAmong(found.others, found.country)) ?? {};
  return { street, building, postcode: found.postcode, town: found.town, country: found.country, rest: others };
}
