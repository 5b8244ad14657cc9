import { defineRule } from '../../messages/define-rule';
import { dayFrom, fullYear, isDay, type Day } from '../../model/day';
import type { FieldType } from '../../model/field';
import { error, offeredFix, safeFix } from '../../model/finding';
import { parseTypedDay } from '../../model/typed';
import { lazy } from '../../speed/lazy';

const TOKEN = /YYYY|YY|MM?|DD?/g;
const GROUPS: Readonly<Record<string, string>> = {
  YYYY: '(?<year>\\d{4})',
  YY: '(?<year>\\d\\d)',
  MM: '(?<month>\\d\\d)',
  M: '(?<month>\\d\\d?)',
  DD: '(?<date>\\d\\d)',
  D: '(?<date>\\d\\d?)',
};

const shapeOf = (pattern: string): RegExp =>
  new RegExp(`^${pattern.replaceAll('.', '\\.').replace(TOKEN, (token) => GROUPS[token] ?? '')}$`);

function dayIn(text: string, shape: RegExp): Day | undefined {
  const { year, month, date } = shape.exec(text)?.groups ?? {};
  return year ? dayFrom(year.length === 2 ? fullYear(+year) : +year, Number(month), Number(date)) : undefined;
}

/** A batch has few different days, so the last one that was turned into another spelling is kept. */
function keepingLast(respell: (text: string) => string | undefined): typeof respell {
  let last: [given: string, result: string | undefined] = ['', undefined];
  return (text) => {
    if (text !== last[0]) last = [text, respell(text)];
    return last[1];
  };
}

export const IMPOSSIBLE_DATE = defineRule('impossible-date', {
  title: 'No such day',
  sentence: 'The {{field}} is “{{value}}”, which is not a real date in the form {{pattern}}. Correct it.',
});

export const DATE_SPELLING = defineRule('date-spelling', {
  title: 'Date misspelt',
  sentence: '{{bank}} expects the {{field}} as {{pattern}}. Write it {{wanted}}.',
});

/**
 * A day, written as `pattern` says (`DD.MM.YYYY`, `YYMMDD`, `D/M/YY`); the bank takes the `others` too. One in yet another spelling
 * is read where it has only one meaning, and marked.
 */
export function date(pattern: string, ...others: readonly string[]): FieldType {
  const shapes = lazy(() => [pattern, ...others].map(shapeOf));
  const order = pattern.includes('/') ? (pattern.startsWith('M') ? 'month-first' : 'day-first') : undefined;
  const fitsShape = (text: string): boolean => shapes().some((shape) => shape.test(text));
  const readOwn = (text: string): Day | undefined => shapes().reduce<Day | undefined>((day, shape) => day ?? dayIn(text, shape), undefined);

  const read = keepingLast((text) => (fitsShape(text) ? readOwn(text) : parseTypedDay(text, order)));

  const write = keepingLast((day) => {
    if (!isDay(day)) return undefined;
    const [year = '', month = '', dayOfMonth = ''] = day.split('-');
    const parts: Record<string, string> = { YYYY: year, YY: year.slice(2), MM: month, M: `${+month}`, DD: dayOfMonth, D: `${+dayOfMonth}` };
    const text = pattern.replace(TOKEN, (token) => parts[token] ?? '');
    return readOwn(text) === day ? text : undefined;
  });

  const withLostZero = (text: string): Day | undefined =>
    /^\d+$/.test(text) && pattern.startsWith('DD') ? readOwn(`0${text}`) : undefined;

  return {
    kind: 'date',
    max: Math.max(...[pattern, ...others].map((form) => form.replace(/\b[DM]\b/g, 'XX').length)),
    pattern,
    read,
    write,
    fromNumberCell: (text) => (withLostZero(text) ? `0${text}` : text),
    check(text) {
      const day = read(text);
      if (fitsShape(text)) return day ? undefined : error(IMPOSSIBLE_DATE, { params: { pattern } });
      const wanted = day && write(day);
      // With a short year or slashes, the order of its parts is our reading.
      if (wanted) return error(DATE_SPELLING, { params: { pattern, wanted }, fix: (/\d{4}/.test(text) ? safeFix : offeredFix)(day) });
      const meant = withLostZero(text);
      return error('not-a-date', { params: { pattern }, fix: meant ? offeredFix(meant) : undefined });
    },
  };
}
