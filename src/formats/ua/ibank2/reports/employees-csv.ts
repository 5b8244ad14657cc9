import { optional, required } from '../../../../model/field';
import type { Layout } from '../../../../model/layout';
import { text } from '../../../../rules/types';
import { inRole, STAFF } from '../examples';
import { CODE, report } from './report';

// prettier-ignore
const row = {
  cardAccount: required('Card account', 'Карточный счёт', CODE, { role: 'counterparty.account', at: ['Карточный счет'] }),
  holder:      required('Card holder’s name', 'ФИО', text(), { role: 'counterparty.name' }),
  taxNumber:   optional('Card holder’s tax number', 'ИНН', CODE, { role: 'counterparty.taxId' }),
};

export const employeesCsv: Layout = {
  id: 'ua.ibank2.employees-csv',
  kind: 'employees',
  title: 'Directory of employees (CSV)',

  ...report(row),
  example: () => STAFF.map((employee) => inRole('counterparty', employee)),
};
