// A table's columns, with what a spreadsheet program leaves in them: failed formulas, and the currencies of formats.
import { cellErrorIn } from '../../model/cell-errors';
import type { Fields, FieldSpec, FieldType } from '../../model/field';
import { error } from '../../model/finding';
import type { Layout } from '../../model/layout';
import type { Row } from '../../model/row';
import { currenciesStatedBy } from '../../rules/format-currency';
import { splitCurrency, withCurrency } from '../../syntax/workbook/cells';
import { currencyInCell } from './cells';
import { claimOf, currencyInHeading } from './headings';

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

export function asShown(layout: Layout, row: Fields, cellsIn: (key: string) => ReadonlySet<string>, hasFormats: boolean): Fields {
  const currencyKey = Object.keys(row).find((key) => row[key]?.role === 'currency') ?? '';
  const entries = Object.entries(row).map(([key, field]) => {
    // A column of nothing but errors has lost the role that its heading would have given it.
    const isLost = (): boolean => claimOf(field.label) !== undefined && [...cellsIn(key)].every(cellErrorIn);
    const isUsed = !/^#?column\d+$/.test(key) || Boolean(field.role ?? layout.codecs?.some(({ keys }) => keys.includes(key))) || isLost();
    const type = hasFormats && field.type.kind === 'amount' ? withFormatCurrency(key, field, currencyKey) : field.type;
    return [key, { ...field, type: withFailures(type, isUsed) }] as const;
  });
  return Object.fromEntries(entries);
}
