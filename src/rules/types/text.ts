import { defineRule } from '../../messages/define-rule';
import { optional, required, type FieldOptions, type FieldSpec, type FieldType } from '../../model/field';
import { error, offeredFix, safeFix, warning, type Fault, type Fix } from '../../model/finding';
import { composed } from '../../model/text';
import { lazy } from '../../speed/lazy';
import { shortened } from '../numbers-in-text';

export const lengthOf = (text: string): number => (/[\ud800-\udbff]/.test(text) ? [...text].length : text.length);

export function cutFix(found: string, max: number): Fix | undefined {
  const start = shortened(found, max);
  return start === found ? undefined : offeredFix(start);
}

// A pattern that is written where it is used is copied at each use, which tells in a large batch.
const NOT_COMPACT = /[^A-Z\d]/;
const EXPONENTIAL = /^\d([.,]\d+)?E\+\d+$/i;
const DIGITS = /^\d+$/;

const same = (text: string): string => text;
export const compact = (typed: string): string => (NOT_COMPACT.test(typed) ? typed.replace(/\s+/g, '').toUpperCase() : typed);

export interface TextOptions {
  /** The bank cuts longer text by itself, so the length only warns. */
  cutByBank?: boolean;
  min?: number;
}

const TOO_SHORT = defineRule('too-short', {
  title: 'Too short',
  sentence: 'The {{field}} has {{length}} characters; {{bank}} needs at least {{min}}{{within}}. Give it in full.',
  concern: 'shape',
});

export const CUT_BY_BANK = defineRule('cut-by-bank', {
  title: 'Will be cut',
  sentence: 'The {{field}} has {{length}} characters; {{bank}} keeps the first {{max}}{{within}}. Shorten it if the end matters.',
  concern: 'form',
});

/** Free text: a name, an address, a message. A fix may transliterate or shorten it. */
export function text(max?: number, { cutByBank, min = 0 }: TextOptions = {}): FieldType {
  return {
    kind: 'text',
    max,
    read: composed,
    write: composed,
    check(found) {
      if (found.length <= (max ?? Infinity) && found.length >= min) return undefined;
      const value = composed(found);
      const length = lengthOf(value);
      if (length < min) return error(TOO_SHORT, { params: { length, min } });
      if (max === undefined || length <= max) return undefined;
      const details = { params: { length, max }, marks: max, fix: cutFix(value, max) };
      return cutByBank ? warning(CUT_BY_BANK, details) : error('too-long', details);
    },
  };
}

export const WRONG_LENGTH = defineRule('wrong-length', {
  title: 'Wrong length',
  sentence:
    'The {{field}} has {{length}} characters and must have {{max}}{{within}}. Check it; a spreadsheet may have dropped leading zeros.',
  concern: 'shape',
});

function lengthFault(found: string, min: number, max: number): Fault | undefined {
  const params = { length: found.length, min, max };
  if (found.length >= min && found.length <= max) return undefined;
  if (min === max) return error(WRONG_LENGTH, { params });
  return found.length > max ? error('too-long', { params, marks: max }) : error(TOO_SHORT, { params });
}

/** Excel shows a long number as `1.23457E+17`, and saves it so. */
export const lostToExcel = (found: string): Fault | undefined => (EXPONENTIAL.test(found) ? error('digits-lost') : undefined);

/** Something that names an account, a person or a document. No fix changes its letters or shortens it. */
export function identifier(max: number, { min = 0 }: { min?: number } = {}): FieldType {
  return { kind: 'identifier', max, read: same, write: same, check: (found) => lostToExcel(found) ?? lengthFault(found, min, max) };
}

/** A program that took a code for a number writes it as `980.0`. */
export const withoutZeroDecimals = (found: string): string => /^(\d{1,15})[.,]00?$/.exec(found)?.[1] ?? found;

export interface DigitsOptions {
  min?: number;
  /** It always has `max` digits and its leading zeros are part of it, as in a bank code. */
  exact?: boolean;
  /** The file fills it with leading zeros that are no part of the value. `written` takes it without them too. */
  zeros?: 'demanded' | 'written';
  /** What the file holds where there is no value, such as `0` or `0000`. Zeros alone then read as no value. */
  blank?: string;
}

export const NOT_DIGITS = defineRule('not-digits', {
  title: 'Digits only',
  sentence: 'The {{field}} may contain only digits. Remove the other characters.',
  concern: 'shape',
});

export const ZEROS_MISSING = defineRule('zeros-missing', {
  title: 'Leading zeros missing',
  sentence: 'The {{field}} must have {{max}} digits. Add zeros at the start.',
  concern: 'shape',
});

export function digits(max: number, { min = 0, exact, zeros, blank }: DigitsOptions = {}): FieldType {
  const isDigits = (found: string): boolean => DIGITS.test(found);
  const padded = (value: string): string => ((zeros || exact) && isDigits(value) ? value.padStart(max, '0') : value);
  return {
    kind: 'identifier',
    max,
    blank,
    pattern: exact || zeros === 'demanded' ? `${max} digits` : `up to ${max} digits`,
    read: (found) => (blank && /^0+$/.test(found) ? '' : zeros && isDigits(found) ? found.replace(/^0+(?=\d)/, '') : found),
    write: (value) => (zeros ? padded(value) : value),
    tidy: (typed) => (/^[\d\s]+$/.test(typed) || (exact && /^[\d\s-]+$/.test(typed)) ? typed.replace(/\D/g, '') : typed),
    fromNumberCell: exact ? padded : undefined,
    check(found) {
      if (!isDigits(found)) {
        const bare = withoutZeroDecimals(found).replace(exact ? /[\s-]/g : /\s/g, '');
        const fix = isDigits(bare) ? safeFix(bare) : undefined;
        return lostToExcel(found) ?? error(NOT_DIGITS, { marks: found.replace(/\d/g, ''), fix });
      }
      if (found.length <= max && found.length >= (exact || zeros === 'demanded' ? max : min)) return undefined;
      const params = { length: found.length, max };
      if (found.length < max && zeros === 'demanded') return error(ZEROS_MISSING, { params, fix: safeFix(found) });
      // Only a few zeros can have gone: more would make a number out of a fragment.
      if (found.length < max && exact)
        return error(WRONG_LENGTH, { params, fix: max - found.length <= 2 ? offeredFix(padded(found)) : undefined });
      const bare = found.replace(/^0+(?=\d)/, '');
      if (found.length > max && bare.length <= max && !exact) return error('too-long', { params, fix: safeFix(bare) });
      return lengthFault(found, exact ? max : min, max);
    },
  };
}

export const CODE_SPELLING = defineRule('code-spelling', {
  title: 'Code misspelt',
  sentence: 'The {{field}} must be written {{wanted}}. Correct it.',
  concern: 'form',
});

export const WRONG_CONSTANT = defineRule('wrong-constant', {
  title: 'Wrong fixed value',
  sentence: 'The {{field}} must be {{wanted}}{{within}}. Correct it.',
});

/** One of a list of codes, given with their meanings. With `anyCase` the bank takes small letters too. */
export function code(codes: Readonly<Record<string, string>>, { anyCase }: { anyCase?: boolean } = {}): FieldType {
  const list = Object.keys(codes);
  const max = Math.max(...list.map((known) => known.length));
  const bySpelling = lazy(() => new Map(list.map((known) => [known.toUpperCase(), known])));
  const byMeaning = (typed: string): string | undefined => list.findLast((known) => codes[known]?.toUpperCase() === typed.toUpperCase());
  const match = (found: string): string | undefined => (Object.hasOwn(codes, found) ? found : bySpelling().get(found.toUpperCase()));
  const withZeros = (found: string): string | undefined =>
    /^\d/.test(found) ? list.find((known) => known.replace(/^0+(?=\d+$)/, '') === withoutZeroDecimals(found)) : undefined;
  return {
    kind: 'code',
    max,
    codes,
    read: (found) => match(found) ?? found,
    write: same,
    tidy: (typed) => match(typed) ?? byMeaning(typed) ?? withZeros(typed) ?? typed,
    fromNumberCell: (found) => match(found) ?? withZeros(found) ?? found,
    check(found) {
      const known = match(found) ?? withZeros(found);
      if (known === found || (anyCase && match(found))) return undefined;
      if (known) return error(CODE_SPELLING, { params: { wanted: known }, fix: safeFix(known) });
      if (list.length === 1) return error(WRONG_CONSTANT, { params: { wanted: list[0] ?? '' }, fix: offeredFix(list[0] ?? '') });
      return error('unknown-code', { params: { codes: list.length > 20 ? `${list.slice(0, 20).join(', ')}…` : list.join(', ') } });
    },
  };
}

/** A field that always holds the same text, such as a record's type. */
export const constant = (label: string, name: string, value: string, options?: FieldOptions): FieldSpec =>
  required(label, name, code({ [value]: label }), { initial: value, technical: true, ...options });

/** Positions or a column that the bank does not read. */
export const unused = (name: string, width?: number, options?: FieldOptions): FieldSpec =>
  optional('Not used', name, { ...text(width), check: () => undefined }, { technical: true, characters: null, ...options });
