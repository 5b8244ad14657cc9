import { numbered, numberedKeys, optional, required, type FieldType } from '../../../model/field';
import type { Layout, RoleCodec } from '../../../model/layout';
import type { Sample } from '../../../model/syntax';
import { SWIFT } from '../../../rules/characters';
import { inLines, swiftCharges, wrapLines } from '../../../rules/codecs';
import { sameThroughout } from '../../../rules/common';
import { sequenceNumber } from '../../../rules/controls';
import { looksLikeIban } from '../../../rules/iban';
import { account, amount, bic, constant, country, currency, date, text } from '../../../rules/types';
import { fixedWidth, fixedWidthPart, slotsOf } from '../../../syntax/fixed-width';
import type { PartMaker } from '../../../syntax/lines';
import { numberChecksum, prefixChecksum, splitAccount } from '../domestic';
import { foreignExample } from '../foreign';
import { dueDateRules, PPF_CODE, PPF_IMPORT, plainNaming } from './bank';
import { countryOfBic, fitByBics, FOREIGN_RULES, foreignBicRules, foreignCharges } from './foreign-orders';
import { GEMINI_FILE, lineNumber, paddedNumber, paddedPrefix, spaces } from './gemini';
import { filledInOrder, leadingSpaces, lineStarts, withAddress } from './swift-lines';

const [NAME_KEYS, MESSAGE_KEYS, INSTRUCTION_KEYS] = [numberedKeys('name', 4), numberedKeys('message', 4), numberedKeys('instruction', 5)];
const INSTRUCTION_WIDTHS = [30, 33, 33, 33, 11];
const LINE = { rules: [lineStarts([35])] };

const anyMark = amount({ separator: 'either', max: 16, zeros: true });
const comma = amount({ separator: ',', max: 16, zeros: true });

/** The bank's examples have a comma, so that is what is written. */
const paddedAmount: FieldType = { ...anyMark, pattern: comma.pattern, write: comma.write };

const anyAccount = account();
const withoutFill = (found: string): string => (looksLikeIban(found.replace(/^0+/, '')) ? found.replace(/^0+/, '') : found);

/** The older edition has the field filled with zeros from the left, which are no part of an IBAN. */
const filledAccount: FieldType = {
  ...anyAccount,
  read: (found, order) => anyAccount.read(withoutFill(found), order),
  check: (found, order) => anyAccount.check(withoutFill(found), order),
};

// prettier-ignore
export const foreignRow = {
  messageType:   constant('Order type', 'Message type', 'INT'),
  line:          required('Line number', 'The line serial number', lineNumber, { control: sequenceNumber() }),
  created:       optional('Date created', 'Date of creating the file', date('YYYYMMDD'), { initial: (order) => order.today }),
  gap1:          spaces(18, 140),
  ...numbered('name', 4, (part) => (part === 1 ? required : optional)(`Payee’s name and address ${part}`, `Beneficiary’s name and address, part ${part}`, text(35), LINE)),
  amount:        required('Amount', 'Amount', paddedAmount, { role: 'amount', align: 'right' }),
  currency:      required('Currency', 'Currency', currency(), { role: 'currency' }),
  debitAccount:  required('Payer’s account', 'Your account number', paddedNumber, { rules: [numberChecksum] }),
  account:       required('Payee’s account', 'Beneficiary’s account number', filledAccount, { role: 'creditor.account', characters: SWIFT }),
  charges:       required('Charges', 'Indication of fee type', foreignCharges, { initial: 'SHA' }),
  gap2:          spaces(364, 3),
  bankCountry:   required('Bank’s country', 'Country of the Beneficiary’s bank', country(), { role: 'creditor.bankCountry', rules: [countryOfBic] }),
  ...numbered('message', 4, (part) => optional(`Message ${part}`, `Message for the Beneficiary, part ${part}`, text(35), LINE)),
  gap3:          spaces(509, 22),
  ...numbered('instruction', 4, (part) => optional(`Instruction ${part}`, `Information for the Bank, part ${part}`, text(part === 1 ? 30 : 33), LINE)),
  gap4:          spaces(660, 11),
  bic:           required('Payee’s BIC', 'BIC of the Beneficiary’s bank', bic(), { role: 'creditor.bic', rules: foreignBicRules }),
  debitPrefix:   optional('Payer’s account prefix', 'Prefix of your account number', paddedPrefix, { rules: [prefixChecksum] }),
  dueDate:       optional('Due date', 'Maturity Date', date('YYMMDD'), { role: 'date', rules: dueDateRules }),
  instruction5:  optional('Instruction 5', 'Information for the Bank, part 5', text(11), LINE),
  gap5:          spaces(705, 55),
  correspondent: optional('Correspondent’s BIC', 'BIC of the correspondent bank', bic()),
  note:          optional('Own note', 'Information for the Payer', text(70), { role: 'note' }),
};

const orderPart: PartMaker = (fields, level) => {
  const part = fixedWidthPart()(fields, level);
  const slots = new Map(slotsOf(fields).map((slot) => [slot.field.key, slot]));
  return {
    ...part,
    read(line, context) {
      const { values, faults = [] } = part.read(line, context);
      const untrimmed = (key: string): string => line.slice(slots.get(key)?.start, slots.get(key)?.end);
      return { values, faults: [...faults, ...leadingSpaces([...NAME_KEYS, ...MESSAGE_KEYS, ...INSTRUCTION_KEYS], untrimmed)] };
    },
  };
};

const fitsParts = (lines: readonly string[]): boolean => lines.every((line, index) => line.length <= (INSTRUCTION_WIDTHS[index] ?? 0));

/** The parts differ in width, and the short fifth takes only what the others cannot hold. */
const instruction: RoleCodec = {
  ...inLines('instruction', INSTRUCTION_KEYS, 30),
  write({ instruction: whole = '' }) {
    const given = whole.split('\n').flatMap((line) => line.trim() || []);
    const lines = [given, wrapLines(whole, 30, 4)].find(fitsParts) ?? wrapLines(given.join(' '), 30, 5);
    return Object.fromEntries(INSTRUCTION_KEYS.map((key, index) => [key, lines[index]]));
  },
};

export function geminiForeignFit({ lines }: Sample, intrabank: boolean): number {
  const orders = lines.filter((line) => line.length > 300 && /^(INT[\d ]{14}|.{3}[\d ]{14} {140}.{140}[\d ,.]{16}[A-Z]{3})/.test(line));
  if (orders.length === 0 || orders.length < lines.length / 2) return 0;
  const bics = orders.map((line) => line.slice(670, 681));
  return 0.95 * fitByBics(bics, intrabank);
}

export const ppfGeminiForeign: Layout = {
  ...PPF_IMPORT,
  id: 'cz.ppf.gemini-foreign',
  kind: 'payments',
  title: 'Foreign payments (Gemini 4.1)',
  assumptions: [
    'The bank refuses a SEPA order in this file without saying what one is, so euros to a SEPA IBAN with shared charges only warn.',
    'What only the older edition demands of payments to the EEA and in roubles only warns.',
    'The account and the BIC are read on either side of their fields, and written on the left.',
  ],

  syntax: fixedWidth({ ...GEMINI_FILE, parts: { row: orderPart } }),
  extension: '.txt',
  naming: plainNaming('.txt'),
  recognise: (sample) => geminiForeignFit(sample, false),

  records: { row: foreignRow },
  characters: SWIFT,
  rules: [...[NAME_KEYS, MESSAGE_KEYS, INSTRUCTION_KEYS].map(filledInOrder), ...FOREIGN_RULES, sameThroughout('created')],
  implies: { type: 'transfer', 'debtor.bank': PPF_CODE },
  codecs: [
    splitAccount('debtor', 'debitPrefix', 'debitAccount'),
    withAddress(inLines('creditor.name', NAME_KEYS, 35)),
    inLines('message', MESSAGE_KEYS, 35),
    instruction,
    swiftCharges('charges'),
  ],
  example: (today) => foreignExample(today, '5873414774'),
};
