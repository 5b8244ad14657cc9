import type { Fields } from '../../model/field';
import { recordsOf, type Layout, type Table, type TableChoices, type TableColumn } from '../../model/layout';
import type { Role } from '../../model/payment';
import type { FileRecord } from '../../model/record';
import { roleLabel } from '../../messages/roles';
import { bankingDayFrom, TARGET } from '../../rules/calendars';
import { splitCurrency } from '../../syntax/workbook/cells';
import { amountHeadingRules, isInMinorUnits } from './amount-heading';
import { cellType, habitsOf, type ColumnHabits } from './cells';
import { CSV } from './csv-kind';
import { exportedTable, homeUnder, reopenedTable } from './exported';
import { doubtAboutGrid, KEY_OPENING } from './grid';
import type { TableKind } from './kinds';
import { withMinorUnits } from './minor-units';
import { notToPayRules } from './not-to-pay';
import { currencyOfAmounts, ownColumn, ownTable } from './own';
import { markingFailures, withFormatCurrencies } from './shown';
import { byCells, doubtsAbove, setAside, skippedRows, skipping } from './skipped';
import { WORKBOOK } from './workbook-kind';

const USUAL_COLUMNS: readonly Role[] = ['creditor.name', 'creditor.account', 'amount', 'currency', 'date', 'message'];

/** The least that counts as recognised, so that any bank's layout that fits comes first. */
const LAST_RESORT = 0.25;
/** An exported table has a bank's values, and must not be taken for the bank's own file. */
const BEYOND_DOUBT = 1.1;

/** Settles what only all the rows can tell: how amounts and dates are written, and which rows are no payments. */
function withAllRows(kind: TableKind, layout: Layout, root: FileRecord, headed: boolean, asStored?: boolean): Layout {
  const cellsIn = (key: string): Set<string> => new Set(root.children.flatMap(({ values }) => values[key] ?? []));
  const habits = new Map<string, ColumnHabits>();
  const row: Record<string, Fields[string]> = { ...recordsOf(layout).row };
  for (const [key, field] of Object.entries(row)) {
    if (field.type.kind !== 'amount' && field.type.kind !== 'date') continue;
    const cells = kind === WORKBOOK ? Array.from(cellsIn(key), (cell) => splitCurrency(cell)[0]) : cellsIn(key);
    habits.set(key, habitsOf(field.type.kind, cells, kind === WORKBOOK));
    row[key] = { ...field, type: cellType(field.type, kind.guarded, habits.get(key)) };
  }
  const skipped = skippedRows(root, row, { habits: (key) => habits.get(key) ?? {}, headed, asStored });
  setAside(root, asStored ? byCells(skipped) : skipped);
  const rows = root.children.filter(({ level }) => level === 'row');
  const { reading } = layout.table ?? {};
  const [amountKey = '', amount] = Object.entries(row).find(([, { role }]) => role === 'amount') ?? [];
  const isHeadedSo = !asStored && isInMinorUnits(amount?.label ?? '', [...cellsIn(amountKey)]);
  const minorUnits = reading && (reading.minorUnits ?? (isHeadedSo || undefined));
  const scaled = minorUnits ? withMinorUnits(row) : row;
  const ownRules = reading ? [...amountHeadingRules(row, minorUnits === true, reading.minorUnits), ...notToPayRules(row, rows)] : [];
  const settled: Layout = {
    ...layout,
    ...currencyOfAmounts(layout, cellsIn),
    records: { row: kind === WORKBOOK ? withFormatCurrencies(scaled) : scaled },
    syntax: skipping(layout.syntax, byCells(skipped)),
    rules: [...(layout.rules ?? []), ...ownRules],
    table: layout.table && { ...layout.table, reading: reading && { ...reading, minorUnits }, forRows: undefined },
  };
  return markingFailures(settled, cellsIn);
}

const NOTHING_FOUND = { titles: [], rows: [], score: 0, sheets: [], rivals: [] };

const rolesByHeading = (columns: readonly TableColumn[]): TableChoices['roles'] =>
  Object.fromEntries(columns.map(({ heading, role }) => [heading, role ?? '']));

const rolesKept = ({ table }: Layout): TableChoices['roles'] => (table?.reading ? rolesByHeading(table.reading.columns) : table?.roles);

function tableLayout(kind: TableKind, banks: readonly Layout[]): Layout {
  const table: Table = {
    forLayout: (home, extraKeys) =>
      markingFailures({
        ...plain,
        ...exportedTable(kind, home, extraKeys),
        table: { ...table, home: home.table ? undefined : home, roles: rolesKept(home) },
      }),
    forColumns(columns) {
      const [headings, roles] = [columns.map(({ heading }) => heading), rolesByHeading(columns)];
      const { reading, ...parts } = ownTable(
        kind,
        { ...NOTHING_FOUND, headings, width: headings.length, syntax: () => kind.syntax },
        roles,
      );
      return markingFailures({ ...plain, ...parts, table: { ...table, reading, roles } });
    },
    mayBeExported: ({ text, sheets }) => sheets.length > 0 || text.includes(KEY_OPENING),
    forFile(sample, choices = {}) {
      const found = kind.find(sample, choices);
      const home = homeUnder(found.headings, banks);
      const { reading, ...parts } = home
        ? { ...reopenedTable(kind, home, found), reading: undefined }
        : ownTable(kind, found, choices.roles);
      const forRows = (root: FileRecord): Layout => withAllRows(kind, layout, root, found.headings.length > 0, sample.asStored);
      const rules = [...doubtAboutGrid(found, choices), ...(parts.rules ?? []), ...doubtsAbove(found.titles, recordsOf(parts).row)];
      const form = { separator: found.separator, headed: found.headings.length > 0, minorUnits: choices.minorUnits, rivals: found.rivals };
      const layout: Layout = { ...plain, ...parts, rules, table: { ...table, home, reading: reading && { ...reading, ...form }, forRows } };
      return layout;
    },
  };
  const plain: Layout = {
    id: kind.id,
    kind: 'any',
    direction: 'both',
    bank: 'Plain table',
    title: kind.title,
    source: { document: 'one line a row, under headings' },
    syntax: kind.syntax,
    extension: kind.extension,
    table,
    recognise(sample) {
      const { headings, score } = kind.find(sample);
      return homeUnder(headings, banks) ? BEYOND_DOUBT : score > 0 ? LAST_RESORT : 0;
    },
    records: {
      row: Object.fromEntries(
        USUAL_COLUMNS.map((role, index) => [`column${index + 1}`, ownColumn(kind, roleLabel(role), roleLabel(role), role)]),
      ),
    },
    example(today) {
      const shared = { currency: 'EUR', date: bankingDayFrom(today, TARGET, 1) };
      // prettier-ignore
      return [
        { ...shared, 'creditor.name': 'Weber Druck GmbH', 'creditor.account': 'DE89370400440532013000', amount: '1840.00', message: 'Invoice 2291' },
        { ...shared, 'creditor.name': 'Atelier Morel', 'creditor.account': 'FR1420041010050500013M02606', amount: '312.45', message: 'Invoice 77' },
      ];
    },
  };
  return plain;
}

/** The plain tables, which can hold any of the banks' layouts. */
export const tableLayouts = (banks: readonly Layout[]): Layout[] => [CSV, WORKBOOK].map((kind) => tableLayout(kind, banks));
