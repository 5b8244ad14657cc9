import { defineRule } from '../../messages/define-rule';
import type { FieldType } from '../../model/field';
import { error, offeredFix, safeFix } from '../../model/finding';
import { aroundEaster, easterIn, fixedIn, mondayFrom, withSubstitutes, type Calendar } from '../../rules/calendars';
import { characterSet } from '../../rules/characters';

/** Payments settle on a day that is a holiday in only some of the states. */
export const AUSTRALIA: Calendar = {
  name: 'in Australia',
  holidaysIn: (year) => [
    ...withSubstitutes(fixedIn(year, '01-01 01-26 12-25 12-26'), aroundEaster(easterIn(year))),
    `${year}-04-25`,
    mondayFrom(`${year}-06-08`),
  ],
};

export const BECS = characterSet('the BECS character set', "A-Za-z0-9^_[\\]',?;:=#/.*()&%!$ @+\\-");

const BSB_FORM = defineRule('bsb-form', {
  title: 'Not a BSB',
  sentence: 'The {{field}} must be six digits, written as 062-000. Compare it with the original.',
  concern: 'shape',
});

const digitsIn = (found: string): string => /^(\d{3})[- ]?(\d{3})$/.exec(found)?.slice(1).join('') ?? found;

/** The number of a bank's branch. It has no check digit. */
export const bsb: FieldType = {
  kind: 'identifier',
  max: 7,
  pattern: '062-000',
  read: digitsIn,
  write: (value) => digitsIn(value).replace(/^(\d{3})(\d{3})$/, '$1-$2'),
  check(found) {
    if (/^\d{3}-\d{3}$/.test(found)) return undefined;
    const value = digitsIn(found);
    return error(BSB_FORM, { fix: /^\d{6}$/.test(value) ? safeFix(value) : /^\d{5}$/.test(value) ? offeredFix(`0${value}`) : undefined });
  },
};
