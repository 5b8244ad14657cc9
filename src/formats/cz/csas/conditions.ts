import type { Row } from '../../../model/row';
import { fieldRule, rowRule, type RecordRule } from '../../../model/rule';
import { EEA } from '../../../rules/countries';
import { isEuroToSepaIban } from '../foreign';

export const CHARGES = { payee: '0', payer: '1', shared: '2' } as const;
const [URGENT, PRIEURO] = ['1', '3'];

export const bareCode = (text: string): string => text.replace(/^00?(?=\d$)/, '');

type TextOf = (key: string) => string;

const isSharedEuro = (textOf: TextOf): boolean =>
  bareCode(textOf('charges')) === CHARGES.shared && isEuroToSepaIban(textOf('currency').toUpperCase(), textOf('account'));

/** The bank sorts the rows into SEPA and foreign payments by what they hold. */
export const isSepa = (textOf: TextOf): boolean => isSharedEuro(textOf) && ![URGENT, PRIEURO].includes(bareCode(textOf('priority')));

export const priorityRules = [
  fieldRule('csas-prieuro', 'error', (priority, row) => priority === PRIEURO && !(isSharedEuro((key) => row.text(key)) && row.has('bic'))),
  fieldRule(
    'csas-priority-withdrawn',
    'warning',
    (priority) => [URGENT, PRIEURO].includes(priority) && { fix: { safe: false, value: '2' } },
  ),
];

const codeWithType = (typeKey: string, codeKey: string): RecordRule =>
  rowRule(
    'expected',
    'warning',
    undefined,
    (row) => row.has(typeKey) !== row.has(codeKey) && { field: row.has(typeKey) ? codeKey : typeKey },
  );

const hasBankAddress = (row: Row): boolean => ['bankStreet', 'bankTown', 'bankOther'].some((key) => row.has(key));

export const CONDITIONS: readonly RecordRule[] = [
  // A SEPA payment finds its bank by the IBAN.
  rowRule('bank-not-identified', 'error', 'bic', (row) => {
    return !row.has('bic') && !(row.has('bankName') && (hasBankAddress(row) || row.variant === 'sepa'));
  }),
  rowRule('expected', 'warning', 'bankName', (row) => row.has('bic') && !row.has('bankName')),
  rowRule('expected', 'warning', 'rate', (row) => row.value('agreedRate') === '1' && !/[1-9]/.test(row.text('rate'))),
  rowRule('charges-shared-in-eea', 'warning', 'charges', (row) => {
    return EEA.has(row.value('bankCountry')) && row.value('charges') !== CHARGES.shared && { fix: { safe: false, value: CHARGES.shared } };
  }),
  rowRule('csas-domestic-payment', 'warning', 'currency', (row) => row.value('currency') === 'CZK' && row.value('bankCountry') === 'CZ'),
  codeWithType('debtorIdType', 'debtorId'),
  codeWithType('creditorIdType', 'creditorId'),
];
