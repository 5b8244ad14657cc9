import { optional } from '../../../model/field';
import type { Layout } from '../../../model/layout';
import { date, identifier } from '../../../rules/types';
import { delimited, sampleCells } from '../../../syntax/delimited';
import { EMPLOYEES, PERSON, yesOrNo } from './employee';
import { cardFit, employeeCard, exportSigns } from './employee-card';
import { ANSI, CELLS } from './system';

const day = date('DD/MM/YYYY');
const card = employeeCard(day);

// prettier-ignore
const row = {
  ...card,
  passportChip:   optional('Passport has a chip', 'PASSPORTCHIP', yesOrNo),
  passportEnds:   optional('Passport’s last day', 'PASSPORTLASTDATE', day, PERSON.passportEnds),
  registerNumber: optional('Demographic register number', 'PASSPORTRECNO', identifier(14), PERSON.registerNumber),
};

export const ifobsEmployeesCsv: Layout = {
  ...EMPLOYEES,
  id: 'ua.ifobs.employees-csv',
  direction: 'upload',
  title: 'Employees (CSV)',
  assumptions: [
    ...EMPLOYEES.assumptions,
    'The first line holds headings, since the spelling of one matters: EMBOSSINGLIT for EMBOSSIGLI updates known employees. A file keeps the one it has.',
    'The last three columns are an extra that a bank may not have, and may be left out.',
  ],

  syntax: delimited({ ...CELLS, ...ANSI, headings: 'by-position', headingsOptional: true, minCells: Object.keys(card).length }),
  extension: '.csv',
  recognise({ lines }) {
    const rows = sampleCells(lines, CELLS, Object.keys(row).length);
    return cardFit(rows) * (0.85 - 0.1 * exportSigns(rows));
  },

  records: { row },
};
