import { addDays } from '../../model/day';
import { optional, required } from '../../model/field';
import type { Layout, RoleCodec } from '../../model/layout';
import { extraKey } from '../../model/record';
import { groupRule } from '../../model/rule';
import type { Syntax } from '../../model/syntax';
import { balancesAgree } from '../../rules/balances';
import { code, count, identifier, text } from '../../rules/types';
import { OWN_NAME, xml, type XmlOptions } from '../../syntax/xml';
import { balanceCodecs, balanceFields, balancesInOrder } from './camt-balances';
import { placeOfBatchId } from './camt-details';
import { accountFields, amountCodec, counterpartyCodec, entryFields, readAccount, referenceCodec, writeAccount } from './camt-entries';
import { entryReader, reversalCodec, statusCodec } from './camt-states';
import { groupFields, messageFields } from './initiation';
import { envelopeOf, ISO, offsetOf, SCHEMA_TYPES } from './message';
import { isoDayOrTime } from './types';

const MESSAGES = ['BkToCstmrStmt', 'BkToCstmrAcctRpt', 'BkToCstmrDbtCdtNtfctn'];
const KINDS = { Stmt: 'Statement', Rpt: 'Report', Ntfctn: 'Notification' };

const ownAccount = accountFields('own', 'Own', 'Acct', 'Acct/Svcr');

// prettier-ignore
const group = {
  ...ownAccount,
  ownName:          optional('Account’s holder', 'Acct/Ownr/Nm', text(140), { role: 'client.name' }),
  ownCurrency:      optional('Account’s currency', 'Acct/Ccy', identifier(3), { role: 'currency' }),
  ...balanceFields,
  statementId:      optional('Statement id', 'Id', text(35), { initial: groupFields.groupId.initial, unique: true }),
  statementNumber:  optional('Statement number', 'ElctrncSeqNb', count(18)),
  statementCreated: { ...messageFields.created, label: 'Statement’s creation time', name: 'CreDtTm' },
  periodStart:      optional('Start of the period', 'FrToDt/FrDtTm', { ...isoDayOrTime, write: (day) => `${day}T00:00:00` }),
  periodEnd:        optional('End of the period', 'FrToDt/ToDtTm', { ...isoDayOrTime, write: (day) => `${day}T23:59:59` }),
  // Whichever it was read from, a new one is a statement.
  kind:             required('Kind of report', OWN_NAME, { ...code(KINDS), write: () => 'Stmt' }, { initial: 'Stmt', technical: true }),
};

export const ownAccountCodec: RoleCodec = {
  roles: ['client.account', 'client.bic', 'client.bank'],
  keys: Object.keys(ownAccount),
  read: (row) => readAccount(row, 'own', 'client'),
  write: (payment) => writeAccount(payment, 'own', 'client'),
};

/** Many banks number only the paper statement. */
export const numberCodec: RoleCodec = {
  roles: ['statement.number'],
  keys: ['statementNumber'],
  read(row) {
    const number = row.value('statementNumber') || row.value(extraKey('group', 'LglSeqNb'));
    return { 'statement.number': /^0*([1-9]\d*)$/.exec(number)?.[1] };
  },
  write: (payment) => ({ statementNumber: payment['statement.number'] }),
};

/** A new file is of version 02, which requires the time. Later versions do not, so its absence is no fault. */
const TIME_OPTIONAL = { statementCreated: { need: 'optional' } } as const;

export const REPORT = { title: 'a report or a notification', fields: TIME_OPTIONAL };

/** Real statements bend their schemas, and the client cannot mend them, so the schema only orders a new file's elements. */
export const statementSyntax = (options?: Partial<XmlOptions>): Syntax =>
  xml({
    encodings: ['utf-8'],
    encodingAssumed: true,
    elements: { file: MESSAGES, group: Object.keys(KINDS), row: 'Ntry' },
    envelope: envelopeOf('camt.053.001.02'),
    schema: { types: SCHEMA_TYPES, type: 'BankToCustomerStatementV02', ordersOnly: true },
    renumber: balancesInOrder,
    placeOf: placeOfBatchId,
    ...options,
  });

export const camt: Layout = {
  id: 'iso.camt',
  kind: 'statement',
  direction: 'download',
  bank: ISO,
  title: 'Statement (camt.052, camt.053, camt.054)',
  source: { document: 'ISO 20022 schemas camt.052.001.02, camt.053.001.02 and camt.053.001.08' },
  assumptions: [
    'Any version is read, by the names of its elements. A new file is camt.053.001.02.',
    'An entry that sums several payments is one row with no other party. Its payments open beneath it, and are a line each in a table.',
    'An entry with any status but BOOK is a row too. It is totalled apart, and left out of a format that has only booked entries.',
  ],

  syntax: statementSyntax(),
  extension: '.xml',
  recognise: ({ text }) => (offsetOf(text, ...MESSAGES) < 0 ? 0 : 0.6),

  records: { file: { ...messageFields, messageId: { ...messageFields.messageId, role: undefined } }, group, row: entryFields },
  rules: [
    groupRule('required', 'error', 'ownIban', (statement) => !statement.has('ownIban') && !statement.has('ownNumber')),
    balancesAgree('group', 'closing'),
  ],
  variantOf: (row) => (row.value('kind') === 'Stmt' ? 'statement' : 'report'),
  variants: {
    statement: {
      title: 'a statement',
      fields: {
        ...TIME_OPTIONAL,
        ...Object.fromEntries(['opening', 'openingDate', 'closing', 'closingDate'].map((key) => [key, { need: 'required' }])),
      },
    },
    report: REPORT,
  },
  codecs: [ownAccountCodec, amountCodec, counterpartyCodec, referenceCodec, statusCodec, reversalCodec, numberCodec, ...balanceCodecs],
  entries: entryReader(entryFields),

  example(today) {
    const day = addDays(today, -1);
    // prettier-ignore
    const shared = {
      'client.account': 'CZ4608000000002837465028', 'client.name': 'Hanacke tiskarny s.r.o.', currency: 'CZK', date: day, valueDate: day,
      'balance.opening': '84200.00', 'balance.openingDate': addDays(day, -1), 'balance.closing': '91969.60', 'balance.closingDate': day,
    };
    // prettier-ignore
    return [
      { ...shared, amount: '-11250.40', 'counterparty.name': 'Zelezarstvi Kriz', 'counterparty.account': '3208107740/0100', 'symbol.variable': '20260417', message: 'Faktura 417' },
      { ...shared, amount: '19020.00', 'counterparty.name': 'Ruzena Stastna', 'counterparty.account': '19-9807964469/0800', message: 'Tisk katalogu' },
    ];
  },
};
