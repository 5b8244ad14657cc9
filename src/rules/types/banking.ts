import { defineRule } from '../../messages/define-rule';
import type { FieldType } from '../../model/field';
import { error, offeredFix, safeFix, warning, type Fault } from '../../model/finding';
import { countryNamed, isCountry } from '../countries';
import { EURO_RATES, isCurrency, replacedByEuro } from '../currencies';
import { ibanFault, looksLikeIban } from '../iban';
import { compact, identifier } from './text';

const SPACES_OR_CASE = defineRule('spaces-or-case', {
  title: 'Spaces or small letters',
  sentence: 'The {{field}} must be in capitals and without spaces. Correct it.',
  concern: 'form',
});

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
      return error(SPACES_OR_CASE, { marks: text.replace(/[^a-z\s]/g, ''), fix: safeFix(value) });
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

const BIC_PATTERN = /^[A-Z]{6}[A-Z0-9]{2}(?:[A-Z0-9]{3})?$/;

const BIC_LENGTH = defineRule('bic-length', {
  title: 'BIC of the wrong length',
  sentence: 'This BIC has {{length}} characters and must have 8 or 11. Compare it with the original.',
});

const BIC_FORM = defineRule('bic-form', {
  title: 'Not a BIC',
  sentence: 'A BIC has six letters, then two or five letters or digits. Compare it with the original.',
});

const BIC_COUNTRY = defineRule('bic-country', {
  title: 'Not a BIC',
  sentence: 'The fifth and sixth letters of a BIC are a country code, but {{country}} is not one. Compare it with the original.',
});

function bicFault(value: string): Fault | undefined {
  if (value.length !== 8 && value.length !== 11) return error(BIC_LENGTH, { params: { length: value.length } });
  if (!BIC_PATTERN.test(value)) return error(BIC_FORM);
  return isCountry(value.slice(4, 6)) ? undefined : error(BIC_COUNTRY, { params: { country: value.slice(4, 6) } });
}

export const isBic = (value: string): boolean => bicFault(value) === undefined;

export const bic = (): FieldType => ({ ...inCapitals('identifier', 11, bicFault), pattern: 'BIC' });

const BIC_DIGIT = defineRule('bic-digit', {
  title: 'Digit in a BIC',
  sentence:
    'A BIC may start with digits, but few do, and here a digit may have been typed for the letter O or I. Compare it with the original.',
});

/** Since 2014 the first four characters may be digits, which the newer ISO 20022 messages allow. */
export const newerBic = (): FieldType => ({
  ...inCapitals('identifier', 11, (value) => {
    const start = value.slice(0, 4);
    return bicFault(start.replace(/\d/g, 'A') + value.slice(4)) ?? (/^\D*[01]\D*$/.test(start) ? warning(BIC_DIGIT) : undefined);
  }),
  pattern: 'BIC',
});

export const UNKNOWN_CURRENCY = defineRule('unknown-currency', {
  title: 'Unknown currency',
  sentence: '“{{value}}” is not a currency code. Use one of three letters, such as EUR.',
});

export const currency = (): FieldType =>
  inCapitals('code', 3, (value, row) => {
    const replaced = EURO_RATES[value];
    if (!replaced) return isCurrency(value) ? undefined : error(UNKNOWN_CURRENCY);
    return (row.role('date') || row.today) < replaced.since ? undefined : replacedByEuro(value);
  });

const UNKNOWN_COUNTRY = defineRule('unknown-country', {
  title: 'Unknown country',
  sentence: '“{{value}}” is not a country code. Use one of two letters, such as DE.',
});

export const country = (): FieldType => ({
  ...inCapitals('code', 2, (value) => {
    const meant = countryNamed(value);
    return isCountry(value) ? undefined : error(UNKNOWN_COUNTRY, { fix: meant ? offeredFix(meant) : undefined });
  }),
  tidy: (typed) => countryNamed(compact(typed)) ?? compact(typed),
});
