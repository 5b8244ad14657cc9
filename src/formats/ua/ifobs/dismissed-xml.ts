import { optional, required } from '../../../model/field';
import type { Layout } from '../../../model/layout';
import { date, digits, identifier, text } from '../../../rules/types';
import { PERSON } from './employee';
import { STAFF } from './examples';
import { STAFF_NUMBER_FOR_ZEROS } from './identity';
import { EXPORTED, IFOBS } from './system';
import { hasXmlField, xmlByFieldName } from './undocumented';

const file = { dismissed: required('Date of dismissal', '@FIREDATE', date('DD/MM/YYYY')) };

// prettier-ignore
const row = {
  bankId:      required('Number at the bank', '@B2ID', identifier(20)),
  taxNumber:   required('Tax number', '@IDENTIFYCODE', identifier(10), PERSON.taxNumber),
  passport:    required('Passport', '@PASSPORTNO', identifier(25), { role: 'counterparty.passport' }),
  staffNumber: optional('Staff number', '@TABNO', identifier(15), PERSON.staffNumber),
  account:     optional('Employee’s account', '@CARDACCOUNTNO', digits(19), { role: 'counterparty.number' }),
  surname:     required('Surname', '@LASTNAME', text(), PERSON.surname),
  firstName:   required('First name', '@FIRSTNAME', text(), PERSON.firstName),
  middleName:  optional('Patronymic', '@MIDDLENAME', text(), PERSON.middleName),
};

export const ifobsDismissedXml: Layout = {
  ...IFOBS,
  ...STAFF_NUMBER_FOR_ZEROS,
  id: 'ua.ifobs.dismissed-xml',
  kind: 'employees',
  direction: 'download',
  title: 'Register of dismissed employees (XML)',
  inferred: 'The document lists the fields without elements or nesting. Any nesting is read by the fields’ names.',

  syntax: xmlByFieldName(EXPORTED, { file: 'DATAPACKET', row: 'EMPLOYEES/EMPLOYEE' }),
  extension: '.xml',
  recognise: (sample) => (hasXmlField(sample.text, 'FIREDATE') ? 1 : 0),

  records: { file, row },

  example: (today) =>
    STAFF.slice(1).map(({ taxNumber, passport, staffNumber, account, name }, index) => ({
      dismissed: today,
      bankId: String(730_415 + index),
      taxNumber,
      passport,
      staffNumber,
      account,
      'counterparty.name': name,
    })),
};
