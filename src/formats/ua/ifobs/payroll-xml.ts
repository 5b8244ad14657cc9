import { expected, optional, required } from '../../../model/field';
import type { Layout } from '../../../model/layout';
import { amount, date, digits, identifier, text } from '../../../rules/types';
import { mfo } from '../../../rules/ukraine';
import { xml } from '../../../syntax/xml';
import { ukrainianIban } from './accounts';
import { LENGTHS_ASSUMED, paidFrom, PAYEE, PAYROLL_HEADER, PAYROLL_WITH_HEADER } from './payroll';
import { ANSI } from './system';

const hryvnias = amount({ separator: ',', wholeDigits: 16 });

// prettier-ignore
const file = {
  date:           required('Sheet’s date', '@SHEDULE_DATE', date('DD/MM/YYYY'), PAYROLL_HEADER.date),
  number:         required('Sheet’s number', '@SHEDULE_NUMBER', text(), PAYROLL_HEADER.number),
  company:        optional('Company’s name', '@CLIENT_NAME', text(), PAYROLL_HEADER.company),
  mfo:            required('Bank’s MFO', '@PAYER_BANK_BRANCHID', mfo(), PAYROLL_HEADER.mfo),
  bankName:       optional('Bank’s name', '@PAYER_BANK_NAME', text()),
  transitAccount: optional('Transit account', '@PAYER_BANK_ACCOUNTNO', digits(19), PAYROLL_HEADER.transitAccount),
  transitIban:    optional('Transit IBAN', '@PAYER_BANK_ACCOUNTIBAN', ukrainianIban(), PAYROLL_HEADER.iban),
  debitAccount:   optional('Payer’s account', '@PAYER_ACCOUNTNO', digits(19), PAYROLL_HEADER.debitAccount),
  debitIban:      optional('Payer’s IBAN', '@PAYER_ACCOUNTIBAN', ukrainianIban(), PAYROLL_HEADER.iban),
  accrualType:    optional('Type of accrual', '@ONFLOW_TYPE', text(), PAYROLL_HEADER.accrualType),
  total:          required('Total', '@TOTAL_SHEDULE_AMOUNT', hryvnias, PAYROLL_HEADER.total),
  paidFrom:       optional('Source of the money', '@PAYER_EXTACCOUNT', paidFrom),
  project:        expected('Salary project’s code', '@CONTRAGENT_CODEZKP', digits(10)),
  comment:        optional('Comment', '@COMMENTS', text(), PAYROLL_HEADER.comment),
};

// prettier-ignore
const row = {
  taxNumber:   required('Tax number', '@IDENTIFYCODE', identifier(10), PAYEE.taxNumber),
  staffNumber: expected('Staff number', '@TABNO', identifier(15), PAYEE.staffNumber),
  account:     optional('Employee’s account', '@CARDACCOUNTNO', digits(19), PAYEE.keyedAccount),
  iban:        optional('Employee’s IBAN', '@CARDIBAN', ukrainianIban(), PAYEE.iban),
  surname:     optional('Surname', '@LASTNAME', text(), PAYEE.surname),
  firstName:   optional('First name', '@FIRSTNAME', text(), PAYEE.firstName),
  middleName:  optional('Patronymic', '@MIDDLENAME', text(), PAYEE.middleName),
  amount:      required('Amount', '@AMOUNT', hryvnias, PAYEE.amount),
};

export const ifobsPayrollXml: Layout = {
  ...PAYROLL_WITH_HEADER,
  id: 'ua.ifobs.payroll-xml',
  title: 'Payroll sheet (XML)',
  assumptions: [...PAYROLL_WITH_HEADER.assumptions, LENGTHS_ASSUMED],
  inferred:
    'The document lists the fields without their nesting. The elements follow one public exporter for OTP Bank, in which every field is an attribute.',

  syntax: xml({ ...ANSI, envelope: '<DATAPACKET Version="2.0">', elements: { file: 'SCHEDULEINFO', row: 'EMPLOYEES/EMPLOYEE' } }),
  extension: '.xml',
  recognise: (sample) => (/<SCHEDULEINFO[\s>]/.test(sample.text) ? 1 : 0),

  records: { file, row },
};
