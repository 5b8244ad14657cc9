import banks from './data/banks.json';

export interface Bank {
  bic: string;
  name: string;
}

/** National bank codes by country, each with its BIC and name. From the schwifty project (MIT). */
const BANKS: Readonly<Record<string, Readonly<Record<string, readonly string[]>> | undefined>> = banks;

export const listDateOf = (country: string): string => (country === 'SK' ? '2022' : 'July 2026');

const LISTED: ReadonlySet<string> = new Set(Object.keys(BANKS));

export const hasBankList = (country: string): boolean => LISTED.has(country);

/** A country's list is indexed when it is first asked about. */
const indexes = new Map<string, ReadonlyMap<string, Bank>>();

function indexOf(country: string): ReadonlyMap<string, Bank> {
  const index = new Map(Object.entries(BANKS[country] ?? {}).map(([code, [bic = '', name = '']]) => [code, { bic, name }]));
  indexes.set(country, index);
  return index;
}

export const bankWithCode = (country: string, code: string): Readonly<Bank> | undefined =>
  (indexes.get(country) ?? (hasBankList(country) ? indexOf(country) : undefined))?.get(code);

/** The national code, where the BIC belongs to exactly one. */
export function codeOfBic(bic: string): string | undefined {
  const matches = Object.entries(BANKS[bic.slice(4, 6)] ?? {}).filter(([, [own = '']]) => own.slice(0, 8) === bic.slice(0, 8));
  return matches.length === 1 ? matches[0]?.[0] : undefined;
}
