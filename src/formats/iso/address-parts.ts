// A party's address in the fields of a message, and the same with its lines split into parts.
import { numberedKeys } from '../../model/field';
import type { Values } from '../../model/record';
import type { Row } from '../../model/row';
import { splitAddress } from '../../rules/addresses/split';
import { wrapLines } from '../../rules/codecs';
import { looksLikeIban } from '../../rules/iban';
import type { Side } from './parties';

/** `lines` has a line break between its lines. */
export type Address = Record<'street' | 'building' | 'postcode' | 'town' | 'country' | 'lines', string>;

const LINE_WIDTH = 70;
const lineKeys = (side: Side): string[] => numberedKeys(`${side}Address`, 3);

export const addressOf = (row: Row, side: Side): Address => ({
  street: row.value(`${side}Street`),
  building: row.value(`${side}Building`),
  postcode: row.value(`${side}Postcode`),
  town: row.value(`${side}Town`),
  country: row.value(`${side}Country`),
  lines: lineKeys(side)
    .flatMap((key) => row.value(key) || [])
    .join('\n'),
});

/** By field key. */
export function addressValues(side: Side, { street, building, postcode, town, country, lines }: Address): Values {
  const wrapped = wrapLines(lines, LINE_WIDTH, 2);
  return {
    [`${side}Street`]: street,
    [`${side}Building`]: building,
    [`${side}Postcode`]: postcode,
    [`${side}Town`]: town,
    [`${side}Country`]: country,
    ...Object.fromEntries(lineKeys(side).map((key, index) => [key, wrapped[index] ?? ''])),
  };
}

/** Nothing where the address is in doubt. A part that the file states is never changed. */
export function addressInParts(row: Row, side: Side, hybrid = false): Address | undefined {
  const stated = addressOf(row, side);
  const iban = row.value(`${side}Iban`);
  const hints = { country: stated.country, bankCountry: looksLikeIban(iban) ? iban.slice(0, 2) : undefined };
  if (stated.town) {
    const lines = [`${stated.street} ${stated.building}`, ...stated.lines.split('\n'), `${stated.postcode} ${stated.town}`];
    const country = splitAddress(lines, hints)?.country;
    return country ? { ...stated, country } : undefined;
  }
  const hasStreet = Boolean(stated.street || stated.building);
  const found = splitAddress(stated.lines.split('\n'), { ...hints, hybrid: hybrid || hasStreet });
  if (!found || (stated.postcode && found.postcode && stated.postcode !== found.postcode)) return undefined;
  const { street, building } = hasStreet ? stated : found;
  const { town, country, rest } = found;
  return { street, building, postcode: stated.postcode || found.postcode, town, country, lines: rest.join(', ') };
}
