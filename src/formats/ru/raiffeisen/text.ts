import { defineRule } from '../../../messages/define-rule';
import { error, type Fault } from '../../../model/finding';
import type { Values } from '../../../model/record';
import { characterSet, SWIFT_LETTERS } from '../../../rules/characters';
import { fromRur6, toRur6 } from '../../../rules/rur6';
import { runOn, type RunOnOptions } from '../../../syntax/tags';

// An order's fields hold Russian text. The tags spell it in Latin letters when its `transliteration` field is set.

export const DIVIDER = '/M/R';
export const WIDTH = 35;
export const REWRITE = { safe: true, action: 'rewrite-record' } as const;

export const ELBRUS = characterSet('Russian and Latin letters, digits and plain punctuation', ' -~А-яЁёЄєЇїЎў°№¤');
export const TRANSLITERABLE = characterSet('the letters and signs of SWIFT-RUR6', ' -~Ѐ-ӿ№”“«»’‘');
const OUTSIDE_SWIFT = new RegExp(`[^${SWIFT_LETTERS}Ѐ-ӿ]`, 'gu');

export const decoded = (text: string, { transliteration }: Values): string => (transliteration ? fromRur6(text) : text);
export const encoded = (text: string | undefined, { transliteration }: Values): string =>
  transliteration ? toRur6(text ?? '') : (text ?? '');

export interface TextLine {
  text: string;
  /** The room that it has, after any code word or line number. */
  width: number;
}

export const inLinesOf = (width: number, lines: readonly string[]): TextLine[] => lines.map((text) => ({ text, width }));

/** A full line runs on into the next, even in the middle of a word. A shorter one ends a word. */
export function joined(lines: readonly TextLine[]): string {
  const spaced = lines.map(({ text, width }, index) => {
    const runsOn = (text.length >= width && !text.endsWith(' ')) || lines[index + 1]?.text.startsWith(' ');
    return runsOn ? text.trimEnd() : `${text.trimEnd()} `;
  });
  return spaced.join('').trim();
}

/** Breaks between words unless that takes more than `count` lines. */
export function brokenUp(text: string, count: number, options: RunOnOptions): string[] {
  const byWords = runOn(text, { ...options, betweenWords: true });
  return byWords.length <= count ? byWords : runOn(text, options);
}

const ELBRUS_LINE_TOO_LONG = defineRule('elbrus-line-too-long', {
  title: 'Line too long',
  sentence: 'A line of the {{field}} has {{length}} characters; {{bank}} allows {{max}}. Break the text into lines again.',
  concern: 'form',
});

const ELBRUS_NOT_TRANSLITERATED = defineRule('elbrus-not-transliterated', {
  title: 'Characters not transliterated',
  sentence:
    'The order is marked as transliterated, but the {{field}} has characters ({{characters}}) outside the SWIFT character set. Transliterate them too.',
  concern: 'form',
});

/** What the bank refuses in the lines as they stand in the file, which the field's own text does not show. */
export function lineFaults(field: string, lines: readonly TextLine[], { transliteration }: Values): Fault[] {
  const long = lines.find(({ text, width }) => text.trim().length > width);
  if (long) return [error(ELBRUS_LINE_TOO_LONG, { field, params: { length: long.text.trim().length, max: long.width }, fix: REWRITE })];
  const refused = transliteration ? [...new Set(lines.flatMap(({ text }) => text.match(OUTSIDE_SWIFT) ?? []))] : [];
  // A character with no spelling at all is the field's own fault.
  const unspelt = refused.filter((character) => toRur6(character) !== character);
  return unspelt.length > 0
    ? [error(ELBRUS_NOT_TRANSLITERATED, { field, marks: unspelt.join(''), params: { characters: unspelt.join(' ') }, fix: REWRITE })]
    : [];
}

const ELBRUS_TOO_MANY_LINES = defineRule('elbrus-too-many-lines', {
  title: 'Too many lines',
  sentence: 'Field {{name}} has {{found}} lines; {{bank}} allows {{max}}. Break the {{field}} into lines again, or shorten it.',
  concern: 'form',
});

export function surplusLines(field: string, name: string, found: number, max: number): Fault[] {
  return found > max ? [error(ELBRUS_TOO_MANY_LINES, { field, params: { name, found, max }, fix: REWRITE })] : [];
}

export const refusesDivider = (_key: string, text: string): Fault | undefined =>
  text.includes(DIVIDER) || toRur6(text).includes(DIVIDER) ? error('holds-separator', { params: { separator: DIVIDER } }) : undefined;
