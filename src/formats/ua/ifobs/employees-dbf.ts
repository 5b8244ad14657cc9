import { defineRule } from '../../../messages/define-rule';
import { optional, required } from '../../../model/field';
import type { Layout } from '../../../model/layout';
import { fieldRule } from '../../../model/rule';
import { date, digits, identifier, text, unused } from '../../../rules/types';
import { dbf } from '../../../syntax/dbf';
import { countryNumber, EMPLOYEES, PERSON, residency, seriesAndNumber, sex, somePhone, splitPassportForm, yesOrNo } from './employee';
import { anyPhone } from './phones';
import { ANSI, columnFit, DOS } from './system';

const day = date('YYYYMMDD');
const NUMERIC = { align: 'right' } as const;

const ADDRESS_PARTS = defineRule('address-parts', {
  title: 'Address not in seven parts',
  sentence:
    'With semicolons, the {{field}} must have seven parts: postcode, region, district, town, street, house and flat. Keep the semicolon of an empty part.',
  concern: 'form',
});

/** Some banks want the address as seven parts, with semicolons between them. */
const IN_PARTS = { rules: [fieldRule(ADDRESS_PARTS, 'warning', (address) => address.includes(';') && address.split(';').length !== 7)] };

// prettier-ignore
const row = {
  branch:             unused('BRANCHPART', 10, NUMERIC),
  name:               required('Name', 'FIO', text(120), PERSON.name),
  sex:                optional('Sex', 'SEX', sex('Russian')),
  cardName:           optional('Name on the card', 'LATFIO', text(26), PERSON.cardName),
  birthDate:          optional('Date of birth', 'BIRTHDAY', day, PERSON.birthDate),
  residency:          optional('Residency', 'RESIDENT', residency, NUMERIC),
  passportSeries:     optional('Passport’s series', 'PASSPSER', identifier(20)),
  passportNumber:     required('Passport’s number', 'PASNOM', identifier(20)),
  passportIssued:     required('Passport’s date', 'PASDAT', day, PERSON.passportIssued),
  passportIssuer:     optional('Passport’s issuer', 'PASPLACE', text(120)),
  taxNumber:          required('Tax number', 'INN', identifier(10), PERSON.taxNumber),
  homeCountry:        optional('Home country', 'COUNTRY', countryNumber, NUMERIC),
  homePostcode:       optional('Home postcode', 'ZIP', identifier(6), { role: 'counterparty.postcode' }),
  homeRegionNumber:   optional('Home region’s number', 'OBL', digits(2), NUMERIC),
  homeDistrict:       optional('Home district', 'RN', text(40)),
  homeTownType:       optional('Home town’s type', 'TNP', text(4)),
  homeTown:           optional('Home town', 'NP', text(36), { role: 'counterparty.town' }),
  homeStreet:         optional('Home street', 'STREET', text(40), { role: 'counterparty.street' }),
  homeBuilding:       optional('Home house number', 'BUILDING', text(10), { role: 'counterparty.building' }),
  homeFlat:           optional('Home flat', 'FLAT', text(10)),
  homePhone:          optional('Home phone', 'PHONE', anyPhone(20)),
  mobilePhone:        optional('Mobile phone', 'MOBPHONE', anyPhone(20), PERSON.phone),
  workPhone:          optional('Work phone', 'JOBPHONE', anyPhone(20)),
  postalCountry:      optional('Postal country', 'CCOUNTRY', countryNumber, NUMERIC),
  postalPostcode:     optional('Postal postcode', 'CZIP', identifier(6)),
  postalRegionNumber: optional('Postal region’s number', 'COBL', digits(2), NUMERIC),
  postalDistrict:     optional('Postal district', 'CRN', text(40)),
  postalTownType:     optional('Postal town’s type', 'CTNP', text(4)),
  postalTown:         optional('Postal town', 'CNP', text(36)),
  postalStreet:       optional('Postal street', 'CSTREET', text(40)),
  postalBuilding:     optional('Postal house number', 'CBUILDING', text(10)),
  postalFlat:         optional('Postal flat', 'CFLAT', text(10)),
  homeAddress:        optional('Home address in full', 'ADRESS', text(254), IN_PARTS),
  employerAddress:    optional('Company’s legal address', 'CADRESS', text(254), IN_PARTS),
  staffNumber:        optional('Staff number', 'TABNOM', identifier(15), PERSON.staffNumber),
  job:                optional('Job', 'JOB', text(40)),
  birthPlace:         optional('Place of birth', 'BIRTHPLACE', text(60)),
  residenceCountry:   optional('Country of residence', 'RCOUNTRY', countryNumber, NUMERIC),
  selfEmployed:       optional('Self-employed', 'REGBYSEL', yesOrNo, NUMERIC),
  passportChip:       optional('Passport has a chip', 'PPCHIP', yesOrNo, NUMERIC),
  registerNumber:     optional('Demographic register number', 'PPRECNO', identifier(14), PERSON.registerNumber),
  passportEnds:       optional('Passport’s last day', 'PLASTDAT', day, PERSON.passportEnds),
};

export const ifobsEmployeesDbf: Layout = {
  ...EMPLOYEES,
  id: 'ua.ifobs.employees-dbf',
  direction: 'upload',
  title: 'Employees (DBF)',

  // Only the first of them has all the Ukrainian letters.
  syntax: dbf({ encodings: [...ANSI.encodings, ...DOS.encodings] }),
  extension: '.dbf',
  recognise: (sample) => columnFit(sample, ['FIO', 'INN', 'PASNOM', 'PASDAT', 'LATFIO']),

  records: { row },
  rules: [...EMPLOYEES.rules, somePhone, splitPassportForm],
  codecs: [seriesAndNumber],
};
