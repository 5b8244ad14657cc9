import { countrySpecs } from 'ibantools';
import { lazy } from '../speed/lazy';

const setOf = (codes: string): ReadonlySet<string> => new Set(codes.split(/\s+/));

/** With the French and Finnish territories that have codes of their own. */
export const EU = setOf('AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IT LT LU LV MT NL PL PT RO SE SI SK AX GF GP MF MQ RE YT');
export const EEA: ReadonlySet<string> = new Set([...EU, 'IS', 'LI', 'NO']);
export const SEPA_COUNTRIES: ReadonlySet<string> = new Set([...EEA, ...setOf('AD AL BL CH GB GG GI IM JE MC MD ME MK PM RS SM VA')]);

const COUNTRIES: ReadonlySet<string> = new Set(Object.keys(countrySpecs));

export const isCountry = (code: string): boolean => COUNTRIES.has(code);

const regionNames = lazy(() => new Intl.DisplayNames('en', { type: 'region' }));

/** What is no country's code, such as two letters of a damaged BIC, stands for itself. */
export const countryName = (code: string): string => (isCountry(code) && regionNames().of(code)) || code;

const codesByName = lazy(() => {
  const byName = new Map(Object.keys(countrySpecs).map((code) => [countryName(code).toUpperCase().replace(/\s/g, ''), code]));
  return byName.set('UK', 'GB').set('EL', 'GR').set('USA', 'US').set('CZECHREPUBLIC', 'CZ');
});

/** The code that was meant by an English name in capitals and without spaces, or by a common slip. */
export const countryNamed = (name: string): string | undefined => (isCountry(name) ? undefined : codesByName().get(name));
