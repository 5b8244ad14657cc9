import { dayFrom, fullYear, type Day } from './day';
import { amountFrom, fromUnits, toUnits, type Amount } from './money';

export const CURRENCY_SIGNS: Readonly<Record<string, string>> = {
  '€': 'EUR',
  $: 'USD',
  '£': 'GBP',
  '₴': 'UAH',
  '₽': 'RUB',
  '₸': 'KZT',
  KČ: 'CZK',
  ZŁ: 'PLN',
  LEI: 'RON',
  ГРН: 'UAH',
  РУБ: 'RUB',
  ЛВ: 'BGN',
};
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const LONGEST_VALUE = 60;

/** Takes a currency's sign or code off an amount. One that is not the payment's own makes the amount unreadable. */
function withoutCurrency(text: string, currency: string | undefined): string | undefined {
  const sign = /[€$£₴₽₸]|\p{L}{2,3}\.?/u.exec(text);
  if (!sign || (sign.index > 1 && sign.index + sign[0].length < text.length)) return text;
  const name = sign[0].toUpperCase().replace('.', '');
  const named = CURRENCY_SIGNS[name] ?? (name === currency ? name : undefined);
  return named && (!currency || named === currency) ? text.replace(sign[0], '').trim() : undefined;
}

/** Reads an amount as people write it. `3.000` and `3,000` can mean two things, so they give nothing. */
export function parseTypedAmount(typed: string, currency?: string): Amount | undefined {
  if (typed.length > LONGEST_VALUE) return undefined;
  const bare = withoutCurrency(typed.trim(), currency)?.replace(/[.,]-$/, '');
  const match = /^([-−+]?)\s*([\d\s'’.,]+)$/.exec(bare ?? '');
  if (!match) return undefined;
  const number = (match[2] ?? '').replace(/[\s'’]/g, ' ');
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(number)) return undefined;
  const parts =
    /^(?<whole>\d*)(?:[.,](?<fraction>\d*))?$/.exec(number) ??
    /^(?<whole>[1-9]\d{0,2}(?<gap>[ .,])\d{3}(?:\k<gap>\d{3})*)(?:(?!\k<gap>)[.,](?<fraction>\d*))?$/.exec(number);
  if (!parts?.groups || !/\d/.test(number)) return undefined;
  return amountFrom((parts.groups.whole ?? '').replace(/\D/g, ''), parts.groups.fraction ?? '', match[1] === '-' || match[1] === '−');
}

/** An amount, or after `=` amounts that are added and subtracted, as in `=24083,04-401,24`. */
export function parseTypedSum(typed: string, currency?: string): Amount | undefined {
  const text = typed.trim();
  if (!text.startsWith('=')) return parseTypedAmount(text, currency);
  let sum = 0n;
  for (const term of text
    .slice(1)
    .trim()
    .split(/(?=[-−+])/)) {
    const units = toUnits(parseTypedAmount(term, currency) ?? '');
    if (units === undefined) return undefined;
    sum += units;
  }
  return fromUnits(sum);
}

/** How to read a date with slashes. Without one, `03/04/2026` gives nothing. */
export type DayOrder = 'day-first' | 'month-first';

export function parseTypedDay(typed: string, order?: DayOrder): Day | undefined {
  if (typed.length > LONGEST_VALUE) return undefined;
  const text = typed.trim().replace(/[ T]0?0:00(:00)?$/, '');
  const yearFirst = /^(\d{4})[-./](\d\d?)[-./](\d\d?)$/.exec(text) ?? /^(20\d\d)(0\d|1[0-2])(\d\d)$/.exec(text);
  if (yearFirst) return dayFrom(Number(yearFirst[1]), Number(yearFirst[2]), Number(yearFirst[3]));

  const match = /^(\d\d?)([-./ ]) ?(\d\d?|[a-z]{3,9})[-./ ] ?(\d{4}|\d\d)\.?$/i.exec(text);
  if (!match) return undefined;
  const [, first = '', separator, second = '', yearText = ''] = match;
  const year = yearText.length === 2 ? fullYear(+yearText) : +yearText;
  if (/\D/.test(second)) return dayFrom(year, MONTHS.indexOf(second.slice(0, 3).toLowerCase()) + 1, +first);
  const [dayFirst, monthFirst] = [dayFrom(year, +second, +first), dayFrom(year, +first, +second)];
  if (separator === '.' || order === 'day-first') return dayFirst;
  if (order === 'month-first') return monthFirst;
  // With a short year even 26/12/22 has two readings.
  if (yearText.length === 2) return undefined;
  return dayFirst && monthFirst && dayFirst !== monthFirst ? undefined : (dayFirst ?? monthFirst);
}
