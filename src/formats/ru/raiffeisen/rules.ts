import type { FieldType } from '../../../model/field';
import { offeredFix, safeFix } from '../../../model/finding';
import type { RowText } from '../../../model/row';
import { batchRule, fieldRule, rowRule, type FieldRule, type LayoutRule } from '../../../model/rule';
import { repeatsIn } from '../../../rules/common';
import { fromRur6, purposeFromRur6, purposeToRur6, toRur6 } from '../../../rules/rur6';
import { amount, digits } from '../../../rules/types';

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
      return fault?.rule === 'wrong-length' ? { ...fault, fix: undefined } : fault;
    },
  };
}

export const paidInRoubles: FieldRule = fieldRule('elbrus-currency', 'warning', (currency) => !['RUB', 'RUR'].includes(currency));

export const sameDay: FieldRule = fieldRule('elbrus-dates-differ', 'warning', (day, row) => {
  const documentDate = row.value('documentDate');
  return documentDate && day !== documentDate && { params: { documentDate }, fix: safeFix(documentDate) };
});

const survives = (roundTrip: (text: string) => string): FieldRule =>
  fieldRule('elbrus-sign-changes', 'warning', (given, row) => {
    const arrives = row.has('transliteration') ? roundTrip(given) : given;
    return arrives.toUpperCase() !== given.toUpperCase() && { params: { arrives }, fix: offeredFix(arrives) };
  });

export const nameSurvives = survives((name) => fromRur6(toRur6(name)));
export const purposeSurvives = survives((purpose) => purposeFromRur6(purposeToRur6(purpose)));

export const notTakenForInn: FieldRule = fieldRule('elbrus-name-as-inn', 'error', (name, row) => {
  return !row.has('payeeInn') && (row.has('transliteration') ? toRur6(name) : name).startsWith('INN');
});

const DUPLICATE_KEYS = ['documentNumber', 'documentDate', 'payerAccount'];

const identityOf: RowText = (order) => (order.has('documentNumber') ? DUPLICATE_KEYS.map((key) => order.value(key)).join(' ') : '');

const duplicateOrders = batchRule('elbrus-duplicate', 'warning', DUPLICATE_KEYS, function* (file) {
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
