import { defineRule } from '../../../../messages/define-rule';
import { expected, optional, required } from '../../../../model/field';
import { offeredFix } from '../../../../model/finding';
import type { Layout, RoleCodec } from '../../../../model/layout';
import { fieldRule } from '../../../../model/rule';
import { isCurrency } from '../../../../rules/currencies';
import { countryNumber, currencyNumber } from '../../../../rules/numeric-codes';
import { account, currency, iban, identifier, text } from '../../../../rules/types';
import { bankByCode, bankIdentifier, bankOfPayee, countryNamedAfter, countryOfBic, payeeBankAddress } from '../abroad';
import { CLIENT, DOLLAR_ACCOUNT, EURO_ACCOUNT, LABORATORY, MILL_WORKS } from '../examples';
import {
  ACCOUNT,
  asTaxCode,
  bankOf,
  documentDate,
  documentNumber,
  executionDate,
  heldAt,
  MFO,
  money,
  numberAs,
  valueDate,
} from '../fields';
import { IBANS_ASSUMED, importFile } from '../system';
import { charges, CHARGES_SHARED, NORMAL_SPEED, speed } from './wording';

const HRYVNIAS_ABROAD = defineRule('hryvnias-abroad', {
  title: 'Not a foreign currency',
  sentence: 'This format is for foreign currencies. Send hryvnias as a hryvnia payment order.',
  concern: 'form',
});

const foreign = fieldRule(HRYVNIAS_ABROAD, 'warning', (code) => code === 'UAH');

const CURRENCY_CODES_DIFFER = defineRule('currency-codes-differ', {
  title: 'Currencies disagree',
  sentence: 'The currency is {{lettered}}, but its number {{value}} stands for {{numbered}}. Correct the one that is wrong.',
});

const sameAsLetters = fieldRule(CURRENCY_CODES_DIFFER, 'error', (numbered, row) => {
  const lettered = row.value('currency');
  return isCurrency(lettered) && numbered !== lettered && { params: { numbered, lettered }, fix: offeredFix(lettered) };
});

// prettier-ignore
const row = {
  documentDate,
  number:               documentNumber,
  payerBankName:        required('Payer’s bank', 'CLN_BNK_NAME', text(140), { role: 'debtor.bankName' }),
  payerBankCodeKind:    optional('Kind of the payer’s bank code', 'CLN_BNK_BIC_TYPE', identifier(8)),
  payerBankCode:        optional('Payer’s bank code', 'CLN_BNK_BIC', bankIdentifier('payerBankCodeKind')),
  payerBankCountryName: required('Country of the payer’s bank', 'CLN_BNK_COUNTRY', text(70), { initial: 'UKRAINE' }),
  payerBankTown:        required('Town of the payer’s bank', 'CLN_BNK_CITY', text(70)),
  payerBankAddress:     optional('Address of the payer’s bank', 'CLN_BNK_ADDR', text(140), { role: 'debtor.bankAddress' }),
  payerName:            required('Payer’s name', 'CLN_NAME', text(40), { role: 'debtor.name' }),
  payerCountryName:     required('Payer’s country', 'CLN_COUNTRY', text(70), { initial: 'UKRAINE' }),
  payerTown:            optional('Payer’s town', 'CLN_CITY', text(70), { role: 'debtor.town' }),
  payerAddress:         required('Payer’s address', 'CLN_ADDR', text(80), { role: 'debtor.address' }),
  contactName:          optional('Contact’s name', 'CLN_EMPLOYEE_FIO', text(40)),
  contactPhone:         optional('Contact’s phone', 'CLN_EMPLOYEE_PHONE', identifier(20), { role: 'debtor.phone' }),
  payerAccount:         required('Payer’s account', 'CLN_ACCOUNT', ACCOUNT, heldAt('payerMfo', 'debtor.account')),
  amount:               required('Amount', 'AMOUNT', money(14, 4), { role: 'amount' }),
  currency:             required('Currency', 'AMOUNT_CURRENCY', currency(), { role: 'currency', rules: [foreign] }),
  currencyNumber:       required('Currency’s number', 'AMOUNT_CURRENCY_CODE', currencyNumber(), { role: 'currency', rules: [sameAsLetters] }),
  valueDate:            valueDate('CURRENCY_DATE'),
  viaBankName:          optional('Intermediary bank', 'INTERMED_BNK_NAME', text(140)),
  viaBankCodeKind:      optional('Kind of the intermediary’s code', 'INTERMED_BNK_BIC_TYPE', identifier(8)),
  viaBankCode:          optional('Intermediary’s code', 'INTERMED_BNK_BIC', bankIdentifier('viaBankCodeKind')),
  viaBankCountryName:   optional('Intermediary’s country', 'INTERMED_BNK_COUNTRY', text(70)),
  viaBankTown:          optional('Intermediary’s town', 'INTERMED_BNK_CITY', text(70)),
  viaBankAddress:       optional('Intermediary’s address', 'INTERMED_BNK_ADDR', text(140)),
  payeeBankName:        required('Payee’s bank', 'RCPT_BNK_NAME', text(140), { role: 'creditor.bankName' }),
  payeeBankCodeKind:    optional('Kind of the payee’s bank code', 'RCPT_BNK_BIC_TYPE', identifier(8)),
  payeeBankCode:        optional('Payee’s bank code', 'RCPT_BNK_BIC', bankIdentifier('payeeBankCodeKind'), bankOfPayee),
  payeeBankAccount:     optional('Account of the payee’s bank', 'RCPT_BNK_ACCOUNT', account(50)),
  payeeBankCountryName: required('Country of the payee’s bank', 'RCPT_BNK_COUNTRY', text(70), countryNamedAfter('payeeBankCountry')),
  payeeBankTown:        required('Town of the payee’s bank', 'RCPT_BNK_CITY', text(70)),
  payeeBankAddress:     required('Address of the payee’s bank', 'RCPT_BNK_ADDR', text(140)),
  payeeName:            required('Payee’s name', 'RCPT_NAME', text(140), { role: 'creditor.name' }),
  payeeAccount:         expected('Payee’s account', 'RCPT_ACCOUNT', account(50), { role: 'creditor.account' }),
  payeeCountryName:     required('Payee’s country', 'RCPT_COUNTRY', text(70), countryNamedAfter('payeeCountry')),
  payeeTown:            required('Payee’s town', 'RCPT_CITY', text(70), { role: 'creditor.town' }),
  payeeAddress:         required('Payee’s address', 'RCPT_ADDR', text(140), { role: 'creditor.address' }),
  purpose:              required('Purpose', 'PAYMENT_DETAILS', text(220), { role: 'message' }),
  charges:              required('Bearer of the charges', 'EXPENSE_TYPE', text(80), { initial: CHARGES_SHARED }),
  chargesAccount:       optional('Account for the charges', 'EXPENSE_ACCOUNT', ACCOUNT, heldAt('payerMfo')),
  speed:                required('Urgency', 'PAYMENT_SPEED', text(13), { initial: NORMAL_SPEED }),
  instruction:          optional('Further information', 'PAYMENT_ADDED_INFO', text(140), { role: 'instruction' }),
  payerTaxCode:         optional('Payer’s tax code', 'CLN_OKPO', identifier(10), asTaxCode('debtor.taxId')),
  payeeBankIban:        optional('IBAN of the payee’s bank', 'RCPT_BNK_IBAN', iban()),
  viaBankCountry:       optional('Intermediary’s country code', 'INTERMED_BNK_COUNTRY_CODE', countryNumber(), countryOfBic('viaBankCode')),
  payeeBankCountry:     required('Country code of the payee’s bank', 'RCPT_BNK_COUNTRY_CODE', countryNumber(), { role: 'creditor.bankCountry', ...countryOfBic('payeeBankCode') }),
  payeeCountry:         required('Payee’s country code', 'RCPT_COUNTRY_CODE', countryNumber(), { role: 'creditor.country' }),
  viaBankAccount:       optional('Intermediary’s account', 'INTERMED_BNK_ACCOUNT', account(50)),
  payerMfo:             optional('Payer’s MFO', 'CLN_BNK_MFO', MFO, bankOf('payerAccount', 'debtor.bank')),
  operationCode:        optional('Operation code', 'OPCODE', identifier(4)),
  payerIsResident:      optional('Payer’s residence flag', 'CLN_RESIDENT', identifier(1)),
  payeeIsResident:      optional('Payee’s residence flag', 'RCPT_RESIDENT', identifier(1)),
};

/** The payer's national code has a field of its own. */
const payerBic: RoleCodec = {
  roles: ['debtor.bic'],
  keys: ['payerBankCode', 'payerBankCodeKind'],
  read: (own) => ({ 'debtor.bic': own.value('payerBankCodeKind').toUpperCase() === 'SWIFT' ? own.value('payerBankCode') : undefined }),
  write: ({ 'debtor.bic': bic }) => ({ payerBankCode: bic, payerBankCodeKind: bic && 'SWIFT' }),
};

export const currencyPayment: Layout = {
  id: 'ua.ibank2.currency-payment',
  kind: 'payments',
  title: 'Foreign currency payments',
  assumptions: [
    IBANS_ASSUMED,
    'The document lists no wording for charges and urgency, so any is accepted. Shared charges and urgent payments are written as in its example, and the others by analogy.',
  ],

  ...importFile({ contentTypes: { 'doc/ua_currency_payment': 'Foreign currency payment' }, row }),
  implies: { type: 'transfer' },
  codecs: [
    numberAs('number'),
    executionDate,
    payerBic,
    bankByCode('creditor', 'payeeBankCode', 'payeeBankCodeKind'),
    payeeBankAddress,
    charges,
    speed,
  ],

  example(today) {
    const payer = { 'debtor.name': 'Podilskyi Mlyn LLC', 'debtor.address': 'Soborna 12, Vinnytsia', 'debtor.taxId': CLIENT.taxId };
    const shared = { date: today, ...payer, payerBankTown: 'KYIV' };
    return [
      { ...shared, ...MILL_WORKS, amount: '7420.00', currency: 'EUR', 'debtor.account': EURO_ACCOUNT, message: 'Invoice 5531, sieves' },
      { ...shared, ...LABORATORY, amount: '615.25', currency: 'USD', 'debtor.account': DOLLAR_ACCOUNT, message: 'Contract 8, grain tests' },
    ];
  },
};
