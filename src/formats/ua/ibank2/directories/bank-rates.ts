import { defineRule } from '../../../../messages/define-rule';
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

const RATE_REPEATED = defineRule('rate-repeated', {
  title: 'Rate given twice',
  sentence: 'Row {{first}} has a rate of {{value}} for the same day. Remove one of them.',
});

const onceADay = batchRule(RATE_REPEATED, 'warning', ['day', 'currency'], function* (file) {
  for (const { record, first } of repeatsIn(file, dayAndCurrency)) yield { at: record, field: 'currency', params: { first } };
});

const RATE_MISSING = defineRule('rate-missing', {
  title: 'Rate missing',
  sentence: 'This row has neither a selling nor a buying rate. Fill one in, or remove the row.',
});

export const bankRates: Layout = {
  id: 'ua.ibank2.bank-rates',
  kind: 'rates',
  title: 'The bank’s exchange rates',

  ...importFile({ contentTypes: { 'ref/bank_currency_rates': 'The bank’s exchange rates' }, row }),
  rules: [onceADay, rowRule(RATE_MISSING, 'warning', 'sellingRate', (own) => !own.has('sellingRate') && !own.has('buyingRate'))],

  example: (today) => [
    { date: today, currency: 'USD', sellingRate: '42.61', buyingRate: '42.08' },
    { date: today, currency: 'PLN', sellingRate: '11.7345', buyingRate: '11.4210' },
  ],
};
