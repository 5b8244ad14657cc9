import { optional, required } from '../../../model/field';
import type { Layout } from '../../../model/layout';
import { digits, identifier, text } from '../../../rules/types';
import { delimited, headingFit, sampleCells } from '../../../syntax/delimited';
import { EMPLOYEE_ACCOUNT, numberRules, ukrainianIban } from './accounts';
import { PERSON } from './employee';
import { PROJECT, STAFF } from './examples';
import { ANSI, CELLS, IFOBS } from './system';

// prettier-ignore
const row = {
  account:   required('Employee’s account', 'Картковий рахунок', digits(19), { role: 'counterparty.number', rules: numberRules(EMPLOYEE_ACCOUNT) }),
  iban:      required('Employee’s IBAN', 'IBAN', ukrainianIban(), { role: 'counterparty.iban' }),
  name:      optional('Name', 'ПІБ', text(), { role: 'counterparty.name' }),
  taxNumber: required('Tax number', 'ІПН', identifier(10), PERSON.taxNumber),
  project:   required('Salary project’s code', 'ЗКП', digits(10)),
};

const HEADINGS = Object.values(row).map((field) => field.name);

export const ifobsAccountsCsv: Layout = {
  ...IFOBS,
  id: 'ua.ifobs.accounts-csv',
  kind: 'employees',
  direction: 'download',
  title: 'Employees’ accounts (CSV)',
  assumptions: ['The fields’ names are taken to be a line of headings. A file without it is read too.'],

  syntax: delimited({ ...CELLS, ...ANSI, headings: 'by-name', headingsOptional: true }),
  extension: '.csv',
  recognise({ lines }) {
    const rows = sampleCells(lines, CELLS, HEADINGS.length);
    if (headingFit(rows, HEADINGS) >= 0.8) return 1;
    return rows.some((cells) => /^\d+;UA\d{27};\D*;\d{9,10};\d+;?$/.test(cells.join(';'))) ? 0.8 : 0;
  },

  records: { row },

  example: () => STAFF.map(({ account, iban, name, taxNumber }) => ({ account, iban, name, taxNumber, project: PROJECT })),
};
