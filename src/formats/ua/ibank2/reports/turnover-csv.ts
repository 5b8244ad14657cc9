import { addDays } from '../../../../model/day';
import { optional, required } from '../../../../model/field';
import type { Layout } from '../../../../model/layout';
import { currency } from '../../../../rules/types';
import { CLIENT } from '../examples';
import { CODE, dayOfMoment, FIGURE, HRYVNIAS, MOMENT, report, turnoverAddsUp } from './report';

// prettier-ignore
const row = {
  moment:            required('Day', 'Дата оборота', MOMENT),
  account:           required('Account', 'Счет', CODE, { role: 'client.account', at: ['Счёт'] }),
  currency:          required('Currency', 'Валюта', currency(), { role: 'currency' }),
  opening:           required('Opening balance', 'Входящий остаток', FIGURE, { role: 'balance.opening' }),
  openingInHryvnias: optional('Opening balance in hryvnias', 'Гривневое покрытие', HRYVNIAS),
  debits:            optional('Sum of the debits', 'Обороты ДТ', FIGURE),
  debitsInHryvnias:  optional('Debits in hryvnias', 'Гривневое покрытие', HRYVNIAS),
  credits:           optional('Sum of the credits', 'Обороты КТ', FIGURE),
  creditsInHryvnias: optional('Credits in hryvnias', 'Гривневое покрытие', HRYVNIAS),
  closing:           required('Closing balance', 'Исходящий остаток', FIGURE, { role: 'balance.closing' }),
  closingInHryvnias: optional('Closing balance in hryvnias', 'Гривневое покрытие', HRYVNIAS),
};

export const turnoverCsv: Layout = {
  id: 'ua.ibank2.turnover-csv',
  kind: 'other',
  title: 'Daily turnover (CSV)',

  ...report(row),
  rules: [turnoverAddsUp],
  codecs: [dayOfMoment],

  example(today) {
    const shared = { account: CLIENT.account, currency: 'UAH' };
    return [
      { ...shared, date: addDays(today, -1), opening: '150000.00', debits: '86400.00', credits: '0.00', closing: '63600.00' },
      { ...shared, date: today, opening: '63600.00', debits: '5130.50', credits: '2675.80', closing: '61145.30' },
    ];
  },
};
