import type { Layout } from '../../../model/layout';
import type { Syntax } from '../../../model/syntax';
import { shareOf } from '../../../rules/recognition';
import { date } from '../../../rules/types';
import { delimited, sampleCells, type CellDialect } from '../../../syntax/delimited';
import { fixedWidth } from '../../../syntax/fixed-width';
import { EMPLOYEES } from './employee';
import { cardFit, employeeCard, exportSigns } from './employee-card';
import { EXPORTED } from './system';
import { openingOf } from './undocumented';

const row = employeeCard(date('DDMMYYYY'));

/** A tax number of 10 characters, three names of 38 and a passport. */
const FIXED_LINE = /^[\d ]{10}(?:[^\d;|\t]{38}){3}\S/m;

function dialectIn(text: string): CellDialect {
  const [separator = ';'] = [';', '\t', '|', ','].sort((a, b) => text.split(b).length - text.split(a).length);
  return { separator, quotes: 'as-needed' };
}

const inColumns = fixedWidth(EXPORTED);

const syntax: Syntax = {
  ...inColumns,
  read(files, shape, encoding) {
    const opening = openingOf(files);
    const separated = delimited({
      ...EXPORTED,
      ...dialectIn(opening),
      headings: 'by-name',
      headingsOptional: true,
      anySeparator: true,
      minCells: 5,
    });
    return (FIXED_LINE.test(opening) ? inColumns : separated).read(files, shape, encoding);
  },
};

export const ifobsEmployeesTxt: Layout = {
  ...EMPLOYEES,
  id: 'ua.ifobs.employees-txt',
  direction: 'download',
  title: 'Employee export (TXT)',
  inferred:
    'The document lists the fields and their lengths, and no separator. Fixed columns of those lengths are read, and so are separated ones, by their headings or in the order of that list.',

  syntax,
  extension: '.txt',
  recognise({ lines, text }) {
    if (shareOf(lines, (line) => FIXED_LINE.test(line)) >= 0.5) return 0.9;
    const rows = sampleCells(lines, dialectIn(text), Object.keys(row).length);
    return cardFit(rows) * (0.85 + 0.1 * exportSigns(rows));
  },

  records: { row },
};
