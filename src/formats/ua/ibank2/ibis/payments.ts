import { defineRule } from '../../../../messages/define-rule';
import type { Clock } from '../../../../model/day';
import { expected, optional, required, type FieldOptions, type FieldType } from '../../../../model/field';
import type { FileNaming, Layout } from '../../../../model/layout';
import type { Role } from '../../../../model/payment';
import { fieldRule } from '../../../../model/rule';
import type { Syntax } from '../../../../model/syntax';
import { inCodes } from '../../../../rules/codecs';
import { matching, onlyCurrency } from '../../../../rules/common';
import { pastIsUnusual } from '../../../../rules/dates';
import { looksLikeIban } from '../../../../rules/iban';
import { currencyNumber } from '../../../../rules/numeric-codes';
import { shareOf } from '../../../../rules/recognition';
import { code, date, digits, hundredths, identifier, text } from '../../../../rules/types';
import { delimited } from '../../../../syntax/delimited';
import { asLatin1 } from '../../../../syntax/encoding/code-pages';
import { filled } from '../../../../syntax/lines';
import { CLIENT, inRole, SUPPLIER, TRADER, type ExampleParty } from '../examples';
import { ACCOUNT, asTaxCode, bankOf, heldAt, MFO, mfoUnlessIban, fitForSep, numberAs } from '../fields';
import { IBANK2 } from '../system';

const KINDS = code({ 1: 'Payment order', 11: 'Payment request' });
const withoutZero = (found: string): string => found.replace(/^0(?=1$)/, '');

/** The table of fields gives an order as 1, and the table of kinds as 01. */
const KIND: FieldType = {
  ...KINDS,
  read: (found, own) => KINDS.read(withoutZero(found), own),
  check: (found, own) => KINDS.check(withoutZero(found), own),
};

const ZERO = code({ 0: 'Always 0' });
const NO_CLIENT_CODE = 'NNNN';

const dayAndTime = ({ today, time }: Clock): string => today.slice(8) + time.slice(0, 5).replace(':', '');

const IBIS_CLIENT_CODE = defineRule('ibis-client-code', {
  title: 'Client’s code',
  sentence: 'The {{field}} goes into the file’s name, and takes only Latin letters and digits. Ask the bank for it.',
  concern: 'form',
});

const IBIS_IBAN = defineRule('ibis-iban', {
  title: 'IBAN in a field of 14 digits',
  sentence: 'The IBIS format has 14 digits for the {{field}}, and its description predates IBANs. Ask the bank whether it takes one there.',
  concern: 'form',
});

function accountAt(mfoKey: string, role: Role): FieldOptions {
  const { rules = [] } = heldAt(mfoKey);
  return { role, rules: [...rules, fieldRule(IBIS_IBAN, 'warning', looksLikeIban)] };
}

// prettier-ignore
const file = {
  created:    optional('Day and time in the file’s name', 'ddhhmm', digits(6, { exact: true }), { part: 'file-name', initial: dayAndTime }),
  clientCode: expected('Client’s code at the bank', 'NNNN', identifier(4, { min: 4 }), { part: 'file-name', rules: [matching(IBIS_CLIENT_CODE, /^[A-Za-z\d]+$/)] }),
};

// prettier-ignore
const row = {
  marker:       optional('Opening field', '0', ZERO, { initial: '0', technical: true }),
  kind:         required('Kind of document', '1', KIND, { initial: '1' }),
  number:       required('Document number', '2', digits(10), { initial: ({ position }) => String(position), unique: true }),
  documentDate: required('Document date', '3', date('YYYYMMDD'), { role: 'date', initial: ({ today }) => today, rules: [pastIsUnusual()] }),
  payerMfo:     optional('Payer’s MFO', '4', MFO, bankOf('payerAccount', 'debtor.bank')),
  payeeMfo:     optional('Payee’s MFO', '5', MFO, bankOf('payeeAccount', 'creditor.bank')),
  payerAccount: required('Payer’s account', '6', ACCOUNT, accountAt('payerMfo', 'debtor.account')),
  payeeAccount: required('Payee’s account', '7', ACCOUNT, accountAt('payeeMfo', 'creditor.account')),
  amount:       required('Amount', '8', hundredths(12), { role: 'amount' }),
  cashSymbol:   optional('Cash symbol', '9', ZERO, { initial: '0', technical: true }),
  payeeName:    required('Payee’s name', '10', text(40), { role: 'creditor.name' }),
  purpose:      required('Purpose', '12', text(160), { role: 'message' }),
  serviceDate:  optional('Date of the service', '13', date('DDMMYYYY')),
  acceptance:   optional('Kind of acceptance', '14', code({ 1: 'Kind 1', 2: 'Kind 2', 3: 'Kind 3' })),
  paymentCode:  optional('Payment code', '15', digits(3)),
  transmission: optional('Transmission flag', '16', digits(1)),
  payeeTaxCode: required('Payee’s tax code', '17', digits(14), asTaxCode('creditor.taxId')),
  currency:     optional('Currency', '18', currencyNumber({ anyZeros: true }), { role: 'currency', rules: [onlyCurrency('UAH')] }),
};

const cells = delimited({
  separator: '·',
  quotes: 'never',
  closingSeparator: true,
  encodings: ['windows-1251', 'cp1125'],
  encodingAssumed: true,
  lineEnd: '\r\n',
});

const ENCODING_BY_SEPARATOR: Readonly<Record<string, string>> = { '\xb7': 'windows-1251', '\xfa': 'cp1125' };

/** The separator is a letter in other code pages, and so frequent that it would mislead a guess. Its own byte tells the encoding. */
const syntax: Syntax = {
  ...cells,
  read(files, shape, encoding) {
    const [, separator = ''] = /^\d?(.)\d*\1/m.exec(asLatin1(files[0]?.bytes.subarray(0, 1000) ?? new Uint8Array())) ?? [];
    return cells.read(files, shape, encoding ?? ENCODING_BY_SEPARATOR[separator]);
  },
};

/** For the same reason, the sample may have any character beyond ASCII for a separator. */
function isIbisLine(line: string): boolean {
  // After a spreadsheet: two codes, a number, a date and two MFOs.
  if (/^"?\d"?([;,\t·])"?\d\d?"?\1[^;,\t·]{0,12}\1"?20\d{6}"?(\1"?\d{6}"?){2}\1/.test(line)) return true;
  const separator = /^"?\d?([^\s\0-\x7f])\d*\1/.exec(line)?.[1];
  // No-break spaces, which indent a line or group digits, are a letter in a DOS code page.
  if (line.split(';').length > 5) return false;
  return separator !== undefined && line.split(separator).length > 10 && line.split(separator).filter(Boolean).length > 3;
}

/** The client's code of four characters straddles the dot. */
const naming: FileNaming = {
  write(header) {
    const client = header.value('clientCode') || NO_CLIENT_CODE;
    return [`r${header.value('created') || dayAndTime(header)}${client.slice(0, 1)}.${client.slice(1)}`];
  },
  read(name) {
    const [, created = '', dotted = ''] = /^r(\d{6})([a-z\d]\.[a-z\d]{3})$/i.exec(name) ?? [];
    const clientCode = dotted.replace('.', '');
    return filled({
      created: /^(0[1-9]|[12]\d|3[01])([01]\d|2[0-3])[0-5]\d$/.test(created) ? created : undefined,
      clientCode: clientCode === NO_CLIENT_CODE ? undefined : clientCode,
    });
  },
};

const withOldNumber = (party: ExampleParty): ExampleParty => ({ ...party, account: party.account.slice(10).replace(/^0+/, '') });

export const ibisPayments: Layout = {
  ...IBANK2,
  id: 'ua.ibank2.ibis-payments',
  kind: 'payments',
  direction: 'upload',
  title: 'IBIS payment orders and requests',
  assumptions: [
    'The document predates IBANs, and gives an account 14 digits. An IBAN there only warns, and its MFO may be left out.',
    'The document names no encoding. New files are in Windows-1251, as the system’s other imports are; CP1125 is read too.',
    'In a request the payer is the side debited, as the table of fields says, although the document’s example has the client there.',
  ],

  syntax,
  extension: '.000',
  naming,
  recognise: ({ lines }) => Math.sqrt(shareOf(lines.slice(0, 50), isIbisLine)),

  records: { file, row: fitForSep(row) },
  rules: mfoUnlessIban({ payerMfo: 'payerAccount', payeeMfo: 'payeeAccount' }),
  implies: { currency: 'UAH' },
  codecs: [
    numberAs('number', /^\d{1,10}$/),
    inCodes('type', 'kind', [
      ['1', 'transfer'],
      ['11', 'debit'],
    ]),
  ],

  example(today) {
    const shared = {
      date: today,
      type: 'transfer',
      clientCode: '2046',
      'debtor.account': withOldNumber(CLIENT).account,
      'debtor.bank': CLIENT.bank,
    };
    return [
      { ...shared, amount: '86400.00', ...inRole('creditor', withOldNumber(SUPPLIER)), message: 'За пшеницю, рахунок №284, у т.ч. ПДВ' },
      { ...shared, amount: '5130.50', ...inRole('creditor', withOldNumber(TRADER)), message: 'За ремонт ваг, акт №19, без ПДВ' },
    ];
  },
};
