import { defineRule } from '../../../messages/define-rule';
import { optional, required, type FieldSpec, type FieldType } from '../../../model/field';
import { offeredFix, safeFix } from '../../../model/finding';
import type { Layout, RoleCodec } from '../../../model/layout';
import { fieldRule, type FieldRule } from '../../../model/rule';
import { bankWithCode } from '../../../rules/banks';
import { bankingDayFrom } from '../../../rules/calendars';
import { replacedByBank } from '../../../rules/characters';
import { inCodes } from '../../../rules/codecs';
import { onlyCurrency } from '../../../rules/common';
import { countOfRows, totalOfRows } from '../../../rules/controls';
import { notPast, onBankingDay } from '../../../rules/dates';
import { ibanFrom } from '../../../rules/iban';
import { shareOf } from '../../../rules/recognition';
import { amount, code, count, currency, date, iban, text } from '../../../rules/types';
import { delimited, sampleCells } from '../../../syntax/delimited';
import { BULGARIA } from '../calendar';
import { bicOfAccount, LOCAL_LETTERS, shortBic, UBB } from './common';

const CELLS = { separator: ';', quotes: 'never' } as const;
const DAY = date('YYYYMMDD');

const euros = (wholeDigits: number): FieldType => amount({ separator: '.', wholeDigits, demands: 'decimals' });

const NOT_ACCOUNTING_DAY = defineRule('not-accounting-day', {
  title: 'File not dated today',
  sentence: '{{bank}} takes a mass payment only on the day in its header. Date it on the day of the upload.',
  concern: 'form',
});

/** On a holiday the bank's books are open for the next banking day. */
const isAccountingDay = fieldRule(NOT_ACCOUNTING_DAY, 'error', (day, { today }) => {
  return day !== today && day !== bankingDayFrom(today, BULGARIA) && { fix: offeredFix(today) };
});

const TODAY_IS_BLANK = defineRule('today-is-blank', {
  title: 'Dated today',
  sentence: '{{bank}} expects an execution date to be after today, and pays today if the date is empty. Clear it.',
  concern: 'form',
});

const laterThanToday = fieldRule(TODAY_IS_BLANK, 'warning', (day, { today }) => day === today && { fix: safeFix('') });
const dayOrBlank: FieldType = { ...DAY, write: (day, row) => (day === row?.today ? '' : DAY.write(day)) };

// prettier-ignore
export const HEADER = {
  prepared:    required('Date of the file', 'Date', DAY, { rules: [isAccountingDay], initial: ({ today }) => today }),
  payerBic:    required('Payer’s BIC', 'BIC of the payer’s bank', shortBic(), { role: 'debtor.bic', rules: bicOfAccount('payerIban'), initial: 'UBBSBGSF' }),
  currency:    required('Currency', 'Currency', currency(), { role: 'currency', rules: [onlyCurrency('EUR')], initial: 'EUR' }),
  total:       required('Total', 'Amount', euros(16), { control: totalOfRows() }),
  count:       required('Number of payments', 'Number of lines', count(6), { control: countOfRows() }),
  controlCode: optional('Control code', 'Control code', text(7), { technical: true, characters: null }),
};

// prettier-ignore
export const ENTRY = {
  payeeBic:      required('Payee’s BIC', 'BIC of the recipient’s bank', shortBic(), { role: 'creditor.bic', rules: bicOfAccount('payeeIban') }),
  amount:        required('Amount', 'Amount', euros(13), { role: 'amount' }),
  documentType:  optional('Type of document', 'Type of document', text(12), { technical: true, characters: null }),
  system:        optional('Payment system', 'Payment system', code({ БИСЕРА: 'BISERA, standard', ТАРГЕТ: 'TARGET, express' })),
  fees:          optional('Fees', 'Fees', code({ '002': 'Shared' }), { initial: '002' }),
  executionDate: optional('Execution date', 'Date of execution', dayOrBlank, { rules: [notPast(BULGARIA), laterThanToday, onBankingDay(BULGARIA)] }),
};

export const payerIban = (rules: readonly FieldRule[] = []): FieldSpec =>
  required('Payer’s IBAN', 'IBAN of payer', iban(), { role: 'debtor.iban', rules: [ibanFrom('BG'), ...rules] });

export const payeeIban = (rules: readonly FieldRule[] = []): FieldSpec =>
  required('Payee’s IBAN', 'IBAN of the recipient', iban(), { role: 'creditor.iban', rules: [ibanFrom('BG'), ...rules] });

export const blankIsToday: RoleCodec = {
  roles: ['date'],
  keys: ['executionDate'],
  read: (row) => ({ date: row.has('executionDate') ? row.value('executionDate') : row.today }),
  write: (payment) => ({ executionDate: payment.date }),
};

export const paymentSystem = inCodes('priority', 'system', [
  ['БИСЕРА', 'normal'],
  ['ТАРГЕТ', 'urgent'],
  ['ТАРГЕТ', 'instant'],
]);

/** The bank's name is demanded although its BIC says it all, so the listed name stands in for a missing one, in as many words as fit. */
export const payeeBankName = (max: number): RoleCodec => ({
  roles: ['creditor.bankName'],
  keys: ['payeeBank'],
  read: (row) => ({ 'creditor.bankName': row.value('payeeBank') }),
  write(payment) {
    const listed = bankWithCode('BG', payment['creditor.bank'] ?? '')?.name;
    const name = payment['creditor.bankName'] ?? listed;
    if (!name || name !== listed) return { payeeBank: name };
    const [plain = ''] = name.split(/,| [-–] /);
    return { payeeBank: plain.length <= max ? plain : plain.slice(0, plain.lastIndexOf(' ', max)) };
  },
});

/** What the three forms share. `type` opens each entry and stands second in the header. */
export function massPayment(type: string, columns: number): Omit<Layout, 'id' | 'title' | 'records' | 'example'> {
  const isHeader = ([first = '']: readonly string[]): boolean => /^[OО][MМBВ][PР]$/i.test(first);
  return {
    ...UBB,
    source: { document: 'Information on File Structure for Mass Payment Processing', edition: 'with the changes of 1 January 2026' },
    assumptions: [
      'No encoding is stated: new files are in Windows-1251, and UTF-8 is read too.',
      'The decimal sign is printed as a comma and called a point: it is a point.',
      'The characters allowed are not listed, so those outside the set of UBB’s file import only warn.',
    ],
    syntax: delimited({
      ...CELLS,
      encodings: ['windows-1251', 'utf-8'],
      encodingAssumed: true,
      closingSeparator: true,
      classify(cells, { previous }) {
        if (cells.length < 3) return 'unknown';
        return isHeader(cells) || (!previous && /^\d{8}$/.test(cells[2] ?? '')) ? 'file' : 'row';
      },
    }),
    extension: '.txt',
    recognise({ lines }) {
      const rows = sampleCells(lines, CELLS, columns).filter((cells) => cells.length > 6);
      const header = rows.slice(0, 5).find(isHeader);
      const entries = rows.filter((cells) => cells !== header);
      const typed = shareOf(entries, (cells) => cells[0] === type && /^[A-Z]{2}\d\d/i.test(cells[3] ?? ''));
      const sized = shareOf(entries, (cells) => cells.length === columns + 1);
      return header ? 0.3 + (header[1] === type ? 0.35 : 0) + 0.25 * typed + 0.1 * sized : 0.7 * typed;
    },
    characters: replacedByBank(LOCAL_LETTERS),
    maxRows: 999_999,
    implies: { type: 'transfer', charges: 'shared' },
  };
}
