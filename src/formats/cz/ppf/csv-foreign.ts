import { optional, required } from '../../../model/field';
import type { Layout } from '../../../model/layout';
import type { Sample } from '../../../model/syntax';
import { SWIFT } from '../../../rules/characters';
import { swiftCharges } from '../../../rules/codecs';
import { ignoredByBank } from '../../../rules/common';
import { shiftedByComma } from '../../../rules/shifted-cells';
import { account, amount, bic, country, currency, date, digits, isBic, text } from '../../../rules/types';
import { numberChecksum, prefixChecksum, splitAccount } from '../domestic';
import { foreignExample } from '../foreign';
import { csvNaming, dueDateRules, PPF_CODE, PPF_IMPORT } from './bank';
import { cellsIn, csvFit, ppfCsv } from './csv';
import { countryOfBic, fitByBics, FOREIGN_RULES, foreignBicRules, foreignCharges } from './foreign-orders';
import { inPaddedLines, INSTRUCTION_LINES, leadingSpaces, lineStarts, TEXT_LINES, withAddress } from './swift-lines';

const IGNORED = { rules: [ignoredByBank], characters: null };

// prettier-ignore
const row = {
  debitPrefix:    optional('Payer’s account prefix', 'DebitAccountNumberPrefix', digits(6), { rules: [prefixChecksum] }),
  debitAccount:   required('Payer’s account', 'DebitAccountNumber', digits(10), { rules: [numberChecksum] }),
  account:        required('Payee’s account', 'CreditAccountNumber', account(), { role: 'creditor.account', characters: SWIFT }),
  bankCountry:    required('Bank’s country', 'CreditCountry', country(), { role: 'creditor.bankCountry', rules: [countryOfBic] }),
  bic:            required('Payee’s BIC', 'RecipientSWIFTCode', bic(), { role: 'creditor.bic', rules: foreignBicRules }),
  nameAndAddress: required('Payee’s name and address', 'RecipientNameAndAddress', text(140), { rules: [lineStarts(TEXT_LINES)] }),
  bankName:       optional('Bank’s name and address', 'RecipientBankNameAndAddress', text(140), IGNORED),
  amount:         required('Amount', 'PaymentAmount', amount({ separator: '.', wholeDigits: 13 }), { role: 'amount' }),
  currency:       required('Currency', 'PaymentCurrency', currency(), { role: 'currency' }),
  dueDate:        optional('Due date', 'PaymentDueDate', date('DD.MM.YYYY'), { role: 'date', rules: dueDateRules }),
  message:        optional('Message', 'MessageForRecipient', text(140), { rules: [lineStarts(TEXT_LINES)] }),
  instruction:    optional('Instruction for the bank', 'MessageForPayerBank', text(129), { rules: [lineStarts(INSTRUCTION_LINES)] }),
  charges:        required('Charges', 'Fees', foreignCharges, { initial: 'SHA' }),
  note:           optional('Own note', 'Description', text(70), { role: 'note' }),
  accountName:    optional('Name of the payee’s account', 'RecipientAccountName', text(30), IGNORED),
  moreInstruction: optional('Further instruction', 'MessageForPayerBank2', text(66), IGNORED),
  correspondent:  optional('Correspondent’s BIC', 'CorrespondentSWIFTCode', bic()),
};

const shifted = shiftedByComma(row, 'charges', /^(SHA|OUR)$/);
const LINE_KEYS = ['nameAndAddress', 'message', 'instruction'];

export const CSV_FOREIGN_CODECS = [
  splitAccount('debtor', 'debitPrefix', 'debitAccount'),
  withAddress(inPaddedLines('creditor.name', 'nameAndAddress', TEXT_LINES)),
  inPaddedLines('message', 'message', TEXT_LINES),
  inPaddedLines('instruction', 'instruction', INSTRUCTION_LINES),
];

export function csvForeignFit(sample: Sample, intrabank: boolean): number {
  const rows = cellsIn(sample, row);
  const fit = csvFit(rows, row, (cells) => /^\d+$/.test(cells[1] ?? '') && isBic(cells[4] ?? '') && /^[A-Z]{3}$/.test(cells[8] ?? ''));
  const bics = rows.map((cells) => cells[4] ?? '').filter(isBic);
  return fit * fitByBics(bics, intrabank);
}

export const ppfCsvForeign: Layout = {
  ...PPF_IMPORT,
  id: 'cz.ppf.csv-foreign',
  kind: 'payments',
  title: 'Foreign payments (CSV)',
  assumptions: [
    'The bank refuses a SEPA order in this file without saying what one is, so euros to a SEPA IBAN with shared charges only warn.',
    'What only the older edition demands of payments to the EEA and in roubles only warns.',
  ],

  syntax: ppfCsv((line) => (shifted(line).length > 0 ? shifted(line) : leadingSpaces(LINE_KEYS, (key) => line.cell(key)))),
  extension: '.csv',
  naming: csvNaming,
  recognise: (sample) => csvForeignFit(sample, false),

  records: { row },
  characters: SWIFT,
  rules: FOREIGN_RULES,
  implies: { type: 'transfer', 'debtor.bank': PPF_CODE },
  codecs: [...CSV_FOREIGN_CODECS, swiftCharges('charges')],
  example: (today) => foreignExample(today, '5873414774'),
};
