import { expected, optional, required } from '../../../model/field';
import type { Layout } from '../../../model/layout';
import { amount, digits, identifier } from '../../../rules/types';
import { dbf } from '../../../syntax/dbf';
import { ukrainianIban } from './accounts';
import { BY_EMPLOYEE, PAYEE } from './payroll';
import { dosText, latinStandsIn } from './spellings';
import { columnFit, DOS } from './system';

export const dbfAmount = amount({ separator: '.', max: 19 });

// prettier-ignore
export const amountsTable = {
  taxNumber:   required('Tax number', 'IDCODE', identifier(10), PAYEE.taxNumber),
  staffNumber: expected('Staff number', 'TABNO', identifier(15), PAYEE.staffNumber),
  account:     optional('Employee’s account', 'ACCOUNTNO', digits(19), PAYEE.account),
  iban:        optional('Employee’s IBAN', 'SALACCIBAN', ukrainianIban(), PAYEE.iban),
  surname:     optional('Surname', 'LASTNAME', dosText(38), PAYEE.surname),
  firstName:   optional('First name', 'FIRSTNAME', dosText(38), PAYEE.firstName),
  middleName:  optional('Patronymic', 'MIDDLENAME', dosText(38), PAYEE.middleName),
  amount:      required('Amount', 'AMOUNT', dbfAmount, PAYEE.amount),
};

const AMOUNTS_COLUMNS = ['IDCODE', 'AMOUNT', 'LASTNAME'];
export const latinInNames = latinStandsIn(['surname', 'firstName', 'middleName']);

export const ifobsAccrualsDbf: Layout = {
  ...BY_EMPLOYEE,
  id: 'ua.ifobs.accruals-dbf',
  title: 'Payroll amounts only (DBF)',

  syntax: dbf(DOS),
  extension: '.dbf',
  recognise: (sample) => (sample.columns.includes('IDCODE') ? columnFit(sample, AMOUNTS_COLUMNS) : 0),

  records: { row: amountsTable },
  rules: [...BY_EMPLOYEE.rules, latinInNames],
};
