import { describe, expect, it } from 'vitest';
import { convert } from '../../../engine/convert/convert';
import { fixAll, isSafe } from '../../../engine/edit/fixes';
import {
  ACCOUNT_KEY,
  EMPLOYEE_CODE,
  employeeCard,
  employeeUpload,
  NAME_IN_ONE_FIELD,
  OTHER_ACCOUNT,
  WHOLE_PASSPORT,
} from '../../../testing/cases/ifobs';
import { describeRules } from '../../../testing/describe-rules';
import {
  exampleText,
  findingsOf,
  openExample,
  openText,
  reopened,
  rowOf,
  savedText,
  typeInto,
  writeInto,
} from '../../../testing/documents';
import { ifobsAccountsCsv } from './accounts-csv';
import { ifobsAccountsDbf } from './accounts-dbf';
import { ifobsDismissedXml } from './dismissed-xml';
import { ifobsEmployeesCsv } from './employees-csv';
import { ifobsEmployeesDbf } from './employees-dbf';
import { ifobsEmployeesHtml } from './employees-html';
import { ifobsEmployeesTxt } from './employees-txt';
import { ifobsEmployeesXls } from './employees-xls';
import { ifobsEmployeesXml } from './employees-xml';
import { STAFF } from './examples';

describeRules(ifobsEmployeesCsv, [
  { rule: 'passport-form', field: 'passport', spoil: { residency: '1' }, given: { residency: '2', passport: 'P4471902X' } },
  {
    rule: 'passport-form',
    field: 'passport',
    spoil: { residenceCountry: '804' },
    given: { residency: '', residenceCountry: '616', passport: 'P4471902X' },
  },
  { rule: 'unknown-country-number', spoil: { citizenship: '805' }, given: { citizenship: '40' }, severity: 'warning' },
  {
    rule: 'ukrainian-personal-number',
    spoil: { taxNumber: '318474153' },
    given: { taxNumber: '004518273', passport: '004518273' },
    severity: 'warning',
  },
  { rule: 'sex-letter', spoil: { sex: 'Ж' } },
  { rule: 'characters', spoil: { cardName: 'БОНДАРЕНКО ТАРАС' } },
  { rule: 'phone-form', spoil: { homePhone: '0441234567' } },
  { rule: 'phone-form', spoil: { homePhone: '+48601234567' }, severity: 'warning' },
  ...employeeCard('12/03/2087'),
  ...employeeUpload('20/12/2026'),
  WHOLE_PASSPORT,
]);

describeRules(ifobsEmployeesDbf, [
  ...NAME_IN_ONE_FIELD,
  { rule: 'phone-needed', field: 'mobilePhone', spoil: { workPhone: '' }, given: { mobilePhone: '', workPhone: '441234567' } },
  { rule: 'phone-form', spoil: { homePhone: '12345' }, severity: 'warning' },
  { rule: 'sex-letter', spoil: { sex: 'F' } },
  {
    rule: 'address-parts',
    spoil: { homeAddress: '18000;Черкаси' },
    given: { homeAddress: '18000;;;Черкаси;Липова;7;' },
    severity: 'warning',
  },
  ...employeeCard('20870312'),
  ...employeeUpload('20261220'),
  { rule: 'address-parts', spoil: { employerAddress: '18000;Черкаси' }, severity: 'warning' },
]);

describeRules(ifobsEmployeesXls, [
  ...NAME_IN_ONE_FIELD,
  { rule: 'required', spoil: { passportSeries: '' } },
  { rule: 'expected', spoil: { passportSeries: '', passportNumber: '004518273' }, severity: 'warning' },
  { rule: 'phone-form', spoil: { phone: '(067) 184-03-52' } },
  { rule: 'card-name-cut', spoil: { cardName: 'BONDARENKO TARAS MYKOLAIOVYCH' }, severity: 'warning' },
  { rule: 'too-long', spoil: { cardName: 'BONDARENKO-SHEVCHENKO KOSTIANTYN' } },
  { rule: 'wrong-currency', spoil: { cardCurrency: 'USD' }, given: { cardCurrency: 'UAH' } },
  ...employeeCard('12/03/2087'),
  ...employeeUpload('20/12/2026'),
]);

describeRules(ifobsEmployeesXml, [
  { rule: 'ukrainian-tax-code', spoil: { companyCode: '39582170' }, severity: 'warning' },
  ...employeeCard('12/03/2087'),
  ...employeeUpload('20/12/2026'),
  WHOLE_PASSPORT,
  { rule: 'phone-needed', spoil: { mobilePhone: '' } },
]);

describeRules(ifobsEmployeesHtml, [...employeeCard('12.03.2087'), WHOLE_PASSPORT]);
describeRules(ifobsEmployeesTxt, [...employeeCard('12032087'), WHOLE_PASSPORT]);
describeRules(ifobsDismissedXml, EMPLOYEE_CODE);
describeRules(ifobsAccountsCsv, [...EMPLOYEE_CODE, OTHER_ACCOUNT]);
describeRules(ifobsAccountsDbf, [...EMPLOYEE_CODE, OTHER_ACCOUNT, ACCOUNT_KEY]);

const UPLOADS = [ifobsEmployeesCsv, ifobsEmployeesDbf, ifobsEmployeesXls, ifobsEmployeesXml];
const valuesAt = (document, key) => document.rows.map((row) => document.view(row).value(key));

it('keeps the heading that makes the bank update known employees', async () => {
  const document = await openText((await exampleText(ifobsEmployeesCsv)).replace('EMBOSSIGLI', 'EMBOSSINGLIT'), ifobsEmployeesCsv);
  typeInto(document, 1, { cardName: 'BONDARENKO T' });
  expect(findingsOf(document)).toEqual([]);
  expect(await savedText(document)).toContain(';EMBOSSINGLIT;');
});

it('makes an upload of an XLS export with safe fixes alone', async () => {
  const exported = await openExample(ifobsEmployeesXls);
  writeInto(exported, 3, { sex: 'F', birthDate: '23.06.1979', phone: '+380935072418' });
  const document = await reopened(exported);
  fixAll(document, isSafe);
  expect(findingsOf(document)).toEqual([]);
  expect(rowOf(document, 3).values).toMatchObject({ sex: 'Ж', birthDate: '23/06/1979', phone: '0935072418' });
});

describe.each([...UPLOADS, ifobsEmployeesHtml, ifobsEmployeesTxt].map((layout) => [layout.id, layout]))('%s', (_id, from) => {
  it.each(UPLOADS.filter((to) => to !== from).map((to) => [to.id, to]))('converts to %s', async (_to, to) => {
    const document = await reopened((await convert(await openExample(from), to)).document);
    expect(findingsOf(document)).toEqual([]);
    expect(valuesAt(document, 'sex')).toEqual(STAFF.map(({ sex }) => sex));
    expect(document.rows.map((row) => document.view(row).role('counterparty.passport'))).toEqual(STAFF.map(({ passport }) => passport));
  });
});

describe('files whose structure is not documented', () => {
  const [{ taxNumber }] = STAFF;
  const fields = {
    IDENTIFYCODE: taxNumber,
    LASTNAME: 'Бондаренко',
    FIRSTNAME: 'Тарас',
    PASSPORTNO: 'ВК418306',
    HOMEPHONE: '+380441234567',
  };
  const attributes = Object.entries(fields)
    .map(([name, value]) => ` ${name}="${value}"`)
    .join('');
  const elements = Object.entries(fields)
    .map(([name, value]) => `<${name}>${value}</${name}>`)
    .join('');
  const declared = (body) => `<?xml version="1.0" encoding="windows-1251"?>\n${body}\n`;
  const card = [taxNumber, 'Бондаренко', 'Тарас', '', 'ВК418306', '14082012', ...Array(31).fill('')];

  it.each([
    ['attributes', `<DATA><FIRMS><FIRM SNAME="Левада"><ROW${attributes}/></FIRM></FIRMS></DATA>`, 'Левада'],
    ['elements', `<Export><Firm><NAME>Левада</NAME><Staff><Person>${elements}</Person></Staff></Firm></Export>`, 'Левада'],
    ['no company', `<EMPLOYEES><EMPLOYEE${attributes}/></EMPLOYEES>`, ''],
    ['the company apart', `<DATA><CLIENT NAME="Левада"/><ROWDATA><ROW${attributes}/></ROWDATA></DATA>`, ''],
  ])('reads and edits employees in XML with %s', async (_form, body, company) => {
    const document = await openText(declared(body), undefined, { name: 'staff.xml', storedAs: 'windows-1251' });
    expect(document.layout).toBe(ifobsEmployeesXml);
    expect(findingsOf(document)).toEqual([]);
    expect([valuesAt(document, 'taxNumber'), valuesAt(document, 'company')]).toEqual([[taxNumber], [company]]);
    typeInto(document, 1, { firstName: 'Остап' });
    expect(await savedText(document)).toBe(declared(body).replace('Тарас', 'Остап'));
  });

  it('finds the date of dismissal wherever it stands around the rows', async () => {
    const document = await openText(
      declared(`<R><FIRED><FIREDATE>18/12/2026</FIREDATE><E B2ID="7"${attributes}/></FIRED></R>`),
      undefined,
      { storedAs: 'windows-1251' },
    );
    expect(document.layout).toBe(ifobsDismissedXml);
    expect([valuesAt(document, 'dismissed'), findingsOf(document)]).toEqual([['2026-12-18'], []]);
  });

  it.each([
    [
      'tabs and headings',
      `${Object.keys(fields).toReversed().join('\t')}\r\n${Object.values(fields).toReversed().join('\t')}\r\n`,
      ifobsEmployeesTxt,
    ],
    ['semicolons alone', `${card.join(';')}\r\n`, ifobsEmployeesTxt],
    [
      'a table with other captions',
      `<!DOCTYPE html><TABLE><TR><TH>Код<TH>Прізвище<TH>Ім’я<TR><TD>${card.slice(0, 5).join('<TD>')}${'<TD>&nbsp;'.repeat(32)}</TABLE>`,
      ifobsEmployeesHtml,
    ],
  ])('reads an export with %s', async (_form, text, layout) => {
    const document = await openText(text, undefined, { name: `export${layout.extension}` });
    expect(document.layout).toBe(layout);
    expect([valuesAt(document, 'passport'), findingsOf(document)]).toEqual([['ВК418306'], []]);
  });

  it.each([ifobsAccountsCsv, ifobsAccountsDbf])('gives each employee’s IBAN in $id', async (layout) => {
    const document = await openExample(layout);
    expect(document.rows.map((row) => document.view(row).role('counterparty.account'))).toEqual(STAFF.map(({ iban }) => iban));
  });
});
