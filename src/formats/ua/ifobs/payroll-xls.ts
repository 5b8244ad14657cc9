import { expected, optional, required } from '../../../model/field';
import type { Layout } from '../../../model/layout';
import { amount, date, digits, identifier, text } from '../../../rules/types';
import { mfo } from '../../../rules/ukraine';
import { headingFit } from '../../../syntax/delimited';
import { sheetsInSight, workbook } from '../../../syntax/workbook';
import { ukrainianIban } from './accounts';
import { NO_TAX_NUMBER } from './identity';
import { LENGTHS_ASSUMED, paidFrom, PAYEE, PAYROLL_HEADER, PAYROLL_WITH_HEADER } from './payroll';
import { IN_HRYVNIAS } from './spellings';

const hryvnias = amount({ separator: ',', wholeDigits: 16 });

// prettier-ignore
const file = {
  date:           required('Sheet’s date', 'SHEDULE_DATE', date('DD.MM.YYYY'), PAYROLL_HEADER.date),
  number:         required('Sheet’s number', 'SHED_NUMBER', text(), PAYROLL_HEADER.number),
  company:        optional('Company’s name', 'CLIENT_NAME', text(), PAYROLL_HEADER.company),
  mfo:            required('Bank’s MFO', 'BANK_MFO', mfo(), PAYROLL_HEADER.mfo),
  bankName:       optional('Bank’s name', 'BANK_NAME', text()),
  transitAccount: optional('Transit account', 'BANK_ACCNO', digits(19), PAYROLL_HEADER.transitAccount),
  transitIban:    optional('Transit IBAN', 'BANK_ACCIBAN', ukrainianIban(), PAYROLL_HEADER.iban),
  debitAccount:   optional('Payer’s account', 'ACCOUNTNO', digits(19), PAYROLL_HEADER.debitAccount),
  debitIban:      optional('Payer’s IBAN', 'ACCOUNTIBAN', ukrainianIban(), PAYROLL_HEADER.iban),
  total:          required('Total', 'SHED_SUM', hryvnias, PAYROLL_HEADER.total),
  paidFrom:       optional('Source of the money', 'EXTACCOUNT', paidFrom),
  project:        expected('Salary project’s code', 'CONTRAGENT_ZKP', digits(10)),
  comment:        optional('Comment', 'COMMENTS', text(), PAYROLL_HEADER.comment),
  accrualType:    optional('Type of accrual', 'ONFLOWTYPE', text(), PAYROLL_HEADER.accrualType),
};

// prettier-ignore
const row = {
  taxNumber:   required('Tax number', 'IDCODE', identifier(10), PAYEE.taxNumber),
  staffNumber: expected('Staff number', 'TABNO', identifier(15), PAYEE.staffNumber),
  account:     optional('Employee’s account', 'ACCOUNTNO', digits(19), PAYEE.keyedAccount),
  iban:        optional('Employee’s IBAN', 'IBAN', ukrainianIban(), PAYEE.iban),
  surname:     optional('Surname', 'LASTNAME', text(), PAYEE.surname),
  firstName:   optional('First name', 'FIRSTNAME', text(), PAYEE.firstName),
  middleName:  optional('Patronymic', 'MIDDLENAME', text(), PAYEE.middleName),
  amount:      required('Amount', 'AMOUNT', hryvnias, PAYEE.amount),
};

const HEADINGS = Object.values(row).map((field) => field.name);

export const ifobsPayrollXls: Layout = {
  ...PAYROLL_WITH_HEADER,
  id: 'ua.ifobs.payroll-xls',
  title: 'Payroll sheet (XLS)',
  assumptions: [
    ...PAYROLL_WITH_HEADER.assumptions,
    LENGTHS_ASSUMED,
    'The first three headings of SheduleInfo are hard to read in the document.',
  ],

  syntax: workbook({
    books: ['xls'],
    sheets: {
      file: { name: 'SheduleInfo', strict: true, headings: true },
      row: { name: 'Amounts', strict: true, headings: true, spaceMeans: { taxNumber: NO_TAX_NUMBER } },
    },
    dateCells: 'demanded',
    numberCells: true,
    currencies: IN_HRYVNIAS,
  }),
  extension: '.xls',
  recognise(sample) {
    const sheets = sheetsInSight(sample);
    if (sheets.some(({ name }) => /^sc?heduleinfo$/i.test(name))) return 1;
    const fit = Math.max(0, ...sheets.map(({ rows }) => headingFit(rows, HEADINGS)));
    return fit > 0.7 ? 0.9 * fit : 0;
  },

  records: { file, row },
};
