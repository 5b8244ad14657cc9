import type { TableChoices } from '../../model/layout';
import { Refusal } from '../../model/refusal';
import type { Sample, Syntax } from '../../model/syntax';
import { shareOf } from '../../rules/recognition';
import { workbook } from '../../syntax/workbook';
import { gridOf, type Grid } from './grid';
import { firstRows, SEPARATORS, tableText } from './text';

/** The table in a file, and how to read the rest of it. */
export interface FoundTable extends Grid {
  width: number;
  syntax(ragged: boolean): Syntax;
  sheets: string[];
  sheet?: string;
  /** Other sheets that hold a table too. */
  rivals: string[];
}

export interface TableKind {
  id: string;
  title: string;
  extension: string;
  /** That of a new table. */
  syntax: Syntax;
  /** Text that looks like a formula needs guarding. */
  guarded: boolean;
  find(sample: Sample, choices?: TableChoices): FoundTable;
}

const widthOf = (rows: Grid['rows']): number => Math.max(1, ...rows.map((cells) => cells.length));

export const CSV: TableKind = {
  id: 'table.csv',
  title: 'CSV',
  extension: '.csv',
  guarded: true,
  syntax: tableText({ separator: ',', headed: true, ragged: false }),
  find({ lines }, { roles } = {}) {
    const readings = SEPARATORS.filter((separator, index) => index === 0 || lines.some((line) => line.includes(separator))).map(
      (separator) => {
        const grid = gridOf(
          firstRows(lines, separator).map(({ cells }) => cells),
          roles,
        );
        // A cell beyond the last heading may be the second half of an amount, so it must not pass for a column.
        const width = grid.headings.length || widthOf(grid.rows);
        const evenness = width > 1 ? shareOf(grid.rows, (cells) => cells.length === width) : 0;
        return { grid, width, separator, fit: grid.score + evenness / 4 + (separator === ',' || width < 2 ? 0 : 0.01) };
      },
    );
    const { grid, width, separator } = readings.reduce((best, reading) => (reading.fit > best.fit ? reading : best));
    return {
      ...grid,
      width,
      sheets: [],
      rivals: [],
      syntax: (ragged) => tableText({ separator, headed: grid.headings.length > 0, ragged }),
    };
  },
};

const sheetNamed = (name: string, headings: boolean): Syntax =>
  workbook({ books: ['xlsx', 'xls'], sheets: { row: { name, headings, everyRow: true } }, numberCells: true, dateCells: true });

export const WORKBOOK: TableKind = {
  id: 'table.xlsx',
  title: 'Excel',
  extension: '.xlsx',
  guarded: false,
  syntax: sheetNamed('Rows', true),
  find(sample, { sheet: wanted, roles } = {}) {
    const sheets = sample.sheets.map(({ name }) => name);
    const grids = sample.sheets.map(({ name, rows }) => ({ ...gridOf(rows, roles), name }));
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
