import { defineRule } from '../../messages/define-rule';
import { numbered, numberedKeys, optional, required } from '../../model/field';
import type { Layout } from '../../model/layout';
import { SWIFT } from '../../rules/characters';
import { inLines, SWIFT_CHARGES, swiftCharges } from '../../rules/codecs';
import { distinct, matching } from '../../rules/common';
import { pastIsUnusual } from '../../rules/dates';
import { bic, code, currency, date, identifier, text } from '../../rules/types';
import { lineFile } from '../../syntax/lines';
import { linesTag, repeatedTag, tagNamesIn, tagPart, type MessageStructure } from '../../syntax/tags';
import { customerRoles } from './customers';
import { foreignPayments, GERMAN_PAYER } from './example';
import * as swift from './fields';
import { institutionRoles, SWIFT_PARTY_IDENTIFIER } from './institutions';
import { instructionRules, instructionsOf, urgency } from './instructions';
import { messagesOf, messageTypesIn, orderedPart } from './message-file';
import { INSTRUCTIONS, intermediary, MT101_RULES, ownPayer, ownPayerBank, payee, payeeBank, payer, payerBank } from './mt101-rules';

const LINE = { rules: [swift.plainStart] };
const REFERENCE = { rules: [swift.slashesInside] };
const MESSAGE = numberedKeys('message', 4);

const SWIFT_MESSAGE_INDEX = defineRule('swift-message-index', {
  title: 'Message index misspelt',
  sentence: 'The {{field}} is this message’s number and the count of messages, as in 1/1. Correct it.',
  concern: 'form',
});

// prettier-ignore
const group = {
  ...swift.blockFields,
  messageReference:   required('Message reference', ':20:', text(16), { ...REFERENCE, initial: swift.newReference, unique: true }),
  batchReference:     optional('Reference for one debit', ':21R:', text(16), { ...REFERENCE, offered: true }),
  messageIndex:       required('Message index', ':28D:', identifier(11), { rules: [matching(SWIFT_MESSAGE_INDEX, /^\d{1,5}\/\d{1,5}$/)], initial: '1/1' }),
  instructorBic:      optional('Instructing party’s BIC', ':50C:', bic()),
  instructor:         optional('Instructing party', ':50L:', text(35)),
  ...payer.fields,
  ...payerBank.fields,
  executionDate:      required('Execution date', ':30:', date('YYMMDD'), { role: 'date', rules: [pastIsUnusual()] }),
  authorisation:      optional('Authorisation', ':25:', text(35)),
};

// prettier-ignore
const row = {
  reference:          required('Reference', ':21:', text(16), { ...REFERENCE, role: 'reference', initial: swift.newReference, unique: true }),
  dealReference:      optional('Exchange deal reference', ':21F:', text(16), REFERENCE),
  instructions:       optional('Instruction codes', ':23E:', text(), { characters: null, rules: instructionRules(INSTRUCTIONS) }),
  currency:           required('Currency', ':32B:', currency(), { role: 'currency' }),
  amount:             required('Amount', ':32B:', swift.swiftAmount(), { role: 'amount' }),
  ownInstructorBic:   optional('This payment’s instructing party’s BIC', ':50C:', bic()),
  ownInstructor:      optional('This payment’s instructing party', ':50L:', text(35)),
  ...ownPayer.fields,
  ...ownPayerBank.fields,
  ...intermediary.fields,
  ...payeeBank.fields,
  ...payee.fields,
  ...numbered('message', 4, (line) => optional(`Message ${line}`, ':70:', text(35), LINE)),
  ...numbered('reporting', 3, (line) => optional(`Regulatory reporting ${line}`, ':77B:', text(35), LINE)),
  instructedCurrency: optional('Ordered currency', ':33B:', currency()),
  instructedAmount:   optional('Ordered amount', ':33B:', swift.swiftAmount('instructedCurrency')),
  charges:            required('Charges', ':71A:', code(SWIFT_CHARGES), { initial: 'SHA' }),
  chargesAccount:     optional('Account for charges', ':25A:', identifier(35), { rules: [matching(SWIFT_PARTY_IDENTIFIER, /^\/./)] }),
  rate:               optional('Exchange rate', ':36:', swift.swiftRate(), { role: 'exchange.rate' }),
};

const groupTags = [
  linesTag('20', 'messageReference'),
  linesTag('21R', 'batchReference'),
  linesTag('28D', 'messageIndex'),
  linesTag('50C', 'instructorBic'),
  linesTag('50L', 'instructor'),
  payer.tag,
  payerBank.tag,
  linesTag('30', 'executionDate'),
  linesTag('25', 'authorisation'),
];

const rowTags = [
  linesTag('21', 'reference'),
  linesTag('21F', 'dealReference'),
  repeatedTag('23E', 'instructions'),
  swift.amountTag('32B', 'currency', 'amount'),
  linesTag('50C', 'ownInstructorBic'),
  linesTag('50L', 'ownInstructor'),
  ...[ownPayer, ownPayerBank, intermediary, payeeBank, payee].map((party) => party.tag),
  linesTag('70', ...MESSAGE),
  linesTag('77B', ...numberedKeys('reporting', 3)),
  swift.amountTag('33B', 'instructedCurrency', 'instructedAmount'),
  linesTag('71A', 'charges'),
  linesTag('25A', 'chargesAccount'),
  linesTag('36', 'rate'),
];

const startOf: MessageStructure['startOf'] = (name, { part, seen }) => {
  if (name === '20') return 'group';
  return name === '21' || (name === '32B' && (part !== 'row' || seen.has(name))) ? 'row' : undefined;
};

export const mt101: Layout = {
  id: 'swift.mt101',
  kind: 'payments',
  direction: 'upload',
  bank: 'SWIFT',
  title: 'Requests for transfer (MT101)',
  source: { document: 'SWIFT Standards MT, Category 1: MT 101 Request for Transfer' },
  assumptions: [
    'A message gets header blocks only when the BICs of its sender and receiver are given.',
    'A new file has one message for each payer’s account and day. The network’s limit on a message’s length is left to the bank.',
  ],

  syntax: lineFile({
    ...swift.SWIFT_FILE,
    ...messagesOf('101', { opening: 'group', closing: 'groupEnd', firstTags: ['20'], startOf, stray: 'unknown' }),
    parts: {
      group: orderedPart({ tags: groupTags, ignored: /^51A$/, blocks: '101' }),
      row: orderedPart({ tags: rowTags }),
      groupEnd: tagPart({ tags: [], end: swift.closingLine, optional: true }),
    },
  }),
  extension: '.fin',
  recognise({ text: sample, lines }) {
    const [types, names] = [messageTypesIn(sample), tagNamesIn(lines)];
    if (types.length > 0) return types[0] === '101' ? 0.9 : types.includes('101') ? 0.5 : 0;
    return ['21', '28D', '30', '32B'].filter((name) => names.has(name)).length >= 3 ? 0.7 : 0;
  },

  records: { group, row },
  characters: SWIFT,
  rules: [...MT101_RULES, distinct('reference', 'warning')],
  variantOf: (payment) => (instructionsOf(payment).some((given) => /^(CM..|EQUI)$/.test(given)) ? 'open' : undefined),
  variants: { open: { title: 'a payment whose amount the bank works out', fields: { amount: { type: swift.swiftAmountOrZero() } } } },
  implies: { type: 'transfer' },
  codecs: [
    customerRoles('debtor', payer, ownPayer),
    customerRoles('creditor', payee),
    institutionRoles('debtor', payerBank, { other: ownPayerBank }),
    institutionRoles('creditor', payeeBank, { byName: true }),
    inLines('message', MESSAGE, 35),
    swiftCharges('charges'),
    urgency('URGP', 'RTGS'),
  ],

  example: (today) => foreignPayments(today, GERMAN_PAYER),
};
