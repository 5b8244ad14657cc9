// The grid's columns as TanStack Table arranges them: their sizes, order, pinning and visibility.
import {
  columnOrderingFeature,
  columnPinningFeature,
  columnResizingFeature,
  columnSizingFeature,
  columnVisibilityFeature,
  constructTable,
  metaHelper,
  tableFeatures,
  type ColumnDef,
  type Table,
  type TableState,
} from '@tanstack/react-table';
import { storeReactivityBindings } from '@tanstack/table-core/store-reactivity-bindings';
import type { Column, GridRow } from '../../protocol';

const NARROWEST = 48;

export const features = tableFeatures({
  columnOrderingFeature,
  columnPinningFeature,
  columnResizingFeature,
  columnSizingFeature,
  columnVisibilityFeature,
  columnMeta: metaHelper<Column>(),
});

export type Features = typeof features;
export type ColumnTable = Table<Features, GridRow>;

/** What the user has done to the columns. One that they have neither shown nor hidden is as the worker folds it. */
export type ColumnChoices = Pick<TableState<Features>, 'columnVisibility' | 'columnPinning' | 'columnSizing'>;

export const NO_CHOICES: ColumnChoices = { columnVisibility: {}, columnPinning: { start: [], end: [] }, columnSizing: {} };

export function columnOptions(
  columns: readonly Column[],
  choices: ColumnChoices,
): { columns: ColumnDef<Features, GridRow>[]; state: ColumnChoices } {
  const unfolded = Object.fromEntries(columns.map(({ key, folded }) => [key, !folded]));
  return {
    columns: columns.map((column) => ({ id: column.key, size: column.width, minSize: NARROWEST, meta: column })),
    state: { ...choices, columnVisibility: { ...unfolded, ...choices.columnVisibility } },
  };
}

let last: { columns: readonly Column[]; choices: ColumnChoices; table: ColumnTable } | undefined;

/** The same table without its rows, for keys and commands, which run outside React. */
export function columnTable(columns: readonly Column[], choices: ColumnChoices): ColumnTable {
  if (last?.columns !== columns || last.choices !== choices) {
    const headless: Features = { ...features, ...{ coreReactivityFeature: storeReactivityBindings() } };
    last = { columns, choices, table: constructTable({ features: headless, data: [], ...columnOptions(columns, choices) }) };
  }
  return last.table;
}
