// The line and record numbers in a sentence: single ones, lists and ranges, but no counts or amounts.
import { lazy } from '../../speed/lazy';
import { COUNTING, POINTERS } from './message-words';

const LONGEST_RANGE = 100_000;

const SIGN = String.raw`\.?\s{0,3}(?:nos?\.?|nr\.?|numbers?|č\.|číslo|номер|[#№:=])?\s{0,3}`;
/** Not the start of an amount, a date or an id. */
const NUMBER = String.raw`#?\d{1,7}(?![\d/]|\p{L}|\.\d|,\d\d(?![\d,])\s?(?:[A-Z]{3}|\p{Sc}|Kč)|[  ]\d{3}[.,]\d|\s?(?:EUR|GBP|USD|CZK|Kč|RON|BGN|UAH|RUB|PLN|\p{Sc}))`;
const UP_TO = String.raw`\s?[-–]\s?|\s(?:to|až|bis|до|по)\s`;
const AND = String.raw`,?\s(?:and|a|und|i|și|и|і|та|&)\s|,\s?`;
const LIST = String.raw`${NUMBER}(?:(?:${UP_TO}|${AND})${NUMBER})*(?![-–]\d)`;

const patterns = lazy(() => {
  const after = ({ one, many }: { one: string; many: string }): RegExp => new RegExp(`(?:(${one})|${many})${SIGN}(${LIST})`, 'giu');
  return {
    line: after(POINTERS.line),
    record: after(POINTERS.record),
    bare: new RegExp(String.raw`^(?:[\p{L} ]+:)?\s*(${LIST})\.?$`, 'iu'),
    parts: new RegExp(String.raw`(\d+)(?:(?:${UP_TO})#?(\d+))?`, 'giu'),
  };
});

function expanded(list: string): number[] {
  // A date or an id has more dashes than a range.
  if (/\d[-–]\d+[-–]\d/.test(list)) return [];
  return Array.from(list.matchAll(patterns().parts)).flatMap(([, from, to = from]) => {
    const [first, count] = [Number(from), Number(to) - Number(from) + 1];
    return count > 0 && count <= LONGEST_RANGE ? Array.from({ length: count }, (_, index) => first + index) : [];
  });
}

export function numbersIn(sentence: string, of: 'line' | 'record'): number[] {
  return Array.from(sentence.matchAll(patterns()[of])).flatMap(({ 1: singular, 2: list = '', index }) => {
    const numbers = expanded(list);
    const isCount = numbers.length === 1 && (!singular || COUNTING().test(sentence.slice(Math.max(0, index - 16), index)));
    return isCount ? [] : numbers;
  });
}

/** Several numbers with nothing but a label before them, as in "Rejected: 2, 5". */
export function bareNumbersIn(sentence: string): number[] {
  const list = patterns().bare.exec(sentence)?.[1] ?? '';
  const numbers = /^\d+,\d\d$/.test(list) || COUNTING().test(sentence) ? [] : expanded(list);
  return numbers.length > 1 ? numbers : [];
}
