import { defineRule } from '../../messages/define-rule';
import type { Row, RowText } from '../../model/row';
import { groupRule, rowRule, type RecordRule } from '../../model/rule';
import { customer, namedCustomer, payeeHasAccount, type Customer } from './customers';
import { barredWith, hasAny, neededWith, together } from './fields';
import { institution } from './institutions';
import { instructionsOf, type InstructionCodes } from './instructions';

const PAYER_TAGS = { free: '50H', byBic: '50G', numbered: '50F' };

// The payer and its bank are named once for a message, or else in each of its payments.
export const payer = customer('payer', 'Payer’s', PAYER_TAGS);
export const ownPayer = customer('ownPayer', 'This payment’s payer’s', PAYER_TAGS);
export const payerBank = institution('payerBank', 'Payer’s bank', '52', 'AC');
export const ownPayerBank = institution('ownPayerBank', 'This payment’s payer’s bank', '52', 'AC');

export const payee = customer('payee', 'Payee’s', { free: '59', byBic: '59A', numbered: '59F' });
export const intermediary = institution('intermediary', 'Intermediary bank', '56', 'ACD');
export const payeeBank = institution('payeeBank', 'Payee’s bank', '57', 'ACD', payee.keys.account);

export const INSTRUCTIONS: InstructionCodes = {
  codes: 'CHQB CMSW CMTO CMZB CORT EQUI INTC NETS OTHR PHON REPA RTGS URGP',
  withText: 'CMTO OTHR PHON REPA',
  conflicts: {
    CHQB: 'CMSW CMTO CMZB CORT NETS PHON REPA RTGS URGP',
    CMSW: 'CMTO CMZB',
    CMTO: 'CMZB',
    CORT: 'CMSW CMTO CMZB REPA',
    EQUI: 'CMSW CMTO CMZB',
    NETS: 'RTGS',
  },
};

const payerOf = (row: Row): Customer => (hasAny(row, ownPayer.tag.keys) && !hasAny(row, payer.tag.keys) ? ownPayer : payer);
const currencyOf: RowText = (row) => row.value('currency');
const isZero = (row: Row): boolean => row.value('amount') === '0.00';
const asksEquivalent = (row: Row): boolean => isZero(row) && instructionsOf(row).includes('EQUI');
const ONCE = 'one for the whole message';

const payerIsGiven = (party: Customer): RecordRule[] => {
  const { account, identifier, name, bic } = party.keys;
  return [
    rowRule('required', 'error', account, (row) => payerOf(row) === party && !hasAny(row, [account, identifier])),
    rowRule('required', 'error', name, (row) => payerOf(row) === party && !hasAny(row, [name, bic])),
  ];
};

const SWIFT_ONE_CURRENCY = defineRule('swift-one-currency', {
  title: 'Several currencies in one debit',
  sentence: 'Payments that are debited as one sum must be in one currency. Clear the {{field}}, or split the message.',
  concern: 'form',
});

/** What the network demands of a message's fields taken together. */
export const MT101_RULES: readonly RecordRule[] = [
  ...[payer, ownPayer, payee].flatMap((party) => party.rules),
  ...[payerBank, ownPayerBank, intermediary, payeeBank].map((bank) => bank.rule),
  ...[payer, ownPayer].flatMap(payerIsGiven),
  namedCustomer(payee),
  ...payeeHasAccount(payee),
  ...together(['sender', 'the sender’s BIC'], ['receiver', 'the receiver’s BIC']),
  barredWith(ownPayer.keys.account, ONCE, (row) => row.has(payer.keys.account)),
  ...[ownPayerBank.keys.bic, ownPayerBank.keys.code].map((key) => barredWith(key, ONCE, payerBank.isGiven)),
  ...['ownInstructor', 'ownInstructorBic'].map((key) => barredWith(key, ONCE, (row) => hasAny(row, ['instructor', 'instructorBic']))),
  neededWith(payeeBank.keys.bic, 'an intermediary bank', (row) => intermediary.isGiven(row) && !payeeBank.isGiven(row)),

  ...together(['instructedCurrency', 'an ordered currency'], ['instructedAmount', 'an ordered amount']),
  barredWith('instructedCurrency', 'a payment in the same currency', (row) => row.value('instructedCurrency') === row.value('currency')),
  neededWith('instructedAmount', 'the code EQUI', asksEquivalent),
  barredWith('instructedAmount', 'a zero amount', (row) => isZero(row) && !asksEquivalent(row)),
  neededWith('rate', 'an ordered amount', (row) => row.has('instructedAmount') && !isZero(row)),
  barredWith('rate', 'a payment that has no ordered amount, or a zero amount', (row) => !row.has('instructedAmount') || isZero(row)),
  neededWith('dealReference', 'an exchange rate', (row) => row.has('rate')),
  groupRule(SWIFT_ONE_CURRENCY, 'error', 'batchReference', (message) => {
    return message.has('batchReference') && message.countBy(currencyOf).texts > 1;
  }),
];
