import { optional, required, type FieldType } from '../../../model/field';
import type { Layout, RoleCodec } from '../../../model/layout';
import type { Sample } from '../../../model/syntax';
import { sameThroughout } from '../../../rules/common';
import { sequenceNumber } from '../../../rules/controls';
import { knownBank } from '../../../rules/iban';
import { shareOf } from '../../../rules/recognition';
import { code, date, digits, hundredths, text } from '../../../rules/types';
import { fixedWidth } from '../../../syntax/fixed-width';
import { amongOthers } from '../../codes';
import { CERTIS, constantSymbol, domesticExample, keptUpTo, numberChecksum, prefixChecksum, splitAccount, symbol } from '../domestic';
import { dueDateRules, OWN_BANK, plainNaming, PPF_CODE, PPF_IMPORT } from './bank';
import { GEMINI_FILE, lineNumber, paddedNumber, paddedPrefix, spaces } from './gemini';

const PADDED = { zeros: 'demanded' } as const;
const DIRECTIONS: Readonly<Record<string, string>> = { 11: 'transfer', 32: 'debit' };

export const orderType = (own: FieldType): FieldType => amongOthers(own, (found) => Object.hasOwn(DIRECTIONS, found));

// prettier-ignore
const row = {
  line:           optional('Line number', 'Serial number of the line', lineNumber, { control: sequenceNumber() }),
  messageType:    optional('Order type', 'Message type', orderType(code({ 11: 'Payment' })), { initial: '11', technical: true }),
  created:        optional('Date created', 'Date of creating the file', date('YYMMDD'), { initial: (order) => order.today }),
  clientBank:     required('Own bank code', 'Bank’s code', OWN_BANK.type, OWN_BANK),
  gap1:           spaces(19, 3),
  bank:           required('Payee’s bank code', 'Beneficiary’s bank code', digits(4, { exact: true }), { role: 'counterparty.bank', rules: [knownBank('CZ')] }),
  gap2:           spaces(26, 3),
  amount:         required('Amount', 'Amount in CZK', hundredths(15, { zeros: 'written' }), { role: 'amount', align: 'right' }),
  dueDate:        optional('Due date', 'Maturity Date', date('YYMMDD'), { role: 'date', rules: dueDateRules }),
  constantSymbol: optional('Constant symbol', 'Constant Symbol', constantSymbol(10, PADDED), { role: 'symbol.constant' }),
  variableSymbol: optional('Variable symbol', 'Credit Variable Symbol', symbol(PADDED), { role: 'symbol.variable' }),
  specificSymbol: optional('Specific symbol', 'Credit Specific Symbol', symbol(PADDED), { role: 'symbol.specific' }),
  clientPrefix:   optional('Own account prefix', 'Prefix of your account number', paddedPrefix, { rules: [prefixChecksum] }),
  clientAccount:  required('Own account', 'Your account number', paddedNumber, { rules: [numberChecksum] }),
  prefix:         required('Payee’s account prefix', 'Beneficiary’s account number prefix', paddedPrefix, { rules: [prefixChecksum] }),
  account:        required('Payee’s account', 'Beneficiary’s account number', paddedNumber, { rules: [numberChecksum], align: 'right' }),
  message:        optional('Message', 'Message for Beneficiary', text(140), { role: 'message' }),
  clientName:     optional('Own name', 'Your account name', text(20), { role: 'client.name' }),
  name:           optional('Payee’s name', 'Beneficiary’s account name', text(20), { role: 'counterparty.name' }),
  ownVariable:    optional('Own variable symbol', 'Debit Variable Symbol', symbol(PADDED)),
  ownSpecific:    optional('Own specific symbol', 'Debit Specific Symbol', symbol(PADDED)),
  note:           optional('Own note', 'Information for Payer', text(140), { role: 'note', rules: [keptUpTo(50)] }),
};

/** A line of the other type is at fault, yet it is shown as what it says it is. The type may be left out. */
export const directionOr = (usual: 'transfer' | 'debit'): RoleCodec => ({
  roles: ['type'],
  keys: ['messageType'],
  read: (order) => ({ type: DIRECTIONS[order.value('messageType')] ?? usual }),
  write: () => ({}),
});

export const ACCOUNTS = [splitAccount('client', 'clientPrefix', 'clientAccount'), splitAccount('counterparty', 'prefix', 'account')];

/** Payments and direct debits differ only in the message type. */
export function geminiFit({ lines }: Sample, messageType: string): number {
  const orders = lines.filter(
    (line) => line.length > 85 && /^[\d ]{18} {3}.{4} {3}[\d ,.]{15}/.test(line) && /\d{4}/.test(line.slice(14, 25)),
  );
  if (orders.length < lines.length / 2 || orders.length === 0) return 0;
  return 0.5 + 0.45 * shareOf(orders, (line) => line.slice(6, 8) === messageType);
}

/** Most lines name PPF banka as the client's, or no bank that can be read. */
export const isFromPpf = ({ lines }: Sample): boolean =>
  shareOf(lines, (line) => /^.{14}\d{4}/.test(line) && line.slice(14, 18) !== PPF_CODE) <= 0.5;

export const ppfGeminiDomestic: Layout = {
  ...PPF_IMPORT,
  id: 'cz.ppf.gemini-domestic',
  kind: 'payments',
  title: 'Domestic payments (Gemini 4.1)',
  assumptions: ['Positions 1 to 43 are as in the table for direct debits, with the message type 11 of the bank’s examples.'],

  syntax: fixedWidth(GEMINI_FILE),
  extension: '.txt',
  naming: plainNaming('.txt'),
  recognise: (sample) => geminiFit(sample, '11'),

  records: { row },
  characters: CERTIS,
  rules: [sameThroughout('created')],
  implies: { currency: 'CZK', 'client.bank': PPF_CODE },
  codecs: [directionOr('transfer'), ...ACCOUNTS],
  example: (today) => domesticExample(today, '5873414774'),
};
