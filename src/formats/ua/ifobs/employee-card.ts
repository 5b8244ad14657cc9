import { optional, required, type Fields, type FieldType } from '../../../model/field';
import { shareOf } from '../../../rules/recognition';
import { digits, identifier, text } from '../../../rules/types';
import { headingFit } from '../../../syntax/delimited';
import { addressParts, countryNumber, PERSON, residency, sex } from './employee';
import { internationalPhone } from './phones';

/** The 37 columns that the CSV import and the HTML and TXT exports share. Each spells its dates in its own way. */
// prettier-ignore
export const employeeCard = (day: FieldType): Fields => ({
  taxNumber:        required('Tax number', 'IDENTIFYCODE', digits(10), PERSON.taxNumber),
  surname:          required('Surname', 'LASTNAME', text(38), PERSON.surname),
  firstName:        required('First name', 'FIRSTNAME', text(38), PERSON.firstName),
  middleName:       optional('Patronymic', 'MIDDLENAME', text(38), PERSON.middleName),
  passport:         required('Passport', 'PASSPORTNO', identifier(20), PERSON.passport),
  passportIssued:   optional('Passport’s date', 'PASSPORTISSUEDATE', day, PERSON.passportIssued),
  passportIssuer:   optional('Passport’s issuer', 'PASSPORTISSUEPLACE', text(120)),
  birthDate:        optional('Date of birth', 'BIRTHDAY', day, PERSON.birthDate),
  cardName:         optional('Name on the card', 'EMBOSSIGLI', text(26), { ...PERSON.cardName, at: ['EMBOSSINGLIT'] }),
  sex:              optional('Sex', 'SEX', sex('Latin')),
  birthPlace:       optional('Place of birth', 'BIRTHPLACE', text(60)),
  citizenship:      optional('Citizenship', 'CITIZENSHIP', countryNumber),
  residency:        optional('Residency', 'RESIDENTTYPEID', residency),
  residenceCountry: optional('Country of residence', 'RESIDENT_COUNTRYID', countryNumber),
  homeAddress:      optional('Home address in full', 'ADDRESS', text(254)),
  ...addressParts('home', 'ADDR_', { town: 36, region: 'name' }),
  postalAddress:    optional('Postal address in full', 'JURIDICALADDRESS', text(254)),
  ...addressParts('postal', 'JURADDR_', { town: 36, region: 'name' }),
  hired:            optional('Date of hiring', 'ACCEPTANCEDATE', day),
  homePhone:        optional('Home phone', 'HOMEPHONE', internationalPhone(20)),
  workPhone:        optional('Work phone', 'WORKPHONE', internationalPhone(20)),
  mobilePhone:      optional('Mobile phone', 'MOBILEPHONE', internationalPhone(20), PERSON.phone),
  staffNumber:      optional('Staff number', 'TABNO', identifier(15), PERSON.staffNumber),
});

const TELLING_HEADINGS = ['IDENTIFYCODE', 'LASTNAME', 'FIRSTNAME', 'PASSPORTNO'];

/** How well rows of cells fit the card: by their headings, or else by a tax number, two names and a passport in their places. */
export function cardFit(rows: readonly (readonly string[])[]): number {
  if (headingFit(rows, TELLING_HEADINGS) >= 0.75) return 1;
  const isCard = (cells: readonly string[]): boolean =>
    cells.length >= 30 && /^\d{9,10};\D+;\D+;\D*;\p{L}{0,2}\d{6}/u.test(cells.join(';'));
  return shareOf(rows, isCard) >= 0.3 ? 0.9 : 0;
}

/** 1 where the rows look like the TXT export, whose dates are digits alone; -1 where like the CSV import; 0 where only the name tells. */
export function exportSigns(rows: readonly (readonly string[])[]): number {
  const holds = (pattern: RegExp): boolean => rows.some((cells) => cells.some((cell) => pattern.test(cell)));
  if (holds(/^(\d{1,4}[./-]\d\d?[./-]\d{2,4}|PASSPORTCHIP)$/)) return -1;
  return holds(/^\d{4}(19|20)\d\d$/) ? 1 : 0;
}
