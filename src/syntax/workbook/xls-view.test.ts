import { expect, it } from 'vitest';
import * as XLSX from 'xlsx';
import { workbookOf } from '../../testing/workbooks';
import { bookStreamOf } from './container';
import { xlsViewOf, xlsWithFirstRows } from './xls-view';

it('keeps the first rows of each sheet of an XLS under that sheet’s name', () => {
  const rowsOf = (name) => Array.from({ length: 50 }, (_, index) => [`${name} ${index}`, index + 0.5]);
  const names = ['March', 'April', 'May'];
  const { records } = bookStreamOf(workbookOf(Object.fromEntries(names.map((name) => [name, { rows: rowsOf(name) }])), 'xls').bytes);
  const cut = xlsWithFirstRows(records, 3);
  const { Sheets } = XLSX.read(cut, { type: 'buffer' });
  for (const name of names)
    expect(XLSX.utils.sheet_to_json(Sheets[name], { header: 1, blankrows: false })).toEqual(rowsOf(name).slice(0, 3));
  expect(xlsViewOf(cut)).toEqual(xlsViewOf(records));
});
