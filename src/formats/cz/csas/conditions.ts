import { defineRule } from '../../../messages/define-rule';
import type { Row } from '../../../model/row';
import { fieldRule, rowRule, type RecordRule } from '../../../model/rule';
import { EEA } from '../../../rules/countries';
import { BANK_NOT_IDENTIFIED, CHARGES_SHARED_IN_EEA, isEuroToSepaIban } from '../foreign';

export const CHARGES = { payee: '0', payer: '1', shared: '2' } as const;
const [URGENT, PRIEURO] = ['1', '3'];

export const bareCode = (text: string): string => text.replace(/^00?(?=\d$)/, '');

type TextOf = (key: string) => string;

const isSharedEuro = (textOf: TextOf): boolean =>
  bareCode(textOf('charges')) === CHARGES.shared && isEuroToSepaIban(textOf('currency').toUpperCase(), textOf('account'));

/** The bank sorts the rows into SEPA and foreign payments by what they hold. */
export const isSepa = (textOf: TextOf): boolean => isSharedEuro(textOf) && ![URGENT, PRIEURO].includes(bareCode(textOf('priority')));

const CSAS_PRIEURO = defineRule('csas-prieuro', {
  title: 'Not a Prieuro payment',
  sentence: 'A Prieuro payment must be in euros, to a European IBAN with its BIC, and with shared charges. Choose another priority.',
  concern: 'form',
});

const CSAS_PRIORITY_WITHDRAWN = defineRule('csas-priority-withdrawn', {
  title: 'Priority may be refused',
  sentence: 'The bank’s Czech description knows only standard and express priority. Choose one of those.',
  concern: 'form',
});

export const priorityRules = [
  fieldRule(CSAS_PRIEURO, 'error', (priority, row) => priority === PRIEURO && !(isSharedEuro((key) => row.text(key)) && row.has('bic'))),
  fieldRule(CSAS_PRIORITY_WITHDRAWN, 'warning', (priority) => [URGENT, PRIEURO].includes(priority) && { fix: { safe: false, value: '2' } }),
];

const codeWithType = (typeKey: string, codeKey: string): RecordRule =>
  rowRule(
    'expected',
    'warning',
    undefined,
    (row) => row.has(typeKey) !== row.has(codeKey) && { field: row.has(typeKey) ? codeKey : typeKey },
  );

const hasBankAddress = (row: Row): boolean => ['bankStreet', 'bankTown', 'bankOther'].some((key) => row.has(key));

const CSAS_DOMESTIC_PAYMENT = defineRule('csas-domestic-payment', {
  title: 'Domestic payment',
  sentence: 'This is a domestic payment (CZK to a Czech bank), and this format is for foreign ones. Send it in a domestic format.',
  concern: 'form',
});

export const CONDITIONS: readonly RecordRule[] = [
  // A SEPA payment finds its bank by the IBAN.
  rowRule(BANK_NOT_IDENTIFIED, 'error', 'bic', (row) => {
    return !row.has('bic') && !(row.has('bankName') && (hasBankAddress(row) || row.variant === 'sepa'));
  }),
  rowRule('expected', 'warning', 'bankName', (row) => row.has('bic') && !row.has('bankName')),
  rowRule('expected', 'warning', 'rate', (row) => row.value('agreedRate') === '1' && !/[1-9]/.test(row.text('rate'))),
  rowRule(CHARGES_SHARED_IN_EEA, 'warning', 'charges', (row) => {
    return EEA.has(row.value('bankCountry')) && row.value('charges') !== CHARGES.shared && { fix: { safe: false, value: CHARGES.shared } };
  }),
  rowRule(CSAS_DOMESTIC_PAYMENT, 'warning', 'currency', (row) => row.value('currency') === 'CZK' && row.value('bankCountry') === 'CZ'),
  codeWithType('debtorIdType', 'debtorId'),
  codeWithType('creditorIdType', 'creditorId'),
];
