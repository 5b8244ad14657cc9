import { defineRule } from '../../../messages/define-rule';
import { optional, required } from '../../../model/field';
import { error, type Fault } from '../../../model/finding';
import type { Layout } from '../../../model/layout';
import type { FileRecord } from '../../../model/record';
import { fieldRule } from '../../../model/rule';
import { hundredths, text, unused } from '../../../rules/types';
import { fixedWidth } from '../../../syntax/fixed-width';
import { withRecordFaults } from '../../../syntax/record-faults';
import { codeAndReference, inCapitals } from '../bacs/codecs';
import { labelInTime } from '../bacs/labels';
import { bacsFit, isFromBarclays, LABEL, LABEL_WIDTH } from '../bacs/lines';
import { accountNumber, modulus, sortCode } from '../domestic';
import { CONTRA, withFollowingFigures } from './bacs-figures';
import { ASCII_FILE } from './guide';
import { bacsCode, THREE_DAY } from './three-day';

const BACS_TAKEN_FOR_CONTRA = defineRule('bacs-taken-for-contra', {
  title: 'Payment would be skipped',
  sentence: '{{bank}} skips a row whose reference starts with CONTRA, so this one would not be paid. Start the reference differently.',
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
    'The {{label}} label has {{length}} characters; {{bank}} takes 80 at most. Shorten it in the Source view, or remove it: the bank does not need it.',
  concern: 'form',
});

function labelFaults(line: string, { level, source }: FileRecord): Fault[] {
  if (level !== 'loose' || !LABEL.test(line) || line.length <= LABEL_WIDTH) return [];
  const params = { label: line.slice(0, 4), length: line.length };
  return [error(BACS_LABEL_LENGTH, { line: source?.line, value: line, params, fix: { safe: true, action: 'remove-line' } })];
}

export const barclaysBacs18: Layout = {
  ...THREE_DAY,
  id: 'gb.barclays.bacs18',
  title: 'Three Day payments and collections (Bacs)',
  assumptions: [
    ...THREE_DAY.assumptions,
    'The amount is in pence, as in Bacs Standard 18.',
    'BusinessMaster ignores labels and contra records. Those of a file are kept, and their totals follow edits. One that does not add up only warns. A new file gets none.',
  ],

  syntax: withFollowingFigures(
    withRecordFaults(
      fixedWidth({
        ...ASCII_FILE,
        ignoresOverflow: true,
        fullLength: true,
        classify: (line) => (LABEL.test(line) || CONTRA.test(line) ? 'ignored' : 'row'),
      }),
      labelFaults,
    ),
  ),
  extension: '.txt',
  recognise: (sample) => bacsFit(sample) * (isFromBarclays(sample) ? 1 : 0.5),

  records: { row },
  rules: [...THREE_DAY.rules, labelInTime],
  codecs: [codeAndReference('99'), inCapitals('counterparty.name', 'name'), inCapitals('client.name', 'ownName')],
};
