import type { Layout } from '../../../model/layout';
import { date } from '../../../rules/types';
import { htmlTable, tableRows } from '../../../syntax/html-table';
import { EMPLOYEES } from './employee';
import { cardFit, employeeCard } from './employee-card';
import { EXPORTED } from './system';

export const ifobsEmployeesHtml: Layout = {
  ...EMPLOYEES,
  id: 'ua.ifobs.employees-html',
  direction: 'download',
  title: 'Employee export (HTML)',
  inferred: 'The document lists the fields and no markup. A table is read by its headings, or else in the order of that list.',

  syntax: htmlTable(EXPORTED),
  extension: '.html',
  recognise: ({ text }) => cardFit(tableRows(text).map((row) => row.cells)),

  records: { row: employeeCard(date('DD.MM.YYYY')) },
};
