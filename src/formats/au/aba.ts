import { defineRule } from '../../messages/define-rule';
import { expected, optional, required, type Control, type FieldOptions } from '../../model/field';
import type { Layout, RoleCodec } from '../../model/layout';
import type { Row } from '../../model/row';
import { fileRule, rowRule } from '../../model/rule';
import type { Sample } from '../../model/syntax';
import { amountOf, balancing, type Side } from '../../rules/balancing';
import { bankingDayFrom } from '../../rules/calendars';
import { matching } from '../../rules/common';
import { onBankingDay, pastIsUnusual } from '../../rules/dates';
import { shareOf } from '../../rules/recognition';
import { code, constant, count, date, digits, hundredths, identifier, text, unused } from '../../rules/types';
import { abaSyntax, DEBIT } from './aba-syntax';
import { AUSTRALIA, BECS, bsb } from './domestic';

const CODES = {
  [DEBIT]: 'Direct debit',
  50: 'Payment',
  51: 'Interest on government securities',
  52: 'Family allowance',
  53: 'Wages',
  54: 'Pension',
  55: 'Allotment',
  56: 'Dividend',
  57: 'Interest on debentures',
};

const INDICATORS = {
  N: 'New or changed account',
  T: 'Under a negotiation authority',
  W: 'Dividend to a treaty country',
  X: 'Dividend to another country',
  Y: 'Interest to a non-resident',
};

const sideIn = (found: string): Side => (found === DEBIT ? 'debit' : 'credit');
const balance = balancing(
  (row) => sideIn(row.value('code')),
  (group) => (group.has('balancing') ? sideIn(group.value('balancing')) : undefined),
);

const netTotal: Control = {
  rule: 'control-total',
  severity: 'error',
  expected(group) {
    const [credits, debits] = [balance.sumOf(group, 'credit'), balance.sumOf(group, 'debit')];
    return credits === undefined || debits === undefined ? undefined : amountOf(credits > debits ? credits - debits : debits - credits);
  },
};

const recordCount: Control = {
  rule: 'control-count',
  severity: 'error',
  expected: (group) => String(group.rowCount + Number(group.has('balancing'))),
};

const ABA_ACCOUNT_FORM = defineRule('aba-account-form', {
  title: 'Not an account number',
  sentence: 'The {{field}} may have digits, letters and hyphens, and cannot be all zeros. Compare it with the original.',
  concern: 'shape',
});

const ABA_BANK_LETTERS = defineRule('aba-bank-letters', {
  title: 'Not a bank’s abbreviation',
  sentence: 'The {{field}} must be three capitals, such as ANZ, CBA, NAB or WBC. Ask your bank which it uses.',
  concern: 'form',
});

const ABA_WITHHOLDING = defineRule('aba-withholding', {
  title: 'Tax withheld missing',
  sentence: 'A payment marked W, X or Y must state the tax withheld. Give the amount, or clear the mark.',
  concern: 'form',
});

const ABA_SEVERAL_BATCHES = defineRule('aba-several-batches', {
  title: 'Several batches in one file',
  sentence: 'The file has several batches, and many banks take only one. Split it by date, unless you know that yours takes more.',
  concern: 'form',
});

const account = identifier(9);
const accountForm = matching(ABA_ACCOUNT_FORM, /^(?=.*[1-9])[A-Za-z\d -]+$/);
const cents = (width: number): ReturnType<typeof hundredths> => hundredths(width, { zeros: 'demanded', sign: 'zero-or-more' });
const shortName = (record: Row): string => record.value('userName').slice(0, 16).trim();
const TRAILER = { part: 'trailer' } as const;
const following = (key: string): FieldOptions => ({ ...TRAILER, initial: balance.initial((group) => group.value(key)) });

// prettier-ignore
const group = {
  headerType:            constant('Record type', 'Record Type 0', '0'),
  fundsBsb:              optional('BSB in the header', 'BSB', { ...bsb, check: () => undefined }),
  fundsAccount:          optional('Account in the header', 'Account', account, { align: 'right' }),
  headerGap1:            unused('Reserved', 1),
  reel:                  required('Sequence number', 'Reel Sequence Number', digits(2, { exact: true }), { initial: '01', technical: true }),
  bankLetters:           required('Bank’s abbreviation', 'Name of User Financial Institution', identifier(3), { rules: [matching(ABA_BANK_LETTERS, /^[A-Z]{3}$/)] }),
  headerGap2:            unused('Reserved', 7),
  userName:              required('Own name', 'User Name', text(26), { role: 'client.name' }),
  userId:                required('Direct Entry user id', 'User Identification Number', digits(6, { exact: true })),
  description:           required('Description', 'Description of Entries', text(12), { initial: 'PAYMENTS', offered: true }),
  processingDate:        required('Processing date', 'Date to be Processed', date('DDMMYY'), { role: 'date', rules: [pastIsUnusual(AUSTRALIA), onBankingDay(AUSTRALIA)] }),
  processingTime:        optional('Processing time', 'Time to be Processed', digits(4, { exact: true })),
  headerGap3:            unused('Reserved', 36),
  balancing:             optional('Balancing entry', 'Transaction Code', code({ [DEBIT]: 'Debit of your account', 50: 'Credit of your account' }), { ...TRAILER, offered: true }),
  balancingBsb:          optional('Balancing entry’s BSB', 'BSB', bsb, following('ownBsb')),
  balancingAccount:      optional('Balancing entry’s account', 'Account', account, following('ownAccount')),
  balancingAmount:       optional('Balancing entry’s amount', 'Amount', cents(10), { ...TRAILER, control: balance.amount }),
  balancingName:         optional('Balancing entry’s name', 'Account Title', text(32), following('userName')),
  balancingReference:    optional('Balancing entry’s reference', 'Lodgement Reference', text(18), following('description')),
  balancingTraceBsb:     optional('Balancing entry’s trace BSB', 'Trace BSB', bsb, { ...following('ownBsb'), technical: true }),
  balancingTraceAccount: optional('Balancing entry’s trace account', 'Trace Account', account, { ...following('ownAccount'), technical: true }),
  balancingRemitter:     optional('Balancing entry’s remitter', 'Remitter', text(16), { ...TRAILER, initial: balance.initial(shortName), technical: true }),
  trailerType:           constant('Record type', 'Record Type 7', '7', TRAILER),
  trailerBsb:            constant('Filler', 'BSB Format Filler', '999-999', TRAILER),
  trailerGap1:           unused('Reserved', 12, TRAILER),
  netTotal:              required('Net total', 'Net Total Amount', cents(10), { ...TRAILER, control: netTotal }),
  creditTotal:           expected('Total of credits', 'Credit Total Amount', cents(10), { ...TRAILER, control: balance.total('credit') }),
  debitTotal:            expected('Total of debits', 'Debit Total Amount', cents(10), { ...TRAILER, control: balance.total('debit') }),
  trailerGap2:           unused('Reserved', 24, TRAILER),
  recordCount:           required('Number of records', 'Count of Type 1 Records', count(6, { zeros: true }), { ...TRAILER, control: recordCount }),
  trailerGap3:           unused('Reserved', 40, TRAILER),
};

// prettier-ignore
const row = {
  recordType:  constant('Record type', 'Record Type 1', '1'),
  bsb:         required('BSB', 'BSB', bsb, { role: 'counterparty.bank' }),
  account:     required('Account number', 'Account', account, { role: 'counterparty.number', align: 'right', rules: [accountForm] }),
  indicator:   optional('Indicator', 'Indicator', code(INDICATORS)),
  code:        required('Transaction code', 'Transaction Code', code(CODES)),
  amount:      required('Amount', 'Amount', hundredths(10, { zeros: 'demanded' }), { role: 'amount', align: 'right' }),
  name:        required('Account name', 'Account Title', text(32), { role: 'counterparty.name' }),
  reference:   expected('Reference', 'Lodgement Reference', text(18)),
  ownBsb:      required('Own BSB', 'Trace BSB', bsb, { role: 'client.bank' }),
  ownAccount:  required('Own account', 'Trace Account', account, { role: 'client.number', align: 'right', rules: [accountForm] }),
  remitter:    required('Name shown to the other party', 'Remitter', text(16), { initial: shortName }),
  withholding: optional('Tax withheld', 'Amount of Withholding Tax', cents(8), { initial: '0.00', align: 'right' }),
};

const codeAndReference: RoleCodec = {
  roles: ['type', 'reference'],
  keys: ['code', 'reference'],
  read: (payment) => ({ type: payment.value('code') === DEBIT ? 'debit' : 'transfer', reference: payment.value('reference') }),
  write: ({ type, purpose, reference, message }) => ({
    code: type === 'debit' ? DEBIT : purpose === 'SALA' ? '53' : '50',
    reference: (reference ?? message)?.replaceAll('\n', ' '),
  }),
};

const ABA_OTHER_OWN_ACCOUNT = defineRule('aba-other-own-account', {
  title: 'Two accounts of your own',
  sentence: 'This row names your account {{value}}, but the batch is booked on {{account}}. Check which is right, and change the other.',
});

function bookedElsewhere(payment: Row): { params: { account: string } } | undefined {
  const spelt = (prefix: string): string => `${payment.value(`${prefix}Bsb`)} ${payment.value(`${prefix}Account`)}`;
  const bare = (prefix: string): string => spelt(prefix).replace(/ 0+|[ -]/g, '');
  const other = ['balancing', 'funds'].find((prefix) => /^\d{6} ./.test(spelt(prefix)) && bare(prefix) !== bare('own'));
  return other ? { params: { account: spelt(other) } } : undefined;
}

const SIGNS = [/^1\d{3}-\d{3}/, /^1.{17}(13|5[0-7])\d{10}/, /^1.{79}\d{3}-\d{3}/];

function recognise({ lines }: Sample): number {
  const details = lines.filter((line) => !/^[07]/.test(line));
  const isFramed = lines.some((line) => /^0.{17}\d\d[A-Z]{3} {7}|^7999-999/.test(line));
  return Math.max(isFramed ? 0.85 : 0, 0.95 * shareOf(details, (line) => SIGNS.filter((sign) => sign.test(line)).length >= 2));
}

export const aba: Layout = {
  id: 'au.aba',
  kind: 'payments',
  direction: 'upload',
  bank: 'ABA',
  title: 'Australian payments and direct debits (Cemtex)',
  country: 'AU',
  source: { document: 'Direct Entry files as mjec/aba and kncept/aba-cemtex describe them' },
  inferred: 'The fields are known from other programs that read and write the format, and not from the clearing system’s own procedures.',
  assumptions: [
    'A batch’s last record is its balancing entry if it is on the client’s own account and goes the other way. It is not shown as a row, and its amount follows edits.',
    'Banks differ on what follows the header’s first character. Where it is an account, that is held against the rows’ own.',
    'A new file has a balancing entry only if one is chosen, since some banks demand it and others add their own.',
    'One source demands a reference and the other does not, so a missing one warns. So do a short line and several batches in a file.',
    'One source allows 500 records unless the bank agrees to more. That is not checked, nor whether a BSB exists.',
  ],

  syntax: abaSyntax,
  extension: '.aba',
  recognise,

  records: { group, row },
  characters: BECS,
  rules: [
    ...balance.rules(group),
    rowRule(
      ABA_WITHHOLDING,
      'error',
      'withholding',
      (payment) => /[WXY]/.test(payment.value('indicator')) && !/[1-9]/.test(payment.text('withholding')),
    ),
    rowRule(ABA_OTHER_OWN_ACCOUNT, 'warning', 'ownAccount', bookedElsewhere),
    fileRule(ABA_SEVERAL_BATCHES, 'warning', undefined, (file) => file.within('group').length > 1),
  ],
  implies: { currency: 'AUD' },
  codecs: [codeAndReference],

  example(today) {
    const payer = {
      date: bankingDayFrom(today, AUSTRALIA, 1),
      'client.name': 'Wattle Joinery',
      'client.bank': '083004',
      'client.account': '615204877',
      bankLetters: 'NAB',
      userId: '418362',
    };
    return [
      {
        ...payer,
        amount: '2840.50',
        'counterparty.name': 'Murray Timber Pty Ltd',
        'counterparty.bank': '062184',
        'counterparty.account': '10473958',
        reference: 'INV 4471',
      },
      {
        ...payer,
        amount: '612.00',
        'counterparty.name': 'Harbour Freight Co',
        'counterparty.bank': '013257',
        'counterparty.account': '290846113',
        reference: 'INV 90312',
      },
    ];
  },
};
