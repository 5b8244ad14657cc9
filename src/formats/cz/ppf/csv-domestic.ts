import { optional, required } from '../../../model/field';
import type { Layout } from '../../../model/layout';
import { bankingDayFrom, CZECHIA } from '../../../rules/calendars';
import { onBankingDay, pastIsMoved } from '../../../rules/dates';
import { knownBank } from '../../../rules/iban';
import { amount, date, digits, text } from '../../../rules/types';
import { delimited, headingFit, sampleCells } from '../../../syntax/delimited';
import { CERTIS, numberChecksum, prefixChecksum, splitAccount } from '../domestic';

const CELLS = { separator: ',', quotes: 'never' } as const;

// prettier-ignore
const row = {
  dueDate:        optional('Due date', 'DueDate', date('DD.MM.YYYY'), { role: 'date', rules: [pastIsMoved(CZECHIA), onBankingDay(CZECHIA)] }),
  amount:         required('Amount', 'PaymentAmount', amount({ separator: '.', wholeDigits: 13 }), { role: 'amount' }),
  note:           optional('Own note', 'ClientPaymentDescription', text(140), { role: 'note' }),
  creditPrefix:   optional('Payee’s account prefix', 'CreditAccountPrefixNumber', digits(6), { rules: [prefixChecksum] }),
  creditAccount:  required('Payee’s account', 'CreditAccountNumber', digits(10), { rules: [numberChecksum] }),
  creditBank:     required('Payee’s bank code', 'CreditAccountBankCodeNumber', digits(4, { exact: true }), { role: 'creditor.bank', rules: [knownBank('CZ')] }),
  creditorName:   optional('Payee’s name', 'RecipientAccountName', text(20), { role: 'creditor.name' }),
  constantSymbol: optional('Constant symbol', 'ConstantSymbol', digits(4), { role: 'symbol.constant' }),
  variableSymbol: optional('Variable symbol', 'VariableSymbol', digits(10), { role: 'symbol.variable' }),
  specificSymbol: optional('Specific symbol', 'SpecificSymbol', digits(10), { role: 'symbol.specific' }),
  message:        optional('Message', 'MessageForRecipient', text(140), { role: 'message' }),
  debitPrefix:    optional('Payer’s account prefix', 'DebitAccountNumberPrefix', digits(6), { rules: [prefixChecksum] }),
  debitAccount:   required('Payer’s account', 'DebitAccountNumber', digits(10), { rules: [numberChecksum] }),
};

const HEADINGS = Object.values(row).map((field) => field.name);

export const ppfCsvDomestic: Layout = {
  id: 'cz.ppf.csv-domestic',
  kind: 'payments',
  direction: 'upload',
  bank: 'PPF banka',
  title: 'Domestic payments (CSV)',
  country: 'CZ',
  source: { document: 'Formats of files for the importing of payment orders in the Internet Banking of PPF banka a.s.' },

  syntax: delimited({ ...CELLS, encodings: ['windows-1250'], lineEnd: '\n', headings: 'by-position' }),
  extension: '.csv',
  recognise: ({ lines }) => headingFit(sampleCells(lines, CELLS, HEADINGS.length), HEADINGS),

  records: { row },
  characters: CERTIS,
  implies: { type: 'transfer', currency: 'CZK', 'debtor.bank': '6000' },
  codecs: [splitAccount('creditor', 'creditPrefix', 'creditAccount'), splitAccount('debtor', 'debitPrefix', 'debitAccount')],

  example(today) {
    const shared = { date: bankingDayFrom(today, CZECHIA, 1), 'debtor.account': '5873414774' };
    return [
      {
        ...shared,
        amount: '11250.40',
        'creditor.name': 'Železářství Kříž',
        'creditor.account': '3208107740/0100',
        'symbol.variable': '20260417',
        message: 'Faktura 417',
      },
      { ...shared, amount: '980.00', 'creditor.name': 'Růžena Šťastná', 'creditor.account': '19-9807964469/0800', message: 'Nájem skladu' },
    ];
  },
};
