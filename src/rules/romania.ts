import { defineRule } from '../messages/define-rule';
import { addDays } from '../model/day';
import { fieldRule, type FieldRule } from '../model/rule';
import { aroundEaster, fixedIn, orthodoxEasterIn, type Calendar } from './calendars';

export const ROMANIA: Calendar = {
  name: 'in Romania',
  holidaysIn(year) {
    const easter = orthodoxEasterIn(year);
    const whitMonday = addDays(easter, 50);
    return [
      ...fixedIn(year, '01-01 01-02 01-06 01-07 01-24 05-01 06-01 08-15 11-30 12-01 12-25 12-26'),
      ...aroundEaster(easter),
      whitMonday,
    ];
  },
};

/** A payment to the Treasury or the National Bank is a budget payment. */
export const isBudgetAccount = (iban: string): boolean => /^RO\d\d(TREZ|NBOR)/.test(iban);

const weightedSum = (digits: string, weights: string): number =>
  [...weights].reduce((sum, weight, index) => sum + Number(weight) * Number(digits[index]), 0);

/** A company's fiscal code, without the RO of its VAT number. */
export function isCui(code: string): boolean {
  return /^\d{2,10}$/.test(code) && ((weightedSum(code.padStart(10, '0'), '753217532') * 10) % 11) % 10 === Number(code.at(-1));
}

/** A person's numeric code. */
export function isCnp(code: string): boolean {
  const rest = weightedSum(code, '279146358279') % 11;
  return /^[1-9]\d{12}$/.test(code) && (rest === 10 ? 1 : rest) === Number(code.at(-1));
}

const CUI_CNP_LENGTH = defineRule('cui-cnp-length', {
  title: 'Not a CUI or CNP',
  sentence: 'The {{field}} has {{length}} digits; a CUI has up to 10 and a CNP has 13. Compare it with the original.',
});

const CUI_CNP_CHECKSUM = defineRule('cui-cnp-checksum', {
  title: 'CUI or CNP looks wrong',
  sentence: 'The check digit of the {{field}} does not match, so a digit is probably wrong. Compare it with the original.',
});

/** For a field of digits. No bank's document demands the check digit, so that only warns. */
export const cuiOrCnp: readonly FieldRule[] = [
  fieldRule(CUI_CNP_LENGTH, 'error', ({ length }) => length > 10 && length !== 13 && { params: { length } }),
  fieldRule(CUI_CNP_CHECKSUM, 'warning', (code) => !isCui(code) && !isCnp(code)),
];
