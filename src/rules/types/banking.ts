import type { FieldType } from '../../model/field';
import { error, offeredFix, safeFix, type Fault } from '../../model/finding';
import { countryNamed, isCountry } from '../countries';
import { EURO_RATES, isCurrency } from '../currencies';
import { ibanFault, looksLikeIban } from '../iban';
import { compact, identifier } from './text';

/** Judges a value that is written in capitals and without spaces; any other spelling of a sound one has a safe fix. */
function inCapitals(kind: FieldType['kind'], max: number, judge: FieldType['check']): FieldType {
  return {
    kind,
    max,
    read: compact,
    write: compact,
    tidy: compact,
    check(text, row) {
      const value = compact(text);
      const fault = judge(value, row);
      if (fault?.severity === 'error' || value === text) return fault;
      return error('spaces-or-case', { marks: text.replace(/[^a-z\s]/g, ''), fix: safeFix(value) });
    },
  };
}

export const iban = (): FieldType => ({ ...inCapitals('identifier', 34, ibanFault), pattern: 'IBAN' });

/** An account in any form. What starts as an IBAN does is checked as one. */
export function account(max = 34): FieldType {
  const [asIban, asNumber] = [iban(), identifier(max)];
  const tidy = (text: string): string => (looksLikeIban(text) ? compact(text) : text);
  return {
    ...asNumber,
    read: tidy,
    tidy,
    check: (text, row) => (looksLikeIban(text) ? asIban.check(text, row) : undefined) ?? asNumber.check(text, row),
  };
}

const BIC_FORM = /^[A-Z]{6}[A-Z0-9]{2}(?:[A-Z0-9]{3})?$/;

function bicFault(value: string): Fault | undefined {
  if (value.length !== 8 && value.length !== 11) return error('bic-length', { params: { length: value.length } });
  if (!BIC_FORM.test(value)) return error('bic-form');
  return isCountry(value.slice(4, 6)) ? undefined : error('bic-country', { params: { country: value.slice(4, 6) } });
}

export const isBic = (value: string): boolean => bicFault(value) === undefined;

export const bic = (): FieldType => ({ ...inCapitals('identifier', 11, bicFault), pattern: 'BIC' });

export const currency = (): FieldType =>
  inCapitals('code', 3, (value, row) => {
    const replaced = EURO_RATES[value];
    if (!replaced) return isCurrency(value) ? undefined : error('unknown-currency');
    return (row.role('date') || row.today) < replaced.since
      ? undefined
      : error('replaced-by-euro', { params: { ...replaced }, fix: { safe: false, toEuroFrom: value } });
  });

export const country = (): FieldType => ({
  ...inCapitals('code', 2, (value) => {
    const meant = countryNamed(value);
    return isCountry(value) ? undefined : error('unknown-country', { fix: meant ? offeredFix(meant) : undefined });
  }),
  tidy: (typed) => countryNamed(compact(typed)) ?? compact(typed),
});
