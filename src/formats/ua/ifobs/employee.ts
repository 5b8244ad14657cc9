import { defineRule } from '../../../messages/define-rule';
import { optional, type FieldOptions, type Fields, type FieldType } from '../../../model/field';
import { error, safeFix } from '../../../model/finding';
import type { Layout, RoleCodec } from '../../../model/layout';
import type { Row } from '../../../model/row';
import { asWarning, fieldRule, onlyWhen, rowRule, type RecordRule } from '../../../model/rule';
import { characterSet } from '../../../rules/characters';
import { distinct, matching } from '../../../rules/common';
import { notInFuture } from '../../../rules/dates';
import { countryNumber as isoCountry } from '../../../rules/numeric-codes';
import { code, digits, identifier, text } from '../../../rules/types';
import { UKRAINIAN_PERSONAL_NUMBER } from '../../../rules/ukraine';
import { employeesExample } from './examples';
import { asPassport, EMPLOYEE_CODE_RULES, isPassport, NO_TAX_NUMBER } from './identity';
import { namePartsFit, singleSpaces } from './spellings';
import { IFOBS } from './system';

export const residency = code({ 1: 'Resident', 2: 'Non-resident' });
export const yesOrNo = code({ 0: 'No', 1: 'Yes' });

const [THREE_DIGITS, ISO_COUNTRY] = [digits(3), isoCountry()];

/** A numeric field, so it has no leading zeros, and a zero where it is empty. */
export const countryNumber: FieldType = {
  ...THREE_DIGITS,
  check: (found, row) => THREE_DIGITS.check(found, row) ?? (Number(found) ? ISO_COUNTRY.check(found.padStart(3, '0'), row) : undefined),
};

const SEXES: Readonly<Record<string, string>> = { M: 'M', F: 'F', М: 'M', Ж: 'F' };

const SEX_LETTER = defineRule('sex-letter', {
  title: 'Wrong letter for the sex',
  sentence: 'The {{field}} must be the {{alphabet}} capital {{male}} or {{female}}. Correct it.',
  concern: 'form',
});

/** Some files want the Latin M and F, others the Russian М and Ж. */
export function sex(alphabet: 'Latin' | 'Russian'): FieldType {
  const [male, female] = alphabet === 'Latin' ? ['M', 'F'] : ['М', 'Ж'];
  const read = (found: string): string | undefined => SEXES[found.toUpperCase()];
  return {
    kind: 'code',
    max: 1,
    codes: { M: 'Male', F: 'Female' },
    read,
    write: (value) => read(value) && (read(value) === 'M' ? male : female),
    check(found) {
      const meant = read(found);
      return found === male || found === female
        ? undefined
        : error(SEX_LETTER, { params: { alphabet, male, female }, fix: meant ? safeFix(meant) : undefined });
    },
  };
}

const UKRAINE = '804';

/** Where the residency is not stated, only another country of residence speaks against it. */
const isResident = (row: Row): boolean =>
  row.has('residency') ? row.text('residency') === '1' : ['', '0', UKRAINE].includes(row.text('residenceCountry'));

/** Nine digits are an identity card's number. Beside another passport, they are rather a tax number that has lost a digit. */
const cardIsOwn = fieldRule(UKRAINIAN_PERSONAL_NUMBER, 'warning', (number, row) => {
  const passport = row.role('counterparty.passport');
  return /^\d{9}$/.test(number) && number !== NO_TAX_NUMBER && passport !== '' && passport !== number;
});

const PASSPORT_FORM = defineRule('passport-form', {
  title: 'Not a passport number',
  sentence: 'A resident’s passport has two Cyrillic capitals and 6 digits, or 9 digits if it is a card. Compare it with the original.',
});

const residentsPassport = fieldRule(PASSPORT_FORM, 'error', (number) => !isPassport(number) && asPassport(number));

const CARD_LETTERS = characterSet('Latin letters and simple signs on a card', ' -~');

const ONE_WORD_NAME = defineRule('one-word-name', {
  title: 'Name of one word',
  sentence: '{{bank}} splits the {{field}} at its spaces, and this one has none. Give the surname, the first name and the patronymic.',
  concern: 'form',
});

const PASSPORT_EXPIRED = defineRule('passport-expired', {
  title: 'Passport has expired',
  sentence: 'The {{field}} is in the past. Ask the employee for the new passport.',
});

const REGISTER_NUMBER = defineRule('register-number', {
  title: 'Odd register number',
  sentence: 'The {{field}} is 8 digits, a hyphen and 5 digits on an identity card. Compare it with the original.',
});

/** What an employee's fields mean, whichever kind of file holds them. */
// prettier-ignore
export const PERSON = {
  taxNumber:      { role: 'counterparty.taxId', rules: [...EMPLOYEE_CODE_RULES, cardIsOwn] },
  name:           { role: 'counterparty.name', rules: [singleSpaces, asWarning(namePartsFit), matching(ONE_WORD_NAME, / /, 'warning')] },
  surname:        { role: 'counterparty.surname' },
  firstName:      { role: 'counterparty.firstName' },
  middleName:     { role: 'counterparty.middleName' },
  cardName:       { characters: CARD_LETTERS },
  birthDate:      { role: 'counterparty.birthDate', rules: [notInFuture] },
  passport:       { role: 'counterparty.passport', rules: onlyWhen((_, row) => isResident(row), [residentsPassport]) },
  passportIssued: { rules: [notInFuture] },
  passportEnds:   { rules: [fieldRule(PASSPORT_EXPIRED, 'warning', (day, { today }) => day < today)] },
  registerNumber: { rules: [matching(REGISTER_NUMBER, /^\d{8}-?\d{5}$/, 'warning')] },
  staffNumber:    { role: 'counterparty.staffNumber' },
  phone:          { role: 'counterparty.phone' },
} as const satisfies Record<string, FieldOptions>;

/** The parts of the home or the postal address. Some files name the region, and others give its number in the national bank's list. */
export function addressParts(kind: 'home' | 'postal', prefix: string, form: { town: number; region: 'name' | 'number' }): Fields {
  const label = (part: string): string => `${kind === 'home' ? 'Home' : 'Postal'} ${part}`;
  const name = (part: string): string => prefix + (prefix === prefix.toUpperCase() ? part.toUpperCase() : part);
  const as = (fact: 'postcode' | 'town' | 'street' | 'building'): FieldOptions => (kind === 'home' ? { role: `counterparty.${fact}` } : {});
  const region =
    form.region === 'name'
      ? { [`${kind}Region`]: optional(label('region'), name('Region'), text(40)) }
      : { [`${kind}RegionNumber`]: optional(label('region’s number'), name('RegionID').replace(/^Addr/, 'ADDR'), digits(10)) };
  // prettier-ignore
  return {
    [`${kind}Country`]:  optional(label('country'), name('CountryID'), countryNumber),
    [`${kind}Postcode`]: optional(label('postcode'), name('Postcode'), identifier(6), as('postcode')),
    ...region,
    [`${kind}District`]: optional(label('district'), name('District'), text(40)),
    [`${kind}Town`]:     optional(label('town'), name('City'), text(form.town), as('town')),
    [`${kind}Street`]:   optional(label('street'), name('Street'), text(40), as('street')),
    [`${kind}Building`]: optional(label('house number'), name('Houseno'), text(10), as('building')),
    [`${kind}Flat`]:     optional(label('flat'), name('Flat'), text(10)),
  };
}

export const seriesAndNumber: RoleCodec = {
  roles: ['counterparty.passport'],
  keys: ['passportSeries', 'passportNumber'],
  read: (row) => ({ 'counterparty.passport': row.value('passportSeries') + row.value('passportNumber') }),
  write(payment) {
    const [, passportSeries, passportNumber] = /^(\p{L}*(?= ?\d))? ?(.*)$/su.exec(payment['counterparty.passport'] ?? '') ?? [];
    return { passportSeries, passportNumber };
  },
};

/** The tables that split the passport give no form for it, so an odd one only warns. */
export const splitPassportForm: RecordRule = rowRule(PASSPORT_FORM, 'warning', 'passportNumber', (row) => {
  const [series, number] = [row.value('passportSeries'), row.value('passportNumber')];
  return (
    isResident(row) && (series ? number !== '' && !isPassport(series + number) : !/^(\d{6}|\d{9}|)$/.test(number) && !isPassport(number))
  );
});

const PHONE_NEEDED = defineRule('phone-needed', {
  title: 'No phone number',
  sentence: '{{bank}} requires a home, work or mobile phone for each employee. Fill in one of them.',
  concern: 'form',
});

export const somePhone: RecordRule = rowRule(
  PHONE_NEEDED,
  'error',
  'mobilePhone',
  (row) => !['homePhone', 'workPhone', 'mobilePhone'].some((key) => row.has(key)),
);

/** What every list of employees shares. */
export const EMPLOYEES = {
  ...IFOBS,
  kind: 'employees',
  assumptions: ['Fields that the document leaves to each bank’s settings are optional.'],
  rules: [distinct('taxNumber', 'warning', 'row', [NO_TAX_NUMBER])],
  example: employeesExample,
} as const satisfies Partial<Layout>;
