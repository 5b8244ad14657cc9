import { optional, required } from '../../../../model/field';
import type { Layout } from '../../../../model/layout';
import type { RowText } from '../../../../model/row';
import { batchRule, rowRule } from '../../../../model/rule';
import { repeatsIn } from '../../../../rules/common';
import { currency } from '../../../../rules/types';
import { DAY, rate } from '../fields';
import { importFile } from '../system';

// prettier-ignore
const row = {
  day:         required('Date of the rate', 'CURRENCY_DATE', DAY, { role: 'date', initial: ({ today }) => today }),
  currency:    required('Currency', 'CODE', currency(), { role: 'currency' }),
  sellingRate: optional('Selling rate', 'SALE_RATE', rate(12, 6)),
  buyingRate:  optional('Buying rate', 'BUY_RATE', rate(12, 6)),
};

const dayAndCurrency: RowText = (quote) => quote.value('day') && quote.value('currency') && quote.value('day') + quote.value('currency');

const onceADay = batchRule('rate-repeated', 'warning', ['day', 'currency'], function* (file) {
  for (const { record, first } of repeatsIn(file, dayAndCurrency)) yield { at: record, field: 'currency', params: { first } };
});

export const bankRates: Layout = {
  id: 'ua.ibank2.bank-rates',
  kind: 'rates',
  title: 'The bank’s exchange rates',

  ...importFile({ contentTypes: { 'ref/bank_currency_rates': 'The bank’s exchange rates' }, row }),
  rules: [onceADay, rowRule('rate-missing', 'warning', 'sellingRate', (own) => !own.has('sellingRate') && !own.has('buyingRate'))],

  example: (today) => [
    { date: today, currency: 'USD', sellingRate: '42.61', buyingRate: '42.08' },
    { date: today, currency: 'PLN', sellingRate: '11.7345', buyingRate: '11.4210' },
  ],
};
