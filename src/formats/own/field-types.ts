// How a defined field's value is spelt.
import { isAmountField, isDateField, type FieldDefinition } from '../../model/definition';
import type { FieldType } from '../../model/field';
import { error, safeFix } from '../../model/finding';
import { amountFrom, partsOf } from '../../model/money';
import { partyFactOf } from '../../model/payment';
import type { Row } from '../../model/row';
import { SWIFT_CHARGES } from '../../rules/codecs';
import { decimalsOf } from '../../rules/currencies';
import {
  account,
  amount,
  bic,
  code,
  count,
  country,
  currency,
  date,
  digits,
  hundredths,
  iban,
  identifier,
  text,
  ZEROS_MISSING,
} from '../../rules/types';
import { ukrainianAccount } from '../../rules/ukraine';
import { czechAccount } from '../cz/domestic';
import { accountNumber } from '../gb/domestic';
import { nrb } from '../pl/domestic';

const MOST_DIGITS = 18;
const LONGEST_IDENTIFIER = 140;
const IDENTIFIERS = /^(reference|number|purpose|batch\.id|mandate\.(id|creditorId)|.*\.(number|bank|taxId|staffNumber|passport))$/;

export const factOf = ({ role }: FieldDefinition): string | undefined => partyFactOf(role ?? '')?.[1];
export const holdsIban = (field: FieldDefinition): boolean => (field.check ?? factOf(field)) === 'iban';
export const holdsBic = (field: FieldDefinition): boolean => (field.check ?? factOf(field)) === 'bic';
export const patternOf = (field: FieldDefinition): string => field.date ?? (field.width === 8 ? 'YYYYMMDD' : 'YYYY-MM-DD');
export const isInMinorUnits = (field: FieldDefinition): boolean => field.amount === 'minor-units' || field.amount === 'hundredths';

export function codesOf({ constant, codes, label, role }: FieldDefinition): FieldDefinition['codes'] {
  if (constant?.trim()) return { [constant.trim()]: label };
  return codes ?? (role === 'charges' ? SWIFT_CHARGES : undefined);
}

const CHECKED_WIDTHS = {
  'czech-account': 10,
  'polish-account': 26,
  'uk-account': 8,
  'ukrainian-account': 14,
  'russian-account': 20,
} as const;

/** A narrower field could hold no sound value. */
export function leastWidthOf(field: FieldDefinition): number {
  const { check, role } = field;
  const codes = codesOf(field);
  if (codes) return Object.keys(codes).reduce((most, { length }) => Math.max(most, length), 0);
  if (isAmountField(field)) return 4;
  if (isDateField(field)) return date(patternOf(field)).max ?? 1;
  if (holdsIban(field)) return 15;
  if (holdsBic(field)) return 8;
  if (check && check in CHECKED_WIDTHS) return CHECKED_WIDTHS[check as keyof typeof CHECKED_WIDTHS];
  return role === 'currency' ? 3 : /country$/i.test(role ?? '') ? 2 : 1;
}

/** The same amount with its point moved to the right. */
function shifted(value: string | undefined, places: number): string | undefined {
  const parts = places === 0 ? undefined : partsOf(value ?? '');
  if (!parts) return places === 0 ? value : undefined;
  const figures = `0000${parts.whole}${parts.fraction.padEnd(4, '0')}`;
  const point = 4 + parts.whole.length + places;
  return amountFrom(figures.slice(0, point), figures.slice(point), parts.negative);
}

/** A yen has no smaller unit, and a dinar has a thousand. */
function inSmallestUnit(type: FieldType): FieldType {
  const beyondTwo = (row?: Row): number => (decimalsOf(row?.role('currency') ?? '') ?? 2) - 2;
  return {
    ...type,
    read: (found, row) => shifted(type.read(found, row), -beyondTwo(row)),
    write: (value, row) => type.write(shifted(value, beyondTwo(row)) ?? '', row),
    check(found, row) {
      const fault = type.check(found, row);
      // Such a fix is a value, which was read as hundredths.
      return fault?.fix && beyondTwo(row) !== 0 ? { ...fault, fix: undefined } : fault;
    },
  };
}

function amountType({ amount: form, width, pad, role }: FieldDefinition): FieldType {
  const sign = role === 'amount' ? 'positive' : 'zero-or-more';
  if (form === 'whole-units') return { ...amount({ separator: '.', decimals: 0, max: width, zeros: pad === '0', sign }), pattern: '1234' };
  if (form !== 'minor-units' && form !== 'hundredths')
    return amount({ separator: form === 'comma' ? ',' : '.', max: width, zeros: pad === '0', sign });
  const options = { sign, zeros: pad === '0' ? 'demanded' : undefined } as const;
  const most = width ?? MOST_DIGITS;
  const type = form === 'hundredths' ? hundredths(most, options) : inSmallestUnit(hundredths(most, { ...options, currencyOf: () => '' }));
  return { ...type, fromNumberCell: (number) => (pad === '0' && /^\d+$/.test(number) ? number.padStart(most, '0') : number) };
}

/** The zeros are no part of the value. */
function zeroFilled(type: FieldType, width: number): FieldType {
  const bare = (found: string): string => found.replace(/^0+/, '');
  return {
    ...type,
    blank: '0'.repeat(width),
    read: (found, row) => bare(found) && type.read(bare(found), row),
    write: (value, row) => type.write(value, row)?.padStart(width, '0'),
    check(found, row) {
      const fault = bare(found) ? type.check(bare(found), row) : undefined;
      return fault ?? (found.length < width ? error(ZEROS_MISSING, { params: { max: width }, fix: safeFix(bare(found)) }) : undefined);
    },
  };
}

function namingType(field: FieldDefinition): FieldType {
  const { role = '', check, width } = field;
  const most = width ?? LONGEST_IDENTIFIER;
  if (holdsIban(field)) return iban();
  if (holdsBic(field)) return bic();
  if (check === 'czech-account') return factOf(field) === 'account' ? account(most) : czechAccount();
  if (check === 'ukrainian-account') return ukrainianAccount();
  if (factOf(field) === 'account') return account(width);
  if (role.startsWith('symbol.')) return digits(Math.min(most, 10));
  return IDENTIFIERS.test(role) || field.characters === 'digits' ? identifier(most) : text(width);
}

function plainType(field: FieldDefinition): FieldType {
  const { role = '', control, check, width, pad } = field;
  const codes = codesOf(field);
  if (codes) return code(codes);
  if (isAmountField(field)) return amountType(field);
  if (control) return count(width ?? MOST_DIGITS, { zeros: pad === '0' });
  if (isDateField(field)) return date(patternOf(field));
  if (role === 'currency') return currency();
  if (/country$/i.test(role)) return country();
  if (check === 'polish-account') return nrb;
  if (check === 'uk-account') return accountNumber();
  if (check === 'russian-account') return digits(20, { exact: true });
  if (pad !== '0' || !width) return namingType(field);
  // A bank code's zeros are part of it.
  return factOf(field) === 'bank' ? digits(width, { exact: true }) : zeroFilled(namingType(field), width);
}

export function typeOf(field: FieldDefinition): FieldType {
  const [type, { width }] = [plainType(field), field];
  if (width === undefined || width === type.max) return type;
  if (width > (type.max ?? Infinity)) return { ...type, max: width };
  const check: FieldType['check'] = (found, row) =>
    type.check(found, row) ?? (found.length > width ? error('too-long', { params: { length: found.length, max: width } }) : undefined);
  return { ...type, max: width, check };
}
