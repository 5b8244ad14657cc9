import { inEach, WARNS, type RuleCase } from '../describe-rules';

export const CITI_TRANSFER: readonly RuleCase[] = [
  { rule: 'past-date-unusual', spoil: { date: '20261218' }, severity: 'warning' },
  { rule: 'eknp-form', spoil: { eknp: '1717710' } },
  { rule: 'value-between-fields', spoil: { 'row+cell 46': 'Алматы' } },
  ...inEach('unlisted-characters', 'payeeName purpose1 purpose2 purpose3 purpose4', '"17"', WARNS),
];

/** For a payment with a list of employees. */
export const CITI_LIST: readonly RuleCase[] = [
  { rule: 'period-form', spoil: { period: '112026' } },
  { rule: 'future-date', spoil: { birthDate: '20870419' } },
  { rule: 'wrong-currency', spoil: { currency: 'USD' } },
  { rule: 'past-date-unusual', spoil: { date: '20261218' }, severity: 'warning' },
  { rule: 'value-between-fields', spoil: { 'row+cell 7': '17' } },
  ...inEach('unlisted-characters', 'purpose1 purpose2 purpose3 purpose4 surname firstName patronymic', 'Ветер', WARNS),
];
