// What find and replace take a cell's text to be: as it is shown, and as it is typed.
import type { RecordView } from '../engine/document/view';
import { formatAmount, formatDay, typedAmount } from '../messages/language';
import { parseTypedAmount, parseTypedDay } from '../model/typed';

/** A text that is searched for, with the amount or the day that it is if typed into a cell. */
export interface Needle {
  /** In small letters. */
  text: string;
  spaced: string;
  amount: string | undefined;
  date: string | undefined;
}

/** Amounts and dates are shown with no-break spaces, which nobody types. */
const withPlainSpaces = (text: string): string => text.replace(/\s/g, ' ');

export function needleOf(typed: string): Needle {
  const text = typed.toLowerCase();
  return { text, spaced: withPlainSpaces(text), amount: parseTypedAmount(typed), date: parseTypedDay(typed) };
}

export function figureKindOf(row: Pick<RecordView, 'document'>, key: string): 'amount' | 'date' | undefined {
  const kind = row.document.schema.field(key)?.type.kind;
  return kind === 'amount' || kind === 'date' ? kind : undefined;
}

/** An amount without its gaps comes first: a gap that a replacement leaves behind could be read as the decimal mark. */
const spellingsOf = (kind: 'amount' | 'date', value: string): string[] =>
  (kind === 'amount'
    ? [typedAmount(value), value, formatAmount(value)]
    : [formatDay(value), value, value.split('-').reverse().join('.')]
  ).map(withPlainSpaces);

export function holds(row: RecordView, key: string, needle: Needle): boolean {
  const text = row.text(key);
  if (text === '') return false;
  const [value, kind] = [row.reading(key), figureKindOf(row, key)];
  if ((value ?? text).toLowerCase().includes(needle.text)) return true;
  if (!kind || !value) return false;
  return value === needle[kind] || spellingsOf(kind, value).some((spelling) => spelling.toLowerCase().includes(needle.spaced));
}

const patternOf = (text: string): RegExp => new RegExp(text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'gi');

/** Gives what to type into a cell instead, or nothing where it stays. */
export function replacer(typed: string, replacement: string): (row: RecordView, key: string) => string | undefined {
  const needle = needleOf(typed);
  const [inText, inFigure] = [patternOf(typed), patternOf(needle.spaced)];
  return (row, key) => {
    const [value, kind] = [row.reading(key), figureKindOf(row, key)];
    if (kind && value && value === needle[kind]) return replacement;
    // Replacing 250 must leave 11,250.40 alone, 1 Dec the 21st, and a code that merely has those digits.
    if (value && (kind === 'amount' || (kind === 'date' && needle.date !== undefined))) return undefined;
    if (value && Object.hasOwn(row.document.schema.field(key)?.type.codes ?? {}, value))
      return value.toLowerCase() === needle.text ? replacement : undefined;
    const [texts, pattern] = kind && value ? [spellingsOf(kind, value), inFigure] : [[value ?? row.text(key)], inText];
    const found = texts.find((text) => text.search(pattern) >= 0);
    const result = found?.replace(pattern, () => replacement);
    return result === found ? undefined : result;
  };
}
