// The grid's columns as TanStack Table arranges them: their sizes, order, pinning and visibility.
import {
  columnOrderingFeature,
  columnPinningFeature,
  columnSizingFeature,
  columnVisibilityFeature,
  constructTable,
  metaHelper,
  tableFeatures,
  type Table,
  type TableState,
} from '@tanstack/react-table';
import { storeReactivityBindings } from '@tanstack/table-core/store-reactivity-bindings';
import type { Column, GridRow } from '../../protocol';

const NARROWEST = 48;

const features = tableFeatures({
  columnOrderingFeature,
  columnPinningFeature,
  columnSizingFeature,
  columnVisibilityFeature,
  columnMeta: metaHelper<Column>(),
});

type Features = typeof features;
export type ColumnTable = Table<Features, GridRow>;

/** What the user has done to the columns. One that they have neither shown nor hidden is as the worker folds it. */
export type ColumnChoices = Pick<TableState<Features>, 'columnVisibility' | 'columnPinning' | 'columnSizing'>;

export const NO_CHOICES: ColumnChoices = { columnVisibility: {}, columnPinning: { start: [], end: [] }, columnSizing: {} };

let last: { columns: readonly Column[]; choices: ColumnChoices; table: ColumnTable } | undefined;

/** The grid draws by it, and keys and commands read it outside React. It changes only through `chooseColumns`. */
export function columnTable(columns: readonly Column[], choices: ColumnChoices): ColumnTable {
  if (last?.columns !== columns || last.choices !== choices) {
    const headless: Features = { ...features, ...{ coreReactivityFeature: storeReactivityBindings() } };
    const unfolded = Object.fromEntries(columns.map(({ key, folded }) => [key, !folded]));
    const table = constructTable<Features, GridRow>({
      features: headless,
      data: [],
      columns: columns.map((column) => ({ id: column.key, size: column.width, minSize: NARROWEST, meta: column })),
      state: { ...choices, columnVisibility: { ...unfolded, ...choices.columnVisibility } },
    });
    last = { columns, choices, table };
  }
  return last.table;
}
