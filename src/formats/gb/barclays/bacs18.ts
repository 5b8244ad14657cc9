import { defineRule } from '../../../messages/define-rule';
import { optional, required } from '../../../model/field';
import { error, type Fault } from '../../../model/finding';
import type { Layout } from '../../../model/layout';
import type { FileRecord } from '../../../model/record';
import { fieldRule } from '../../../model/rule';
import type { Sample } from '../../../model/syntax';
import { shareOf } from '../../../rules/recognition';
import { hundredths, text, unused } from '../../../rules/types';
import { fixedWidth } from '../../../syntax/fixed-width';
import { withRecordFaults } from '../../../syntax/record-faults';
import { accountNumber, modulus, sortCode } from '../domestic';
import { ASCII_FILE } from './guide';
import { bacsCode, codeAndReference, inCapitals, THREE_DAY } from './three-day';

const LABEL = /^(VOL1|HDR[12]|UHL1|EOF[12]|UTL1)/;
const LABEL_WIDTH = 80;

/** The bank drops a reference such as CONTRACT 12 as well. That one is shown as a row, so that the loss is seen. */
const CONTRA = /^.{64}CONTRA(?![A-Z])/i;

const BACS_TAKEN_FOR_CONTRA = defineRule('bacs-taken-for-contra', {
  title: 'Payment would be skipped',
  sentence: '{{bank}} skips a record whose reference starts with CONTRA, so this one would not be paid. Start the reference differently.',
  concern: 'form',
});

const notContra = fieldRule(BACS_TAKEN_FOR_CONTRA, 'error', (reference) => /^CONTRA/i.test(reference));

// prettier-ignore
const row = {
  sortCode:    required('Sort code', 'Destination Sort Code', sortCode(), { role: 'counterparty.bank' }),
  account:     required('Account number', 'Destination Account Number', accountNumber(), { role: 'counterparty.number', rules: [modulus('sortCode')] }),
  accountType: unused('Type of destination Account', 1, { initial: '0' }),
  code:        optional('Bacs code', 'Transaction Code', bacsCode()),
  ownSortCode: optional('Own sort code', 'Originating Sort Code', sortCode(), { role: 'client.bank' }),
  ownAccount:  optional('Own account', 'Originating Account Number', accountNumber(), { role: 'client.number', rules: [modulus('ownSortCode')] }),
  freeFormat:  unused('Free Format', 4),
  amount:      required('Amount', 'Amount', hundredths(11, { zeros: 'written' }), { role: 'amount', align: 'right' }),
  ownName:     optional('Own name', 'User Name (Remitter)', text(18)),
  reference:   optional('Reference', 'User Reference', text(18), { rules: [notContra] }),
  name:        required('Account name', 'Destination Account Name', text(18)),
};

const BACS_LABEL_LENGTH = defineRule('bacs-label-length', {
  title: 'Label too long',
  sentence:
    'The {{label}} label has {{length}} characters; {{bank}} takes 80 at most. Shorten it in the source view, or remove it: the bank does not need it.',
  concern: 'form',
});

function labelFaults(line: string, { level, source }: FileRecord): Fault[] {
  if (level !== 'loose' || !LABEL.test(line) || line.length <= LABEL_WIDTH) return [];
  const params = { label: line.slice(0, 4), length: line.length };
  return [error(BACS_LABEL_LENGTH, { line: source?.line, value: line, params, fix: { safe: true, action: 'remove-line' } })];
}

/** The accounts and the code, the amount, a known code in its place, and a name: a record with a fault still has three. */
const SIGNS = [/^\d{14}[\d ]{17}/, /^.{35}[\d ]{10}\d(?!\d{8})/, /^[\d ].{14}(99|01|1[789]| {2})/, /^.{82}[A-Z]/i];

const isRecord = (line: string): boolean =>
  line.length > 64 &&
  !/[,;|\t]/.test(line.slice(0, 46)) &&
  !/^07[45]\d{16}.{100}/.test(line) &&
  SIGNS.filter((sign) => sign.test(line)).length >= 3;

function recognise({ lines }: Sample): number {
  const records = lines.filter((line) => !LABEL.test(line));
  // Czech ABO files open with UHL1 too, and GPC statements are lines of digits that start with 074 or 075.
  return Math.max(lines.some((line) => /^(VOL1|HDR1)/.test(line)) ? 0.8 : 0, 0.9 * shareOf(records, isRecord));
}

export const barclaysBacs18: Layout = {
  ...THREE_DAY,
  id: 'gb.barclays.bacs18',
  title: 'Three Day payments and collections (Bacs)',
  assumptions: [
    ...THREE_DAY.assumptions,
    'The amount is in pence, as in Bacs Standard 18.',
    'BusinessMaster ignores labels and contra records. They are kept as they are, so their totals do not follow edits, and none is written.',
  ],

  syntax: withRecordFaults(
    fixedWidth({
      ...ASCII_FILE,
      ignoresOverflow: true,
      fullLength: true,
      classify: (line) => (LABEL.test(line) || CONTRA.test(line) ? 'ignored' : 'row'),
    }),
    labelFaults,
  ),
  extension: '.txt',
  recognise,

  records: { row },
  codecs: [codeAndReference('99'), inCapitals('counterparty.name', 'name'), inCapitals('client.name', 'ownName')],
};
