import { defineRule } from '../../../messages/define-rule';
import type { FieldOptions } from '../../../model/field';
import type { Layout } from '../../../model/layout';
import type { Row } from '../../../model/row';
import { asWarning, fileRule, onlyWhen } from '../../../model/rule';
import { totalOfRows } from '../../../rules/controls';
import { bankCodeIn, ibanFrom } from '../../../rules/iban';
import { code } from '../../../rules/types';
import { mfoMatchesIban } from '../../../rules/ukraine';
import {
  debitAccount,
  EMPLOYEE_ACCOUNT,
  IBAN_MODE_ASSUMED,
  IBAN_MODES,
  ibanInItsMode,
  inBanksMode,
  inEitherForm,
  numberInItsMode,
  numberRules,
  transitAccount,
  type AccountPair,
} from './accounts';
import { payrollExample } from './examples';
import { EMPLOYEE_CODE_RULES, STAFF_NUMBER_FOR_ZEROS } from './identity';
import { IFOBS, PAYS_HRYVNIAS } from './system';

const TRANSIT: AccountPair = { level: 'file', number: 'transitAccount', iban: 'transitIban' };
const DEBIT: AccountPair = { level: 'file', number: 'debitAccount', iban: 'debitIban' };

export const paidFrom = code({ 0: 'An account at this bank', 1: 'An account at another bank' });

const isPaidFromElsewhere = (sheet: Row): boolean => sheet.value('paidFrom') === '1';

/** A salary project keeps the company's transit account and its employees' cards in one bank. */
const projectsBank = (sheet: Row): string => bankCodeIn(sheet.value('transitIban') || (sheet.within('row')[0]?.value('iban') ?? '')) ?? '';

/** What the payroll's own fields mean, whichever kind of file holds them. */
// prettier-ignore
export const PAYROLL_HEADER = {
  date:           { role: 'date', initial: ({ today }) => today },
  number:         { role: 'batch.id', initial: '1' },
  company:        { role: 'debtor.name' },
  mfo:            { role: 'debtor.bank', initial: projectsBank, rules: onlyWhen((_, sheet) => !isPaidFromElsewhere(sheet), [asWarning(mfoMatchesIban('debitIban'))]) },
  transitAccount: { rules: numberRules(TRANSIT, 'mfo') },
  debitAccount:   { rules: numberRules(DEBIT, 'mfo') },
  iban:           { rules: [ibanFrom('UA')] },
  total:          { control: totalOfRows() },
  comment:        { role: 'message', offered: true },
  accrualType:    { role: 'batch.accrualType', offered: true },
} as const satisfies Record<string, FieldOptions>;

// prettier-ignore
export const PAYEE = {
  taxNumber:    { role: 'creditor.taxId', rules: EMPLOYEE_CODE_RULES },
  staffNumber:  { role: 'creditor.staffNumber' },
  account:      { role: 'creditor.number', rules: numberRules(EMPLOYEE_ACCOUNT) },
  keyedAccount: { role: 'creditor.number', rules: numberRules(EMPLOYEE_ACCOUNT, 'mfo') },
  iban:         { role: 'creditor.iban', rules: [ibanFrom('UA')] },
  name:         { role: 'creditor.name' },
  surname:      { role: 'creditor.surname' },
  firstName:    { role: 'creditor.firstName' },
  middleName:   { role: 'creditor.middleName' },
  amount:       { role: 'amount' },
} as const satisfies Record<string, FieldOptions>;

/** What every file of amounts shares. */
export const PAYROLL = {
  ...IFOBS,
  kind: 'payroll',
  direction: 'upload',
  settings: IBAN_MODES,
  implies: PAYS_HRYVNIAS,
  example: payrollExample,
} as const satisfies Partial<Layout>;

/** For files in which the bank finds each employee by tax number or staff number, and can fill in the account. */
export const BY_EMPLOYEE = {
  ...PAYROLL,
  ...STAFF_NUMBER_FOR_ZEROS,
  assumptions: [
    IBAN_MODE_ASSUMED,
    'The employee’s code is held to the forms of the CSV sheet, or nine zeros.',
    'The staff number is marked as mandatory, but the text demands it only beside nine zeros. Elsewhere its absence warns.',
  ],
  rules: inBanksMode(EMPLOYEE_ACCOUNT, 'warning'),
} as const satisfies Partial<Layout>;

export const LENGTHS_ASSUMED =
  'The document gives no lengths. Codes and accounts are held to those of its other tables, and texts to none.';

const DEBIT_ACCOUNT_UNUSED = defineRule('debit-account-unused', {
  title: 'Payer’s account not used',
  sentence: 'The sheet is marked as paid from another bank, but also names a payer’s account. Clear the account, or change the mark.',
  concern: 'form',
});

/** What the DBF, XLS and XML payrolls share. */
export const PAYROLL_WITH_HEADER = {
  ...BY_EMPLOYEE,
  assumptions: [
    ...BY_EMPLOYEE.assumptions,
    'The bank can fill in the salary project’s code and the company’s accounts, so their absence only warns.',
    'A new sheet with no payer’s bank gets the MFO of its transit account, or of its first employee’s IBAN.',
  ],
  rules: [
    ...BY_EMPLOYEE.rules,
    ...[TRANSIT, DEBIT].flatMap((pair) => [ibanInItsMode(pair, 'error'), numberInItsMode(pair, 'warning')]),
    inEitherForm(TRANSIT, 'warning'),
    inEitherForm(DEBIT, 'warning', isPaidFromElsewhere),
    fileRule(
      DEBIT_ACCOUNT_UNUSED,
      'warning',
      'paidFrom',
      (sheet) => isPaidFromElsewhere(sheet) && (sheet.has(DEBIT.number) || sheet.has(DEBIT.iban)),
    ),
  ],
  codecs: [debitAccount(DEBIT), transitAccount(TRANSIT)],
} as const satisfies Partial<Layout>;
