import { optional, type FieldType } from '../../../model/field';
import type { Layout } from '../../../model/layout';
import { currencyNumber } from '../../../rules/numeric-codes';
import { digits, identifier } from '../../../rules/types';
import { dbf } from '../../../syntax/dbf';
import { EMPLOYEE_ACCOUNT, numberRules, ukrainianIban } from './accounts';
import { PERSON } from './employee';
import { MFO, STAFF } from './examples';
import { columnFit, DOS, IFOBS } from './system';

/** The bank wrote the file, so a number that our list lacks is no fault. */
const accountCurrency: FieldType = { ...currencyNumber(), max: 20, check: digits(20).check };

// prettier-ignore
const row = {
  taxNumber:       optional('Tax number', 'INN', identifier(10), PERSON.taxNumber),
  passport:        optional('Passport', 'PASSPORTNO', identifier(25), { role: 'counterparty.passport' }),
  account:         optional('Employee’s account', 'ACCOUNTNO', digits(19), { role: 'counterparty.number', rules: numberRules(EMPLOYEE_ACCOUNT, 'mfo') }),
  iban:            optional('Employee’s IBAN', 'IBAN', ukrainianIban(), { role: 'counterparty.iban' }),
  accountCurrency: optional('Currency’s number', 'CURRENCYID', accountCurrency, { role: 'currency', align: 'right' }),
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
      accountCurrency: 'UAH',
      mfo: MFO,
      state: '1',
    })),
};
