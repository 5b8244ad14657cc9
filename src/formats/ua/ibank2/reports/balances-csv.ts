import { optional, required } from '../../../../model/field';
import type { Layout } from '../../../../model/layout';
import { currency, text } from '../../../../rules/types';
import { CLIENT, inRole, SUPPLIER } from '../examples';
import { CODE, dayOfMoment, FIGURE, MOMENT, report } from './report';

// prettier-ignore
const row = {
  clientName: optional('Client’s name', 'Клиент', text(), { role: 'client.name' }),
  mfo:        optional('MFO', 'Банк', CODE, { role: 'client.bank' }),
  account:    required('Account', 'Счет', CODE, { role: 'client.account', at: ['Счёт'] }),
  currency:   required('Currency', 'Валюта', currency(), { role: 'currency' }),
  balance:    required('Balance', 'Остаток', FIGURE, { role: 'amount' }),
  moment:     optional('Time of the balance', 'Дата', MOMENT),
};

export const balancesCsv: Layout = {
  id: 'ua.ibank2.balances-csv',
  kind: 'other',
  title: 'Current balances (CSV)',

  ...report(row),
  codecs: [dayOfMoment],

  example: (today) => [
    { ...inRole('client', CLIENT), currency: 'UAH', amount: '61145.30', date: today },
    { ...inRole('client', SUPPLIER), currency: 'UAH', amount: '-400.00', date: today },
  ],
};
