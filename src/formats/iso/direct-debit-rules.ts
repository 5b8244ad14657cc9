import { defineRule } from '../../messages/define-rule';
import { addDays } from '../../model/day';
import { offeredFix } from '../../model/finding';
import type { Row, RowText } from '../../model/row';
import { batchRule, fieldRule, groupRule, rowRule, type BatchRule, type FieldRule, type RecordRule } from '../../model/rule';
import { bankingDayFrom, TARGET } from '../../rules/calendars';
import { ibanOf } from '../../rules/iban';
import { groupKey, termOf } from './initiation';
import { lacksPayersAddress } from './sepa-usage';
import { isYes } from './types';

const CREDITOR_ID = defineRule('creditor-id', {
  title: 'Creditor identifier cannot exist',
  sentence:
    'The {{field}} cannot exist: it must start with a country code and two check digits that match the rest. Compare it with the bank’s letter.',
});

/** A country, check digits, a business code that they leave out, and a national number. */
export const creditorIdChecksum: FieldRule = fieldRule(CREDITOR_ID, 'error', (id) => {
  const [, country = '', digits, national = ''] = /^([A-Z]{2})(\d\d).{3}(.{1,28})$/.exec(id.toUpperCase().replaceAll(' ', '')) ?? [];
  return !digits || ibanOf(country, national.replace(/[^A-Z\d]/g, '')).slice(2, 4) !== digits;
});

const COLLECTION_TOO_SOON = defineRule('collection-too-soon', {
  title: 'Too soon to collect',
  sentence: 'A SEPA direct debit must reach the payer’s bank one banking day before it is due. Choose a later day.',
  concern: 'form',
});

/** The payer's bank must have a collection one banking day before it is due. */
export const leadTime: FieldRule = fieldRule(COLLECTION_TOO_SOON, 'warning', (day, { today }) => {
  return day === today && { fix: offeredFix(bankingDayFrom(addDays(today, 1), TARGET)) };
});

const CREDITOR_ID_MISPLACED = defineRule('creditor-id-misplaced', {
  title: 'Creditor identifier misplaced',
  sentence: 'The creditor identifier is under OrgId, but SEPA requires it under PrvtId, even for a company. Move it.',
  concern: 'form',
});

const AS_COMPANY = { groupCreditorId: 'group+CdtrSchmeId/Id/OrgId/', creditorId: 'row+DrctDbtTx/CdtrSchmeId/Id/OrgId/' };

export const misplacedCreditorId = (row: Row): string =>
  row.value(`${AS_COMPANY.creditorId}Othr/Id`) || row.value(`${AS_COMPANY.groupCreditorId}Othr/Id`);

function underPrivateId(ruleOf: typeof rowRule, key: keyof typeof AS_COMPANY): RecordRule {
  const idKey = `${AS_COMPANY[key]}Othr/Id`;
  return ruleOf(CREDITOR_ID_MISPLACED, 'error', key, (record) => {
    if (!record.has(idKey) || record.has(key)) return false;
    const cleared = Object.fromEntries(record.keysUnder(AS_COMPANY[key]).map((extra) => [extra, '']));
    return { fix: { safe: true, values: { ...cleared, [key]: record.value(idKey), [`${key}Kind`]: 'SEPA' } } };
  });
}

/** SEPA demands the term, of the row or of its group. It is asked for once, of the group. */
function demanded(key: string): RecordRule {
  const lacking: RowText = (row) => (row.has(key) || (key === 'creditorId' && misplacedCreditorId(row)) ? '' : key);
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

const AMENDMENT_UNEXPLAINED = defineRule('amendment-unexplained', {
  title: 'Amendment not described',
  sentence: 'The mandate is marked as amended, but its former details are not given. Give the former value, or remove the mark.',
});

const AMENDMENT_UNFLAGGED = defineRule('amendment-unflagged', {
  title: 'Amendment not marked',
  sentence: 'Former values of the mandate are given, but it is not marked as amended. Mark it, or clear them.',
});

const DEBIT_OUTSIDE_EEA = defineRule('debit-outside-eea', {
  title: 'Payer’s address expected',
  sentence: 'One of the banks is outside the European Economic Area, so SEPA requires the payer’s address. Fill it in.',
  concern: 'form',
});

export const MANDATE_RULES: readonly RecordRule[] = [
  underPrivateId(groupRule, 'groupCreditorId'),
  underPrivateId(rowRule, 'creditorId'),
  ...['localInstrument', 'sequence', 'creditorId'].map(demanded),
  rowRule(AMENDMENT_UNEXPLAINED, 'error', 'amended', (row) => isYes(row.value('amended')) && !AMENDMENT_KEYS.some((key) => row.has(key))),
  rowRule(AMENDMENT_UNFLAGGED, 'warning', 'amended', (row) => {
    return !isYes(row.value('amended')) && AMENDMENT_KEYS.some((key) => row.has(key)) && { fix: offeredFix('true') };
  }),
  rowRule(DEBIT_OUTSIDE_EEA, 'warning', 'debtorTown', lacksPayersAddress),
];

const SCHEMES_MIXED = defineRule('schemes-mixed', {
  title: 'Core and B2B in one file',
  sentence: 'The file starts with {{first}} collections, and Core and B2B may not share a file. Split it.',
  concern: 'one-file',
});

/** Core and business-to-business collections never share a file. */
export const oneScheme: BatchRule = batchRule(SCHEMES_MIXED, 'error', ['localInstrument', 'groupLocalInstrument'], function* (file) {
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
