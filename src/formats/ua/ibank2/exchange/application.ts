import { defineRule } from '../../../../messages/define-rule';
import type { Day } from '../../../../model/day';
import { optional, required, type FieldOptions } from '../../../../model/field';
import type { NeutralRow } from '../../../../model/layout';
import { fieldRule, rowRule } from '../../../../model/rule';
import { identifier, text } from '../../../../rules/types';
import { CLIENT } from '../examples';
import { DAY, documentDate, documentNumber, money, notBeforeDocument, percentage, valueDate } from '../fields';
import { IBANS_ASSUMED } from '../system';

export const APPLICATION_ASSUMPTIONS = [
  IBANS_ASSUMED,
  'The document lists no wording for its choices, such as that of the rate, so any is accepted.',
];

/** What the applications to sell, buy and convert currency share. */
// prettier-ignore
export const applicant = {
  documentDate,
  number:        documentNumber,
  clientName:    required('Client’s name', 'CLN_NAME', text(40), { role: 'debtor.name' }),
  clientAddress: required('Client’s address', 'CLN_ADDR', text(80), { role: 'debtor.address' }),
  clientPhone:   required('Client’s phone', 'CLN_PHONES', identifier(20), { role: 'debtor.phone' }),
  contactName:   optional('Contact’s name', 'CLN_EMPLOYEE_FIO', text(40)),
  contactPhone:  optional('Contact’s phone', 'CLN_EMPLOYEE_PHONE', identifier(20)),
};

// prettier-ignore
export const terms = {
  commission: optional('Commission', 'COMMISSION', percentage(7)),
  lastDay:    optional('Last day of validity', 'EXPERIENCE_DATE', DAY, { rules: [notBeforeDocument] }),
  valueDate:  valueDate('CURRENCY_DATE'),
};

export const BOUGHT_AMOUNT = money(14, 4, { currencyOf: (row) => row.role('exchange.currency') });

/** An application that names no rate of its own leaves it to the bank. */
export const AS_RATE_CHOICE: FieldOptions = { initial: (row) => (row.has('rate') ? '' : 'за курсом уповноваженого банку') };

const EXCHANGE_IN_ONE_CURRENCY = defineRule('exchange-in-one-currency', {
  title: 'Nothing to exchange',
  sentence: 'Both the currency sold and the one bought are {{value}}. Correct the {{field}}.',
});

export const anotherCurrency = fieldRule(
  EXCHANGE_IN_ONE_CURRENCY,
  'error',
  (_code, row) => row.role('currency') === row.role('exchange.currency'),
);

const EXCHANGE_SUM_MISSING = defineRule('exchange-sum-missing', {
  title: 'Amount missing',
  sentence: 'The application has neither an amount to sell nor one to buy. Fill in one of them.',
});

export const oneOfTheSums = rowRule(
  EXCHANGE_SUM_MISSING,
  'error',
  'soldAmount',
  (row) => !row.has('soldAmount') && !row.has('boughtAmount'),
);

export const exampleApplicant = (today: Day): NeutralRow => ({
  date: today,
  'debtor.name': CLIENT.name,
  'debtor.address': 'м. Вінниця, вул. Соборна, 12',
  'debtor.phone': '0432-00-17-40',
});

export const EXAMPLE_BANK_ADDRESS = 'м. Київ, вул. Набережна, 3';
