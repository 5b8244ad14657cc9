import { defineRule } from '../../../messages/define-rule';
import { expected, optional, required, type FieldType } from '../../../model/field';
import { offeredFix } from '../../../model/finding';
import type { Layout, RoleCodec } from '../../../model/layout';
import { fieldRule, rowRule } from '../../../model/rule';
import type { Sample } from '../../../model/syntax';
import { bankingDayBefore, bankingDayFrom, ENGLAND } from '../../../rules/calendars';
import { code, hundredths, identifier, text, unused } from '../../../rules/types';
import { accountNumber, BACS, modulus, sortCode } from '../domestic';
import { codeAndReference, inCapitals, textInCapitals } from './codecs';
import { ALL_CODES, CREDIT, directionOf } from './codes';
import { CONTRA_FIELDS, contraPresent } from './contra';
import { julianDay } from './julian-day';
import { isMultiDay, LABEL_FIELDS, LABEL_RULES, PROCESSING_DAY_RULES, VOLUME_FIELDS } from './labels';
import { bacsFit, isFromBarclays, isRecord } from './lines';
import { bacsFile } from './syntax';

const BACS_FALSE_CONTRA = defineRule('bacs-false-contra', {
  title: 'Neither payment nor contra',
  sentence:
    'The reference CONTRA is only for a line from your own account to itself with the code 17 or 99, and this line is not one. Change the reference, or correct the contra in the Source view.',
});

const notContra = fieldRule(BACS_FALSE_CONTRA, 'error', (reference) => /^CONTRA(?![A-Z])/i.test(reference));

const BACS_OWN_ACCOUNT = defineRule('bacs-own-account', {
  title: 'To and from the same account',
  sentence:
    'This row goes to the account that it comes from, and is counted as a payment. If it is a contra, its reference must be CONTRA.',
});

const toOtherAccount = rowRule(BACS_OWN_ACCOUNT, 'warning', 'account', (row) => {
  return row.has('account') && row.value('account') === row.value('ownAccount') && row.value('sortCode') === row.value('ownSortCode');
});

const BACS_RTI_FORM = defineRule('bacs-rti-form', {
  title: 'Not an RTI reference',
  sentence: 'An RTI reference is a slash and three capitals, digits or the signs . / and -, as in /A7X. Copy it from your payroll program.',
  concern: 'form',
});

const rtiForm = fieldRule(BACS_RTI_FORM, 'error', (found) => found.startsWith('/') && !/^\/[A-Z\d./-]{3}$/.test(found));

/** The field is free for other uses, and the slash marks it as HMRC's. */
const rtiReference: RoleCodec = {
  roles: ['bacs.rti'],
  keys: ['freeFormat'],
  read: (row) => ({ 'bacs.rti': row.value('freeFormat').startsWith('/') ? row.value('freeFormat') : undefined }),
  write: ({ 'bacs.rti': rti }) => ({ freeFormat: rti && (rti.startsWith('/') && rti.length !== 3 ? rti : `/${rti}`) }),
};

const BACS_MANDATE_REFERENCE = defineRule('bacs-mandate-reference', {
  title: 'Weak mandate reference',
  sentence:
    'An electronic mandate’s reference needs six letters or digits that are not all the same, and must not start with DDIC. Compare it with the mandate.',
  concern: 'form',
});

const mandateReference = fieldRule(BACS_MANDATE_REFERENCE, 'warning', (reference) => {
  const core = reference.replace(/[^A-Z\d]/gi, '');
  return core.length < 6 || new Set(core).size === 1 || reference.startsWith('DDIC');
});

const BACS_INSTRUCTION_AMOUNT = defineRule('bacs-instruction-amount', {
  title: 'Amount in a mandate instruction',
  sentence: 'A mandate instruction moves no money, so its amount must be zero. Set it to zero, or choose the code of a collection.',
});

const movesNothing = fieldRule(BACS_INSTRUCTION_AMOUNT, 'error', (amount) => amount !== '0.00' && { fix: offeredFix('0.00') });

const BACS_DAY_IN_DAILY_FILE = defineRule('bacs-day-in-daily-file', {
  title: 'Two processing days',
  sentence:
    'The file is for one processing day, but this row states another, which Bacs may not read. Check which is right, then clear this one.',
});

const agreesWithLabel = fieldRule(BACS_DAY_IN_DAILY_FILE, 'warning', (day, row) => {
  return row.has('processingDay') && !isMultiDay(row) && day !== row.value('processingDay') && { fix: offeredFix('') };
});

/** A date goes into a record only in a file whose records have their own. */
const ownDay: FieldType = {
  ...julianDay,
  write: (day, row) => (!row || isMultiDay(row) || row.has('recordDay') ? julianDay.write(day) : ''),
};

// prettier-ignore
const row = {
  sortCode:    required('Sort code', 'Destination sort code', sortCode(), { role: 'counterparty.bank' }),
  account:     required('Account number', 'Destination account number', accountNumber(), { role: 'counterparty.number', rules: [modulus('sortCode')] }),
  accountType: unused('Destination account type', 1, { initial: '0' }),
  code:        required('Bacs code', 'Transaction code', code(ALL_CODES), { initial: CREDIT }),
  ownSortCode: required('Own sort code', 'Originating sort code', sortCode(), { role: 'client.bank' }),
  ownAccount:  required('Own account', 'Originating account number', accountNumber(), { role: 'client.number', rules: [modulus('ownSortCode')] }),
  freeFormat:  optional('RTI reference', 'Free format', identifier(4), { rules: [rtiForm] }),
  amount:      required('Amount', 'Amount in pence', hundredths(11, { zeros: 'written' }), { role: 'amount', align: 'right' }),
  ownName:     expected('Own name', 'Service user’s name', textInCapitals, { offered: true }),
  reference:   optional('Reference', 'Service user’s reference', text(18), { rules: [notContra] }),
  name:        required('Account name', 'Destination account name', text(18)),
  recordDay:   optional('Processing day of the record', 'Processing date', ownDay, { role: 'date', align: 'right', rules: [agreesWithLabel, ...PROCESSING_DAY_RULES] }),
};

const moneyCodes = codeAndReference(CREDIT);

/** An instruction reads as a collection of nothing, which no other format takes. */
const codes: RoleCodec = {
  ...moneyCodes,
  read: (record) =>
    directionOf(record) === 'instruction' ? { type: 'debit', 'mandate.id': record.value('reference') } : moneyCodes.read(record),
};

// It names the payer's mandate, so no fix may shorten it.
const MANDATE = { need: 'required', type: identifier(18), characters: BACS } as const;

function recognise(sample: Sample): number {
  const fit = bacsFit(sample, (line) => isRecord(line.replace(/^(.{15})(0[NCS]|Z[45])/, `$1${CREDIT}`)));
  return isFromBarclays(sample) ? 0.6 * fit : fit;
}

export const bacs18: Layout = {
  id: 'gb.bacs18',
  kind: 'payments',
  direction: 'upload',
  bank: 'Bacs',
  title: 'Standard 18, with labels and contras',
  country: 'GB',
  source: { document: 'Public programs that read and write Bacs Standard 18' },
  inferred: 'It rests on other programs that read and write it, and not on the standard itself. Try a first file with your bank or bureau.',
  assumptions: [
    'The file states the processing day. A conversion treats a date as the pay day, and writes the banking day before. One program writes the pay day itself.',
    'A conversion writes one labelled file for each processing day, all in one submission. Files with a day in each record are read and edited. Split the batch by date if your bank takes only one file at a time.',
    'Each own account and day has a contra after its records: one for the payments and one for the collections. The totals and counts of UTL1 include the contras.',
    'UTL1 counts mandate instructions in positions 53 to 59, which one program leaves unused.',
    'Records with no labels at all are sound, since many banks add the labels and the contra themselves.',
    'A building society’s roll number is written as the reference.',
    'The rules on a mandate’s reference, on the expiry date and on the earliest processing day are general knowledge, so they only warn.',
    'A file from a sort code that starts with 20, or that names no own account, is taken for Barclays’ format.',
  ],

  syntax: bacsFile,
  extension: '.txt',
  recognise,

  records: { file: VOLUME_FIELDS, section: LABEL_FIELDS, group: CONTRA_FIELDS, row },
  uniform: { group: ['ownSortCode', 'ownAccount', 'recordDay'] },
  characters: BACS,
  rules: [
    ...LABEL_RULES,
    contraPresent,
    toOtherAccount,
    rowRule('required', 'error', 'recordDay', (record) => isMultiDay(record) && !record.has('recordDay')),
  ],
  variantOf: (record) => (directionOf(record) === 'credit' ? undefined : directionOf(record)),
  variants: {
    debit: { title: 'a collection', fields: { reference: MANDATE } },
    instruction: {
      title: 'a mandate instruction',
      fields: {
        reference: { ...MANDATE, rules: [mandateReference] },
        amount: { type: hundredths(11, { zeros: 'written', sign: 'zero-or-more' }), rules: [movesNothing] },
      },
    },
  },
  implies: { currency: 'GBP', priority: 'normal' },
  payDay: { of: (day) => bankingDayFrom(day, ENGLAND, 1), dateFor: ({ date }) => bankingDayBefore(date, ENGLAND) },
  codecs: [codes, inCapitals('counterparty.name', 'name'), inCapitals('client.name', 'ownName'), rtiReference],

  example(today) {
    const payer = { 'debtor.name': 'HARROWGATE LOOMS', 'debtor.bank': '107999', 'debtor.account': '88837491' };
    const shared = { ...payer, serviceUser: '123456', date: bankingDayFrom(today, ENGLAND, 1) };
    // prettier-ignore
    return [
      { ...shared, amount: '1842.17', 'creditor.name': 'MS R ADEYEMI', 'creditor.bank': '089999', 'creditor.account': '66374958', reference: 'WAGES', 'bacs.rti': '/A7X' },
      { ...shared, amount: '310.00', 'creditor.name': 'CALDER PACKAGING', 'creditor.bank': '202959', 'creditor.account': '63748472', reference: 'INVOICE 2291' },
    ];
  },
};
