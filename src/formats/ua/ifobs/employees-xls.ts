import { defineRule } from '../../../messages/define-rule';
import { optional, required, type FieldType } from '../../../model/field';
import { offeredFix, warning } from '../../../model/finding';
import type { Layout } from '../../../model/layout';
import { rowRule } from '../../../model/rule';
import type { Row } from '../../../model/row';
import { date, digits, identifier, text } from '../../../rules/types';
import { headingFit } from '../../../syntax/delimited';
import { sheetsInSight, workbook } from '../../../syntax/workbook';
import { addressParts, countryNumber, EMPLOYEES, PERSON, residency, seriesAndNumber, sex, splitPassportForm, yesOrNo } from './employee';
import { nationalPhone } from './phones';
import { hryvnia } from './spellings';

const day = date('DD/MM/YYYY');

const CARD_NAME_CUT = defineRule('card-name-cut', {
  title: 'Will be cut',
  sentence: 'The {{field}} is too long for a card, so {{bank}} keeps “{{kept}}”. Change it if that is not what you want.',
  concern: 'form',
});

/** The bank keeps the first two words, so only they must fit. */
const cardName: FieldType = {
  ...text(26),
  check(found, record) {
    const kept = found.split(' ').slice(0, 2).join(' ');
    return (
      text(26).check(kept, record) ?? (found.length > 26 ? warning(CARD_NAME_CUT, { params: { kept }, fix: offeredFix(kept) }) : undefined)
    );
  },
};

// prettier-ignore
const row = {
  sex:                optional('Sex', 'GENDER', sex('Russian')),
  name:               required('Name', 'NAME', text(), PERSON.name),
  cardName:           optional('Name on the card', 'EMBOSSING_NAME', cardName, PERSON.cardName),
  birthDate:          optional('Date of birth', 'BIRTHDATE', day, PERSON.birthDate),
  birthPlace:         optional('Place of birth', 'CITY', text(40)),
  homeAddress:        optional('Home address in full', 'ADDRESS', text(254)),
  passportNumber:     required('Passport’s number', 'PASSPORT_NUMBER', identifier(20)),
  passportSeries:     optional('Passport’s series', 'PASP_SERIES', identifier(20)),
  passportIssuer:     optional('Passport’s issuer', 'PASSPORT_ISSUER', text(120)),
  passportIssued:     optional('Passport’s date', 'PASSPORT_ISSUE_DATE', day, PERSON.passportIssued),
  registeredCountry:  optional('Country of registration', 'COUNTRY', countryNumber),
  registeredTown:     optional('Town of registration', 'CITY_REGISTRATION', text(36)),
  registeredPostcode: optional('Postcode of registration', 'ZIP', identifier(6)),
  phone:              optional('Phone', 'TEL_HOME', nationalPhone(20), PERSON.phone),
  codeWord:           optional('Code word', 'CODEWORD', text(20)),
  residency:          optional('Residency', 'ISRESIDENT', residency),
  taxNumber:          optional('Tax number', 'IDENTIFYCODE', digits(10), PERSON.taxNumber),
  contractTemplate:   optional('Contract template in IS-Card', 'ID_Is_Card', digits(10)),
  product:            optional('Product in B2', 'ID_B2', digits(10)),
  cardCurrency:       optional('Card’s currency', 'CURRENCY', hryvnia({ inLetters: true })),
  hired:              optional('Date of hiring', 'DATE_START_WORK', day),
  ...addressParts('home', 'Addr_', { town: 40, region: 'number' }),
  ...addressParts('postal', 'JurAddr_', { town: 40, region: 'number' }),
  staffNumber:        optional('Staff number', 'TABNO', identifier(15), PERSON.staffNumber),
  residenceCountry:   optional('Country of residence', 'RESIDENTCOUNTRYID', countryNumber),
  job:                optional('Job', 'JOB', text(40)),
  selfEmployed:       optional('Self-employed', 'REGBYSEL', yesOrNo),
  passportChip:       optional('Passport has a chip', 'PASSPORTCHIP', yesOrNo),
  passportEnds:       optional('Passport’s last day', 'PASSPORTLASTDATE', day, PERSON.passportEnds),
  registerNumber:     optional('Demographic register number', 'PASSPORTRECNO', identifier(14), PERSON.registerNumber),
};

const TELLING_HEADINGS = ['GENDER', 'EMBOSSING_NAME', 'PASSPORT_NUMBER', 'PASP_SERIES', 'ISRESIDENT', 'IDENTIFYCODE'];

const hasIdentityCard = (record: Row): boolean => /^\d{9}$/.test(record.value('passportNumber'));

export const ifobsEmployeesXls: Layout = {
  ...EMPLOYEES,
  id: 'ua.ifobs.employees-xls',
  direction: 'both',
  title: 'Employees (XLS)',
  assumptions: [
    ...EMPLOYEES.assumptions,
    'The first row holds headings.',
    'The passport’s series is marked as mandatory, but an identity card has none. Beside a number of 9 digits its absence only warns.',
    'An export is checked as an upload. It spells sexes, dates and phones differently, which the safe fixes correct.',
  ],

  syntax: workbook({ books: ['xls'], sheets: { row: { name: 'EMPLOYEES', strict: true, headings: true } } }),
  extension: '.xls',
  recognise(sample) {
    const sheets = sheetsInSight(sample);
    if (sheets.some(({ rows }) => headingFit(rows, TELLING_HEADINGS) > 0.5)) return 1;
    const rows = sheets.find(({ name }) => /^employees$/i.test(name))?.rows ?? [];
    return rows.some((cells) => /^[MFМЖ]$/.test(cells[0] ?? '') && /^\d{6,9}$/.test(cells[6] ?? '')) ? 0.85 : 0;
  },

  records: { row },
  rules: [
    ...EMPLOYEES.rules,
    rowRule('required', 'error', 'passportSeries', (record) => !record.has('passportSeries') && !hasIdentityCard(record)),
    rowRule('expected', 'warning', 'passportSeries', (record) => !record.has('passportSeries') && hasIdentityCard(record)),
    splitPassportForm,
  ],
  codecs: [seriesAndNumber],
};
