import { required, type Fields, type FieldSpec } from '../../../model/field';
import type { Layout, NeutralRow } from '../../../model/layout';
import { totalOfRows } from '../../../rules/controls';
import { notInFuture } from '../../../rules/dates';
import { shareOf } from '../../../rules/recognition';
import { amount, date, digits } from '../../../rules/types';
import { sampleCells } from '../../../syntax/delimited';
import { byPosition, CELLS, CITI, SHARED_ASSUMPTIONS } from './common';

export const listTotal = (wholeDigits: number): FieldSpec =>
  required('Total', 'С1', amount({ separator: '.', wholeDigits }), { control: totalOfRows('warning') });

export const listAmount = (wholeDigits: number, at: number): FieldSpec =>
  required('Amount', 'С2', amount({ separator: '.', wholeDigits }), { at, role: 'amount' });

export const orderNumber = (name: string): FieldSpec => required('Payment number', name, digits(10), { initial: '1' });

export const purposeCode = (name: string): FieldSpec => required('Purpose code (KNP)', name, digits(3, { exact: true }));

export const birthDate = (name: string): FieldSpec =>
  required('Date of birth', name, date('YYYYMMDD'), { at: 5, role: 'creditor.birthDate', rules: [notInFuture] });

/** A header and a list of employees. `opening` is what the header's first cell looks like. */
export function employeeList(file: Fields, row: Fields, opening: RegExp): Omit<Layout, 'id' | 'title' | 'example'> {
  const headerWidth = Object.keys(file).length;
  const width = Math.max(...Object.values(row).map((field) => Number(field.at)));
  const isHeader = (cells: readonly string[]): boolean => cells.length > width + 1 || (cells.length > 4 && opening.test(cells[0] ?? ''));
  const isWholeHeader = (cells: readonly string[] = []): boolean => opening.test(cells[0] ?? '') && cells.slice(1, 3).includes('KZT');
  return {
    ...CITI,
    kind: 'payroll',
    assumptions: [...SHARED_ASSUMPTIONS, 'The document does not demand that the header’s amount equal the list’s, so a difference warns.'],
    ...byPosition(row, width, isHeader),
    recognise({ lines }) {
      const rows = sampleCells(lines, CELLS, width).filter((cells) => cells.length > 2);
      // In a list of the user's own, every row may start with an account and a currency.
      const isHeaded = isWholeHeader(rows[0]) && !isWholeHeader(rows[1]);
      if (!(isHeaded || lines.some((line) => line.split('#').length >= width)) || rows.some((cells) => cells.length > 20)) return 0;
      const header = rows.slice(0, 1).find(isHeader);
      const listed = shareOf(rows.slice(header ? 1 : 0), (cells) => cells.length === width);
      return 0.35 * listed + (header?.length === headerWidth ? 0.3 : 0) + (opening.test(header?.[0] ?? '') ? 0.35 : 0);
    },
    records: { file, row },
    maxRows: 3000,
    implies: { type: 'transfer' },
  };
}

export const EMPLOYEES: readonly [NeutralRow, NeutralRow] = [
  {
    'creditor.surname': 'БЕКТУРОВА',
    'creditor.firstName': 'САУЛЕ',
    'creditor.middleName': 'НУРЛАНОВНА',
    'creditor.birthDate': '1987-04-19',
    'creditor.taxId': '600311275485',
  },
  {
    'creditor.surname': 'ЩЕРБАКОВ',
    'creditor.firstName': 'ЮРИЙ',
    'creditor.middleName': 'ПАВЛОВИЧ',
    'creditor.birthDate': '1975-10-02',
    'creditor.taxId': '090420168358',
  },
];

export const exampleHeader = (today: string): NeutralRow => ({
  date: today,
  currency: 'KZT',
  'debtor.account': '300562014',
  period: `${today.slice(5, 7)}/${today.slice(0, 4)}`,
});
