import banks from './data/banks.json';

export interface Bank {
  bic: string;
  name: string;
}

/** National bank codes by country, each with its BIC and name. From the schwifty project (MIT). */
const BANKS: Readonly<Record<string, Readonly<Record<string, readonly string[]>> | undefined>> = banks;

export const listDateOf = (country: string): string => (country === 'SK' ? '2022' : 'July 2026');

export const hasBankList = (country: string): boolean => Object.hasOwn(BANKS, country);

export function bankWithCode(country: string, code: string): Bank | undefined {
  const list = BANKS[country];
  const [bic, name] = list && Object.hasOwn(list, code) ? (list[code] ?? []) : [];
  return name === undefined ? undefined : { bic: bic ?? '', name };
}

/** The national code, where the BIC belongs to exactly one. */
export function codeOfBic(bic: string): string | undefined {
  const matches = Object.entries(BANKS[bic.slice(4, 6)] ?? {}).filter(([, [own = '']]) => own.slice(0, 8) === bic.slice(0, 8));
  return matches.length === 1 ? matches[0]?.[0] : undefined;
}
