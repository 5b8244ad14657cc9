import { defineRule } from '../../../messages/define-rule';
import { numbered, optional, required, type FieldType } from '../../../model/field';
import { error, safeFix, type Fault } from '../../../model/finding';
import type { Layout, NeutralRow } from '../../../model/layout';
import type { FileRecord } from '../../../model/record';
import type { FileCodec } from '../../../model/syntax';
import { bankingDayFrom, CZECHIA } from '../../../rules/calendars';
import { onBankingDay, pastIsUnusual } from '../../../rules/dates';
import { bicMatchesIban, knownBank } from '../../../rules/iban';
import { account, amount, bic, code, country, currency, date, digits, text } from '../../../rules/types';
import { CODE_SPELLING } from '../../../rules/types/text';
import { withRecordFaults } from '../../../syntax/record-faults';
import { OWN_NAME, xml } from '../../../syntax/xml';
import { constantSymbol, domesticExample, numberChecksum, symbol } from '../domestic';
import { foreignExample } from '../foreign';
import { FIO_CODECS } from './codecs';
import { DOMESTIC, DOMESTIC_TYPES, EURO_TYPES, FIO_CODE, inSequence, KINDS, listedReason, ORDER_KINDS, rankOf } from './orders';

const CHARGES = { 470503: 'Shared', 470501: 'The payer pays all', 470502: 'The payee pays all' };

const anyBic = bic();

/** The bank takes a BIC only with its branch. */
const fullBic: FieldType = {
  ...anyBic,
  write: (value) => anyBic.write(value)?.replace(/^\w{8}$/, '$&XXX'),
  check: (found, order) =>
    anyBic.check(found, order) ??
    (found.length === 8 ? error(CODE_SPELLING, { params: { wanted: `${found}XXX` }, fix: safeFix(`${found}XXX`) }) : undefined),
};

// prettier-ignore
const row = {
  kind:           required('Kind of order', OWN_NAME, code(KINDS), { initial: DOMESTIC }),
  clientAccount:  required('Own account', 'accountFrom', digits(16), { role: 'client.number', rules: [numberChecksum] }),
  currency:       required('Currency', 'currency', currency(), { role: 'currency', initial: 'CZK' }),
  amount:         required('Amount', 'amount', amount({ separator: '.', max: 18 }), { role: 'amount' }),
  account:        required('Counterparty’s account', 'accountTo', account()),
  bankCode:       optional('Counterparty’s bank code', 'bankCode', digits(4, { exact: true }), { rules: [knownBank('CZ')] }),
  constantSymbol: optional('Constant symbol', 'ks', constantSymbol(4)),
  variableSymbol: optional('Variable symbol', 'vs', symbol()),
  specificSymbol: optional('Specific symbol', 'ss', symbol()),
  bic:            optional('Payee’s BIC', 'bic', fullBic, { rules: [bicMatchesIban('account')] }),
  dueDate:        required('Due date', 'date', date('YYYY-MM-DD'), { role: 'date', rules: [pastIsUnusual(CZECHIA), onBankingDay(CZECHIA)] }),
  message:        optional('Message', 'messageForRecipient', text(140)),
  note:           optional('Own note', 'comment', text(255), { role: 'note' }),
  name:           optional('Payee’s name', 'benefName', text(35)),
  street:         optional('Payee’s street', 'benefStreet', text(35)),
  town:           optional('Payee’s town', 'benefCity', text(35)),
  country:        optional('Payee’s country', 'benefCountry', country()),
  ...numbered('details', 4, (line) => optional(`Payment details ${line}`, `remittanceInfo${line}`, text(35))),
  charges:        optional('Charges', 'detailsOfCharges', code(CHARGES)),
  reason:         optional('Payment reason', 'paymentReason', digits(3, { exact: true }), { rules: [listedReason], headings: 'platebni titul' }),
  paymentType:    optional('Payment type', 'paymentType', code({ ...DOMESTIC_TYPES, ...EURO_TYPES })),
};

const MOST_BYTES = 2 * 1024 * 1024;
/** So few sound orders cannot fill a file. */
const FEW_ORDERS = 1000;

const FIO_FILE_SIZE = defineRule('fio-file-size', {
  title: 'File too large',
  sentence: '{{bank}} takes files of up to 2 MB, which is room for {{rows, number}} of these orders. Split the file.',
  concern: 'one-file',
});

function sizeFaults(_text: string, file: FileRecord, codec: FileCodec): Fault[] {
  if (file.level !== 'file' || file.children.length < FEW_ORDERS) return [];
  const encoder = new TextEncoder();
  let [bytes, rows] = [0, 0];
  for (const { record, part, text } of codec.pieces(file)) {
    if (record.held) continue;
    bytes += encoder.encode(text).length;
    if (bytes > MOST_BYTES) return [error(FIO_FILE_SIZE, { params: { rows: rows - 1 } })];
    if (record.level === 'row' && part === 'text') rows++;
  }
  return [];
}

const ENVELOPE =
  '<Import xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://www.fio.cz/schema/importIB.xsd">';

export const fioXml: Layout = {
  id: 'cz.fio.xml',
  kind: 'payments',
  direction: 'upload',
  bank: 'Fio banka',
  title: 'Domestic, euro and foreign orders (XML)',
  country: 'CZ',
  source: { document: 'Fio API bankovnictví, section 6.3', edition: 'version 1.7.1, 13 July 2021' },
  assumptions: [
    'The manual calls the currency that of the account. It is taken for the currency of the amount.',
    'A converted payment is domestic if it goes to a Czech bank in crowns, or stays within Fio. It is a euro payment if it goes in euros to a SEPA IBAN with shared charges, and otherwise foreign.',
    'The own account is taken for one in Czechia. The payment reason that a Slovak account needs for a euro payment above EUR 50,000 is not demanded.',
    'The manual lists fewer characters than its own examples use. Those of SWIFT are applied abroad, and those of Czech clearing at home.',
    'The bank’s schema was not at hand, so files are held to the manual’s tables, and the order of an order’s elements is not checked.',
  ],

  syntax: withRecordFaults(
    xml({ encodings: ['utf-8'], envelope: ENVELOPE, elements: { file: 'Orders', row: Object.keys(KINDS) } }),
    sizeFaults,
  ),
  extension: '.xml',
  recognise: ({ text }) =>
    /fio\.cz\/schema\/importIB/.test(text) || /<Orders>[^]*<(Domestic|T2|Foreign)Transaction>[^]*<accountFrom>/.test(text) ? 0.95 : 0,

  records: { row },
  rankOf: ({ kind }) => rankOf(kind),
  rules: [inSequence],
  variantOf: (order) => order.value('kind'),
  variants: ORDER_KINDS,
  implies: { 'client.bank': FIO_CODE },
  codecs: FIO_CODECS,

  example(today): NeutralRow[] {
    const own = '5873414774';
    const [dollars] = foreignExample(today, own);
    // prettier-ignore
    return [
      ...domesticExample(today, own).map((order) => ({ ...order, currency: 'CZK' })),
      { date: bankingDayFrom(today, CZECHIA, 1), 'debtor.account': own, amount: '960.35', currency: 'EUR', 'creditor.name': 'Spindelwerk Aue GmbH', 'creditor.account': 'DE89370400440532013000', message: 'Invoice 17' },
      { ...dollars, 'creditor.country': 'US', reason: '120' },
    ];
  },
};
