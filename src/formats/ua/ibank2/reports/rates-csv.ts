import { optional, required } from '../../../../model/field';
import type { Layout } from '../../../../model/layout';
import { decimal, identifier, text } from '../../../../rules/types';
import { DAY } from '../fields';
import { CODE, report } from './report';

const RATE = decimal({ separator: 'either' });

// prettier-ignore
const row = {
  day:           required('Date of the rate', 'Дата курса', DAY, { role: 'date' }),
  currencyName:  optional('Currency’s name', 'Название валюты', text()),
  currency:      required('Currency', 'Код', identifier(3), { role: 'currency' }),
  officialRate:  optional('National Bank’s rate and its units', 'Курс НБУ', CODE),
  quotedBuying:  optional('Buying rate', 'Курс покупки', RATE),
  quotedSelling: optional('Selling rate', 'Курс продажи', RATE),
};

export const ratesCsv: Layout = {
  id: 'ua.ibank2.rates-csv',
  kind: 'rates',
  title: 'Exchange rates (CSV)',
  assumptions: [
    'The document says that the bank’s rates are for one unit, and its example gives them for a hundred. They are shown as they stand, and not carried into an import of rates.',
  ],

  ...report(row),

  example: (today) => [
    {
      date: today,
      currency: 'USD',
      currencyName: 'Долар США',
      officialRate: '4233.150000/100',
      quotedBuying: '42.08',
      quotedSelling: '42.61',
    },
    { date: today, currency: 'EUR', currencyName: 'Євро', officialRate: '4921.470000/100', quotedBuying: '48.90', quotedSelling: '49.55' },
  ],
};
