import { shareOf } from '../../rules/recognition';
import { SEPARATOR_HINT } from '../../syntax/delimited/sample';
import { BY_COLUMNS_ALONE, gridOf } from './grid';
import { widthOf, type TableKind } from './kinds';
import { firstRows, SEPARATORS, splitsIntoColumns, tableText } from './text';

export const CSV: TableKind = {
  id: 'table.csv',
  title: 'CSV',
  extension: '.csv',
  guarded: true,
  syntax: tableText({ separator: ',', headed: true, ragged: false }),
  find({ lines, asStored }, { roles, headed, separator: chosen } = {}) {
    const announced = asStored ? undefined : SEPARATOR_HINT.exec(lines[0] ?? '')?.[1];
    const found = [...new Set([...SEPARATORS, announced ?? ','])].filter(
      (separator, index) => index === 0 || lines.some((line) => line.includes(separator)),
    );
    const readings = (chosen === undefined ? found : [chosen]).map((separator) => {
      const grid = gridOf(
        firstRows(lines, separator, asStored).map(({ cells }) => cells),
        roles,
        headed,
        asStored,
      );
      // A cell beyond the last heading may be the second half of an amount, so it must not pass for a column.
      const width = grid.headings.length || widthOf(grid.rows);
      const evenness = width > 1 ? shareOf(grid.rows, (cells) => cells.length === width) : 0;
      const isUneven = grid.score === BY_COLUMNS_ALONE && !splitsIntoColumns(lines, [separator]);
      // Split at their decimal commas, cells that tabs set apart may look like accounts.
      const hasTabsWithin = !asStored && grid.score < 1 && separator === ',' && chosen === undefined && splitsIntoColumns(lines, ['\t']);
      const score = isUneven || hasTabsWithin ? 0 : grid.score;
      // Commas stand in amounts and names too.
      const preference = width < 2 ? 0 : separator === announced ? 0.3 : separator === ',' ? 0 : 0.01;
      return { grid: { ...grid, score }, width, separator, fit: score + evenness / 4 + preference };
    });
    const { grid, width, separator } = readings.reduce((best, reading) => (reading.fit > best.fit ? reading : best));
    return {
      ...grid,
      width,
      separator,
      sheets: [],
      rivals: [],
      syntax: (ragged) => tableText({ separator, headed: grid.headings.length > 0, ragged, isEarly: asStored }),
    };
  },
};
