import { optional } from '../../../model/field';
import type { Layout } from '../../../model/layout';
import { digits, identifier } from '../../../rules/types';
import { dbf } from '../../../syntax/dbf';
import { EMPLOYEE_ACCOUNT, numberRules, ukrainianIban } from './accounts';
import { PERSON } from './employee';
import { MFO, STAFF } from './examples';
import { columnFit, DOS, IFOBS } from './system';

// prettier-ignore
const row = {
  taxNumber:       optional('Tax number', 'INN', identifier(10), PERSON.taxNumber),
  passport:        optional('Passport', 'PASSPORTNO', identifier(25), { role: 'counterparty.passport' }),
  account:         optional('Employee’s account', 'ACCOUNTNO', digits(19), { role: 'counterparty.number', rules: numberRules(EMPLOYEE_ACCOUNT, 'mfo') }),
  iban:            optional('Employee’s IBAN', 'IBAN', ukrainianIban(), { role: 'counterparty.iban' }),
  accountCurrency: optional('Currency’s number', 'CURRENCYID', digits(20), { align: 'right' }),
  mfo:             optional('Bank’s MFO', 'BRANCHID', digits(14), { role: 'counterparty.bank', align: 'right' }),
  state:           optional('Account’s state', 'STATEID', identifier(3), { align: 'right' }),
};

export const ifobsAccountsDbf: Layout = {
  ...IFOBS,
  id: 'ua.ifobs.accounts-dbf',
  kind: 'employees',
  direction: 'download',
  title: 'Employees’ accounts (DBF)',
  assumptions: ['The document does not explain the codes of an account’s state, so they are shown as they are.'],

  syntax: dbf(DOS),
  extension: '.dbf',
  recognise: (sample) => columnFit(sample, ['INN', 'PASSPORTNO', 'CURRENCYID', 'BRANCHID', 'STATEID']),

  records: { row },

  example: () =>
    STAFF.map(({ taxNumber, passport, account, iban }) => ({
      taxNumber,
      passport,
      account,
      iban,
      accountCurrency: '980',
      mfo: MFO,
      state: '1',
    })),
};
