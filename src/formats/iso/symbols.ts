import type { Payment } from '../../model/payment';

/** ISO 20022 has no place for the Czech and Slovak payment symbols, so they travel in a reference or at the start of the message. */
const ROLES = { VS: 'symbol.variable', SS: 'symbol.specific', KS: 'symbol.constant' } as const;
type Label = keyof typeof ROLES;

const LABELS = Object.keys(ROLES) as Label[];
const LEADING_SYMBOLS = /^\/?[VSK]S[/:]?\d{0,10}(?:\/{1,2}[VSK]S[/:]?\d{0,10}){0,2}(?:$|\/?\s+|\/$)/;

export const SYMBOL_ROLES = Object.values(ROLES);

/** The Slovak banks' spelling, which lists all three labels. */
export const SYMBOL_REFERENCE = /^\/VS\d{0,10}\/SS\d{0,10}\/KS\d{0,4}$/;

/** The symbols that a text starts with, as `/VS1/SS2/KS3`, `VS/1/SS/2/KS/3` or `/VS/1`, and the text after them. */
export function splitSymbols(text: string): { symbols: Payment; rest: string } {
  const found = LEADING_SYMBOLS.exec(text)?.[0];
  // Without a slash, `SS2027` is as likely to be an order's number.
  if (!found || !(found.includes('/') || /^VS\d+$/.test(text))) return { symbols: {}, rest: text };
  const symbols: Payment = {};
  for (const [, label, digits = ''] of found.matchAll(/([VSK]S)[/:]?(\d+)/g)) Object.assign(symbols, symbolFrom(label as Label, digits));
  return { symbols, rest: /\d/.test(found) ? text.slice(found.length) : text };
}

/** A constant symbol keeps its leading zeros; the others lose them. */
export function symbolFrom(label: Label, digits: string): Payment {
  return /[1-9]/.test(digits) ? { [ROLES[label]]: label === 'KS' ? digits : digits.replace(/^0+/, '') } : {};
}

export function symbolOf(payment: Payment, label: Label): string {
  const digits = payment[ROLES[label]] ?? '';
  if (!/[^0]/.test(digits)) return '';
  return label === 'KS' ? digits.replace(/^0+(?=\d{4})/, '') : digits;
}

export const hasSymbols = (payment: Payment): boolean => LABELS.some((label) => symbolOf(payment, label));

export const symbolReference = (payment: Payment): string => LABELS.map((label) => `/${label}${symbolOf(payment, label)}`).join('');

export const symbolPrefix = (payment: Payment): string =>
  LABELS.flatMap((label) => (symbolOf(payment, label) ? [label, symbolOf(payment, label)] : [])).join('/');
