import { defineRule } from '../../../messages/define-rule';
import { expected, optional, required } from '../../../model/field';
import type { FileNaming, Layout } from '../../../model/layout';
import type { Sample } from '../../../model/syntax';
import { matching } from '../../../rules/common';
import { date, digits, identifier } from '../../../rules/types';
import { mfo } from '../../../rules/ukraine';
import { dbf } from '../../../syntax/dbf';
import { ukrainianIban } from './accounts';
import { amountsTable, dbfAmount, ifobsAccrualsDbf, latinInNames } from './accruals-dbf';
import { paidFrom, PAYEE, PAYROLL_HEADER, PAYROLL_WITH_HEADER } from './payroll';
import { dosText } from './spellings';
import { columnFit, DOS } from './system';

const LETTERS_AND_DIGITS = defineRule('letters-and-digits', {
  title: 'Letters and digits only',
  sentence: 'The {{field}} may contain only letters and digits. Remove the other characters.',
  concern: 'form',
});

// prettier-ignore
const file = {
  date:           required('Sheet’s date', 'SHED_DATE', date('YYYYMMDD'), PAYROLL_HEADER.date),
  number:         required('Sheet’s number', 'SCHED_NO', identifier(10), PAYROLL_HEADER.number),
  company:        optional('Company’s name', 'CLIENTNAME', dosText(100), PAYROLL_HEADER.company),
  mfo:            required('Bank’s MFO', 'BANK_MFO', mfo(), { ...PAYROLL_HEADER.mfo, align: 'right' }),
  bankName:       optional('Bank’s name', 'BANK_NAME', dosText(30)),
  transitAccount: optional('Transit account', 'BANK_ACCNO', digits(14), PAYROLL_HEADER.transitAccount),
  transitIban:    optional('Transit IBAN', 'TRACCIBAN', ukrainianIban(), PAYROLL_HEADER.iban),
  debitAccount:   optional('Payer’s account', 'ACCOUNTNO', digits(14), PAYROLL_HEADER.debitAccount),
  debitIban:      optional('Payer’s IBAN', 'IBAN', ukrainianIban(), PAYROLL_HEADER.iban),
  total:          required('Total', 'SCHED_SUM', dbfAmount, PAYROLL_HEADER.total),
  paidFrom:       optional('Source of the money', 'ISEXTACC', paidFrom, { align: 'right' }),
  project:        expected('Salary project’s code', 'CODEZKP', digits(10), { align: 'right' }),
  comment:        optional('Comment', 'COMMENTS', dosText(180), PAYROLL_HEADER.comment),
  accrualType:    optional('Type of accrual', 'FLOWTYPE', dosText(100), PAYROLL_HEADER.accrualType),
  nameSuffix:     optional('Files’ own name', 'XXXXXXXXXX', identifier(10), { part: 'file-name', rules: [matching(LETTERS_AND_DIGITS, /^[\p{L}\d]+$/u, 'warning')] }),
};

const suffixOf = (name: string): string => /^(?:Sched|Am)_([\p{L}\d]{1,10})\.dbf$/iu.exec(name)?.[1] ?? '';

const naming: FileNaming = {
  write(sheet) {
    const suffix = sheet.value('nameSuffix');
    return suffix ? [`Sched_${suffix}.dbf`, `Am_${suffix}.dbf`] : ['ScheduleInfo.dbf', 'Amounts.dbf'];
  },
  read: (name) => ({ nameSuffix: suffixOf(name) }),
};

const scheduleFit = (sample: Sample): number => columnFit(sample, ['SHED_DATE', 'SCHED_NO', 'SCHED_SUM', 'BANK_MFO', 'CODEZKP']);

export const ifobsPayrollDbf: Layout = {
  ...PAYROLL_WITH_HEADER,
  id: 'ua.ifobs.payroll-dbf',
  title: 'Payroll sheet (ScheduleInfo.dbf and Amounts.dbf)',

  syntax: dbf(DOS),
  extension: '.dbf',
  naming,
  recognise: scheduleFit,
  // Of several sheets that are opened together, each takes the amounts that are named after it.
  companion: (schedule, other) => ifobsAccrualsDbf.recognise(other) * (suffixOf(schedule.name) === suffixOf(other.name) ? 1 : 0.5),

  records: { file, row: { ...amountsTable, account: { ...amountsTable.account, ...PAYEE.keyedAccount } } },
  rules: [...PAYROLL_WITH_HEADER.rules, latinInNames],
};
