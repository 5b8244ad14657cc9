import { numbered, numberedKeys, optional, required, type FieldSpec } from '../../../model/field';
import type { Layout } from '../../../model/layout';
import { entryMessage } from '../../../rules/entries';
import { currency, identifier, text, unused } from '../../../rules/types';
import { delimited, headingFit, sampleCells } from '../../../syntax/delimited';
import { constantSymbol, symbol } from '../domestic';
import { printedAmount, printedRate, statementExample } from '../statements';
import { PPF_CODE, PPF_EXPORT } from './bank';
import {
  cancellation,
  counterparty,
  direction,
  exportDate,
  printedAccount,
  rejectedEntry,
  SIGN_ASSUMPTION,
  signedMovement,
  statedBank,
} from './movements';

const CELLS = { separator: ',', quotes: 'as-needed' } as const;

const description = (line: number): FieldSpec => optional(`Description ${line}`, `Popis ${line}`, text());

// prettier-ignore
const row = {
  reserved:        unused('Rezervováno', 1, { initial: '0' }),
  clientBankName:  optional('Own bank', 'Jméno banky', text(), { initial: 'PPF banka a.s.', technical: true }),
  clientBank:      optional('Own bank code', 'Kód banky', identifier(8), { initial: PPF_CODE, technical: true }),
  variableSymbol:  optional('Variable symbol', 'Variabilní symbol', symbol(), { role: 'symbol.variable' }),
  description1:    description(1),
  specificSymbol:  optional('Specific symbol', 'Specifický symbol', symbol(), { role: 'symbol.specific' }),
  bankReference:   optional('Bank’s reference', 'Reference banky', text(), { role: 'number' }),
  period:          unused('Období (rok)'),
  description2:    description(2),
  title:           optional('Payment title', 'Platební titul', text()),
  paymentCurrency: optional('Currency of the payment', 'Měna platby', text(), { role: 'exchange.currency' }),
  geminiReference: optional('Channel’s reference', 'Reference gemini', text()),
  description3:    description(3),
  chargesCurrency: optional('Currency of the charges', 'Měna poplatků', text()),
  description4:    description(4),
  balance:         optional('Balance after the entry', 'Zůstatek', printedAmount(), { role: 'balance.after' }),
  typeCode:        optional('Type of entry', 'Kód typu obratu', text()),
  accountTextId:   unused('ID textu typu účtu'),
  clientName:      optional('Own account’s name', 'Název účtu', text(), { role: 'client.name' }),
  amount:          required('Amount', 'Částka', printedAmount()),
  clientAccount:   required('Own account', 'Číslo účtu', printedAccount(34), { role: 'client.number' }),
  clearingAccount: optional('Own account in full', 'Číslo účtu a clearing', text(), { at: ['Číslo účtu a clearingů'], technical: true }),
  bookingDate:     required('Booking date', 'Datum zpracování', exportDate, { role: 'date' }),
  bankId:          unused('ID Banky v klientské stanici'),
  currency:        optional('Currency', 'Měna účtu', currency(), { role: 'currency' }),
  name:            optional('Counterparty’s name', 'Název protiúčtu', text(), { role: 'counterparty.name' }),
  bank:            optional('Counterparty’s bank', 'Banka protiúčtu', identifier(35)),
  typeText:        unused('Text typu pohybu'),
  typeTextId:      unused('ID textu typu pohybu'),
  accountTypeId:   unused('ID typu účtu', 1, { initial: '1' }),
  country:         optional('Country', 'Kód země', text()),
  account:         optional('Counterparty’s account', 'Číslo protiúčtu', printedAccount(35)),
  valueDate:       optional('Value date', 'Datum valuty', exportDate, { role: 'valueDate' }),
  cancelled:       optional('Cancellation', 'Cancel indikátor', text()),
  direction:       required('Direction', 'Směr transakce', direction, { rules: [rejectedEntry] }),
  partnerDate:     optional('Counterparty’s value date', 'Valuta partnera', exportDate),
  exported:        unused('Export indikátor'),
  rate:            optional('Exchange rate', 'Kurz', printedRate, { role: 'exchange.rate' }),
  paymentAmount:   optional('Amount of the payment', 'Částky platby', printedAmount(), { role: 'exchange.amount' }),
  accountType:     optional('Type of account', 'Kód typu účtu', text(), { technical: true }),
  reference:       optional('Own reference', 'Reference klienta', text(), { role: 'reference' }),
  accountTypeText: optional('Name of the type of account', 'Text typu účtu', text(), { technical: true }),
  constantSymbol:  optional('Constant symbol', 'Konstantní symbol', constantSymbol(10), { role: 'symbol.constant' }),
  charges:         optional('Charges', 'Poplatky', printedAmount()),
  typeId:          optional('Number of the type of entry', 'ID typu pohybu', text(), { technical: true }),
  itemNumber:      optional('Number within the day', 'Číslo položky', text()),
  statementNumber: unused('Číslo výpisu'),
  ...numbered('spare', 4, (number) => unused(`Popis ${number + 4}`)),
  extensions:      optional('Further details', 'Rozšíření', text()),
};

const HEADINGS = Object.values(row).map((field) => field.name);

export const ppfHistoryCsv: Layout = {
  ...PPF_EXPORT,
  id: 'cz.ppf.history-csv',
  title: 'Transaction history (CSV)',
  assumptions: [SIGN_ASSUMPTION],

  // The bank's own example ends a line early.
  syntax: delimited({
    ...CELLS,
    encodings: ['windows-1250'],
    encodingAssumed: true,
    headings: 'by-position',
    minCells: 46,
    anySeparator: true,
  }),
  extension: '.csv',
  recognise({ lines }) {
    const fit = headingFit(sampleCells(lines, CELLS, HEADINGS.length), HEADINGS);
    return fit >= 0.5 ? fit : 0;
  },

  records: { row },
  implies: { 'client.bank': PPF_CODE },
  codecs: [signedMovement, statedBank, counterparty, cancellation, entryMessage(numberedKeys('description', 4), 35)],
  example: statementExample,
};
