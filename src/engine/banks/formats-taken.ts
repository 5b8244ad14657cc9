// Which layouts a bank takes. It follows from what each layout says of itself, so a new one needs no entry here.
import { ISO } from '../../formats/iso/message';
import { word } from '../../messages/translate';
import type { Catalogue } from '../../model/catalogue';
import { grouped } from '../../model/grouped';
import type { Layout } from '../../model/layout';
import { SEPA_COUNTRIES } from '../../rules/countries';
import { isKeptBy, isOneBanks } from '../convert/other-banks-account';
import type { ListedBank } from './lists';

export interface TakenFormat {
  layout: Layout;
  /** `document`: it is the bank's own. `standard`: it is its country's, and the bank has not confirmed it. */
  basis: 'document' | 'standard';
}

/** The layouts that one bank, or one system that banks run, has published. */
export interface Publisher {
  name: string;
  country: string;
  layouts: readonly Layout[];
}

/** A layout of the user's own is no country's, whichever it names. */
const isNational = ({ id, country }: Layout): boolean => country !== undefined && id.startsWith(`${country.toLowerCase()}.`);

const namesBank = (layout: Layout): boolean => isOneBanks(layout) || layout.takenBy?.banks !== undefined || layout.legacy !== undefined;

export const publishersIn = ({ layouts }: Catalogue): Publisher[] =>
  Array.from(grouped(layouts.filter(isNational), ({ country, bank }) => `${country} ${bank}`).values())
    .filter((alike) => alike.some(namesBank))
    .map((alike) => ({ name: alike[0]?.bank ?? '', country: alike[0]?.country ?? '', layouts: alike }));

export const isPublisher = ({ country, layouts }: Publisher, { bics: [bic], codes, ...bank }: ListedBank): boolean =>
  country === bank.country &&
  layouts.some(
    (layout) =>
      layout.takenBy?.banks?.some((start) => bic?.startsWith(start)) ||
      [undefined, ...codes].some((code) => isKeptBy(layout, { bank: code, bic })),
  );

function standardsIn({ layouts }: Catalogue, publishers: readonly Publisher[], country: string): Layout[] {
  const isTaken = (layout: Layout): boolean => {
    if (layout.bank === ISO && !layout.country) return SEPA_COUNTRIES.has(country);
    const isOfAll = isNational(layout) && !publishers.some((publisher) => publisher.layouts.includes(layout));
    return isOfAll && (layout.takenBy?.countries ?? [layout.country]).includes(country);
  };
  // A country's own come before the international ones, of which the newest version is first.
  const placeOf = (layout: Layout): number =>
    layout.takenBy?.forSomePayments ? 3 : layout.country === country ? 0 : layout.country ? 2 : 1;
  return layouts.filter(isTaken).sort((one, other) => placeOf(one) - placeOf(other) || (one.country ? 0 : other.id.localeCompare(one.id)));
}

const KINDS: readonly string[] = ['payments', 'payroll', 'debits'];

/** Orders first, then lists, then what the bank hands back. */
const useOf = ({ layout: { kind, direction } }: TakenFormat): number =>
  direction === 'download' ? KINDS.length + 1 : KINDS.includes(kind) ? KINDS.indexOf(kind) : KINDS.length;

/** `own` are the publishers that the bank is. One that has closed takes no standard. */
export function formatsTaken(
  catalogue: Catalogue,
  publishers: readonly Publisher[],
  own: readonly Publisher[],
  country?: string,
): TakenFormat[] {
  const documented = own.flatMap(({ layouts }) => layouts);
  const standards = country === undefined || documented.some(({ legacy }) => legacy) ? [] : standardsIn(catalogue, publishers, country);
  return [
    ...documented.map((layout): TakenFormat => ({ layout, basis: 'document' })),
    ...standards.map((layout): TakenFormat => ({ layout, basis: 'standard' })),
  ].sort((one, other) => useOf(one) - useOf(other));
}

export const basisInWords = ({ layout, basis }: TakenFormat): string =>
  word(basis === 'standard' ? 'basis-standard' : layout.inferred ? 'basis-inferred' : 'basis-document');
