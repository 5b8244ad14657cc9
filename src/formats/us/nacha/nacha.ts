import { optional, required, type FieldType } from '../../../model/field';
import type { Layout, RoleCodec, Variant } from '../../../model/layout';
import type { Sample } from '../../../model/syntax';
import { bankingDayFrom } from '../../../rules/calendars';
import { ASCII } from '../../../rules/characters';
import { onBankingDay, pastIsMoved } from '../../../rules/dates';
import { shareOf } from '../../../rules/recognition';
import { code, constant, count, date, digits, hundredths, identifier, text, unused } from '../../../rules/types';
import { FEDERAL_RESERVE, routingChecks, routingNumber, routingStem } from '../domestic';
import * as controls from './controls';
import { ADDENDA_WIDTH, cutEvery, KEPT_WIDTH, RECORD_WIDTH } from './entry';
import * as rules from './rules';
import { hasNoLineEnds, nachaSyntax } from './syntax';

const OTHER_CLASSES = 'ACK ARC ATX BOC CIE COR DNE ENR IAT MTE POP POS RCK SHR TEL TRC TRX XCK'.split(' ');
const CLASSES = {
  PPD: 'To or from people',
  CCD: 'To or from companies',
  CTX: 'To companies, with long remittance data',
  WEB: 'Authorised online',
  ...Object.fromEntries(OTHER_CLASSES.map((name) => [name, name])),
};

const SERVICE_CLASSES = { 200: 'Payments and direct debits', 220: 'Payments', 225: 'Direct debits' };
const ACCOUNT_TYPES = { 2: 'Checking', 3: 'Savings', 4: 'General ledger', 5: 'Loan' };
const OPERATIONS = {
  1: 'Answer to a payment',
  2: 'Payment',
  3: 'Prenotification of a payment',
  4: 'Remittance of a payment',
  5: 'Reversal of a loan payment',
  6: 'Answer to a direct debit',
  7: 'Direct debit',
  8: 'Prenotification of a direct debit',
  9: 'Remittance of a direct debit',
};
const OFFSETS = {
  27: 'Debit of your checking account',
  37: 'Debit of your savings account',
  22: 'Credit of your checking account',
  32: 'Credit of your savings account',
};
const MODIFIERS = Object.fromEntries([...'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789'].map((sign) => [sign, sign]));

const cents = (width: number): FieldType => hundredths(width, { zeros: 'demanded', sign: 'zero-or-more' });
const [anyAmount, money] = [cents(10), hundredths(10, { zeros: 'demanded' })];
const entryAmount: FieldType = {
  ...money,
  check: (found, entry) => (rules.movesNoMoney(entry) || rules.isAnswer(entry) ? anyAmount : money).check(found, entry),
};

/** A space or a zero stands before the routing number. */
const destination: FieldType = {
  ...routingNumber,
  max: 10,
  read: (found) => found.replace(/^0(?=\d{9}$)/, ''),
  check: (found, file) => routingNumber.check(found.replace(/^0(?=\d{9}$)/, ''), file),
};

/** A list of payments says “Savings” where the file has a digit. */
const accountCode = code(ACCOUNT_TYPES);
const accountType: FieldType = { ...accountCode, write: (value) => accountCode.tidy?.(value) ?? value };

const day = date('YYMMDD');

/** A bank's own batches have zeros for a date. */
const effectiveDay: FieldType = {
  ...day,
  read: (found, batch) => (found === '000000' ? '' : day.read(found, batch)),
  check: (found, batch) => (found === '000000' ? undefined : day.check(found, batch)),
};

const figure = (width: number): FieldType => count(width, { zeros: true });
const { balance } = controls;
const TRAILER = { part: 'trailer' } as const;

// prettier-ignore
const file = {
  headerType:      constant('Record type', 'Record Type Code', '1'),
  priorityCode:    unused('Priority Code', 2, { initial: '01' }),
  destination:     required('Receiving bank’s routing number', 'Immediate Destination', destination, { align: 'right', rules: [routingChecks], initial: (header) => header.value('ownRouting') }),
  origin:          required('Sender’s id', 'Immediate Origin', identifier(10), { align: 'right', initial: (header) => header.value('companyId'), offered: true }),
  created:         required('Date created', 'File Creation Date', date('YYMMDD'), { initial: (header) => header.today }),
  createdAt:       optional('Creation time', 'File Creation Time', digits(4, { exact: true }), { initial: (header) => header.time.slice(0, 5).replace(':', '') }),
  modifier:        required('Letter of the day’s file', 'File ID Modifier', code(MODIFIERS), { initial: () => 'A', offered: true }),
  recordSize:      constant('Record size', 'Record Size', '094'),
  blockingFactor:  constant('Blocking factor', 'Blocking Factor', '10'),
  formatCode:      constant('Format code', 'Format Code', '1'),
  destinationName: optional('Receiving bank’s name', 'Immediate Destination Name', text(23), { offered: true }),
  originName:      optional('Sender’s name', 'Immediate Origin Name', text(23), { initial: (header) => header.value('companyName').slice(0, 23).trim() }),
  fileReference:   optional('File’s reference', 'Reference Code', text(8)),
  trailerType:     constant('Record type', 'Record Type Code', '9', TRAILER),
  batchCount:      required('Number of batches', 'Batch Count', figure(6), { ...TRAILER, control: controls.batchCount }),
  blockCount:      required('Number of blocks', 'Block Count', figure(6), { ...TRAILER, control: controls.blockCount }),
  fileEntryCount:  required('File’s number of entries and addenda', 'Entry/Addenda Count', figure(8), { ...TRAILER, control: controls.entryCount }),
  fileEntryHash:   required('File’s sum of routing numbers', 'Entry Hash', figure(10), { ...TRAILER, control: controls.entryHash }),
  fileDebitTotal:  required('File’s total of debits', 'Total Debit Entry Dollar Amount in File', cents(12), { ...TRAILER, control: balance.total('debit') }),
  fileCreditTotal: required('File’s total of credits', 'Total Credit Entry Dollar Amount in File', cents(12), { ...TRAILER, control: balance.total('credit') }),
  trailerGap:      unused('Reserved', 39, TRAILER),
};

// prettier-ignore
const group = {
  batchType:        constant('Record type', 'Record Type Code', '5'),
  serviceClass:     required('Service class', 'Service Class Code', code(SERVICE_CLASSES), { initial: rules.serviceClassOf }),
  companyName:      required('Own name', 'Company Name', text(16), { role: 'client.name' }),
  companyData:      optional('Company’s own data', 'Company Discretionary Data', text(20)),
  companyId:        required('Company id', 'Company Identification', identifier(10)),
  entryClass:       required('Entry class', 'Standard Entry Class Code', code(CLASSES), { initial: 'PPD', rules: [rules.keptClass], headings: 'SEC|SEC code' }),
  description:      required('Description', 'Company Entry Description', text(10), { rules: [rules.payrollWord] }),
  descriptiveDate:  optional('Date shown to the other party', 'Company Descriptive Date', text(6)),
  effectiveDate:    required('Effective date', 'Effective Entry Date', effectiveDay, { role: 'date', rules: [pastIsMoved(FEDERAL_RESERVE), onBankingDay(FEDERAL_RESERVE)] }),
  settlementDay:    unused('Settlement Date (Julian)', 3),
  originatorStatus: required('Originator’s status', 'Originator Status Code', code({ 1: 'Bank', 2: 'Federal agency' }), { initial: () => '1', technical: true }),
  ownRouting:       required('Own routing number', 'Originating DFI Identification', routingStem, { role: 'client.bank' }),
  batchNumber:      required('Batch number', 'Batch Number', figure(7), { control: controls.batchNumber }),
  balancing:        optional('Balancing entry', 'Transaction Code', code(OFFSETS), { ...TRAILER, offered: true }),
  balancingRouting: optional('Balancing entry’s routing number', 'Receiving DFI Identification', routingNumber, { ...TRAILER, rules: [routingChecks], initial: balance.initial((batch) => batch.value('ownRouting')) }),
  balancingAccount: optional('Balancing entry’s account', 'DFI Account Number', identifier(17), { ...TRAILER, offered: true }),
  balancingAmount:  optional('Balancing entry’s amount', 'Amount', anyAmount, { ...TRAILER, control: balance.amount }),
  balancingId:      optional('Balancing entry’s reference', 'Identification Number', text(15), TRAILER),
  balancingName:    optional('Balancing entry’s name', 'Receiver’s Name', text(22), { ...TRAILER, initial: balance.initial(() => 'OFFSET') }),
  balancingTrace:   optional('Balancing entry’s trace number', 'Trace Number', digits(15, { exact: true }), { ...TRAILER, control: controls.offsetTrace }),
  entryCount:       required('Number of entries and addenda', 'Entry/Addenda Count', figure(6), { ...TRAILER, control: controls.entryCount }),
  entryHash:        required('Sum of routing numbers', 'Entry Hash', figure(10), { ...TRAILER, control: controls.entryHash }),
  debitTotal:       required('Total of debits', 'Total Debit Entry Dollar Amount', cents(12), { ...TRAILER, control: balance.total('debit') }),
  creditTotal:      required('Total of credits', 'Total Credit Entry Dollar Amount', cents(12), { ...TRAILER, control: balance.total('credit') }),
  authentication:   unused('Message Authentication Code', 19, TRAILER),
};

// prettier-ignore
const row = {
  accountType:    required('Account type', 'Transaction Code, first digit', accountType, { initial: '2', headings: 'Type of account|Checking or savings|Checking/Savings', cellWords: 'Checking|Savings' }),
  operation:      required('Kind of entry', 'Transaction Code, second digit', code(OPERATIONS)),
  routing:        required('Routing number', 'Receiving DFI Identification and Check Digit', routingNumber, { role: 'counterparty.bank', rules: [routingChecks] }),
  account:        required('Account number', 'DFI Account Number', identifier(17), { role: 'counterparty.number' }),
  amount:         required('Amount', 'Amount', entryAmount, { role: 'amount', rules: [rules.zeroWhereNoMoney] }),
  identification: optional('Reference', 'Identification Number', text(15), { role: 'reference' }),
  name:           required('Account name', 'Individual Name or Receiving Company Name', text(22), { role: 'counterparty.name' }),
  discretionary:  optional('Code for the bank', 'Discretionary Data or Payment Type Code', identifier(2)),
  trace:          required('Trace number', 'Trace Number', digits(15, { exact: true }), { control: controls.traceNumber, rules: [rules.tracedToOwnBank] }),
  addenda:        optional('Message', 'Addenda 05, Payment Related Information', text(ADDENDA_WIDTH)),
  keptAddenda:    unused('Other addenda'),
};

const direction: RoleCodec = {
  roles: ['type'],
  keys: ['operation'],
  read: (entry) => ({ type: controls.sideOf(entry) === 'debit' ? 'debit' : 'transfer' }),
  write: ({ type }) => ({ operation: type === 'debit' ? '7' : '2' }),
};

const message: RoleCodec = {
  roles: ['message'],
  keys: ['addenda'],
  read: (entry) => ({ message: entry.value('addenda') }),
  write: (payment) => ({
    addenda: payment.message?.replaceAll('\n', ' '),
    description: payment.purpose === 'SALA' ? 'PAYROLL' : undefined,
  }),
};

/** An international entry's routing number is a gateway's. The receiver and their own bank are in its addenda. */
const receiverAbroad: RoleCodec = {
  roles: ['counterparty.name', 'counterparty.bank', 'counterparty.bankCountry'],
  keys: [],
  read(entry) {
    if (entry.text('entryClass') !== 'IAT') return {};
    const addenda = cutEvery(entry.text('keptAddenda'), KEPT_WIDTH);
    const textAt = (type: string, start: number, end: number): string | undefined =>
      addenda
        .find((line) => line.startsWith(type))
        ?.slice(start, end)
        .trim();
    return {
      'counterparty.name': textAt('710', 46, 81),
      'counterparty.bank': textAt('714', 40, 74),
      'counterparty.bankCountry': textAt('714', 74, 77),
    };
  },
  write: () => ({}),
};

/** The account that the batch is booked on is named only by its balancing entry. */
const ownAccount: RoleCodec = {
  roles: ['client.number'],
  keys: ['balancingAccount'],
  read: (entry) => ({ 'client.number': entry.value('balancingAccount') }),
  write: () => ({}),
};

const ANY_TEXT = { need: 'optional', type: text(), characters: null } as const;
const KEPT = { name: ANY_TEXT, addenda: ANY_TEXT, companyName: ANY_TEXT, effectiveDate: { need: 'optional' } } as const;

const variants: Readonly<Record<string, Variant>> = {
  CTX: { title: 'a CTX entry', fields: { name: { type: text(16) }, addenda: { type: text(9999 * ADDENDA_WIDTH) } } },
  IAT: { title: 'an international entry', fields: { ...KEPT, account: { type: identifier(35) }, originatorStatus: { type: digits(1) } } },
  answer: { title: 'a bank’s answer', fields: KEPT },
  kept: { title: 'an entry of another class', fields: { ...KEPT, amount: { type: anyAmount } } },
};

function recognise({ text: sample, lines: own }: Sample): number {
  const lines = hasNoLineEnds(sample) ? cutEvery(sample.slice(0, 50 * RECORD_WIDTH), RECORD_WIDTH) : own;
  if (lines.some((line) => /^5280.{46}ADV/.test(line))) return 0;
  if (lines.slice(0, 5).some((line) => /^1.{22}\d{6}.{5}094101/.test(line))) return 0.95;
  return lines.some((line) => /^52(00|20|25).{46}[A-Z]{3}/.test(line)) ? 0.9 * shareOf(lines, (line) => /^[15-9]/.test(line)) : 0;
}

export const nacha: Layout = {
  id: 'us.nacha',
  kind: 'payments',
  direction: 'upload',
  bank: 'Nacha',
  title: 'US payments and direct debits (ACH)',
  country: 'US',
  source: { document: 'ACH files as moov-io/ach describes and validates them' },
  inferred: 'The fields are known from another program and its documentation, and not from Nacha’s current rules.',
  assumptions: [
    'The classes PPD, CCD, CTX and WEB are checked in full. The others, IAT among them, are kept with their addenda, and a warning says so.',
    'A batch’s last entry is its balancing (offset) entry if it goes the other way, and is named OFFSET or is the company’s own at its own bank. It is not shown as a row, and its amount follows edits. One in a batch of its own is a row.',
    'A new file has a balancing entry only if one is chosen. Its sender’s id is the company id, and it goes to the company’s own bank.',
    'Trace and batch numbers follow edits where they count from 1. Any others need only rise.',
    'Wages are told by the batch’s description, so the word PAYROLL is asked for only where that looks like wages.',
  ],

  syntax: nachaSyntax,
  extension: '.ach',
  recognise,

  records: { file, group, row },
  characters: ASCII,
  rules: [...rules.NACHA_RULES, ...balance.rules(group, ['balancingId'])],
  variantOf(record) {
    const entryClass = record.text('entryClass');
    if (entryClass === 'CTX' || entryClass === 'IAT') return entryClass;
    return OTHER_CLASSES.includes(entryClass) ? 'kept' : rules.isAnswer(record) ? 'answer' : undefined;
  },
  variants,
  implies: { currency: 'USD' },
  codecs: [direction, message, receiverAbroad, ownAccount],

  example(today) {
    const payer = {
      date: bankingDayFrom(today, FEDERAL_RESERVE, 1),
      'client.name': 'Cedar Mill Inc',
      'client.bank': '091000019',
      companyId: '1417305826',
      description: 'PAYROLL',
    };
    return [
      {
        ...payer,
        amount: '2315.40',
        'counterparty.name': 'Maria Alvarez',
        'counterparty.bank': '021000021',
        'counterparty.account': '483920175',
        reference: 'E0041',
      },
      {
        ...payer,
        amount: '1987.00',
        'counterparty.name': 'Thomas Reed',
        'counterparty.bank': '121000358',
        'counterparty.account': '7730418266',
        reference: 'E0057',
        accountType: '3',
        message: 'With overtime',
      },
    ];
  },
};
