import { numbered, optional, required } from '../../../model/field';
import type { Layout } from '../../../model/layout';
import type { Sample } from '../../../model/syntax';
import { keptAt } from '../../../rules/account-forms';
import { bankingDayFrom, ENGLAND } from '../../../rules/calendars';
import { bicMatchesIban } from '../../../rules/iban';
import { account, bic, code, country, currency, date, digits, identifier, text } from '../../../rules/types';
import { delimited, headingFit, sampleCells } from '../../../syntax/delimited';
import { amountInCurrency } from '../cross-border';
import { accountNumber, modulus, sortCode } from '../domestic';
import { BACS_PAY_DAY, HSBC_CODECS } from './codecs';
import { PAYMENT_TYPES, paymentTypeOf } from './payment-types';

const CELLS = { separator: ',', quotes: 'as-needed' } as const;
const TYPES = { URGP: 'CHAPS, own accounts or cross-border', URNS: 'Faster Payment', NURG: 'Bacs' };
const CHARGES = { SHAR: 'Shared', DEBT: 'The payer pays all', CRED: 'The payee pays all' };

// prettier-ignore
const row = {
  type:           required('Transaction type', 'Transaction Type', code(TYPES)),
  serviceUser:    optional('Service user number', 'Debtor Id', digits(6, { exact: true }), { offered: true }),
  batchReference: optional('Batch reference', 'Remitter Batch Reference', text(18), { offered: true }),
  reference:      optional('Reference', 'Customer Reference', text(35), { role: 'reference' }),
  debitSortCode:  required('Payer’s sort code', 'DebtorAgent ClearingMmbrid', sortCode(), { role: 'debtor.bank' }),
  debitAccount:   required('Payer’s account', 'Debit Account Number', accountNumber(), { role: 'debtor.number', rules: [modulus('debitSortCode')] }),
  debitCountry:   optional('Country of the payer’s account', 'Debit Account Country', country()),
  payerCountry:   required('Payer’s country', 'Debtor Country', code({ GB: 'United Kingdom' }), { initial: 'GB' }),
  name:           required('Payee’s name', 'Beneficiary Name', text(35)),
  street:         optional('Payee’s street', 'Creditor Street Name', text(35)),
  building:       optional('Payee’s building number', 'Creditor Building Number', text(16)),
  postcode:       optional('Payee’s postcode', 'Creditor PostCode', text(16)),
  town:           optional('Payee’s town', 'Creditor Town Name', text(35)),
  region:         optional('Payee’s region', 'Creditor Country SubDivision', text(35)),
  country:        optional('Payee’s country', 'Creditor Country', country()),
  ...numbered('address', 4, (line) => optional(`Payee’s address ${line}`, `Creditor Address Line${line}`, text(35))),
  sortCode:       optional('Payee’s sort code', 'CreditorAgent ClearingMmbrid', sortCode()),
  account:        required('Payee’s account', 'Beneficiary Account Number', account()),
  bic:            optional('Payee’s BIC', 'Beneficiary Bank BIC', bic(), { rules: [bicMatchesIban('account')] }),
  bankCountry:    optional('Country of the payee’s bank', 'Beneficiary Bank Country Code', country()),
  charges:        optional('Charge bearer', 'Charge Bearer', code(CHARGES)),
  amount:         required('Amount', 'Transaction Amount', amountInCurrency({ separator: '.', max: 13 }, { zeroDecimals: 2 }), { role: 'amount' }),
  currency:       optional('Currency', 'Payment Currency', currency()),
  date:           required('Value date', 'Value Date (YYYYMMDD)', date('YYYYMMDD'), { role: 'date' }),
  purpose:        optional('Category purpose', 'Category Purpose Code', identifier(4)),
  details:        optional('Payment details', 'PAYMENT DETAILS 1', text(140)),
};

const HEADINGS = Object.values(row).flatMap((field) => (field.need === 'required' ? [field.name] : []));

function recognise({ lines }: Sample): number {
  const cells = sampleCells(lines, CELLS, HEADINGS.length);
  const fit = headingFit(cells, HEADINGS);
  if (fit >= 0.5) return 0.7 + 0.3 * fit;
  // The headings may have been left out.
  return cells.length > 0 && cells.every(([type = '']) => Object.hasOwn(TYPES, type)) ? 0.6 : 0;
}

export const hsbcCsv: Layout = {
  id: 'gb.hsbc.csv',
  kind: 'payments',
  direction: 'upload',
  bank: 'HSBC',
  title: 'HSBCnet dynamic CSV',
  country: 'GB',
  source: { document: 'File Upload CSV Specification Guide', edition: '30 October 2023' },
  assumptions: [
    'Types may share a file. URGP is cross-border with a BIC or a debit account country, a transfer between own accounts with INTC, and otherwise CHAPS.',
    'A converted sterling payment within the UK goes by Bacs if its priority is normal, as a Faster Payment if instant, and otherwise by CHAPS.',
    'A conversion treats a date as the pay day. A Bacs payment gets its processing day, the banking day before.',
    'A BIC of eight characters is accepted, and a conversion fills it to eleven.',
  ],

  syntax: delimited({
    ...CELLS,
    encodings: ['utf-8', 'windows-1252'],
    encodingAssumed: true,
    headings: 'by-name',
    refusesBlankLines: true,
  }),
  extension: '.csv',
  recognise,

  records: { row },
  variantOf: paymentTypeOf,
  variants: PAYMENT_TYPES,
  settings: {
    authorisation: {
      label: 'Authorisation',
      choices: { any: 'Not decided', file: 'File level (FLA)', instruction: 'Instruction level (ILA)' },
    },
  },
  implies: { type: 'transfer' },
  keeps: keptAt('HBUK', 'MIDL', 'HSBC'),
  payDay: BACS_PAY_DAY,
  termNames: {
    priority: {
      normal: 'Bacs: three working days, the cheapest',
      urgent: 'CHAPS: on the day, the dearest',
      instant: 'Faster Payment: at once, and only today',
    },
  },
  codecs: HSBC_CODECS,

  example(today) {
    const payer = { 'debtor.bank': '107999', 'debtor.account': '88837491', date: bankingDayFrom(today, ENGLAND, 1) };
    // prettier-ignore
    return [
      { ...payer, priority: 'urgent', amount: '8420.50', currency: 'GBP', 'creditor.name': 'Pennine Yarns Ltd', 'creditor.bank': '089999', 'creditor.account': '66374958', message: 'Invoice 0412' },
      { ...payer, priority: 'normal', amount: '1842.17', currency: 'GBP', 'creditor.name': 'MS R ADEYEMI', 'creditor.bank': '202959', 'creditor.account': '63748472', reference: 'WAGES' },
      { ...payer, amount: '960.35', currency: 'EUR', 'creditor.name': 'Spindelwerk Aue GmbH', 'creditor.bic': 'COBADEFFXXX', 'creditor.account': 'DE89370400440532013000', charges: 'shared', message: 'Invoice 17' },
    ];
  },
};
