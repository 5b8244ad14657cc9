import { defineRule } from '../../messages/define-rule';
import type { FieldType } from '../../model/field';
import type { Payment } from '../../model/payment';
import type { Row } from '../../model/row';
import { fieldRule, type FieldRule } from '../../model/rule';
import { characterSet } from '../../rules/characters';
import { digits } from '../../rules/types';
import { failsUkModulus, MODULUS_TABLE_VERSION } from '../../rules/uk-modulus';

/** Bacs turns any other character into a space, small letters too. */
export const BACS = characterSet('the Bacs character set (capitals, digits and . & / -)', 'A-Z0-9.&/ \\-', 'warning');

const HYPHENATED = /^\d\d-\d\d-\d\d$/;

/** `20-00-00` is always read, and is a fault unless the bank takes `hyphens`. */
export function sortCode({ hyphens }: { hyphens?: boolean } = {}): FieldType {
  const plain = digits(6, { exact: true });
  const read = (text: string): string => (HYPHENATED.test(text) ? text.replaceAll('-', '') : text);
  return hyphens ? { ...plain, max: 8, read, check: (text, row) => plain.check(read(text), row) } : { ...plain, read };
}

export const accountNumber = (): FieldType => digits(8, { exact: true });

const UK_MODULUS = defineRule('uk-modulus', {
  title: 'Account may be mistyped',
  sentence:
    'This account number does not match the sort code {{sortCode}} (Vocalink’s check, version {{version}}), so one of them may have a wrong digit. Compare both with the original.',
});

/** For an account's field. The table ages, so this only warns. */
export const modulusWith = (sortCodeOf: (row: Row) => string): FieldRule => ({
  ...fieldRule(UK_MODULUS, 'warning', (account, row) => {
    const code = sortCodeOf(row);
    return failsUkModulus(code, account) && { params: { sortCode: code, version: MODULUS_TABLE_VERSION } };
  }),
  source: 'Vocalink, Validating account numbers',
});

export const modulus = (sortCodeKey: string): FieldRule => modulusWith((row) => row.value(sortCodeKey));

/** The payee's sort code and account number, where the payment is one in sterling within the UK. A short code stays, to be marked. */
export function sterlingPayeeOf(payment: Payment): { sortCode: string; number: string } | undefined {
  const { currency = 'GBP', 'creditor.bank': bank = '', 'creditor.number': number = '', 'creditor.bankCountry': country = 'GB' } = payment;
  return currency === 'GBP' && country === 'GB' && /^\d{4,6}$/.test(bank) && number.length <= 8 ? { sortCode: bank, number } : undefined;
}
