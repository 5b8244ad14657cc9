import type { Payment } from '../../model/payment';

/** ISO 20022 has no place for the Czech and Slovak payment symbols, so they travel in a reference or at the start of the message. */
const ROLES = { VS: 'symbol.variable', SS: 'symbol.specific', KS: 'symbol.constant' } as const;
type Label = keyof typeof ROLES;

const LABELS = Object.keys(ROLES) as Label[];
const LEADING_SYMBOLS = /^\/?[VSK]S[/:]?\d{0,10}(?:\/{1,2}[VSK]S[/:]?\d{0,10}){0,2}(?:$|\/?\s+|\/$)/;
const SYMBOL = /([VSK]S)[/:]?(\d+)/g;
const SIGNIFICANT = /[1-9]/;
const NOT_ZERO = /[^0]/;

export const SYMBOL_ROLES = Object.values(ROLES);

/** The Slovak banks' spelling, which lists all three labels. */
export const SYMBOL_REFERENCE = /^\/VS\d{0,10}\/SS\d{0,10}\/KS\d{0,4}$/;

/** The symbols that a text starts with, as `/VS1/SS2/KS3`, `VS/1/SS/2/KS/3` or `/VS/1`, and the text after them. */
export function splitSymbols(text: string): { symbols: Payment; rest: string } {
  const found = LEADING_SYMBOLS.exec(text)?.[0];
  // Without a slash, `SS2027` is as likely to be an order's number.
  if (!found || !(found.includes('/') || /^VS\d+$/.test(text))) return { symbols: {}, rest: text };
  const symbols: Payment = {};
  let hasDigits = false;
  for (let match; (match = SYMBOL.exec(found)); hasDigits = true) putSymbol(symbols, match[1] as Label, match[2] ?? '');
  return { symbols, rest: hasDigits ? text.slice(found.length) : text };
}

/** A constant symbol keeps its leading zeros; the others lose them. */
function putSymbol(symbols: Payment, label: Label, digits: string): Payment {
  if (SIGNIFICANT.test(digits)) symbols[ROLES[label]] = label === 'KS' || digits[0] !== '0' ? digits : digits.replace(/^0+/, '');
  return symbols;
}

export const symbolFrom = (label: Label, digits: string): Payment => putSymbol({}, label, digits);

export function symbolOf(payment: Payment, label: Label): string {
  const digits = payment[ROLES[label]] ?? '';
  if (digits[0] !== '0') return digits;
  if (!NOT_ZERO.test(digits)) return '';
  return label === 'KS' && digits.length > 4 ? digits.replace(/^0+(?=\d{4})/, '') : digits;
}

export const hasSymbols = (payment: Payment): boolean => LABELS.some((label) => symbolOf(payment, label));

/** Joined, since a sum of texts keeps its parts, which tells in a large batch. */
export const symbolReference = (payment: Payment): string =>
  ['/VS', symbolOf(payment, 'VS'), '/SS', symbolOf(payment, 'SS'), '/KS', symbolOf(payment, 'KS')].join('');

export const symbolPrefix = (payment: Payment): string =>
  LABELS.flatMap((label) => (symbolOf(payment, label) ? [label, symbolOf(payment, label)] : [])).join('/');
