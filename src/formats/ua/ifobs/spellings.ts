import { defineRule } from '../../../messages/define-rule';
import type { FieldType } from '../../../model/field';
import { error, safeFix } from '../../../model/finding';
import type { RowText } from '../../../model/row';
import { batchRule, fieldRule, type BatchRule, type FieldRule } from '../../../model/rule';
import { currenciesStatedBy } from '../../../rules/format-currency';
import { text, withoutZeroDecimals } from '../../../rules/types';
import { CODE_SPELLING } from '../../../rules/types/text';

const CURRENCIES = new Map(Object.entries({ 980: 'UAH', 840: 'USD', 978: 'EUR' }));

/** The hryvnia's code, 980; with `inLetters` UAH too. Other currencies are read, so that their amounts do not pass for hryvnias. */
export const hryvnia = ({ inLetters }: { inLetters?: boolean } = {}): FieldType => ({
  kind: 'code',
  max: 3,
  pattern: '980',
  read: (found) => CURRENCIES.get(withoutZeroDecimals(found)) ?? found.toUpperCase(),
  write: (currency) => [...CURRENCIES].find(([, letters]) => letters === currency)?.[0] ?? currency,
  check(found) {
    if (found === '980' || (inLetters && found === 'UAH')) return undefined;
    if (/^(UAH|грн|980)$/i.test(withoutZeroDecimals(found)))
      return error(CODE_SPELLING, { params: { wanted: '980' }, fix: safeFix('UAH') });
    return error('wrong-currency', { params: { currencies: 'hryvnias (980)' } });
  },
});

const HAS_LATIN_I = /[iI]/;
const STAND_IN_FOR_I = /(?<=\p{sc=Cyrl}['`]?)i|i(?=\p{sc=Cyrl})/giu;

/** Text in CP866, which has no Ukrainian і: the Latin letter stands for it. */
export function dosText(max: number): FieldType {
  const plain = text(max);
  return {
    ...plain,
    read: (found) => found.replace(STAND_IN_FOR_I, (letter) => (letter === 'i' ? 'і' : 'І')),
    write: (value) => plain.write(value)?.replaceAll('і', 'i').replaceAll('І', 'I'),
  };
}

const LATIN_I = defineRule('latin-i', {
  title: 'Latin i for the Ukrainian letter',
  sentence:
    'The DOS code page has no Ukrainian і, so the Latin i stands for it, here and in any later row. Use the XLS or XML format if that matters.',
  concern: 'form',
});

/** Nothing can be done about it in this format, so it is said once. */
export function latinStandsIn(keys: readonly string[]): BatchRule {
  const fieldIn: RowText = (row) => keys.find((key) => HAS_LATIN_I.test(row.text(key)) && row.text(key) !== row.value(key)) ?? '';
  return batchRule(LATIN_I, 'warning', keys, function* (file) {
    const [row] = file.countBy(fieldIn).rows > 0 ? file.rowsBy(fieldIn) : [];
    if (row) yield { at: row, field: fieldIn(row) };
  });
}

const NAME_PART = 38;

const NAME_SPACES = defineRule('name-spaces', {
  title: 'Spaces in a name',
  sentence: 'The parts of the {{field}} must have exactly one space between them. Remove the extra spaces.',
  concern: 'form',
});

export const singleSpaces: FieldRule = fieldRule(
  NAME_SPACES,
  'error',
  (name) => /\s\s|[^\S ]/.test(name) && { fix: safeFix(name.replace(/\s+/g, ' ')) },
);

const NAME_PART_TOO_LONG = defineRule('name-part-too-long', {
  title: 'Part of a name too long',
  sentence: 'A part of the {{field}} has {{length}} characters; {{bank}} has room for {{max}} in each. Shorten it.',
  concern: 'form',
});

export const namePartsFit: FieldRule = fieldRule(NAME_PART_TOO_LONG, 'error', (name) => {
  const [surname = '', firstName = '', ...rest] = name.split(' ');
  const length = Math.max(surname.length, firstName.length, rest.join(' ').length);
  return length > NAME_PART && { params: { length, max: NAME_PART } };
});

/** For the workbooks, which state no currency. */
export const IN_HRYVNIAS = currenciesStatedBy(() => 'UAH');
