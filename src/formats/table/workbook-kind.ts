import { Refusal } from '../../model/refusal';
import type { Syntax } from '../../model/syntax';
import { workbook } from '../../syntax/workbook';
import { matchColumns } from './columns';
import { columnsOf, gridOf, type Grid } from './grid';
import { widthOf, type TableKind } from './kinds';
import { TABLE_CURRENCIES } from './shown';

const sheetNamed = (name: string, headings: boolean, asStored?: boolean): Syntax =>
  workbook({
    books: ['xlsx', 'xls'],
    sheets: { row: { name, headings, own: true } },
    numberCells: true,
    dateCells: true,
    currencies: TABLE_CURRENCIES,
    asStored,
  });

const gridWidth = ({ headings, rows }: Grid): number => widthOf([headings, ...rows]);

/** A list of payees or a summary beside the payments lacks their amounts or their accounts. */
function essentialsIn(grid: Grid): number {
  const columns = columnsOf(grid, gridWidth(grid)).map((column, at) => ({ ...column, byRow: grid.rows.map((cells) => cells[at] ?? '') }));
  const roles = matchColumns(columns).map(({ role }) => role);
  return [/^amount$/, /\.(account|iban|number)$/].filter((wanted) => roles.some((role) => wanted.test(role ?? ''))).length;
}

/** Of tables that are equally complete, the one that the workbook opens on. */
function inFront<Table extends Grid & { active?: boolean }>(tables: readonly Table[]): Table | undefined {
  if (tables.length < 2) return tables[0];
  const ranked = tables.map((table) => ({ table, rank: 2 * essentialsIn(table) + Number(table.active === true) }));
  return ranked.reduce((best, next) => (next.rank > best.rank ? next : best)).table;
}

export const WORKBOOK: TableKind = {
  id: 'table.xlsx',
  title: 'Excel',
  extension: '.xlsx',
  guarded: false,
  syntax: sheetNamed('Rows', true),
  find(sample, { sheet: wanted, roles, headed } = {}) {
    const sheets = sample.sheets.map(({ name }) => name);
    const grids = sample.sheets.map((sheet) => ({ ...sheet, ...gridOf(sheet.rows, roles, headed, sample.asStored) }));
    const shown = grids.some(({ hidden }) => !hidden) ? grids.filter(({ hidden }) => !hidden) : grids;
    const tables = shown.filter(({ score, rows }) => score > 0 && rows.length > 0);
    const filled = sample.asStored ? [] : shown.filter(({ rows }) => rows.length > 0);
    const byScore = ([tables, filled].find(({ length }) => length > 0) ?? shown).toSorted((one, other) => other.score - one.score);
    const best = sample.asStored ? byScore[0] : inFront(byScore);
    const grid = wanted === undefined ? best : grids.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
    if (!grid) throw new Refusal('unknown-sheet', { sheet: wanted ?? '', sheets: sheets.join(', ') });
    return {
      ...grid,
      width: gridWidth(grid),
      hidden: grid.hiddenColumns,
      sheets,
      sheet: grid.name,
      rivals: wanted === undefined ? tables.filter((other) => other !== grid).map(({ name }) => name) : [],
      syntax: () => sheetNamed(grid.name, grid.headings.length > 0, sample.asStored),
    };
  },
};
