import type { FieldType } from '../../../model/field';
import type { Layout } from '../../../model/layout';
import type { Sample } from '../../../model/syntax';
import { ASCII } from '../../../rules/characters';
import { shareOf } from '../../../rules/recognition';
import { identifier } from '../../../rules/types';
import { sampleCells } from '../../../syntax/delimited';
import { ASCII_FILE, BUSINESS_MASTER } from './guide';

export const BENEFICIARY_FILE = { ...ASCII_FILE, separator: ',', quotes: 'never' } as const;

/** What the three lists of beneficiaries share. */
export const BENEFICIARIES = { ...BUSINESS_MASTER, kind: 'beneficiaries', characters: ASCII } as const satisfies Partial<Layout>;

/** The guide gives no list of codes, and its example has UK. */
export const countryCode = (): FieldType => ({ ...identifier(3), read: (text) => (text === 'UK' ? 'GB' : text) });

/** The lists have no headings. A line fits if it has about `count` cells and most of the `forms`, which go by cell from 0. An empty cell has none. */
export const fitsList =
  (count: number, forms: Readonly<Record<number, RegExp>>) =>
  ({ lines }: Sample): number =>
    0.9 *
    shareOf(sampleCells(lines, BENEFICIARY_FILE, count), (cells) => {
      const telling = Object.entries(forms).filter(([index, form]) => cells[Number(index)] || !form.test(''));
      const fitting = shareOf(telling, ([index, form]) => form.test(cells[Number(index)] ?? ''));
      return cells.length >= count - 2 && cells.length <= count + 2 ? fitting >= 0.6 : fitting === 1;
    });
