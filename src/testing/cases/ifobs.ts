import type { Values } from '../../model/record';
import { inEach, WARNS, type RuleCase } from '../describe-rules';

export const IBAN_MODE: Values = { ibanMode: 'iban' };
export const NUMBER_MODE: Values = { ibanMode: 'numbers' };

export const TAX_NUMBER: readonly RuleCase[] = [
  { rule: 'employee-code', spoil: { taxNumber: '31847' } },
  { rule: 'ukrainian-personal-number', spoil: { taxNumber: '1234567890' }, severity: 'warning' },
];

/** Where nine zeros or a passport may stand for the tax number. */
export const EMPLOYEE_CODE: readonly RuleCase[] = [
  ...TAX_NUMBER,
  { rule: 'employee-code', spoil: { taxNumber: '0' }, given: { taxNumber: '000000000' } },
  { rule: 'repeated-digit', spoil: { taxNumber: '0000000000' }, severity: 'warning' },
];

export const OTHER_ACCOUNT: RuleCase = { rule: 'account-iban-mismatch', spoil: { account: '26208500472916' }, severity: 'warning' };

export const EMPLOYEE_ACCOUNT: readonly RuleCase[] = [OTHER_ACCOUNT, { rule: 'iban-country', spoil: { iban: 'DE89370400440532013000' } }];

export const ACCOUNT_KEY: RuleCase = {
  rule: 'ukrainian-account-key',
  spoil: { account: '26200500318275' },
  given: { iban: '' },
  severity: 'warning',
};

export const BY_EMPLOYEE: readonly RuleCase[] = [
  ...EMPLOYEE_CODE,
  ...EMPLOYEE_ACCOUNT,
  { rule: 'employee-code', spoil: { taxNumber: '31847AB531' } },
  { rule: 'employee-code', spoil: { taxNumber: 'BK418306' }, given: { taxNumber: 'ВК418306' } },
  { rule: 'required', spoil: { staffNumber: '' }, given: { taxNumber: '000000000' } },
  { rule: 'expected', spoil: { staffNumber: '' }, given: { account: '', iban: '' }, severity: 'warning' },
  { rule: 'iban-needed', spoil: { iban: '' }, settings: IBAN_MODE, severity: 'warning' },
  { rule: 'account-number-needed', spoil: { account: '' }, settings: NUMBER_MODE, severity: 'warning' },
];

export const PAYROLL_WITH_HEADER: readonly RuleCase[] = [
  ...BY_EMPLOYEE,
  ACCOUNT_KEY,
  { rule: 'expected', field: 'transitIban', spoil: { transitAccount: '' }, given: { transitIban: '' }, severity: 'warning' },
  {
    rule: 'expected',
    field: 'debitIban',
    spoil: { paidFrom: '0' },
    given: { paidFrom: '1', debitAccount: '', debitIban: '' },
    severity: 'warning',
  },
  { rule: 'debit-account-unused', spoil: { paidFrom: '1' }, severity: 'warning' },
  { rule: 'mfo-iban-mismatch', spoil: { mfo: '300528' }, severity: 'warning' },
  ...inEach('iban-needed', 'transitIban debitIban', '', { settings: IBAN_MODE }),
  ...inEach('account-number-needed', 'transitAccount debitAccount', '', { ...WARNS, settings: NUMBER_MODE }),
  ...inEach('iban-country', 'transitIban debitIban', 'DE89370400440532013000'),
  ...inEach('account-iban-mismatch', 'transitAccount debitAccount', '26208500472916', WARNS),
  ...inEach('ukrainian-account-key', 'transitAccount debitAccount', '26200500318275', {
    ...WARNS,
    given: { transitIban: '', debitIban: '' },
  }),
];

/** `future` is a day to come, in the layout's own spelling. */
export const employeeCard = (future: string): RuleCase[] => [
  ...EMPLOYEE_CODE,
  ...inEach('future-date', 'birthDate passportIssued', future),
  { rule: 'duplicate-value', spoil: { taxNumber: '3184741534' }, row: 2, severity: 'warning' },
];

/** The fields that only an upload has. `past` is a day gone by. */
export const employeeUpload = (past: string): RuleCase[] => [
  { rule: 'passport-expired', spoil: { passportEnds: past }, severity: 'warning' },
  { rule: 'register-number', spoil: { registerNumber: '1987-04153' }, given: { registerNumber: '19870312-04153' }, severity: 'warning' },
];

export const WHOLE_PASSPORT: RuleCase = { rule: 'passport-form', spoil: { passport: 'ВК41830' }, given: { passport: '004518273' } };

export const NAME_IN_ONE_FIELD: readonly RuleCase[] = [
  { rule: 'name-spaces', spoil: { name: 'Бондаренко  Тарас' } },
  { rule: 'name-part-too-long', spoil: { name: `${'Ш'.repeat(39)} Тарас` }, severity: 'warning' },
  { rule: 'one-word-name', spoil: { name: 'Бондаренко' }, severity: 'warning' },
  { rule: 'passport-form', spoil: { passportNumber: '4183' }, severity: 'warning' },
];
