import { defineRule } from '../../../messages/define-rule';
import type { FieldOptions } from '../../../model/field';
import { offeredFix, safeFix, type FaultDetails } from '../../../model/finding';
import type { Layout } from '../../../model/layout';
import { asWarning, fieldRule, type FieldRule } from '../../../model/rule';
import { compact } from '../../../rules/types';
import { personalTaxNumberChecksum } from '../../../rules/ukraine';

/** What stands for the tax number of a non-resident, or of someone who has refused one. */
export const NO_TAX_NUMBER = '000000000';

const [LATIN, CYRILLIC] = ['ABCEHIKMOPTX', 'АВСЕНІКМОРТХ'];

/** A booklet has two Cyrillic capitals and six digits, an identity card nine digits. */
export const isPassport = (number: string): boolean => /^([А-ЯЄІЇҐ]{2}\d{6}|(?!(\d)\2{8})\d{9})$/.test(number);

/** Offers the passport number that was meant, where only its spaces, case or alphabet are wrong. */
export function asPassport(number: string): FaultDetails {
  const tidy = compact(number);
  const meant = tidy.replace(/[A-Z]/g, (letter) => CYRILLIC[LATIN.indexOf(letter)] ?? letter);
  return { fix: isPassport(meant) ? (meant === tidy ? safeFix : offeredFix)(meant) : undefined };
}

const EMPLOYEE_CODE = defineRule('employee-code', {
  title: 'Not a tax number',
  sentence:
    'The {{field}} is “{{value}}”, but must be 10 digits or a passport number (9 digits, or two Cyrillic capitals and 6 digits). Compare it with the original.',
});

const employeeCode = fieldRule(EMPLOYEE_CODE, 'error', (code) => {
  if (/^\d{10}$/.test(code) || code === NO_TAX_NUMBER || isPassport(code)) return false;
  // A number cell turns the nine zeros into one.
  return /^0+$/.test(code) ? { fix: offeredFix(NO_TAX_NUMBER) } : asPassport(code);
});

const REPEATED_DIGIT = defineRule('repeated-digit', {
  title: 'Not a tax number',
  sentence: 'The {{field}} is “{{value}}”, which is just one digit repeated. Give the real tax number or passport number.',
});

const repeatedDigit = (pattern: RegExp): FieldRule => fieldRule(REPEATED_DIGIT, 'error', (code) => pattern.test(code));

/** An employee goes by a tax number, a passport number or nine zeros. */
export const EMPLOYEE_CODE_RULES = [employeeCode, asWarning(repeatedDigit(/^(\d)\1{9}$/)), personalTaxNumberChecksum];

/** For a file with no staff numbers, in which zeros would name nobody. */
export const IDENTIFYING_CODE = {
  role: 'creditor.taxId',
  rules: [repeatedDigit(/^(\d)\1+$/), employeeCode, personalTaxNumberChecksum],
} as const satisfies FieldOptions;

/** Someone with no tax number is found by the staff number. */
export const STAFF_NUMBER_FOR_ZEROS = {
  variantOf: (row) => (row.value('taxNumber') === NO_TAX_NUMBER ? 'noTaxNumber' : undefined),
  variants: { noTaxNumber: { title: 'the row of an employee with no tax number', fields: { staffNumber: { need: 'required' } } } },
} as const satisfies Partial<Layout>;
