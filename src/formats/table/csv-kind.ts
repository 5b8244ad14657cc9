import { shareOf } from '../../rules/recognition';
import { gridOf } from './grid';
import { widthOf, type TableKind } from './kinds';
import { firstRows, SEPARATORS, tableText } from './text';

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
