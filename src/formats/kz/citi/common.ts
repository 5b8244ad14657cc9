import { defineRule } from '../../../messages/define-rule';
import { numbered, optional, required, type Fields, type FieldSpec } from '../../../model/field';
import type { Layout } from '../../../model/layout';
import { extraKey } from '../../../model/record';
import { rowRule } from '../../../model/rule';
import { keptAt } from '../../../rules/account-forms';
import { onlyCurrency } from '../../../rules/common';
import { pastIsUnusual } from '../../../rules/dates';
import { currency, date, text } from '../../../rules/types';
import { delimited } from '../../../syntax/delimited';
import type { Alphabet } from './alphabets';
import { ownAccount } from './types';

export const CELLS = { separator: '#', quotes: 'never' } as const;

export const CITI = {
  direction: 'upload',
  bank: 'Citibank Kazakhstan',
  keeps: keptAt('CITI'),
  country: 'KZ',
  source: { document: 'CitiDirect: Импорт платежных поручений', edition: '2009' },
  extension: '.txt',
} satisfies Partial<Layout>;

export const SHARED_ASSUMPTIONS = [
  'Nothing in a file names its encoding. New files are in UTF-8; Russian text in Windows-1251 is read as KZ-1048, which spells it alike.',
  'The list of signs looks damaged, so those that the bank’s own samples use only warn.',
  'IBANs, BICs and the IIN or BIN came after the document, and warn.',
];

const VALUE_BETWEEN_FIELDS = defineRule('value-between-fields', {
  title: 'Value out of place',
  sentence:
    'Position {{position}} of the line must be empty, but contains “{{value}}”. A “#” may be missing or misplaced. Move the value to its field, and clear it here.',
});

/** Lines of `width` cells, in which each field stands `at` its position and every other cell is empty. */
export function byPosition(
  row: Fields,
  width: number,
  isHeader?: (cells: readonly string[]) => boolean,
): Required<Pick<Layout, 'syntax' | 'rules'>> {
  const keysByPosition = new Map(Object.entries(row).map(([key, { at }]) => [at, key]));
  const columns = Array.from({ length: width }, (_, index) => keysByPosition.get(index + 1) ?? extraKey('row', `cell ${index + 1}`));
  const gaps = columns.filter((key) => !Object.hasOwn(row, key));
  const emptyGaps = rowRule(VALUE_BETWEEN_FIELDS, 'error', undefined, (line) => {
    const field = gaps.find((key) => line.text(key) !== '');
    return field && { field, params: { position: columns.indexOf(field) + 1 } };
  });
  return {
    syntax: delimited({
      ...CELLS,
      encodings: ['utf-8', 'kz-1048', 'windows-1251', 'cp866'],
      lineEnd: '\r\n',
      shortLinesShift: true,
      columns: () => columns,
      classify(cells, { previous }) {
        if (cells.length < 2) return 'unknown';
        return isHeader?.(cells) && (!previous || cells.slice(1, 3).includes('KZT')) ? 'file' : 'row';
      },
    }),
    rules: gaps.length > 0 ? [emptyGaps] : [],
  };
}

export const debitAccount = (name: string, at?: number): FieldSpec =>
  required('Payer’s account', name, ownAccount(), { at, role: 'debtor.account' });

export const valueDate = (pattern: string, at?: number): FieldSpec =>
  required('Value date', 'Д1', date(pattern), { at, role: 'date', rules: [pastIsUnusual()] });

export const tenge = (name: string, at?: number): FieldSpec =>
  required('Currency', name, currency(), { at, role: 'currency', rules: [onlyCurrency('KZT')], initial: 'KZT' });

/** The four lines of the purpose, under the bank's `names` for them. */
export const purposeLines = (names: string, width: number, alphabet: Alphabet, at?: number): Fields =>
  numbered('purpose', 4, (number) =>
    (number === 1 ? required : optional)(`Purpose, line ${number}`, names.split(' ')[number - 1] ?? '', text(width), {
      ...alphabet,
      at: at && at + number - 1,
    }),
  );
