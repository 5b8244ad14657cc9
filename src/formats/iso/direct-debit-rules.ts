import { addDays } from '../../model/day';
import { offeredFix } from '../../model/finding';
import type { RowText } from '../../model/row';
import { batchRule, fieldRule, groupRule, rowRule, type BatchRule, type FieldRule, type RecordRule } from '../../model/rule';
import { bankingDayFrom, TARGET } from '../../rules/calendars';
import { EEA, SEPA_COUNTRIES } from '../../rules/countries';
import { ibanOf } from '../../rules/iban';
import { groupKey, termOf } from './initiation';
import { isYes } from './types';

/** A country, check digits, a business code that they leave out, and a national number. */
export const creditorIdChecksum: FieldRule = fieldRule('creditor-id', 'error', (id) => {
  const [, country = '', digits, national = ''] = /^([A-Z]{2})(\d\d).{3}(.{1,28})$/.exec(id.toUpperCase().replaceAll(' ', '')) ?? [];
  return !digits || ibanOf(country, national.replace(/[^A-Z\d]/g, '')).slice(2, 4) !== digits;
});

/** The payer's bank must have a collection one banking day before it is due. */
export const leadTime: FieldRule = fieldRule('collection-too-soon', 'warning', (day, { today }) => {
  return day === today && { fix: offeredFix(bankingDayFrom(addDays(today, 1), TARGET)) };
});

/** SEPA demands the term, of the row or of its group. It is asked for once, of the group. */
function demanded(key: string): RecordRule {
  const lacking: RowText = (row) => (row.has(key) ? '' : key);
  return groupRule('required', 'error', groupKey(key), (group) => !group.has(groupKey(key)) && group.countBy(lacking).rows > 0);
}

export const AMENDMENT_KEYS = [
  'formerMandateId',
  'formerCreditorName',
  'formerCreditorId',
  'formerIban',
  'formerAccount',
  'formerBic',
  'formerBankId',
];

export const MANDATE_RULES: readonly RecordRule[] = [
  ...['localInstrument', 'sequence', 'creditorId'].map(demanded),
  rowRule('amendment-unexplained', 'error', 'amended', (row) => isYes(row.value('amended')) && !AMENDMENT_KEYS.some((key) => row.has(key))),
  rowRule('amendment-unflagged', 'warning', 'amended', (row) => {
    return !isYes(row.value('amended')) && AMENDMENT_KEYS.some((key) => row.has(key)) && { fix: offeredFix('true') };
  }),
  rowRule('debit-outside-eea', 'warning', 'debtorTown', (row) => {
    const [payers, payees] = [row.value('debtorIban').slice(0, 2), row.value('creditorIban').slice(0, 2)];
    const leavesEea = payers !== payees && [payers, payees].some((country) => SEPA_COUNTRIES.has(country) && !EEA.has(country));
    return leavesEea && !row.has('debtorTown') && !row.has('debtorAddress1');
  }),
];

/** Core and business-to-business collections never share a file. */
export const oneScheme: BatchRule = batchRule('schemes-mixed', 'error', ['localInstrument', 'groupLocalInstrument'], function* (file) {
  let first: string | undefined;
  for (const group of file.within('group')) {
    const ofGroup = group.has('groupLocalInstrument');
    for (const record of ofGroup ? [group] : group.within('row')) {
      const scheme = termOf(record, 'localInstrument');
      if (scheme !== 'CORE' && scheme !== 'B2B') continue;
      first ??= scheme;
      if (scheme !== first) yield { at: record, field: ofGroup ? 'groupLocalInstrument' : 'localInstrument', params: { first } };
    }
  }
});
