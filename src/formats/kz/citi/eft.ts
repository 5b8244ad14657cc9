import { defineRule } from '../../../messages/define-rule';
import { numbered, numberedKeys, optional, required, type Fields } from '../../../model/field';
import type { Layout } from '../../../model/layout';
import { fieldRule } from '../../../model/rule';
import { inCodes, inLines } from '../../../rules/codecs';
import { numericNumber, placeInFile } from '../../../rules/document-numbers';
import { account, amount, code, constant, currency, digits, identifier, text } from '../../../rules/types';
import { ACCOUNT_SIGNS, ENGLISH_LETTERS } from './alphabets';
import { byPosition, CITI, debitAccount, purposeLines, SHARED_ASSUMPTIONS, valueDate } from './common';
import { confidential, eknp, recogniseOrders } from './payment-order';
import { payeeBankRouting, routingMethod, routingRules } from './routing';

const WIDTH = 81;
const CHARGES = { OUR: 'The payer pays all', BEN: 'The payee pays all', SHR: 'Shared' };

const TENGE_ABROAD = defineRule('tenge-abroad', {
  title: 'Tenge in a foreign currency file',
  sentence: 'This file is for foreign currencies. Send a payment in tenge in the national currency format.',
  concern: 'form',
});

const notTenge = fieldRule(TENGE_ABROAD, 'warning', (value) => value === 'KZT');
const plainSigns = fieldRule(ACCOUNT_SIGNS, 'error', (value) => ENGLISH_LETTERS.characters.refused.test(value));

const address = (key: string, label: string, names: string, at: number): Fields =>
  numbered(key, 3, (line) =>
    (line === 1 ? required : optional)(`${label}, line ${line}`, names.split(' ')[line - 1] ?? '', text(35), {
      at: at + line - 1,
      ...ENGLISH_LETTERS,
    }),
  );

// prettier-ignore
const row = {
  country:             constant('Country', 'П1', 'KZ', { at: 2 }),
  format:              constant('Format', 'П1', 'EFT', { at: 3 }),
  date:                valueDate('YYYYMMDD', 4),
  currency:            required('Currency', 'П2', currency(), { at: 9, role: 'currency', rules: [notTenge] }),
  amount:              required('Amount', 'С1', amount({ separator: '.', wholeDigits: 11 }), { at: 10, role: 'amount' }),
  debitAccount:        debitAccount('Ц1', 12),
  charges:             required('Charges', 'О1', code(CHARGES), { at: 22 }),
  number:              required('Payment number', 'Ц2', digits(10), { at: 25, initial: placeInFile }),
  confidential:        confidential('О2'),
  payeeAccount:        required('Payee’s account', 'Т1', account(34), { at: 44, role: 'creditor.account', rules: [plainSigns] }),
  payeeName:           required('Payee’s name', 'Т2', text(35), { at: 45, role: 'creditor.name', ...ENGLISH_LETTERS }),
  ...address('payeeAddress', 'Payee’s address', 'Т3 Т4 Т5', 47),
  bankMethod:          optional('Type of the bank’s code', 'О3', routingMethod(), { at: 50 }),
  bankCode:            optional('Bank’s code', 'Т6', identifier(11), { at: 51, rules: [plainSigns] }),
  bankName:            required('Bank’s name', 'Т7', text(35), { at: 55, role: 'creditor.bankName', ...ENGLISH_LETTERS }),
  ...address('bankAddress', 'Bank’s address', 'Т8 Т9 Т10', 56),
  correspondentMethod: optional('Type of the correspondent’s code', 'О4', routingMethod(), { at: 59 }),
  correspondentCode:   optional('Correspondent’s code', 'т1', identifier(11), { at: 60, rules: [plainSigns] }),
  correspondentName:   required('Correspondent’s name', 'т2', text(35), { at: 61, ...ENGLISH_LETTERS }),
  ...address('correspondentAddress', 'Correspondent’s address', 'т3 т4 т5', 62),
  ...purposeLines('т6 т7 т8 т9', 35, ENGLISH_LETTERS, 72),
  advice:              constant('Advice', 'П6', 'NOADVISE', { at: 76 }),
  eknp:                eknp('т10'),
  payeeType:           constant('Payee’s type', 'П7', 'Not a Bank', { at: 81 }),
};

const { syntax, rules } = byPosition(row, WIDTH);

export const citiEft: Layout = {
  ...CITI,
  id: 'kz.citi.eft',
  kind: 'payments',
  title: 'Foreign currency payments (EFT)',
  assumptions: [...SHARED_ASSUMPTIONS, 'The printed pattern has lost separators; the positions follow the field table and the tenge file.'],

  syntax,
  recognise: recogniseOrders('EFT', WIDTH),

  records: { row },
  maxRows: 30_000,
  rules: [...rules, ...routingRules('bankMethod', 'bankCode'), ...routingRules('correspondentMethod', 'correspondentCode')],
  implies: { type: 'transfer' },
  codecs: [
    numericNumber('number', 10),
    inCodes('charges', 'charges', [
      ['SHR', 'shared'],
      ['OUR', 'payer'],
      ['BEN', 'payee'],
    ]),
    inLines('creditor.address', numberedKeys('payeeAddress', 3), 35),
    payeeBankRouting,
    inLines('creditor.bankAddress', numberedKeys('bankAddress', 3), 35),
    inLines('message', numberedKeys('purpose', 4), 35),
  ],

  example(today) {
    const shared = {
      date: today,
      currency: 'EUR',
      charges: 'shared',
      'debtor.account': '300562022',
      'creditor.name': 'Moorland Filtertechnik GmbH',
      'creditor.account': 'DE26500105170648302719',
      'creditor.address': 'Torfweg 6\nOldenburg, Germany',
      'creditor.bic': 'INGDDEFF',
      'creditor.bankName': 'ING DiBa AG',
      'creditor.bankAddress': 'Frankfurt am Main',
      correspondentName: 'Citibank Europe plc',
      correspondentAddress1: 'Dublin, Ireland',
    };
    return [
      { ...shared, amount: '12640.00', message: 'Invoice 7702, filters', eknp: '1727EUR710' },
      { ...shared, amount: '915.75', message: 'Invoice 7719, repairs', eknp: '1727EUR859' },
    ];
  },
};
