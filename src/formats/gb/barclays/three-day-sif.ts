import { defineRule } from '../../../messages/define-rule';
import { optional, required, type FieldType } from '../../../model/field';
import type { Layout } from '../../../model/layout';
import type { Row, RowText } from '../../../model/row';
import { batchRule } from '../../../model/rule';
import type { Sample } from '../../../model/syntax';
import { shareOf } from '../../../rules/recognition';
import { shiftedByComma } from '../../../rules/shifted-cells';
import { amount, hundredths, text } from '../../../rules/types';
import { delimited, sampleCells } from '../../../syntax/delimited';
import { codeAndReference, inCapitals } from '../bacs/codecs';
import { accountNumber, modulus, sortCode } from '../domestic';
import { ASCII_FILE } from './guide';
import { bacsCode, THREE_DAY } from './three-day';

/** Digits alone are pence, and a value with a point is pounds. An edit keeps to the row's own way. */
function penceOrPounds(): FieldType {
  const [pence, pounds] = [hundredths(10), amount({ separator: '.', max: 10 })];
  const typeOf = (found = '', record?: Row): FieldType => (found.includes('.') || record?.setting('unit') === 'pounds' ? pounds : pence);
  return {
    ...pence,
    read: (found, record) => typeOf(found, record).read(found, record),
    write: (value, record) => typeOf(record?.text('amount'), record).write(value, record),
    check: (found, record) => typeOf(found, record).check(found, record),
  };
}

/** The guide has each record end in a slash, which then clings to the last cell, outside its quotes. */
export const withoutSlash = (cell: string): string => (cell.endsWith('/') ? cell.slice(0, -1).trimEnd().replace(/^"|"$/g, '') : cell);

function lastCell(plain: FieldType): FieldType {
  return {
    ...plain,
    read: (found, record) => plain.read(withoutSlash(found), record),
    check: (found, record) => (withoutSlash(found) ? plain.check(withoutSlash(found), record) : undefined),
  };
}

const unitOf: RowText = (record) => (/^\d+$/.test(record.text('amount')) ? 'pence' : record.text('amount').includes('.') ? 'pounds' : '');

const BARCLAYS_PENCE_OR_POUNDS = defineRule('barclays-pence-or-pounds', {
  title: 'Pence or pounds?',
  sentence:
    'Other values in the file have a point, and “{{value}}” has none, so it is read as pence: {{read, amount}}. Check it; a spreadsheet may have dropped its decimals.',
});

/** A spreadsheet saves 1250.00 as 1250, which would be read as a hundredth of it. */
const oneUnit = batchRule(BARCLAYS_PENCE_OR_POUNDS, 'warning', ['amount'], function* (file) {
  if (file.countBy(unitOf).texts < 2) return;
  for (const at of file.rowsBy(unitOf, (unit) => unit === 'pence')) yield { at, field: 'amount', params: { read: at.value('amount') } };
});

// prettier-ignore
const row = {
  sortCode:  required('Sort code', 'Sort Code', sortCode({ hyphens: true }), { role: 'counterparty.bank' }),
  name:      required('Account name', 'Account Name', text(18)),
  account:   required('Account number', 'Account Number', accountNumber(), { role: 'counterparty.number', rules: [modulus('sortCode')] }),
  amount:    required('Amount', 'Value', penceOrPounds(), { role: 'amount' }),
  reference: optional('Reference', 'Reference Number', text(18)),
  code:      optional('Bacs code', 'Bacs Code', lastCell(bacsCode())),
};

/** The share of lines that have about six cells, of which the first is a sort code and the third or fourth a number. */
export function threeDayFit({ lines }: Sample): number {
  return shareOf(sampleCells(lines, { separator: ',', quotes: 'as-needed' }, 6), (cells) => {
    const [sort = '', name = '', account = '', value = ''] = cells;
    const signs = [/^(\d{5,6}|\d\d-\d\d-\d\d)$/.test(sort), /[a-z]/i.test(name), /^\d{6,8}$/.test(account), /^\d[\d., ]*$/.test(value)];
    return cells.length >= 4 && cells.length <= 7 && signs.filter(Boolean).length >= 3;
  });
}

export const isMostlyQuoted = ({ lines }: Sample): boolean => shareOf(lines, (line) => line.trimStart().startsWith('"')) >= 0.5;

export const barclaysThreeDaySif: Layout = {
  ...THREE_DAY,
  id: 'gb.barclays.three-day-sif',
  title: 'Three Day payments and collections (SIF)',
  assumptions: [
    ...THREE_DAY.assumptions,
    'The guide does not give the unit of the value. Digits alone are taken for pence, as in Bacs, and a value with a point for pounds.',
    'The slash that is said to end a record is taken for a misprint: it is accepted and not written.',
  ],

  syntax: delimited({ ...ASCII_FILE, separator: ',', quotes: 'never', lineFaults: shiftedByComma(row, 'account', /^\d{8}$/) }),
  extension: '.txt',
  recognise: (sample) => threeDayFit(sample) * (isMostlyQuoted(sample) ? 0.5 : 0.9),

  records: { row },
  rules: [...THREE_DAY.rules, oneUnit],
  settings: {
    unit: {
      label: 'Unit of the value',
      choices: { pence: 'Pence: 184217', pounds: 'Pounds: 1842.17' },
      bearsOn: (record) => unitOf(record) === 'pence',
    },
  },
  codecs: [codeAndReference('99'), inCapitals('counterparty.name', 'name')],
};
