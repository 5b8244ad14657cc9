import { defineRule } from '../../../messages/define-rule';
import { numbered, numberedKeys, optional, required } from '../../../model/field';
import { error, type Fault } from '../../../model/finding';
import type { FileNaming, Layout } from '../../../model/layout';
import { fieldRule } from '../../../model/rule';
import { shareOf } from '../../../rules/recognition';
import { date, digits, text } from '../../../rules/types';
import { delimited, sampleCells, type DelimitedLine } from '../../../syntax/delimited';
import { COMPANY_CODE, STAFF } from './examples';
import { ANSI, CELLS, IFOBS } from './system';

const LINES = 48;
const LINE_WIDTH = 36;
const FILE_NAME = /^(?<companyCode>\d{7,10})_(?<created>\d{6})-(?<fileNumber>\d{3})\.dat$/i;

// prettier-ignore
const file = {
  companyCode: optional('Company’s EDRPOU code', 'NNNNNNN', digits(10), { part: 'file-name', role: 'client.taxId' }),
  created:     optional('Day of creation', 'YYMMDD', date('YYMMDD'), { part: 'file-name', initial: ({ today }) => today }),
  fileNumber:  optional('File’s number in the day', 'XXX', digits(3, { zeros: 'demanded' }), { part: 'file-name', initial: '1' }),
};

const LAST_PAYSLIP_LINE = defineRule('last-payslip-line', {
  title: 'Line may not be printed',
  sentence: 'The bank’s table ends at line 48 of a payslip. Move this text to an earlier line.',
  concern: 'form',
});

// prettier-ignore
const row = {
  account: required('Employee’s account', 'Номер счета', digits(36), { role: 'counterparty.number' }),
  ...numbered('line', LINES, (number) => optional(`Line ${number}`, `Строка ${number}`, text(LINE_WIDTH))),
  line49:  optional('Line 49', 'Строка 49', text(LINE_WIDTH), { rules: [fieldRule(LAST_PAYSLIP_LINE, 'warning', () => true)] }),
};

const USUAL_COLUMNS = ['account', ...numberedKeys('line', LINES)];
const ALL_COLUMNS = Object.keys(row);

/** The spaces that indent a line are printed too, so they count towards its width. */
function overIndented(read: DelimitedLine): Fault[] {
  return Object.entries(read.values).flatMap(([field, line]) => {
    const { length } = read.cell(field).trimEnd();
    const details = { field, params: { length, max: LINE_WIDTH }, fix: { safe: false, action: 'rewrite-record' } } as const;
    return length > LINE_WIDTH && line.length <= LINE_WIDTH ? [error('too-long', details)] : [];
  });
}

const naming: FileNaming = {
  write: (header) => [
    `${header.text('companyCode') || 'NNNNNNNN'}_${header.text('created') || 'YYMMDD'}-${header.text('fileNumber') || '001'}.dat`,
  ],
  read: (name) => ({ ...FILE_NAME.exec(name)?.groups }),
};

const isPayslip = ([account = '', ...lines]: readonly string[]): boolean =>
  /^262[05]\d+$/.test(account) &&
  shareOf(lines.filter(Boolean), (line) => /\p{L}{3}|[-=]{3}/u.test(line)) > 0.5 &&
  !/^UA\d{27}$/.test(lines[0] ?? '');

export const ifobsPayslips: Layout = {
  ...IFOBS,
  id: 'ua.ifobs.payslips',
  kind: 'other',
  direction: 'both',
  title: 'Payslips for printing at a cash machine (DAT)',
  assumptions: [
    'The text allows 50 fields and the table 49, so a fiftieth is read with a warning.',
    'The company’s code in the file’s name has 8 digits, as in the document’s sample, although its mask shows 7.',
  ],

  syntax: delimited({
    ...CELLS,
    ...ANSI,
    lineEnd: '\r\n',
    minCells: 1,
    omitsEmptyEnd: true,
    lineFaults: overIndented,
    columns: (valueOf) => (valueOf('line49', LINES + 1) ? ALL_COLUMNS : USUAL_COLUMNS),
  }),
  extension: '.dat',
  naming,
  recognise({ name, lines }) {
    const rows = sampleCells(lines, CELLS, 6);
    if (FILE_NAME.test(name) && rows.some((cells) => cells.length > 1)) return 0.9;
    return shareOf(rows, isPayslip) >= 0.5 ? (/\.dat$/i.test(name) ? 0.9 : 0.6) : 0;
  },

  records: { file, row },

  example: () =>
    STAFF.map(({ account, name, pay }) => ({
      'client.taxId': COMPANY_CODE,
      account,
      line1: 'Розрахунковий лист',
      line2: name,
      line3: `До виплати ${pay} грн`,
    })),
};
