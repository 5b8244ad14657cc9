import { addDays, weekdayOf } from '../../model/day';
import type { FieldType } from '../../model/field';
import { error } from '../../model/finding';
import { fieldRule, type FieldRule } from '../../model/rule';
import { fixedIn, mondayFrom, type Calendar } from '../../rules/calendars';
import { ABA_CHECK_DIGIT, passesAbaCheck } from '../../rules/routing-numbers';
import { digits } from '../../rules/types';

/** The Federal Reserve makes up for a holiday on a Sunday, and not for one on a Saturday. */
export const FEDERAL_RESERVE: Calendar = {
  name: 'in the United States',
  holidaysIn: (year) => [
    ...fixedIn(year, '01-01 06-19 07-04 11-11 12-25').map((day) => (weekdayOf(day) === 7 ? addDays(day, 1) : day)),
    ...fixedIn(year, '01-15 02-15 05-25 09-01 10-08').map(mondayFrom),
    // Thanksgiving, the fourth Thursday of November.
    addDays(mondayFrom(`${year}-11-19`), 3),
  ],
};

export const routingNumber: FieldType = digits(9, { exact: true });

export const routingChecks: FieldRule = fieldRule(ABA_CHECK_DIGIT, 'error', (number) => !passesAbaCheck(number) || !/[1-9]/.test(number));

const stem = digits(8, { exact: true });

/** A routing number that the file holds without its check digit. */
export const routingStem: FieldType = {
  ...stem,
  pattern: routingNumber.pattern,
  read: (found) => (/^\d{8}$/.test(found) ? found + [...'0123456789'].find((digit) => passesAbaCheck(found + digit)) : found),
  // Eight digits may be a routing number that has lost its leading zero, so they must not pass for one without its last.
  write: (value) => (/^\d{9}$/.test(value) && passesAbaCheck(value) ? value.slice(0, 8) : /^\d{8}$/.test(value) ? withZero(value) : value),
  fromNumberCell: undefined,
  check: (found, row) => (/^\d{9}$/.test(found) && !passesAbaCheck(found) ? error(ABA_CHECK_DIGIT) : stem.check(found, row)),
};

const withZero = (value: string): string => (passesAbaCheck(`0${value}`) ? `0${value.slice(0, 7)}` : `0${value}`);
