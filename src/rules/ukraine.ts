import { defineRule } from '../messages/define-rule';
import type { FieldType } from '../model/field';
import { error, offeredFix, warning } from '../model/finding';
import { fieldRule, type FieldRule } from '../model/rule';
import { bankWithCode, listDateOf } from './banks';
import { bankCodeIn, IBAN_COUNTRY, isIban, looksLikeIban, UNKNOWN_BANK } from './iban';
import { compact, digits, iban } from './types';
import { WRONG_LENGTH } from './types/text';

const weightedSum = (number: string, weights: readonly number[]): number =>
  [...number].reduce((sum, digit, index) => sum + Number(digit) * (weights[index % weights.length] ?? 0), 0);

const MFO_WEIGHTS = [1, 3, 7];

/** The MFO is a bank's code of six digits, the last a check digit. */
export const isMfo = (code: string): boolean =>
  /^\d{6}$/.test(code) && (weightedSum(code.slice(0, 5), MFO_WEIGHTS) * 7) % 10 === Number(code[5]);

/** The fifth digit of an account from before the IBAN is a key over the account and its bank's MFO. */
export function hasAccountKey(number: string, mfo: string): boolean {
  const keyless = `${number.slice(0, 4)}0${number.slice(5)}`;
  const sum = weightedSum(mfo.slice(0, 5), MFO_WEIGHTS) + weightedSum(keyless, [3, 7, 1]) + number.length;
  return /^\d{5,}$/.test(number) && (sum * 7) % 10 === Number(number[4]);
}

/** A company's code in the state register. */
export function isEdrpou(code: string): boolean {
  if (!/^\d{8}$/.test(code)) return false;
  const weights = /^[345]/.test(code) ? [7, 1, 2, 3, 4, 5, 6] : [1, 2, 3, 4, 5, 6, 7];
  const remainder = (raise: number): number =>
    weightedSum(
      code.slice(0, 7),
      weights.map((weight) => weight + raise),
    ) % 11;
  return (remainder(0) < 10 ? remainder(0) : remainder(2) % 10) === Number(code[7]);
}

/** The first weight is -1, which modulo 11 is 10. */
export const isPersonalTaxNumber = (code: string): boolean =>
  /^\d{10}$/.test(code) && (weightedSum(code.slice(0, 9), [10, 5, 7, 9, 4, 6, 10, 5, 7]) % 11) % 10 === Number(code[9]);

/** What stands for the number of someone who has none: zeros, or the number of an identity card or a passport. */
const STAND_IN = /^(0{5,10}|9{5}|\d{9}|\p{Lu}{2} ?\d{6})$/u;

const UKRAINIAN_TAX_CODE = defineRule('ukrainian-tax-code', {
  title: 'Tax code looks mistyped',
  sentence:
    '“{{value}}” is neither a company’s EDRPOU code (8 digits) nor a person’s tax number (10) with a valid check digit. Compare it with the original.',
});

/** A company's EDRPOU code or a person's tax number. No bank's document demands the check digits, so they only warn. */
export const taxCodeChecksum: FieldRule = fieldRule(UKRAINIAN_TAX_CODE, 'warning', (code) => {
  if (STAND_IN.test(code) || isEdrpou(code) || isPersonalTaxNumber(code)) return false;
  // The oldest companies' codes start with zeros, which a spreadsheet drops.
  const padded = code.padStart(8, '0');
  return { fix: code.length >= 5 && isEdrpou(padded) ? offeredFix(padded) : undefined };
});

export const UKRAINIAN_PERSONAL_NUMBER = defineRule('ukrainian-personal-number', {
  title: 'Tax number looks mistyped',
  sentence: '“{{value}}” is not a personal tax number of 10 digits with a valid check digit. Compare it with the original.',
});

export const personalTaxNumberChecksum: FieldRule = fieldRule(
  UKRAINIAN_PERSONAL_NUMBER,
  'warning',
  (code) => !STAND_IN.test(code) && !isPersonalTaxNumber(code),
);

/** Taxes go to the State Treasury, which is no bank and so is not on our list. */
const isTreasury = (code: string): boolean => code === '899998' || code === '820172';

const MFO_LENGTH = defineRule('mfo-length', {
  title: 'MFO of the wrong length',
  sentence: 'The {{field}} has {{length}} digits, but an MFO has 6. Compare it with the original.',
});

const MFO_CHECKSUM = defineRule('mfo-checksum', {
  title: 'MFO looks mistyped',
  sentence: 'The check digit of the MFO {{value}} does not match, so a digit is probably wrong. Compare it with the original.',
});

/** A bank's MFO. Our list ages and has no branches, so a code that it lacks only warns. */
export function mfo(): FieldType {
  const sixDigits = digits(6, { exact: true });
  return {
    ...sixDigits,
    check(code, row) {
      const fault = sixDigits.check(code, row);
      // No MFO starts with a zero, so a short one has not lost any.
      if (fault) return fault.rule === WRONG_LENGTH ? error(MFO_LENGTH, { params: { length: code.length } }) : fault;
      if (bankWithCode('UA', code) || isTreasury(code)) return undefined;
      return isMfo(code) ? warning(UNKNOWN_BANK, { params: { code, listDate: listDateOf('UA') } }) : warning(MFO_CHECKSUM);
    },
    fromNumberCell: undefined,
  };
}

const UKRAINIAN_IBAN_LENGTH = 29;

const UKRAINIAN_ACCOUNT_LENGTH = defineRule('ukrainian-account-length', {
  title: 'Account too long',
  sentence:
    'The {{field}} has {{length}} digits; {{bank}} takes an account of at most {{max}} digits, or an IBAN. Ask the holder for the IBAN.',
  concern: 'shape',
});

/** An account number from before 2020, of at most `maxDigits`, or the IBAN that has replaced it. */
export function ukrainianAccount(maxDigits = 14): FieldType {
  const [asIban, asNumber] = [iban(), digits(maxDigits)];
  const read = (text: string): string => (looksLikeIban(text) ? compact(text) : text);
  return {
    kind: 'identifier',
    max: UKRAINIAN_IBAN_LENGTH,
    pattern: `IBAN, or up to ${maxDigits} digits`,
    read,
    write: read,
    tidy: (typed) => asNumber.tidy?.(read(typed)) ?? typed,
    check(text, row) {
      if (looksLikeIban(text) && !/^UA/i.test(text)) return error(IBAN_COUNTRY, { params: { country: 'UA' } });
      const fault = (looksLikeIban(text) ? asIban : asNumber).check(text, row);
      if (fault?.rule === UNKNOWN_BANK && isTreasury(bankCodeIn(text) ?? '')) return undefined;
      return fault?.rule === 'too-long' ? error(UKRAINIAN_ACCOUNT_LENGTH, { params: { length: text.length, max: maxDigits } }) : fault;
    },
  };
}

const UKRAINIAN_ACCOUNT_KEY = defineRule('ukrainian-account-key', {
  title: 'Account looks mistyped',
  sentence:
    'The fifth digit of this account is a check digit, and it does not match the account and the MFO {{mfo}}. Compare both with the original.',
});

/** For an account field: an old number must fit the MFO in the first of `mfoKeys` that is filled. An IBAN is left alone. */
export const accountKey = (...mfoKeys: readonly string[]): FieldRule =>
  fieldRule(UKRAINIAN_ACCOUNT_KEY, 'warning', (number, row) => {
    const code = mfoKeys.map((key) => row.value(key)).find(Boolean) ?? '';
    return /^\d+$/.test(number) && isMfo(code) && !hasAccountKey(number, code) && { params: { mfo: code } };
  });

const MFO_IBAN_MISMATCH = defineRule('mfo-iban-mismatch', {
  title: 'MFO and IBAN disagree',
  sentence: 'The IBAN {{iban}} is at the bank with the MFO {{wanted}}, not {{value}}. Check both.',
  concern: 'iban',
});

/** For an MFO field: it should be the one within the IBAN in `ibanKey`. An old number is left alone. */
export const mfoMatchesIban = (ibanKey: string): FieldRule =>
  fieldRule(MFO_IBAN_MISMATCH, 'error', (code, row) => {
    const account = row.value(ibanKey);
    const wanted = account.startsWith('UA') && isIban(account) ? bankCodeIn(account) : undefined;
    return wanted !== undefined && wanted !== code && { params: { iban: account, wanted }, fix: offeredFix(wanted) };
  });
