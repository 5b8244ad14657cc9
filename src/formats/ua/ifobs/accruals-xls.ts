import { optional, required } from '../../../model/field';
import type { Layout } from '../../../model/layout';
import { characterSet } from '../../../rules/characters';
import { digits, hundredths, identifier, text } from '../../../rules/types';
import { headingFit } from '../../../syntax/delimited';
import { sheetsInSight, workbook } from '../../../syntax/workbook';
import { EMPLOYEE_ACCOUNT, IBAN_MODE_ASSUMED, ibanInItsMode, ukrainianIban } from './accounts';
import { PAYEE, PAYROLL } from './payroll';
import { IN_HRYVNIAS, namePartsFit, singleSpaces } from './spellings';

const NAME_LETTERS = characterSet('Cyrillic letters, spaces, apostrophes, quotation marks and hyphens', '\\p{sc=Cyrl} `\'’"“”\\-');

// prettier-ignore
const row = {
  name:      optional('Employee’s name', 'CORRSNAME', text(118), { ...PAYEE.name, characters: NAME_LETTERS, rules: [singleSpaces, namePartsFit] }),
  taxNumber: optional('Tax number', 'ID', identifier(10), PAYEE.taxNumber),
  account:   required('Employee’s account', 'ACCOUNTNO', digits(19), PAYEE.account),
  amount:    required('Amount', 'AMOUNT', hundredths(15), PAYEE.amount),
  iban:      optional('Employee’s IBAN', 'IBAN', ukrainianIban(), PAYEE.iban),
};

const HEADINGS = Object.values(row).map((field) => field.name);

const isAccrual = ([name = '', , account = '', kopecks = '', , surplus]: readonly string[]): boolean =>
  !/\d/.test(name) && /^26\d{3,}$/.test(account) && /^\d/.test(kopecks) && !surplus;

export const ifobsAccrualsXls: Layout = {
  ...PAYROLL,
  id: 'ua.ifobs.accruals-xls',
  title: 'Payroll amounts only (XLS)',
  assumptions: [
    IBAN_MODE_ASSUMED,
    'The signs that a name may hold are hard to read in the document. Straight and curly ones are accepted.',
  ],

  syntax: workbook({
    books: ['xls'],
    sheets: { row: { name: 'Amounts', strict: true, headings: true } },
    numberCells: true,
    currencies: IN_HRYVNIAS,
  }),
  extension: '.xls',
  recognise(sample) {
    const sheets = sheetsInSight(sample);
    const named = sheets.find(({ name }) => /^amounts$/i.test(name));
    const rows = (named ?? sheets[0])?.rows ?? [];
    if (headingFit(rows, HEADINGS) >= 0.8) return 0.95;
    // The bank ignores the captions. Without the sheet's name, such a list may as well be in hryvnias.
    return named && rows.some(isAccrual) ? 0.85 : 0;
  },

  records: { row },
  rules: [ibanInItsMode(EMPLOYEE_ACCOUNT, 'error')],
};
