import { Refusal } from '../../model/refusal';
import type { Syntax } from '../../model/syntax';
import { workbook } from '../../syntax/workbook';
import { gridOf } from './grid';
import { widthOf, type TableKind } from './kinds';

const sheetNamed = (name: string, headings: boolean): Syntax =>
  workbook({ books: ['xlsx', 'xls'], sheets: { row: { name, headings, everyRow: true } }, numberCells: true, dateCells: true });

export const WORKBOOK: TableKind = {
  id: 'table.xlsx',
  title: 'Excel',
  extension: '.xlsx',
  guarded: false,
  syntax: sheetNamed('Rows', true),
  find(sample, { sheet: wanted, roles, headed } = {}) {
    const sheets = sample.sheets.map(({ name }) => name);
    const grids = sample.sheets.map(({ name, rows }) => ({ ...gridOf(rows, roles, headed), name }));
    const tables = grids.filter(({ score, rows }) => score > 0 && rows.length > 0);
    const [best] = (tables.length > 0 ? tables : grids).toSorted((one, other) => other.score - one.score);
    const grid = wanted === undefined ? best : grids.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
    if (!grid) throw new Refusal('unknown-sheet', { sheet: wanted ?? '', sheets: sheets.join(', ') });
    return {
      ...grid,
      width: widthOf([grid.headings, ...grid.rows]),
      sheets,
      sheet: grid.name,
      rivals: wanted === undefined ? tables.filter((other) => other !== grid).map(({ name }) => name) : [],
      syntax: () => sheetNamed(grid.name, grid.headings.length > 0),
    };
  },
};
