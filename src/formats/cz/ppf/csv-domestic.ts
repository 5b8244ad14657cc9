import { optional, required } from '../../../model/field';
import type { Layout } from '../../../model/layout';
import { knownBank } from '../../../rules/iban';
import { amount, date, digits, text } from '../../../rules/types';
import { CERTIS, constantSymbol, domesticExample, keptUpTo, numberChecksum, prefixChecksum, splitAccount, symbol } from '../domestic';
import { csvNaming, dueDateRules, PPF_CODE, PPF_IMPORT } from './bank';
import { cellsIn, csvFit, ppfCsv } from './csv';

// prettier-ignore
const row = {
  dueDate:        optional('Due date', 'DueDate', date('DD.MM.YYYY'), { role: 'date', rules: dueDateRules }),
  amount:         required('Amount', 'PaymentAmount', amount({ separator: '.', wholeDigits: 13 }), { role: 'amount' }),
  note:           optional('Own note', 'ClientPaymentDescription', text(140), { role: 'note', rules: [keptUpTo(50)] }),
  creditPrefix:   optional('Payee’s account prefix', 'CreditAccountPrefixNumber', digits(6), { rules: [prefixChecksum] }),
  creditAccount:  required('Payee’s account', 'CreditAccountNumber', digits(10), { rules: [numberChecksum] }),
  creditBank:     required('Payee’s bank code', 'CreditAccountBankCodeNumber', digits(4, { exact: true }), { role: 'creditor.bank', rules: [knownBank('CZ')] }),
  creditorName:   optional('Payee’s name', 'RecipientAccountName', text(20), { role: 'creditor.name' }),
  constantSymbol: optional('Constant symbol', 'ConstantSymbol', constantSymbol(4), { role: 'symbol.constant' }),
  variableSymbol: optional('Variable symbol', 'VariableSymbol', symbol(), { role: 'symbol.variable' }),
  specificSymbol: optional('Specific symbol', 'SpecificSymbol', symbol(), { role: 'symbol.specific' }),
  message:        optional('Message', 'MessageForRecipient', text(140), { role: 'message' }),
  debitPrefix:    optional('Payer’s account prefix', 'DebitAccountNumberPrefix', digits(6), { rules: [prefixChecksum] }),
  debitAccount:   required('Payer’s account', 'DebitAccountNumber', digits(10), { rules: [numberChecksum] }),
};

const isOrder = ([, sum = '', , , account = '', bank = '', ...rest]: readonly string[]): boolean =>
  /^[\d.,]+$/.test(sum) && /^\d{2,10}$/.test(account) && /^\d{3,4}$/.test(bank) && /^\d{2,10}$/.test(rest[6] ?? '');

export const ppfCsvDomestic: Layout = {
  ...PPF_IMPORT,
  id: 'cz.ppf.csv-domestic',
  kind: 'payments',
  title: 'Domestic payments (CSV)',

  syntax: ppfCsv(),
  extension: '.csv',
  naming: csvNaming,
  recognise: (sample) => csvFit(cellsIn(sample, row), row, isOrder),

  records: { row },
  characters: CERTIS,
  implies: { type: 'transfer', currency: 'CZK', 'debtor.bank': PPF_CODE },
  codecs: [splitAccount('creditor', 'creditPrefix', 'creditAccount'), splitAccount('debtor', 'debitPrefix', 'debitAccount')],
  example: (today) => domesticExample(today, '5873414774'),
};
