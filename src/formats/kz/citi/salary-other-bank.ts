import { numberedKeys, optional, required } from '../../../model/field';
import type { Layout } from '../../../model/layout';
import { fieldRule } from '../../../model/rule';
import { inLines } from '../../../rules/codecs';
import { constant, identifier, text } from '../../../rules/types';
import { ACCOUNT_SIGNS, SALARY_LETTERS } from './alphabets';
import { debitAccount, purposeLines, tenge, valueDate } from './common';
import { birthDate, employeeList, EMPLOYEES, exampleHeader, listAmount, listTotal, orderNumber, purposeCode } from './list';
import { orIban, ownAccount, period, rnn } from './types';

const plainSigns = fieldRule(ACCOUNT_SIGNS, 'error', (value) => SALARY_LETTERS.characters.refused.test(value));

// prettier-ignore
const file = {
  marker:       constant('Type of list', 'P1', 'Z'),
  debitAccount: debitAccount('C1'),
  currency:     tenge('P2'),
  total:        listTotal(12),
  number:       orderNumber('C2'),
  date:         valueDate('YYYYMMDD'),
  bankRnn:      required('Receiving bank’s RNN', 'C3', rnn()),
  purposeCode:  purposeCode('C4'),
  ...purposeLines('T1 T2 T3 T4', 64, SALARY_LETTERS),
  period:       required('Period', 'T5', period()),
  bankAccount:  optional('Receiving bank’s account', 'C5', ownAccount(), { role: 'batch.transitAccount' }),
};

// prettier-ignore
const row = {
  surname:    required('Surname', 'T6', text(35), { at: 1, role: 'creditor.surname', ...SALARY_LETTERS }),
  firstName:  required('First name', 'T7', text(35), { at: 3, role: 'creditor.firstName', ...SALARY_LETTERS }),
  patronymic: optional('Patronymic', 'T8', text(35), { at: 4, role: 'creditor.middleName', ...SALARY_LETTERS }),
  birthDate:  birthDate('C6'),
  rnn:        required('Employee’s RNN', 'C7', rnn(), { at: 6, role: 'creditor.taxId' }),
  account:    required('Employee’s account', 'T9', orIban(identifier(16)), { at: 8, role: 'creditor.account', rules: [plainSigns] }),
  amount:     listAmount(12, 9),
};

export const citiSalaryOtherBank: Layout = {
  ...employeeList(file, row, /^Z$/i),
  id: 'kz.citi.salary-other-bank',
  title: 'Salaries to another bank',

  codecs: [inLines('message', numberedKeys('purpose', 4), 64)],

  example(today) {
    const shared = { ...exampleHeader(today), bankRnn: '600500172646', purposeCode: '311', message: 'ЗАРАБОТНАЯ ПЛАТА' };
    return [
      { ...shared, ...EMPLOYEES[0], amount: '412000.00', 'creditor.account': '4405639700216482' },
      { ...shared, ...EMPLOYEES[1], amount: '356480.50', 'creditor.account': '2204718350' },
    ];
  },
};
