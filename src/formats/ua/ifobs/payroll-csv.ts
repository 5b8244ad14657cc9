import { defineRule } from '../../../messages/define-rule';
import { optional, required } from '../../../model/field';
import type { Layout } from '../../../model/layout';
import { fieldRule, rowRule } from '../../../model/rule';
import { sameThroughout } from '../../../rules/common';
import { bankCodeIn } from '../../../rules/iban';
import { shareOf } from '../../../rules/recognition';
import { amount, digits, identifier, text } from '../../../rules/types';
import { taxCodeChecksum } from '../../../rules/ukraine';
import { delimited, sampleCells } from '../../../syntax/delimited';
import { ukrainianIban } from './accounts';
import { IDENTIFYING_CODE } from './identity';
import { PAYEE, PAYROLL, PAYROLL_HEADER } from './payroll';
import { hryvnia } from './spellings';
import { ANSI, CELLS } from './system';

const BANK_MFO = '300614';

const ONLY_MFO = defineRule('only-mfo', {
  title: 'Account at another bank',
  sentence: 'This format pays only accounts at the bank with the MFO {{mfo}}. Check the {{field}}, or choose another format.',
  concern: 'form',
});

const atTheBank = fieldRule(ONLY_MFO, 'error', (mfo) => mfo !== BANK_MFO && { params: { mfo: BANK_MFO } });

const IBAN_AT_OTHER_BANK = defineRule('iban-at-other-bank', {
  title: 'Account at another bank',
  sentence: 'This IBAN is not at the bank with the MFO {{mfo}}, the only one that this format pays. Check it, or choose another format.',
  concern: 'form',
});

const ibanAtTheBank = fieldRule(IBAN_AT_OTHER_BANK, 'warning', (iban, row) => {
  return bankCodeIn(iban) !== BANK_MFO && (row.value('mfo') || BANK_MFO) === BANK_MFO && { params: { mfo: BANK_MFO } };
});

// prettier-ignore
const row = {
  taxNumber:   required('Tax number', 'Ід. код співробітника', identifier(10), IDENTIFYING_CODE),
  account:     required('Employee’s account', 'Номер рахунку співробітника', digits(19, { min: 5 }), PAYEE.keyedAccount),
  iban:        optional('Employee’s IBAN', 'IBAN рахунку співробітника', ukrainianIban(), { ...PAYEE.iban, rules: [...PAYEE.iban.rules, ibanAtTheBank] }),
  amount:      required('Amount', 'Сума', amount({ separator: ',', max: 20, wholeDigits: 17 }), PAYEE.amount),
  currency:    required('Currency', 'Валюта', hryvnia(), { role: 'currency', initial: 'UAH' }),
  companyCode: required('Company’s EDRPOU code', 'ЄДРПОУ підприємства', identifier(10), { role: 'debtor.taxId', rules: [taxCodeChecksum] }),
  name:        optional('Employee’s name', 'ПІБ співробітника', text(250), PAYEE.name),
  mfo:         optional('Employee’s MFO', 'МФО банку рахунку співробітника', digits(6), { role: 'creditor.bank', rules: [atTheBank] }),
  accrualType: optional('Type of accrual', 'Вид нарахування', text(), PAYROLL_HEADER.accrualType),
};

const COLUMNS = Object.keys(row).length;

/** How a tax number, an account, an IBAN, an amount, the currency and a company's code begin, even after a spreadsheet. */
const CELL_STARTS = [/^\p{L}{0,2}\d[\d ,.]{5}/u, /^2[ ,.]?6/, /^UA\d/i, /^\d/, /^980\b/, /^\d[\d ,.]{5}/];

const rowFit = (cells: readonly string[]): number =>
  CELL_STARTS.filter((start, index) => start.test(cells[index] ?? '')).length / CELL_STARTS.length;

export const ifobsPayrollCsv: Layout = {
  ...PAYROLL,
  id: 'ua.ifobs.payroll-csv',
  title: 'Payroll sheet (CSV)',
  assumptions: [
    'The document names no separator, encoding or headings. Like its other CSV files, this has semicolons and Windows-1251; it has no headings.',
    'The IBAN is required unless the bank works with account numbers only.',
  ],

  syntax: delimited({
    ...CELLS,
    ...ANSI,
    encodingAssumed: true,
    minCells: 6,
    classify: (cells) => (cells.filter(Boolean).length > 2 ? 'row' : 'unknown'),
  }),
  extension: '.csv',
  recognise: ({ lines }) =>
    0.95 *
    shareOf(sampleCells(lines, CELLS, COLUMNS), (cells) => (cells[4] === '980' || /^UA/i.test(cells[2] ?? '')) && rowFit(cells) > 0.6),

  records: { row },
  implies: { type: 'transfer' },
  rules: [
    rowRule('required', 'error', 'iban', (record) => !record.has('iban') && record.setting('ibanMode') !== 'numbers'),
    sameThroughout('companyCode'),
  ],
};
