import type { TableChoices, TableReading } from '../../model/layout';
import { preferences, setPreferences } from './preferences';

const keyOf = ({ columns }: TableReading): string => columns.map(({ heading }) => heading).join('\n');

/** All of a reading as choices, so that nothing is guessed when the file is read again. */
export const choicesOf = ({ sheet, separator, headed, minorUnits, columns }: TableReading): TableChoices => ({
  sheet,
  separator,
  headed,
  minorUnits,
  roles: Object.fromEntries(columns.map(({ heading, role }) => [heading, role ?? ''])),
});

/** A table is known again by its headings. Without any, it would pass for every other of its width. */
export function rememberedFor(table: TableReading): Pick<TableChoices, 'roles' | 'minorUnits'> | undefined {
  const { tables } = preferences();
  return table.headed && Object.hasOwn(tables, keyOf(table)) ? tables[keyOf(table)] : undefined;
}

/** Keeps or forgets what the columns hold. The sheet is never kept: next month's is another. */
export function setRemembered(table: TableReading, isKept: boolean): void {
  if (!table.headed) return;
  const { roles, minorUnits } = choicesOf(table);
  const others = Object.entries(preferences().tables).filter(([key]) => key !== keyOf(table));
  setPreferences({ tables: { ...Object.fromEntries(others), ...(isKept && { [keyOf(table)]: { roles, minorUnits } }) } });
}
