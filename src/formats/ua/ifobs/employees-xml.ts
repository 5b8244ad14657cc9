import { optional, required } from '../../../model/field';
import type { Layout } from '../../../model/layout';
import { count, date, digits, identifier, text } from '../../../rules/types';
import { taxCodeChecksum } from '../../../rules/ukraine';
import { addressParts, countryNumber, EMPLOYEES, PERSON, residency, sex, somePhone, yesOrNo } from './employee';
import { internationalPhone } from './phones';
import { ANSI } from './system';
import { hasXmlField, xmlByFieldName } from './undocumented';

const day = date('DD/MM/YYYY');

// prettier-ignore
const group = {
  company:        optional('Company’s name', '@NAME', text(30), { role: 'client.name', at: ['@SNAME'] }),
  companyCode:    optional('Company’s EDRPOU code', '@IDENTIFYCODE', digits(10), { role: 'client.taxId', rules: [taxCodeChecksum] }),
  taxRegistered:  optional('Date of tax registration', '@NALOGREGISTERDATE', day),
  taxRegisterNo:  optional('Tax registration number', '@NALOGREGISTERNO', digits(10)),
  companyAddress: optional('Company’s address', '@ADDRESS', text(254), { role: 'client.address' }),
  companyPhone:   optional('Company’s phone', '@CONTACTPHONES', identifier(20), { role: 'client.phone' }),
  contact:        optional('Contact details', '@CONTACTINFO', text(200)),
  fax:            optional('Company’s fax', '@FAX', identifier(20)),
  companyEmail:   optional('Company’s email', '@EMAIL', identifier(100), { role: 'client.email' }),
};

// prettier-ignore
const row = {
  line:               optional('Row number', '@ID', count(10), { initial: ({ position }) => String(position), unique: true }),
  taxNumber:          required('Tax number', '@IDENTIFYCODE', digits(10), PERSON.taxNumber),
  surname:            required('Surname', '@LASTNAME', text(38), PERSON.surname),
  firstName:          required('First name', '@FIRSTNAME', text(38), PERSON.firstName),
  middleName:         optional('Patronymic', '@MIDDLENAME', text(38), PERSON.middleName),
  cardName:           optional('Name on the card', '@EMBOSSIGLI', text(26), { ...PERSON.cardName, at: ['@EMBOSSINGLIT'] }),
  sex:                optional('Sex', '@SEX', sex('Latin')),
  passport:           required('Passport', '@PASSPORTNO', identifier(25), PERSON.passport),
  passportIssued:     optional('Passport’s date', '@PASSPORTISSUEDATE', day, PERSON.passportIssued),
  passportIssuer:     optional('Passport’s issuer', '@PASSPORTISSUEPLACE', text(120)),
  birthDate:          optional('Date of birth', '@BIRTHDAY', day, PERSON.birthDate),
  birthPlace:         optional('Place of birth', '@BIRTHPLACE', text(60)),
  citizenship:        optional('Citizenship', '@CITIZENSHIP', countryNumber),
  homeAddress:        optional('Home address in full', '@ADDRESS', text(254)),
  postalAddress:      optional('Postal address in full', '@JURADDRESS', text(254)),
  ...addressParts('home', '@ADDR_', { town: 40, region: 'name' }),
  ...addressParts('postal', '@JURADDR_', { town: 40, region: 'name' }),
  hired:              optional('Date of hiring', '@ACCEPTANCEDATE', day),
  homePhone:          optional('Home phone', '@HOMEPHONE', internationalPhone(30)),
  workPhone:          optional('Work phone', '@WORKPHONE', internationalPhone(30)),
  mobilePhone:        optional('Mobile phone', '@MOBILEPHONE', internationalPhone(30), PERSON.phone),
  staffNumber:        optional('Staff number', '@TABNO', identifier(15), PERSON.staffNumber),
  job:                optional('Job', '@JOB', text(40)),
  email:              optional('Email', '@EMAIL', identifier(60), { role: 'counterparty.email' }),
  securityQuestion:   optional('Security question', '@SECURITYQUESTION', text(60)),
  securityAnswer:     optional('Security answer', '@SECURITYANSWER', text(60)),
  residenceCountry:   optional('Country of residence', '@RESIDENTCOUNTRYID', countryNumber),
  selfEmployed:       optional('Self-employed', '@REGBYSELFBUSY', yesOrNo),
  residency:          optional('Residency', '@RESIDENTTYPEID', residency),
  passportChip:       optional('Passport has a chip', '@PASSPORTCHIP', yesOrNo),
  passportEnds:       optional('Passport’s last day', '@PASSPORTLASTDATE', day, PERSON.passportEnds),
  registerNumber:     optional('Demographic register number', '@PASSPORTRECNO', identifier(14), PERSON.registerNumber),
  homeRegionNumber:   optional('Home region’s number', '@ADDR_REGIONID', digits(2)),
  postalRegionNumber: optional('Postal region’s number', '@JURADDR_REGIONID', digits(2)),
};

export const ifobsEmployeesXml: Layout = {
  ...EMPLOYEES,
  id: 'ua.ifobs.employees-xml',
  direction: 'both',
  title: 'Company and employees (XML)',
  assumptions: [...EMPLOYEES.assumptions, 'An export is checked as an upload. It spells dates differently, which the safe fixes correct.'],
  inferred:
    'The document lists the fields without elements or nesting. Any nesting is read by the fields’ names. New files are modelled on the XML payroll sheet, and have not been tried at a bank.',

  syntax: xmlByFieldName(ANSI, { file: 'DATAPACKET', group: 'CLIENT', row: 'EMPLOYEES/EMPLOYEE' }),
  extension: '.xml',
  recognise({ text: opening }) {
    const has = (name: string): boolean => hasXmlField(opening, name);
    return has('IDENTIFYCODE') && has('LASTNAME') && !has('AMOUNT') ? (has('PASSPORTNO') ? 0.85 : 0.6) : 0;
  },

  records: { group, row },
  rules: [...EMPLOYEES.rules, somePhone],
};
