import { defineRule } from '../../../messages/define-rule';
import { addDays, type Day } from '../../../model/day';
import { optional, type Fields, type FieldSpec, type FieldType } from '../../../model/field';
import { offeredFix } from '../../../model/finding';
import { fromUnits, toUnits } from '../../../model/money';
import type { Level } from '../../../model/record';
import type { Row } from '../../../model/row';
import { batchRule, fieldRule, type RecordRule } from '../../../model/rule';
import { bankingDayFrom, ENGLAND } from '../../../rules/calendars';
import { onBankingDay } from '../../../rules/dates';
import { code, count, digits, hundredths, identifier } from '../../../rules/types';
import { countOf, following, startingValues, sumOf, type Figure } from './figures';
import { dayOfYear, julianDay } from './julian-day';

const DAILY = '1 DAILY';
const MULTI = '4 MULTI';
const DAYS_KEPT = 60;

export const isMultiDay = (record: Row): boolean => record.value('workCode') === MULTI;

const BACS_TOO_SOON = defineRule('bacs-too-soon', {
  title: 'Too soon for Bacs',
  sentence:
    'Bacs needs a file on the working day before its processing day, so this one would be late. Choose {{earliest, day}} or later; the money arrives a working day after that.',
  concern: 'form',
});

const earliestFrom = (today: Day): Day => bankingDayFrom(today, ENGLAND, 1);

export const PROCESSING_DAY_RULES = [
  fieldRule(BACS_TOO_SOON, 'warning', (day, { today }) => {
    const earliest = earliestFrom(today);
    return day <= today && { params: { earliest }, fix: offeredFix(earliest) };
  }),
  onBankingDay(ENGLAND),
];

/** For a layout that keeps the labels as text, and so has no field for the day. */
export const labelInTime = batchRule(BACS_TOO_SOON, 'warning', [], function* (file) {
  for (const { line, text } of file.looseLines()) {
    const day = text.startsWith('UHL1') && julianDay.read(text.slice(4, 10).trim(), file);
    if (day && day <= file.today) yield { at: file, line, value: text.trimEnd(), params: { earliest: earliestFrom(file.today) } };
  }
});

const BACS_EXPIRES_EARLY = defineRule('bacs-expires-early', {
  title: 'File expires too early',
  sentence: 'The file expires before it has been processed. Choose an expiry date after the processing day.',
  concern: 'form',
});

const expiryOf = (file: Row): string => addDays(file.value('processingDay') || file.today, DAYS_KEPT);

const outlastsProcessing = fieldRule(BACS_EXPIRES_EARLY, 'warning', (day, file) => {
  return day <= file.value('processingDay') && { fix: offeredFix(expiryOf(file)) };
});

/** Bare records that state their own days have no label to state one in. */
const labelDay: FieldType = { ...julianDay, write: (day, row) => (row?.has('recordDay') && !row.has('uhl1') ? '' : julianDay.write(day)) };

/** The day of the year and the two minutes of the day: Bacs refuses a number that it has seen lately. */
function newSerial({ today, time }: Row): string {
  const [hours = 0, minutes = 0] = time.split(':').map(Number);
  return dayOfYear(today) + String(hours * 30 + (minutes >> 1)).padStart(3, '0');
}

/** A bureau has a number of its own, which starts with a letter. */
const ownerOf: Figure = (volume) => (/^[A-Z]/.test(volume.value('owner')) ? volume.value('owner') : volume.value('serviceUser'));

const CONTRA_KEYS = { debit: 'debitContra', credit: 'creditContra' } as const;

/** Nothing stands for a contra that is unreadable. */
const contrasIn = (file: Row, direction: keyof typeof CONTRA_KEYS): (bigint | undefined)[] =>
  file.within('group').flatMap((group) => (group.has(CONTRA_KEYS[direction]) ? [toUnits(group.value(CONTRA_KEYS[direction]))] : []));

const totalWithContras =
  (direction: keyof typeof CONTRA_KEYS): Figure =>
  (file) => {
    const parts = [toUnits(sumOf(file, direction) ?? ''), ...contrasIn(file, direction)];
    return parts.every((part) => part !== undefined) ? fromUnits(parts.reduce((sum, part) => sum + part)) : undefined;
  };

const countWithContras =
  (direction: keyof typeof CONTRA_KEYS): Figure =>
  (file) => {
    const records = countOf(file, direction);
    return records === undefined ? undefined : String(records + contrasIn(file, direction).length);
  };

/** Without instructions its positions are commonly blank. */
const instructionsIn: Figure = (file) => {
  const instructions = countOf(file, 'instruction');
  return instructions === 0 && file.text('instructionCount') === '' ? undefined : instructions?.toString();
};

const marker = (name: string, part?: 'trailer'): FieldSpec =>
  optional('Label', name, code({ [name]: 'Label' }), { initial: name, technical: true, part });

const same =
  (key: string): Figure =>
  (record) =>
    record.value(key);

const SIX = identifier(6, { min: 6 });
const PENCE = hundredths(13, { zeros: 'written', sign: 'zero-or-more' });
const RECORDS = count(7, { zeros: true });
const AFTER = { part: 'trailer' } as const;
const TOTAL = { ...AFTER, rule: 'control-total', align: 'right' } as const;
const COUNT = { ...AFTER, rule: 'control-count', align: 'right' } as const;
const DAY = { align: 'right' } as const;

// prettier-ignore
export const VOLUME_FIELDS = {
  vol1:             marker('VOL1'),
  serial:           optional('Submission number', 'VOL1 serial number', SIX, { initial: newSerial, unique: true }),
  owner:            following('vol1', ['Submitter’s number', 'VOL1 owner identification', SIX], ownerOf, { severity: 'warning', technical: false }),
};

// prettier-ignore
export const LABEL_FIELDS = {
  hdr1:             marker('HDR1'),
  serviceUser:      optional('Service user number', 'HDR1 service user number', digits(6, { exact: true }), { headings: 'sun|service user' }),
  fileSerial:       following('hdr1', ['Submission number in HDR1', 'HDR1 set identification', SIX], (file) => file.value('serial') || file.value('fileSerial')),
  sequence:         following('hdr1', ['Place in the submission', 'HDR1 file sequence number', count(4, { zeros: true })], (file) => String(file.position), { rule: 'sequence-number', severity: 'warning', technical: true }),
  created:          optional('Date created', 'HDR1 creation date', julianDay, { ...DAY, initial: (file) => file.today }),
  expires:          optional('Expiry date', 'HDR1 expiration date', julianDay, { ...DAY, initial: expiryOf, rules: [outlastsProcessing] }),
  hdr2:             marker('HDR2'),
  recordLength:     following('hdr2', ['Record length', 'HDR2 record length', count(5, { zeros: true })], (file) => (isMultiDay(file) ? '106' : '100'), { severity: 'warning' }),
  uhl1:             marker('UHL1'),
  processingDay:    optional('Processing day', 'UHL1 processing date', labelDay, { ...DAY, role: 'date', rules: PROCESSING_DAY_RULES }),
  workCode:         optional('Work code', 'UHL1 work code', { ...code({ [DAILY]: 'One processing day', [MULTI]: 'A day in each record' }), max: 9 }, { initial: DAILY, technical: true }),
  fileNumber:       optional('File number', 'UHL1 file number', digits(3, { exact: true }), { initial: (file) => String(file.position).padStart(3, '0'), unique: true }),
  eof1:             marker('EOF1', 'trailer'),
  closingUser:      following('eof1', ['Service user number in EOF1', 'EOF1 service user number', SIX], same('serviceUser'), AFTER),
  closingSerial:    following('eof1', ['Submission number in EOF1', 'EOF1 set identification', SIX], same('fileSerial'), AFTER),
  eof2:             marker('EOF2', 'trailer'),
  utl1:             marker('UTL1', 'trailer'),
  debitTotal:       following('utl1', ['Debit total in the trailer', 'UTL1 debit value total', PENCE], totalWithContras('debit'), TOTAL),
  creditTotal:      following('utl1', ['Credit total in the trailer', 'UTL1 credit value total', PENCE], totalWithContras('credit'), TOTAL),
  debitCount:       following('utl1', ['Number of debits', 'UTL1 debit item count', RECORDS], countWithContras('debit'), COUNT),
  creditCount:      following('utl1', ['Number of credits', 'UTL1 credit item count', RECORDS], countWithContras('credit'), COUNT),
  instructionCount: following('utl1', ['Number of mandate instructions', 'UTL1 DDI count', RECORDS], instructionsIn, COUNT),
};

const BACS_LABEL_MISSING = defineRule('bacs-label-missing', {
  title: 'Label missing',
  sentence: 'A Bacs file has all its labels or none, and this one lacks {{labels}}. Check that it was not cut off, then add them.',
});

const MARKERS = ['hdr1', 'hdr2', 'uhl1', 'eof1', 'eof2', 'utl1'];

/** A service user number or a day that is typed into bare records asks for the labels too. */
const isLabelled = (record: Row): boolean => [...MARKERS, 'vol1', 'serial', 'serviceUser', 'processingDay'].some((key) => record.has(key));

const labelsPresent = (level: Level, markers: readonly string[], fields: Fields): RecordRule => ({
  id: BACS_LABEL_MISSING,
  severity: 'error',
  level,
  test(record) {
    const missing = isLabelled(record) ? markers.filter((key) => !record.has(key)) : [];
    const params = { labels: missing.join(', ').toUpperCase() };
    return missing.length > 0 && { params, fix: { safe: false, values: startingValues(fields, record) } };
  },
});

const neededIn = (level: Level, label: string, field: string): RecordRule => ({
  id: 'required',
  severity: 'error',
  level,
  field,
  test: (record) => record.has(label) && !record.has(field),
});

export const LABEL_RULES: readonly RecordRule[] = [
  labelsPresent('file', ['vol1'], VOLUME_FIELDS),
  labelsPresent('section', MARKERS, LABEL_FIELDS),
  neededIn('file', 'vol1', 'serial'),
  ...['serviceUser', 'created', 'expires'].map((key) => neededIn('section', 'hdr1', key)),
  ...['processingDay', 'workCode', 'fileNumber'].map((key) => neededIn('section', 'uhl1', key)),
];
