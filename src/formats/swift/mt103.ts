import { defineRule } from '../../messages/define-rule';
import { numbered, numberedKeys, optional, required } from '../../model/field';
import type { Layout } from '../../model/layout';
import { fieldRule } from '../../model/rule';
import { SWIFT } from '../../rules/characters';
import { inLines, SWIFT_CHARGES, swiftCharges } from '../../rules/codecs';
import { distinct, matching } from '../../rules/common';
import { pastIsUnusual } from '../../rules/dates';
import { code, currency, date, text } from '../../rules/types';
import { lineFile } from '../../syntax/lines';
import { linesTag, repeatedTag, startOfPayment, tagNamesIn, type MessageStructure } from '../../syntax/tags';
import { customerRoles } from './customers';
import { foreignPayments, GERMAN_PAYER } from './example';
import * as swift from './fields';
import { institutionRoles } from './institutions';
import { inOrderOf, instructionRules, urgency } from './instructions';
import { messagesOf, messageTypesIn, orderedPart } from './message-file';
import { BANKS, INSTRUCTIONS, MT103_RULES, payee, payer } from './mt103-rules';
import { SWIFT_PATTERN, unlike } from './options';

const OPERATIONS = { CRED: 'Credit transfer', CRTS: 'Test message', SPAY: 'SWIFTPay', SPRI: 'Priority service', SSTD: 'Standard service' };
const LINE = { rules: [swift.plainStart] };
const [MESSAGE, REPORTING] = [numberedKeys('message', 4), numberedKeys('reporting', 3)];

const SWIFT_TIME = defineRule('swift-time', {
  title: 'Time misspelt',
  sentence: 'A time indication is a code, a time and its offset, as in /CLSTIME/0915+0100. Correct it.',
});

const SWIFT_CHARGE = defineRule('swift-charge', {
  title: 'Charge misspelt',
  sentence: 'A charge is a currency and an amount with a decimal comma, as in EUR12,50. Correct it.',
});

const SWIFT_CODE_WORD = defineRule('swift-code-word', {
  title: 'Code word missing',
  sentence:
    'A note to the bank starts with a code between slashes, such as /ACC/, and goes on after “//”. Without that it may be handled by hand.',
});

const typeFits = fieldRule(SWIFT_PATTERN, 'error', (type) => /[^A-Z\d]/.test(type) && unlike('K90'));

// prettier-ignore
const row = {
  ...swift.blockFields,
  reference:          required('Reference', ':20:', text(16), { role: 'reference', rules: [swift.slashesInside], initial: swift.newReference, unique: true }),
  times:              optional('Time indications', ':13C:', text(), { characters: null, rules: [matching(SWIFT_TIME, /^(\/[A-Z\d]{1,8}\/([01]\d|2[0-3])[0-5]\d[+-](0\d|1[0-3])[0-5]\d(; *|$))+$/)] }),
  operation:          required('Bank operation', ':23B:', code(OPERATIONS), { initial: 'CRED' }),
  instructions:       optional('Instruction codes', ':23E:', text(), { characters: null, rules: [...instructionRules(INSTRUCTIONS), inOrderOf(INSTRUCTIONS)] }),
  transactionType:    optional('Transaction type', ':26T:', text(3, { min: 3 }), { rules: [typeFits] }),
  valueDate:          required('Value date', ':32A:', date('YYMMDD'), { role: 'date', rules: [pastIsUnusual()] }),
  currency:           required('Currency', ':32A:', currency(), { role: 'currency' }),
  amount:             required('Amount', ':32A:', swift.swiftAmount(), { role: 'amount' }),
  instructedCurrency: optional('Instructed currency', ':33B:', currency()),
  instructedAmount:   optional('Instructed amount', ':33B:', swift.swiftAmount('instructedCurrency')),
  rate:               optional('Exchange rate', ':36:', swift.swiftRate(), { role: 'exchange.rate' }),
  ...payer.fields,
  ...Object.fromEntries(Object.values(BANKS).flatMap((bank) => Object.entries(bank.fields))),
  ...payee.fields,
  ...numbered('message', 4, (line) => optional(`Message ${line}`, ':70:', text(35), LINE)),
  charges:            required('Charges', ':71A:', code(SWIFT_CHARGES), { initial: 'SHA' }),
  senderCharges:      optional('Sender’s charges', ':71F:', text(), { characters: null, rules: [matching(SWIFT_CHARGE, /^([A-Z]{3}(?![\d,]{16})\d+,\d*(; *|$))+$/)] }),
  receiverCharges:    optional('Receiver’s charges', ':71G:', text(18), { rules: [matching(SWIFT_CHARGE, /^[A-Z]{3}\d+,\d*$/)] }),
  ...numbered('information', 6, (line) => optional(`Note to the bank ${line}`, ':72:', text(35), { rules: [matching(SWIFT_CODE_WORD, line === 1 ? /^\/\w{1,8}\// : /^\/\w{0,8}\//, 'warning')] })),
  ...numbered('reporting', 3, (line) => optional(`Regulatory reporting ${line}`, ':77B:', text(35), LINE)),
};

const tags = [
  linesTag('20', 'reference'),
  repeatedTag('13C', 'times'),
  linesTag('23B', 'operation'),
  repeatedTag('23E', 'instructions'),
  linesTag('26T', 'transactionType'),
  swift.dateAndAmountTag('valueDate'),
  swift.amountTag('33B', 'instructedCurrency', 'instructedAmount'),
  linesTag('36', 'rate'),
  payer.tag,
  ...Object.values(BANKS).map((bank) => bank.tag),
  payee.tag,
  linesTag('70', ...MESSAGE),
  linesTag('71A', 'charges'),
  repeatedTag('71F', 'senderCharges'),
  linesTag('71G', 'receiverCharges'),
  linesTag('72', ...numberedKeys('information', 6)),
  linesTag('77B', ...REPORTING),
];

/** A reference that is only out of place within its message opens no new one. */
const startOf: MessageStructure['startOf'] = (name, place) => {
  const { seen, next = '' } = place;
  const isLate = name === '20' && !seen.has(name) && !(seen.has('32A') && ['13C', '23B', '32A'].includes(next));
  return isLate ? undefined : startOfPayment(name, place);
};

export const mt103: Layout = {
  id: 'swift.mt103',
  kind: 'payments',
  direction: 'upload',
  bank: 'SWIFT',
  title: 'Customer credit transfers (MT103)',
  source: { document: 'SWIFT Standards MT, Category 1: MT 103 Single Customer Credit Transfer' },
  assumptions: [
    'A message gets header blocks only when the BICs of its sender and receiver are given.',
    'The rules that depend on the countries of the sending and receiving banks are left to those banks.',
    'Sender’s charges are normally added by the bank, so their absence under BEN only warns.',
  ],

  syntax: lineFile({
    ...swift.SWIFT_FILE,
    ...messagesOf('103', { opening: 'row', firstTags: ['20', '13C', '23B'], startOf, stray: 'unknown' }),
    parts: { row: orderedPart({ tags, ignored: /^(51A|77T)$/, blocks: '103', end: swift.closingLine }) },
  }),
  extension: '.fin',
  recognise({ text: sample, lines }) {
    const [types, names] = [messageTypesIn(sample), tagNamesIn(lines)];
    if (types.length > 0) return types.includes('103') ? 0.65 : 0;
    if (!names.has('32A')) return 0;
    if (names.has('23B')) return 0.65;
    return ['50A', '50F', '50K'].some((name) => names.has(name)) ? 0.4 : 0.2;
  },

  records: { row },
  characters: SWIFT,
  rules: [...MT103_RULES, distinct('reference', 'warning')],
  implies: { type: 'transfer' },
  codecs: [
    customerRoles('debtor', payer),
    customerRoles('creditor', payee),
    institutionRoles('debtor', BANKS.payerBank, { byName: true }),
    institutionRoles('creditor', BANKS.payeeBank, { byName: true }),
    inLines('message', MESSAGE, 35),
    swiftCharges('charges'),
    urgency('SDVA'),
  ],

  example: (today) => foreignPayments(today, GERMAN_PAYER),
};
