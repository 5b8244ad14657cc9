// A table's columns, with what a spreadsheet program leaves in them: failed formulas, and the currencies of formats.
import { cellErrorIn } from '../../model/cell-errors';
import type { Fields, FieldSpec, FieldType } from '../../model/field';
import { error } from '../../model/finding';
import { recordsOf, type Layout } from '../../model/layout';
import type { Row } from '../../model/row';
import { currenciesStatedBy } from '../../rules/format-currency';
import { splitCurrency, withCurrency } from '../../syntax/workbook/cells';
import { currencyInCell } from './cells';
import { candidateFor, currencyInHeading } from './headings';

const statedBy = (cell: string, { label }: FieldSpec): string => currencyInCell(cell) ?? currencyInHeading(label) ?? '';

export const TABLE_CURRENCIES = currenciesStatedBy(statedBy);

/** It reads as nothing, so that no conversion or fix makes a name of it. */
const withFailures = (type: FieldType, isUsed: boolean): FieldType => ({
  ...type,
  read: (text, row) => (isUsed && cellErrorIn(text) ? undefined : type.read(text, row)),
  check(text, row) {
    const fault = cellErrorIn(text);
    return fault && (isUsed || fault.rule === 'formula-without-result') ? fault : type.check(text, row);
  },
});

/** An amount keeps the currency of its format through an edit, unless the row states another. */
function withFormatCurrency(key: string, field: FieldSpec, currencyKey: string): FieldType {
  const { type } = field;
  const contradiction = (text: string, row: Row): { shown: string; stated: string } | undefined => {
    const [, shown] = splitCurrency(text);
    const stated = shown && statedBy(row.text(currencyKey), field);
    return stated && shown !== stated ? { shown, stated } : undefined;
  };
  return {
    ...type,
    read: (text, row) => (contradiction(text, row) ? undefined : type.read(text, row)),
    write(value, row) {
      const [figure, before] = [type.write(value, row), row?.text(key) ?? ''];
      return figure && row && !contradiction(before, row) ? withCurrency(figure, splitCurrency(before)[1]) : figure;
    },
    check(text, row) {
      const params = contradiction(text, row);
      return params ? error('currency-contradicted', { params }) : type.check(text, row);
    },
  };
}

const mapped = (row: Fields, typeOf: (key: string, field: FieldSpec) => FieldType): Fields =>
  Object.fromEntries(Object.entries(row).map(([key, field]) => [key, { ...field, type: typeOf(key, field) }]));

/** For a workbook's columns. */
export function withFormatCurrencies(row: Fields): Fields {
  const currencyKey = Object.keys(row).find((key) => row[key]?.role === 'currency') ?? '';
  return mapped(row, (key, field) => (field.type.kind === 'amount' ? withFormatCurrency(key, field, currencyKey) : field.type));
}

/** `cellsIn` is for a table that was read from a file. */
export function markingFailures(layout: Layout, cellsIn?: (key: string) => ReadonlySet<string>): Layout {
  const row = mapped(recordsOf(layout).row, (key, { role, label, type }) => {
    const isMatched = role !== undefined || !/^#?column\d+$/.test(key) || layout.codecs?.some(({ keys }) => keys.includes(key));
    // A column of nothing but errors has lost the role that its heading would have given it.
    const isLost = (): boolean => cellsIn !== undefined && candidateFor(label) !== undefined && [...cellsIn(key)].every(cellErrorIn);
    return withFailures(type, isMatched || isLost());
  });
  return { ...layout, records: { row } };
}
