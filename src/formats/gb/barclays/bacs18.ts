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
import { bacsCode, codeAndReference, THREE_DAY } from './three-day';

const LABEL = /^(VOL1|HDR[12]|UHL1|EOF[12]|UTL1)/;
const LABEL_WIDTH = 80;

/** The bank drops a reference such as CONTRACT 12 as well. That one is shown as a row, so that the loss is seen. */
const CONTRA = /^.{64}CONTRA(?![A-Z])/i;

const notContra = fieldRule('bacs-taken-for-contra', 'error', (reference) => /^CONTRA/i.test(reference));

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
  ownName:     optional('Own name', 'User Name (Remitter)', text(18), { role: 'client.name' }),
  reference:   optional('Reference', 'User Reference', text(18), { rules: [notContra] }),
  name:        required('Account name', 'Destination Account Name', text(18), { role: 'counterparty.name' }),
};

function labelFaults(line: string, { level, source }: FileRecord): Fault[] {
  if (level !== 'loose' || !LABEL.test(line) || line.length <= LABEL_WIDTH) return [];
  const params = { label: line.slice(0, 4), length: line.length };
  return [error('bacs-label-length', { line: source?.line, value: line, params, fix: { safe: true, action: 'remove-line' } })];
}

function recognise({ lines }: Sample): number {
  const isRecord = (line: string): boolean =>
    /^[\dO ]{6}[\w ]{25}.{4}[\d OI.]{11}/.test(line) && /^\d\d/.test(line.slice(15, 17).trim() || line);
  const records = lines.filter((line) => !LABEL.test(line));
  if (records.length < lines.length) return 0.6 + 0.4 * shareOf(records, isRecord);
  return 0.9 * shareOf(records, (line) => line.length > 64 && line.length <= 130 && isRecord(line) && /^.{46}.*[A-Z]/i.test(line));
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
  codecs: [codeAndReference('99')],
};
