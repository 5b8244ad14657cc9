import { defineRule } from '../../../messages/define-rule';
import { daysBetween, isDay } from '../../../model/day';
import { optional, required, type FieldType } from '../../../model/field';
import { error, offeredFix } from '../../../model/finding';
import type { Layout, RoleCodec } from '../../../model/layout';
import type { Row } from '../../../model/row';
import { fieldRule } from '../../../model/rule';
import { countOfRows, sequenceNumber, totalOfRows } from '../../../rules/controls';
import { shareOf } from '../../../rules/recognition';
import { count, digits, hundredths, identifier, text } from '../../../rules/types';
import { fixedWidth, fixedWidthPart } from '../../../syntax/fixed-width';
import type { PartMaker } from '../../../syntax/lines';
import { EMPLOYEE_ACCOUNT, IBAN_MODE_ASSUMED, inBanksMode, inEitherForm, ukrainianIban } from './accounts';
import { PAYEE, PAYROLL } from './payroll';
import { hryvnia } from './spellings';
import { ANSI } from './system';

const LINE_WIDTH = 118;
const FILE_NAME = /^PC(\d{6})\.(?!txt)[a-z\d]{3}$/i;

function readMoment(found: string): string | undefined {
  const [, year, month, date, hour, minute] = /^(\d{4})(\d\d)(\d\d)([01]\d|2[0-4])([0-5]\d)$/.exec(found) ?? [];
  return isDay(`${year}-${month}-${date}`) ? `${year}-${month}-${date}T${hour}:${minute}:00` : undefined;
}

const NOT_A_MINUTE = defineRule('not-a-minute', {
  title: 'Time not understood',
  sentence: 'The {{field}} must be a real day and time, as 202612220930. Correct it.',
});

const moment: FieldType = {
  kind: 'identifier',
  max: 12,
  pattern: 'YYYYMMDDhhmm',
  read: readMoment,
  write: (value) => value.replace(/\D/g, '').slice(0, 12).padEnd(12, '0'),
  check: (found) => (readMoment(found) ? undefined : error(NOT_A_MINUTE)),
};

const clientCodeOf = (header: Row): string => header.value('clientCode').padStart(6, '0');

/** The extension must differ from file to file, and the document suggests the day of the year. */
function newName(header: Row): string {
  const dayOfYear = daysBetween(`${header.today.slice(0, 4)}-01-01`, header.today) + 1;
  return `PC${clientCodeOf(header)}.${String(dayOfYear).padStart(3, '0')}`;
}

const ACCRUALS_NAME = defineRule('accruals-name', {
  title: 'File name in the header',
  sentence: 'The {{field}} must be PC, the client’s 6 digits, a point and a number of 3 digits, as PC002345.001. Correct it.',
  concern: 'form',
});

const ACCRUALS_NAME_CLIENT = defineRule('accruals-name-client', {
  title: 'File name in the header',
  sentence: 'The {{field}} should have the client’s code, {{code}}, after PC. Check both.',
  concern: 'form',
});

const NAME_RULES = [
  fieldRule(ACCRUALS_NAME, 'error', (name, header) => !FILE_NAME.test(name) && { fix: offeredFix(newName(header)) }),
  fieldRule(ACCRUALS_NAME_CLIENT, 'warning', (name, header) => {
    const code = clientCodeOf(header);
    return (
      header.has('clientCode') &&
      /^\d+$/.test(code) &&
      name.slice(2, 8) !== code && { params: { code }, fix: offeredFix(`PC${code}${name.slice(8)}`) }
    );
  }),
];

// prettier-ignore
const file = {
  fileName:   required('File’s name', 'Ім’я файлу', identifier(12), { initial: newName, rules: NAME_RULES }),
  clientCode: required('Client’s code', 'Код клієнта', digits(6)),
  created:    required('Time of creation', 'Час формування файлу', moment, { initial: ({ today, time }) => `${today}T${time}` }),
  count:      required('Number of rows', 'Кількість інформаційних рядків', count(6), { control: countOfRows() }),
  total:      required('Total', 'Сума всіх платежів', hundredths(15), { control: totalOfRows() }),
};

// prettier-ignore
const row = {
  line:     required('Row number', 'Номер інф. рядка', count(6), { control: sequenceNumber() }),
  currency: required('Currency', 'Код валюти', hryvnia({ inLetters: true }), { role: 'currency', initial: 'UAH' }),
  amount:   required('Amount', 'Сума платежу', hundredths(15), PAYEE.amount),
  account:  optional('Employee’s account', 'Номер карткового рахунку', digits(32), PAYEE.account),
  purpose:  optional('Purpose', 'Призначення платежу', text(32), { role: 'message' }),
  iban:     optional('Employee’s IBAN', 'IBAN рахунку', { ...ukrainianIban(), max: 30 }, { ...PAYEE.iban, align: 'right' }),
};

const isAccrual = (line: string): boolean => /^\d[\d ]{5}(980|UAH)[\d ]{15}[\d ]{32}/.test(line.padEnd(LINE_WIDTH)) && line.includes('  ');

/** An IBAN that starts at position 89 ends a character early, and is whole all the same. */
const rowPart: PartMaker = (fields, level) => {
  const part = fixedWidthPart()(fields, level);
  return { ...part, read: (line, context) => part.read(line.padEnd(LINE_WIDTH), context) };
};

/** The client's code is the end of the company's account, from which the account cannot be told. */
const clientCode: RoleCodec = {
  roles: ['debtor.account'],
  keys: ['clientCode'],
  read: () => ({}),
  write: (payment) => ({ clientCode: /\d{6}$/.exec(payment['debtor.account'] ?? '')?.[0] }),
};

export const ifobsAccrualsTxt: Layout = {
  ...PAYROLL,
  id: 'ua.ifobs.accruals-txt',
  title: 'Payroll amounts only (fixed width)',
  assumptions: [
    IBAN_MODE_ASSUMED,
    'The purpose ends at position 88 and the IBAN starts at 90. A space is written between them, and an IBAN at 89 is read too.',
    'The currency may be 980 or UAH; 980 is written.',
  ],

  syntax: fixedWidth({
    ...ANSI,
    lineEnd: '\r\n',
    parts: { file: fixedWidthPart(), row: rowPart },
    classify: (line, { previous }) => ((previous && !line.startsWith('PC')) || isAccrual(line) ? 'row' : 'file'),
  }),
  extension: '.001',
  naming: { write: (header) => [FILE_NAME.test(header.value('fileName')) ? header.value('fileName') : newName(header)] },
  recognise: ({ lines: [first = '', ...rest] }) =>
    Math.max(/^PC\w{6}\.\w{3}[\d ]{12}/i.test(first) ? 0.95 : 0, 0.85 * shareOf(rest, isAccrual)),

  records: { file, row },
  implies: { type: 'transfer' },
  rules: [inEitherForm(EMPLOYEE_ACCOUNT, 'error'), ...inBanksMode(EMPLOYEE_ACCOUNT, 'error')],
  codecs: [clientCode],
};
