import { defineRule } from '../../../messages/define-rule';
import { optional, required } from '../../../model/field';
import type { Layout } from '../../../model/layout';
import { exceeds } from '../../../model/money';
import { fieldRule, rowRule } from '../../../model/rule';
import { numericNumber } from '../../../rules/document-numbers';
import { CLIENT, currencyCode, freeText, money, ownAccount, reserved, SHARED, vision } from './common';

const CONVERSION_AMOUNT_LARGE = defineRule('conversion-amount-large', {
  title: 'Amount may be too large',
  sentence: 'The document of {{bank}} is unclear on whether a conversion may have 9 or 10 digits. Ask the bank, or split the amount.',
});

/** The table's maximum has nine digits, and the general rules allow ten. */
const nineDigits = fieldRule(CONVERSION_AMOUNT_LARGE, 'warning', (amount) => exceeds(amount, '999999999.99'));

const NOTHING_TO_CONVERT = defineRule('nothing-to-convert', {
  title: 'Same currency twice',
  sentence: 'The currency bought is the currency sold. Change one of them.',
});

const otherCurrency = fieldRule(NOTHING_TO_CONVERT, 'error', (bought, order) => bought === order.value('soldCurrency'));

// prettier-ignore
const row = {
  number:         SHARED.number,
  date:           SHARED.date,
  debitAccount:   ownAccount('Account to debit', 'ClientAccNoFrom', 'debtor.account'),
  creditAccount:  ownAccount('Account to credit', 'ClientAccNoTo', 'creditor.account'),
  soldAmount:     optional('Amount to sell', 'AmountFrom', money(), { role: 'amount', rules: [nineDigits] }),
  boughtAmount:   optional('Amount to buy', 'AmountTo', money('boughtCurrency'), { role: 'exchange.amount', rules: [nineDigits] }),
  soldCurrency:   required('Currency to sell', 'CurrencyFrom', currencyCode(), { role: 'currency' }),
  boughtCurrency: required('Currency to buy', 'CurrencyTo', currencyCode(), { role: 'exchange.currency', rules: [otherCurrency] }),
  terms:          freeText(optional, 'Rate or agreement', 'Rate', 60, { role: 'message' }),
  reserved1:      reserved,
  testKey:        SHARED.testKey,
  payerName:      freeText(optional, 'Client’s name', 'ClientName', 60, { role: 'debtor.name' }),
};

const NO_CONVERSION_AMOUNT = defineRule('no-conversion-amount', {
  title: 'Amount missing',
  sentence: 'A conversion needs the amount to sell or the amount to buy. Fill in one of them.',
});

const BOTH_CONVERSION_AMOUNTS = defineRule('both-conversion-amounts', {
  title: 'Two amounts',
  sentence: 'Give only one amount in a conversion; the bank works out the other at its rate. Clear the one that may vary.',
});

export const norvikConversion: Layout = {
  ...vision(Object.keys(row).length),
  id: 'lv.norvik.conversion',
  kind: 'fx',
  title: 'Currency conversions',

  records: { row },
  rules: [
    rowRule(NO_CONVERSION_AMOUNT, 'error', 'soldAmount', (order) => !order.has('soldAmount') && !order.has('boughtAmount')),
    rowRule(BOTH_CONVERSION_AMOUNTS, 'warning', 'boughtAmount', (order) => order.has('soldAmount') && order.has('boughtAmount')),
  ],
  codecs: [numericNumber('number', 7)],

  example(today) {
    const shared = { ...CLIENT, date: today, currency: 'EUR', 'creditor.account': 'LV34LATB0006020184409' };
    return [
      { ...shared, amount: '5000.00', 'exchange.currency': 'USD', message: 'Dienas kurss' },
      { ...shared, 'exchange.amount': '7310.00', 'exchange.currency': 'CHF', message: 'Vienosanas 42' },
    ];
  },
};
