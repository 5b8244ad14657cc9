import { defineRule } from '../../messages/define-rule';
import type { FieldType } from '../../model/field';
import { error, offeredFix, safeFix, type Fault } from '../../model/finding';
import { amountFrom, partsOf, type Amount } from '../../model/money';
import type { Row } from '../../model/row';
import { parseTypedAmount } from '../../model/typed';
import { decimalsOf } from '../currencies';
import { lostToExcel, NOT_DIGITS, ZEROS_MISSING } from './text';

interface ValueOptions {
  /** By default an amount must be more than zero. */
  sign?: 'positive' | 'zero-or-more' | 'any';
  /** The currency that limits its decimals, where that is not the payment's own. */
  currencyOf?: (row: Row) => string;
}

export interface AmountOptions extends ValueOptions {
  /** `either` takes a point or a comma, and writes a point. */
  separator: '.' | ',' | 'either';
  /** The most characters in all. */
  max?: number;
  wholeDigits?: number;
  /** The most decimals, 2 by default. The currency may have fewer. */
  decimals?: number;
  /** What the bank demands besides digits: the `separator` even with no decimals after it, as SWIFT does, or all the `decimals`. */
  demands?: 'separator' | 'decimals';
  /** Filled to `max` with leading zeros. */
  zeros?: boolean;
}

const ownCurrency = (row: Row): string => row.role('currency');

const NEGATIVE_AMOUNT = defineRule('negative-amount', {
  title: 'Negative amount',
  sentence: 'The {{field}} is negative, which cannot be paid. Correct it, or remove the row.',
});

const ZERO_AMOUNT = defineRule('zero-amount', { title: 'Zero amount', sentence: 'The {{field}} is zero. Correct it, or remove the row.' });

const CURRENCY_DECIMALS = defineRule('currency-decimals', {
  title: 'Too many decimals',
  sentence: 'An amount in {{currency}} has {{decimals}} decimals. Type the correct amount.',
});

function valueFault(value: Amount, row: Row, { sign = 'positive', currencyOf = ownCurrency }: ValueOptions): Fault | undefined {
  if (value.startsWith('-') && sign !== 'any') return error(NEGATIVE_AMOUNT);
  if (value === '0.00' && sign === 'positive') return error(ZERO_AMOUNT);
  if (value.endsWith('.00')) return undefined;
  const currency = currencyOf(row);
  const decimals = decimalsOf(currency) ?? Infinity;
  if (decimals >= 2 && value.at(-3) === '.') return undefined;
  return (partsOf(value)?.fraction.length ?? 0) > decimals ? error(CURRENCY_DECIMALS, { params: { currency, decimals } }) : undefined;
}

export const NOT_AN_AMOUNT = defineRule('not-an-amount', {
  title: 'Amount not understood',
  sentence: 'The {{field}} is “{{value}}”, which is not a number or can be read in two ways. Type it as 1234.50.',
});

const TOO_MANY_DECIMALS = defineRule('too-many-decimals', {
  title: 'Too many decimals',
  sentence: 'The {{field}} may have at most {{decimals}} decimals. Type the correct amount.',
  concern: 'form',
});

export const TOO_MANY_DIGITS = defineRule('too-many-digits', {
  title: 'Amount too large',
  sentence: 'The {{field}} may have at most {{digits}} digits before the decimals. Check it, or split the payment.',
  concern: 'form',
});

export const AMOUNT_SPELLING = defineRule('amount-spelling', {
  title: 'Amount misspelt',
  sentence: '{{bank}} expects the {{field}} to be written {{wanted}}. Correct it.',
});

/** An amount with a decimal separator. One in another spelling is read where it has only one meaning, and marked. */
export function amount(options: AmountOptions): FieldType {
  const { separator, max, wholeDigits = Infinity, decimals = 2, demands, zeros, currencyOf = ownCurrency } = options;
  const mark = separator === ',' ? ',' : '.';
  const own = new RegExp(`^([-+]?)(\\d+)(?:([${separator === 'either' ? '.,' : mark}])(\\d*))?$`);

  // Nearly every amount is written so, and needs no taking apart.
  const usual = new RegExp(`^[1-9]\\d{0,${Math.min(wholeDigits, 15) - 1}}[${mark}]\\d\\d$`);
  const takesUsual = !zeros && (decimals === 2 || (decimals > 2 && demands !== 'decimals'));

  const read = (text: string): Amount | undefined => {
    if (usual.test(text)) return mark === '.' ? text : text.replace(mark, '.');
    const match = own.exec(text);
    return match ? amountFrom(match[2] ?? '', match[4] ?? '', match[1] === '-') : parseTypedAmount(text);
  };

  const write = (value: string, row?: Row): string | undefined => {
    const places = demands === 'decimals' ? decimals : Math.min(decimals, (row && decimalsOf(currencyOf(row))) ?? 2);
    if (mark === '.' && places === 2 && !zeros && usual.test(value) && value.length <= (max ?? Infinity)) return value;
    const parts = partsOf(value);
    if (!parts) return undefined;
    const spell = (fraction: string): string => `${parts.whole}${fraction || demands ? mark : ''}${fraction}`;
    const full = spell(parts.fraction.padEnd(places, '0'));
    const number = max !== undefined && full.length > max && demands !== 'decimals' ? spell(parts.fraction) : full;
    const sign = parts.negative ? '-' : '';
    return sign + (zeros && max ? number.padStart(max - sign.length, '0') : number);
  };

  return {
    kind: 'amount',
    max,
    pattern: `1234${mark}${'5'.padEnd(Math.min(decimals, 2), '0')}`,
    read,
    write,
    fromNumberCell: (number) => (/^-?\d+(\.\d{1,2})?$/.test(number) ? (write(number) ?? number) : number.replace('.', mark)),
    check(text, row) {
      if (takesUsual && usual.test(text) && text.length <= (max ?? Infinity) && (decimalsOf(currencyOf(row)) ?? 2) >= 2) return undefined;
      const value = read(text);
      const parts = value === undefined ? undefined : partsOf(value);
      if (value === undefined || !parts) return lostToExcel(text) ?? error(NOT_AN_AMOUNT);
      const fault = valueFault(value, row, options);
      if (fault) return fault;
      if (parts.fraction.length > decimals) return error(TOO_MANY_DECIMALS, { params: { decimals } });
      if (parts.whole.length > wholeDigits) return error(TOO_MANY_DIGITS, { params: { digits: wholeDigits } });
      const [, sign, , point, fraction = ''] = own.exec(text) ?? [];
      const spelt = sign !== undefined && sign !== '+' && (!demands || point) && (demands !== 'decimals' || fraction.length === decimals);
      if (spelt && fraction.length <= decimals && text.length <= (max ?? Infinity) && (!zeros || text.length === max)) return undefined;
      const wanted = write(value, row) ?? '';
      if (max !== undefined && wanted.length > max) return error('too-long', { params: { length: text.length, max } });
      // Whoever wrote 3.000 may have meant three thousand.
      return error(AMOUNT_SPELLING, { params: { wanted }, fix: (fraction.length === 3 ? offeredFix : safeFix)(value) });
    },
  };
}

export interface MinorUnitOptions extends ValueOptions {
  /** Filled to its width with leading zeros. `written` takes it without them too. */
  zeros?: 'demanded' | 'written';
}

export const NOT_HUNDREDTHS = defineRule('not-hundredths', {
  title: 'Amount not understood',
  sentence: 'The {{field}} is “{{value}}”, which cannot be read for certain. Type the amount itself with two decimals, as 1234.50.',
});

/** An amount in hundredths, with no separator: `123450` is 1,234.50. */
export function hundredths(max: number, options: MinorUnitOptions = {}): FieldType {
  const read = (text: string): Amount | undefined => {
    if (!/^-?\d{1,42}$/.test(text)) return undefined;
    const digits = text.replace(/^-?0*/, '').padStart(3, '0');
    return `${text[0] === '-' && digits !== '000' ? '-' : ''}${digits.slice(0, -2)}.${digits.slice(-2)}`;
  };
  return {
    kind: 'amount',
    max,
    pattern: '123450',
    read,
    write(value) {
      const parts = partsOf(value);
      if (!parts || parts.fraction.length > 2) return undefined;
      const number = (parts.whole + parts.fraction.padEnd(2, '0')).replace(/^0+(?=\d)/, '');
      return parts.negative ? `-${number}` : options.zeros ? number.padStart(max, '0') : number;
    },
    check(text, row) {
      const value = read(text);
      if (value === undefined) {
        const meant = parseTypedAmount(text);
        const fix = meant !== undefined && /[.,]\d\d?$/.test(text) ? offeredFix(meant) : undefined;
        return lostToExcel(text) ?? error(NOT_HUNDREDTHS, { fix });
      }
      const params = { length: text.length, max, digits: max - 2 };
      if (text.length > max && text.replace(/^-?0*/, '').length > max) return error(TOO_MANY_DIGITS, { params });
      const spelling = text.length > max ? 'too-long' : text.length < max && options.zeros === 'demanded' ? ZEROS_MISSING : undefined;
      return valueFault(value, row, options) ?? (spelling && error(spelling, { params, fix: safeFix(value) }));
    },
  };
}

/** A whole number that counts something. With `zeros` it is filled to its width. */
export function count(max: number, { zeros }: { zeros?: boolean } = {}): FieldType {
  const read = (text: string): string | undefined => (/^\d+$/.test(text) ? text.replace(/^0+(?=\d)/, '') : undefined);
  return {
    kind: 'number',
    max,
    read,
    write: (value) => (zeros ? read(value)?.padStart(max, '0') : read(value)),
    check(text) {
      if (read(text) === undefined) return error(NOT_DIGITS, { marks: text.replace(/\d/g, '') });
      return text.length > max ? error('too-long', { params: { length: text.length, max } }) : undefined;
    },
  };
}

/** An exact number that is not money: a rate or a percentage. */
export function decimal(options: Omit<AmountOptions, 'currencyOf'>): FieldType {
  return { ...amount({ decimals: 10, sign: 'zero-or-more', ...options, currencyOf: () => '' }), kind: 'number' };
}
