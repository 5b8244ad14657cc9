import { optional, required } from '../../../../model/field';
import type { Layout } from '../../../../model/layout';
import { currency, text } from '../../../../rules/types';
import { CLIENT, inRole, SUPPLIER } from '../examples';
import { CODE, FIGURE, report, turnoverAddsUp } from './report';

// prettier-ignore
const row = {
  clientName: optional('Client’s name', 'Клиент', text(), { role: 'client.name' }),
  mfo:        optional('MFO', 'Банк', CODE, { role: 'client.bank' }),
  account:    required('Account', 'Счет', CODE, { role: 'client.account', at: ['Счёт'] }),
  currency:   required('Currency', 'Валюта', currency(), { role: 'currency' }),
  opening:    required('Opening balance', 'Входящий остаток', FIGURE, { role: 'balance.opening' }),
  debits:     optional('Sum of the debits', 'Обороты ДТ', FIGURE),
  credits:    optional('Sum of the credits', 'Обороты КТ', FIGURE),
  closing:    required('Closing balance', 'Исходящий остаток', FIGURE, { role: 'balance.closing' }),
};

export const turnoverGroupCsv: Layout = {
  id: 'ua.ibank2.turnover-group-csv',
  kind: 'other',
  title: 'Turnover of a group of companies (CSV)',

  ...report(row),
  rules: [turnoverAddsUp],

  example: () => [
    { ...inRole('client', CLIENT), currency: 'UAH', opening: '150000.00', debits: '91530.50', credits: '2675.80', closing: '61145.30' },
    { ...inRole('client', SUPPLIER), currency: 'UAH', opening: '1200.00', debits: '88000.00', credits: '86400.00', closing: '-400.00' },
  ],
};
