// The banks that the directory knows. The lists that no check needs are loaded when they are asked for.
import { grouped } from '../../model/grouped';
import small from '../../rules/data/banks.json';

export interface ListedBank {
  name: string;
  country: string;
  bics: readonly string[];
  /** National bank codes, or how they start. */
  codes: readonly string[];
}

type Packed = Promise<{ default: readonly (readonly string[])[] }>;

/** Each line is a name, its BICs and its codes. Britain's and Russia's have only the larger banks. */
const ON_DEMAND: Readonly<Record<string, () => Packed>> = {
  AT: () => import('../../rules/data/banks-at.json'),
  CH: () => import('../../rules/data/banks-ch.json'),
  DE: () => import('../../rules/data/banks-de.json'),
  GB: () => import('../../rules/data/banks-gb.json'),
  PL: () => import('../../rules/data/banks-pl.json'),
  RU: () => import('../../rules/data/banks-ru.json'),
};

const BY_CODE: Readonly<Record<string, Readonly<Record<string, readonly string[]>>>> = small;

export const LISTED_COUNTRIES: readonly string[] = [...new Set([...Object.keys(BY_CODE), ...Object.keys(ON_DEMAND)])];

const wordsOf = (text: string): string[] => text.split(' ').filter(Boolean);

export async function banksIn(country: string): Promise<ListedBank[]> {
  const packed = await ON_DEMAND[country]?.();
  if (packed)
    return packed.default.map(([name = '', bics = '', codes = '']) => ({ name, country, bics: wordsOf(bics), codes: wordsOf(codes) }));
  // A list may have a foreign bank that only takes part in the country's clearing.
  const own = Object.entries(BY_CODE[country] ?? {}).filter(([, [bic]]) => !bic || bic.slice(4, 6) === country);
  return Array.from(
    grouped(own, ([, [, name]]) => name),
    ([name, alike]) => ({ name, country, bics: alike.flatMap(([, [bic]]) => bic || []), codes: alike.map(([code]) => code) }),
  );
}

/** What people call a bank whose listed name does not have it, by the start of its BIC or by its country and code. */
const KNOWN_AS: Readonly<Record<string, string>> = {
  BKAUAT: 'Bank Austria',
  BPBIBG: 'Postbank; Пощенска банка; Юробанк',
  BPKOPL: 'PKO; PKO BP; PKO Bank Polski',
  BTRLRO: 'BT',
  CECBBG: 'ЦКБ; CCB; Централна кооперативна банка',
  CEKOCZ: 'ČSOB',
  CEKOSK: 'ČSOB',
  CNBACZ: 'ČNB',
  FINVBG: 'Fibank; ПИБ; Първа инвестиционна банка',
  GIBACZ: 'ČS; ČSAS',
  GIBASK: 'SLSP',
  HSBKKZ: 'Halyk Bank; Халык',
  HYVEDE: 'HVB; HypoVereinsbank',
  KCJBKZ: 'BCC; Bank CenterCredit',
  KOMBCZ: 'KB',
  LOYDGB: 'Lloyds; Lloyds Bank',
  NWBKGB: 'NatWest',
  PKOPPL: 'Pekao; Bank Pekao',
  RBOSGB: 'RBS',
  RNCBRO: 'BCR; Banca Comercială Română',
  RZBMRU: 'Raiffeisenbank',
  STSABG: 'Банка ДСК',
  SUBASK: 'VÚB',
  TICSRU: 'Тинькофф; Tinkoff',
  UBBSBG: 'ОББ; Обединена българска банка',
  UNCRBG: 'УниКредит Булбанк',
  ZKBKCH: 'ZKB',
  UA300335: 'Raiffeisen Bank',
  UA300465: 'Ощадбанк; Oschadbank',
  UA305299: 'PrivatBank',
  UA322001: 'monobank',
  UA322313: 'Укрексімбанк; Ukreximbank',
  UA334851: 'ПУМБ; PUMB; FUIB',
};

export const otherNamesOf = ({ bics: [bic = ''], country, codes: [code] }: ListedBank): string[] =>
  (KNOWN_AS[bic.slice(0, 6)] ?? KNOWN_AS[country + code])?.split('; ') ?? [];
