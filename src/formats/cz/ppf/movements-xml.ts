import { numbered, numberedKeys, optional, required, type Control, type Fields } from '../../../model/field';
import type { Layout } from '../../../model/layout';
import type { Row } from '../../../model/row';
import type { Sample, Syntax } from '../../../model/syntax';
import { balancesAgree } from '../../../rules/balances';
import { countOfRows } from '../../../rules/controls';
import { entryMessage, statementNumber } from '../../../rules/entries';
import { constant, count, currency, identifier, text } from '../../../rules/types';
import { xml } from '../../../syntax/xml';
import { constantSymbol, symbol } from '../domestic';
import { printedAmount, printedRate, statementExample, turnover } from '../statements';
import { PPF_CODE, PPF_EXPORT } from './bank';
import {
  cancellation,
  counterparty,
  direction,
  exportDate,
  isCredit,
  isDebit,
  printedAccount,
  rejectedEntry,
  SIGN_ASSUMPTION,
  signedMovement,
  statedBank,
} from './movements';

const TECHNICAL = { technical: true };

const countOf = (counts: (entry: Row) => boolean): Control => ({
  ...countOfRows('warning'),
  expected: (file) => String(file.within('row').filter(counts).length),
});

/** A history has these as elements of each entry, a statement as attributes of the file. */
// prettier-ignore
const ownAccount = (at: '' | '@'): Fields => ({
  clientBank:      optional('Own bank code', `${at}BankCode`, identifier(8), { initial: PPF_CODE, technical: true }),
  clientCountry:   optional('Own bank’s country', `${at}BankCountryID`, text(), TECHNICAL),
  clientBankName:  optional('Own bank', `${at}BankName`, text(), TECHNICAL),
  clientAccount:   optional('Own account', `${at}AccNoID`, printedAccount(34), { role: 'client.number' }),
  clearingAccount: optional('Own account in full', `${at}AccNoCC`, text(), TECHNICAL),
  clientName:      optional('Own account’s name', `${at}AccName`, text(), { role: 'client.name' }),
  currency:        optional('Currency', `${at}AccCcy`, currency(), { role: 'currency' }),
  currencyName:    optional('Name of the currency', `${at}AccCcyText`, text(), TECHNICAL),
  accountTypeId:   optional('Number of the type of account', `${at}AccTypeID`, text(), TECHNICAL),
  accountType:     optional('Type of account', `${at}AccTypeCode`, text(), TECHNICAL),
  accountTypeText: optional('Name of the type of account', `${at}AccTypeText`, text(), TECHNICAL),
});

// prettier-ignore
const header = (official: 'Y' | 'N'): Fields => ({
  version:     optional('Version', '@version', text(), { initial: '1.0', technical: true }),
  official:    constant('Official statement', '@Official', official),
  debitTotal:  optional('Total of debits', '@StatemDebitTotal', printedAmount(), { control: turnover('debit', isDebit) }),
  creditTotal: optional('Total of credits', '@StatemCreditTotal', printedAmount(), { control: turnover('credit', isCredit) }),
  count:       optional('Number of entries', '@StatemTransactionCount', count(10), { control: countOfRows('warning') }),
  debitCount:  optional('Number of debits', '@StatemDebitCount', count(10), { control: countOf(isDebit) }),
  creditCount: optional('Number of credits', '@StatemCreditCount', count(10), { control: countOf(isCredit) }),
});

/** The bank does not fill these at present. */
// prettier-ignore
const period: Fields = {
  statementNumber: optional('Statement number', '@StatemNo', text()),
  created:         optional('Date of issue', '@StatemDate', exportDate),
  opening:         optional('Opening balance', '@StatemStartBalance', printedAmount(), { role: 'balance.opening' }),
  closing:         optional('Closing balance', '@StatemEndBalance', printedAmount(), { role: 'balance.closing' }),
  openingDate:     optional('Opening date', '@StatemOpeningDate', exportDate, { role: 'balance.openingDate' }),
  closingDate:     optional('Closing date', '@StatemClosingDate', exportDate, { role: 'balance.closingDate' }),
};

const repeatedTotals: Fields = Object.fromEntries(
  Object.entries(header('N'))
    .filter(([, field]) => field.control)
    .map(([key, { label, name, type }]) => [`${key}Again`, optional(`${label}, repeated`, name.replace('@', 'Totals/'), type, TECHNICAL)]),
);

// prettier-ignore
const movement = (account: Fields): Fields => ({
  itemNumber:      optional('Entry number', '@ItemNo', text(), { initial: (entry) => String(entry.position), technical: true }),
  amount:          required('Amount', '@Amount', printedAmount()),
  direction:       required('Direction', '@Direction', direction, { rules: [rejectedEntry] }),
  bookingDate:     required('Booking date', '@PostingDate', exportDate, { role: 'date' }),
  typeId:          optional('Number of the type of entry', '@MovementTypeID', text(), TECHNICAL),
  typeCode:        optional('Type of entry', '@MovementTypeCode', text()),
  account:         optional('Counterparty’s account', 'PartnerAccNo', printedAccount(35)),
  bank:            optional('Counterparty’s bank', 'PartnerAccBank', identifier(35)),
  name:            optional('Counterparty’s name', 'PartnerAccName', text(), { role: 'counterparty.name' }),
  valueDate:       optional('Value date', 'ValueDate', exportDate, { role: 'valueDate' }),
  partnerDate:     optional('Counterparty’s value date', 'PartnerValueDate', exportDate),
  paymentAmount:   optional('Amount of the payment', 'PayAmount', printedAmount(), { role: 'exchange.amount' }),
  paymentCurrency: optional('Currency of the payment', 'PayCcy', text(), { role: 'exchange.currency' }),
  rate:            optional('Exchange rate', 'ExcRate', printedRate, { role: 'exchange.rate' }),
  charges:         optional('Charges', 'ChargesAmount', printedAmount()),
  chargesCurrency: optional('Currency of the charges', 'ChargesCcy', text()),
  balance:         optional('Balance after the entry', 'Balance', printedAmount(), { role: 'balance.after' }),
  cancelled:       optional('Cancellation', 'CancelIndicator', text()),
  geminiReference: optional('Channel’s reference', 'GeminiRef', text()),
  bankReference:   optional('Bank’s reference', 'BankRef', text(), { role: 'number' }),
  reference:       optional('Own reference', 'ClientRef', text(), { role: 'reference' }),
  typeText:        optional('Name of the type of entry', 'MovementTypeText', text()),
  ...account,
  constantSymbol:  optional('Constant symbol', 'Statistics1', constantSymbol(10), { role: 'symbol.constant' }),
  variableSymbol:  optional('Variable symbol', 'Statistics2', symbol(), { role: 'symbol.variable' }),
  specificSymbol:  optional('Specific symbol', 'Statistics3', symbol(), { role: 'symbol.specific' }),
  title:           optional('Payment title', 'Statistics4', text()),
  ...numbered('description', 8, (line) => optional(`Description ${line}`, `Description${line}`, text())),
  extensions:      optional('Further details', 'Extensions', text()),
});

/** Both exports have one root element, and only its `Official` tells them apart. */
function fit({ text: start }: Sample, official: 'Y' | 'N'): number {
  if (!/<(\w+:)?AccountMovements\s/.test(start)) return 0;
  return /\sOfficial\s*=\s*["'](\w)/.exec(start)?.[1] === official ? 1 : 0.6;
}

const ENCODING = 'windows-1250';
const NAMESPACE = 'urn:schemas-bscpraha-cz:gemini5:export:movements';
const EMPTY_FILE = `<?xml version="1.0" encoding="${ENCODING}"?>\r\n<AccountMovements xmlns="${NAMESPACE}">\r\n</AccountMovements>\r\n`;

const movements = xml({
  encodings: [ENCODING],
  encodingAssumed: true,
  elements: { file: 'AccountMovements', row: 'Movement' },
  anyElements: true,
});

/** The namespace is on the file's own element, where no envelope can put it. So a new file is spelt after an empty one that has it. */
const syntax: Syntax = {
  ...movements,
  async create(shape) {
    const { codec, form } = await movements.read([{ name: '', bytes: new TextEncoder().encode(EMPTY_FILE) }], shape, ENCODING);
    return { codec, form };
  },
};

const MOVEMENTS = {
  ...PPF_EXPORT,
  assumptions: [SIGN_ASSUMPTION],
  syntax,
  extension: '.xml',
  implies: { 'client.bank': PPF_CODE },
  codecs: [
    signedMovement,
    statedBank,
    counterparty,
    cancellation,
    entryMessage(numberedKeys('description', 4), 35, [...numberedKeys('description', 8).slice(4), 'typeText']),
  ],
  example: statementExample,
} satisfies Partial<Layout>;

export const ppfHistoryXml: Layout = {
  ...MOVEMENTS,
  id: 'cz.ppf.history-xml',
  title: 'Transaction history (Gemini 5 XML)',
  recognise: (sample) => fit(sample, 'N'),
  records: { file: { ...header('N'), ...repeatedTotals }, row: movement(ownAccount('')) },
};

export const ppfStatementXml: Layout = {
  ...MOVEMENTS,
  id: 'cz.ppf.statement-xml',
  title: 'Statement (Gemini 5 XML)',
  recognise: (sample) => fit(sample, 'Y'),
  records: { file: { ...header('Y'), ...ownAccount('@'), ...period }, row: movement({}) },
  rules: [balancesAgree('file', 'closing')],
  codecs: [...MOVEMENTS.codecs, statementNumber('statementNumber', 18)],
};
