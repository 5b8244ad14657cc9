import { defineRule } from '../../../messages/define-rule';
import type { FieldType } from '../../../model/field';
import { offeredFix, safeFix } from '../../../model/finding';
import type { RowText } from '../../../model/row';
import { batchRule, fieldRule, rowRule, type FieldRule, type LayoutRule } from '../../../model/rule';
import { matching, repeatsIn } from '../../../rules/common';
import { fromRur6, purposeFromRur6, purposeToRur6, toRur6 } from '../../../rules/rur6';
import { amount, digits } from '../../../rules/types';
import { WRONG_LENGTH } from '../../../rules/types/text';

/** Kopecks follow a comma or a hyphen. */
export function roubles(): FieldType {
  const type = amount({ separator: ',', wholeDigits: 12, currencyOf: () => 'RUB' });
  const withComma = (found: string): string => found.replace(/^(\d+)-(\d*)$/, '$1,$2');
  return { ...type, read: (found, row) => type.read(withComma(found), row), check: (found, row) => type.check(withComma(found), row) };
}

/** Twenty digits. Few accounts start with a zero, so none is offered for a missing digit. */
export function russianAccount(): FieldType {
  const type = digits(20, { exact: true });
  return {
    ...type,
    check(found, row) {
      const fault = type.check(found, row);
      return fault?.rule === WRONG_LENGTH ? { ...fault, fix: undefined } : fault;
    },
  };
}

const ELBRUS_CURRENCY = defineRule('elbrus-currency', {
  title: 'Will be paid in roubles',
  sentence: '{{bank}} ignores the currency “{{value}}” and pays this amount in roubles. Check that you want this, or remove the row.',
});

export const paidInRoubles: FieldRule = fieldRule(ELBRUS_CURRENCY, 'warning', (currency) => !['RUB', 'RUR'].includes(currency));

const ELBRUS_DATES_DIFFER = defineRule('elbrus-dates-differ', {
  title: 'Dates differ',
  sentence: '{{bank}} ignores the {{field}} and goes by the document date, {{documentDate, day}}. Make the two agree.',
});

export const sameDay: FieldRule = fieldRule(ELBRUS_DATES_DIFFER, 'warning', (day, row) => {
  const documentDate = row.value('documentDate');
  return documentDate && day !== documentDate && { params: { documentDate }, fix: safeFix(documentDate) };
});

const ELBRUS_SIGN_CHANGES = defineRule('elbrus-sign-changes', {
  title: 'Characters will change',
  sentence:
    'Transliteration does not keep every character: the {{field}} will arrive as “{{arrives}}”. Accept that, or send the order in Cyrillic.',
  concern: 'form',
});

const survives = (roundTrip: (text: string) => string): FieldRule =>
  fieldRule(ELBRUS_SIGN_CHANGES, 'warning', (given, row) => {
    const arrives = row.has('transliteration') ? roundTrip(given) : given;
    return arrives.toUpperCase() !== given.toUpperCase() && { params: { arrives }, fix: offeredFix(arrives) };
  });

export const nameSurvives = survives((name) => fromRur6(toRur6(name)));
export const purposeSurvives = survives((purpose) => purposeFromRur6(purposeToRur6(purpose)));

const ELBRUS_NAME_AS_INN = defineRule('elbrus-name-as-inn', {
  title: 'Name would be read as an INN',
  sentence:
    'In the file the {{field}} starts with “INN”, so the bank would read it as the tax number. Give the payee’s INN, or 0 if there is none.',
  concern: 'form',
});

export const notTakenForInn: FieldRule = fieldRule(ELBRUS_NAME_AS_INN, 'error', (name, row) => {
  return !row.has('payeeInn') && (row.has('transliteration') ? toRur6(name) : name).startsWith('INN');
});

const ELBRUS_QUEUE = defineRule('elbrus-queue', {
  title: 'Unusual order of priority',
  sentence: 'The {{field}} runs from 1 to 5, and is 5 for most payments. Check it.',
  concern: 'form',
});

const ELBRUS_PAYMENT_ID = defineRule('elbrus-payment-id', {
  title: 'UIP of the wrong length',
  sentence: 'The {{field}} must have 20 or 25 characters, or be 0. Compare it with the invoice.',
});

export const usualQueue: FieldRule = matching(ELBRUS_QUEUE, /^[1-5]$/, 'warning');
export const paymentIdLength: FieldRule = matching(ELBRUS_PAYMENT_ID, /^(0|.{20}|.{25})$/);

const DUPLICATE_KEYS = ['documentNumber', 'documentDate', 'payerAccount'];

const identityOf: RowText = (order) => (order.has('documentNumber') ? DUPLICATE_KEYS.map((key) => order.value(key)).join(' ') : '');

const ELBRUS_DUPLICATE = defineRule('elbrus-duplicate', {
  title: 'Order may be a duplicate',
  sentence:
    'Row {{first}} has the same number, date and payer’s account, and the bank may leave this order out. Give it its own number, or remove it.',
  concern: 'form',
});

export const duplicateOrders = batchRule(ELBRUS_DUPLICATE, 'warning', DUPLICATE_KEYS, function* (file) {
  for (const { record, first } of repeatsIn(file, identityOf)) yield { at: record, field: 'documentNumber', params: { first } };
});

export const ORDER_RULES: readonly LayoutRule[] = [
  rowRule('required', 'error', 'payerInn', (row) => !row.has('payerInn') && (!row.has('payerForm') || row.has('payerKpp'))),
  rowRule('expected', 'warning', 'payerInn', (row) => !row.has('payerInn') && row.has('payerForm') && !row.has('payerKpp')),
  rowRule('required', 'error', 'payerName', (row) => !row.has('payerName') && row.setting('payerName') === 'file'),
  rowRule('expected', 'warning', 'payerName', (row) => !row.has('payerName') && row.setting('payerName') === 'unknown'),
  rowRule('required', 'error', 'payeeInn', (row) => !row.has('payeeInn') && row.has('payeeKpp')),
  duplicateOrders,
];
