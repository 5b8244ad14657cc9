import { optional, required, type FieldType } from '../../../../model/field';
import type { Layout, RoleCodec } from '../../../../model/layout';
import { negate } from '../../../../model/money';
import type { Role } from '../../../../model/payment';
import { rowRule } from '../../../../model/rule';
import { balancesAgree } from '../../../../rules/balances';
import { currencyNumber } from '../../../../rules/numeric-codes';
import { shareOf } from '../../../../rules/recognition';
import { code, constant, count, date, hundredths, identifier, text } from '../../../../rules/types';
import { beforeIban, CLIENT, inRole, SUPPLIER, TRADER } from '../examples';
import { IBANK2 } from '../system';
import { statementLines } from './statement-lines';

const DAY = date('YYYYMMDD');
/** Zeros stand for a day that there has not been. */
const DAY_IF_ANY: FieldType = {
  ...DAY,
  read: (found, row) => (/^0+$/.test(found) ? '' : DAY.read(found, row)),
  check: (found, row) => (/^0+$/.test(found) ? undefined : DAY.check(found, row)),
};
const SUM = hundredths(19, { sign: 'zero-or-more', currencyOf: () => '' });
const SIGN = code({ '+': 'Credit', '-': 'Debit' });
const RIGHT = { align: 'right' } as const;

// prettier-ignore
const group = {
  balanceMark:       constant('Balance line', '0', '0'),
  account:           required('Account', 'счет', identifier(14), { role: 'client.account' }),
  currency:          optional('Currency', 'цифровой код валюты', currencyNumber({ width: 4, anyZeros: true })),
  day:               required('Booking date', 'дата движения', DAY),
  previousDay:       optional('Day of the last movement before', 'дата предыдущего движения', DAY_IF_ANY),
  opening:           required('Opening balance in hryvnias', 'остаток на начало дня в гривнах', SUM, RIGHT),
  openingInCurrency: optional('Opening balance in currency', 'остаток на начало дня в валюте', SUM, RIGHT),
  openingSign:       required('Side of the opening balance', 'тип остатка на начало дня', SIGN),
  debitCount:        optional('Number of debits', 'количество документов по списанию', count(6), RIGHT),
  debits:            optional('Debits in hryvnias', 'дебетовые обороты в гривнах', SUM, RIGHT),
  debitsInCurrency:  optional('Debits in currency', 'дебетовые обороты в валюте', SUM, RIGHT),
  creditCount:       optional('Number of credits', 'количество документов по зачислению', count(6), RIGHT),
  credits:           optional('Credits in hryvnias', 'кредитовые обороты в гривнах', SUM, RIGHT),
  creditsInCurrency: optional('Credits in currency', 'кредитовые обороты в валюте', SUM, RIGHT),
  closing:           required('Closing balance in hryvnias', 'остаток на конец дня в гривнах', SUM, RIGHT),
  closingInCurrency: optional('Closing balance in currency', 'остаток на конец дня в валюте', SUM, RIGHT),
  closingSign:       required('Side of the closing balance', 'тип остатка на конец дня', SIGN),
};

// prettier-ignore
const row = {
  entryMark:     constant('Entry line', '1', '1'),
  sumSign:       required('Debit or credit', 'направление платежа', SIGN),
  payerMfo:      optional('Payer’s MFO', 'МФО банка А', identifier(9), { role: 'debtor.bank', ...RIGHT }),
  payerAccount:  optional('Payer’s account', 'счет клиента банка А', identifier(14), { role: 'debtor.account' }),
  payerTaxCode:  optional('Payer’s tax code', 'ЕГРПОУ клиента банка А', identifier(14), { role: 'debtor.taxId', ...RIGHT }),
  payerName:     optional('Payer’s name', 'наименование клиента банка А', text(40), { role: 'debtor.name' }),
  payeeMfo:      optional('Payee’s MFO', 'МФО банка Б', identifier(9), { role: 'creditor.bank', ...RIGHT }),
  payeeAccount:  optional('Payee’s account', 'счет клиента банка Б', identifier(14), { role: 'creditor.account' }),
  payeeTaxCode:  optional('Payee’s tax code', 'ЕГРПОУ клиента банка Б', identifier(14), { role: 'creditor.taxId', ...RIGHT }),
  payeeName:     optional('Payee’s name', 'наименование клиента банка Б', text(40), { role: 'creditor.name' }),
  paymentKind:   optional('Kind of payment', 'вид платежа', identifier(2)),
  number:        optional('Document number', 'операционный номер платежа', identifier(10), { role: 'number', ...RIGHT }),
  sum:           required('Amount in hryvnias', 'сумма платежа в гривнах', SUM, RIGHT),
  sumInCurrency: optional('Amount in currency', 'сумма платежа в валюте', SUM, RIGHT),
  sentDate:      optional('Date sent', 'дата отправки из банка А', DAY_IF_ANY),
  sentTime:      optional('Time sent', 'время отправки из банка А', identifier(4)),
  receivedDate:  optional('Date received', 'дата получения банком Б', DAY_IF_ANY),
  receivedTime:  optional('Time received', 'время получения банком Б', identifier(4)),
  purpose:       optional('Purpose', 'назначение платежа', text(255), { role: 'message' }),
};

/** A sum has its sign in a field of its own. On a currency account the figure in hryvnias is only an equivalent. */
const signed = (role: Role, key: string): RoleCodec => ({
  roles: [role],
  keys: [key, `${key}InCurrency`, `${key}Sign`],
  read(own) {
    const figure = own.value(own.has('currency') ? `${key}InCurrency` : key);
    return { [role]: { '+': figure, '-': negate(figure) }[own.value(`${key}Sign`)] };
  },
  write({ [role]: figure, currency = 'UAH' }) {
    if (figure === undefined) return {};
    return { [currency === 'UAH' ? key : `${key}InCurrency`]: figure.replace('-', ''), [`${key}Sign`]: figure.startsWith('-') ? '-' : '+' };
  },
});

const dayAndCurrency: RoleCodec = {
  roles: ['date', 'balance.openingDate', 'balance.closingDate', 'currency'],
  keys: ['day', 'currency'],
  read(own) {
    const day = own.value('day');
    const currency = own.has('currency') ? own.value('currency') : own.has('account') ? 'UAH' : undefined;
    return { date: day, 'balance.openingDate': day, 'balance.closingDate': day, currency };
  },
  write: ({ date: day, currency }) => ({ day, currency: currency === 'UAH' ? undefined : currency }),
};

const isStatementLine = (line: string): boolean =>
  /^0\d[\d ]{13}(0\d{3})?[12]\d{7}[\d ]+[+-][\d ]+[+-]\s*$|^[12][+-][\d ]{9}.{68}[\d ]{9}/.test(line);

export const ibisStatement: Layout = {
  ...IBANK2,
  id: 'ua.ibank2.ibis-statement',
  kind: 'statement',
  direction: 'download',
  title: 'IBIS statement',
  assumptions: ['Payment requests (lines that start with 2) are kept, but they are not entries and are not counted.'],

  syntax: statementLines,
  extension: '.zzz',
  recognise: ({ lines }) => Math.sqrt(shareOf(lines.slice(0, 50), isStatementLine)),

  records: { group, row },
  rules: [balancesAgree('group'), rowRule('required', 'error', 'sumInCurrency', (own) => own.has('currency') && !own.has('sumInCurrency'))],
  codecs: [dayAndCurrency, signed('amount', 'sum'), signed('balance.opening', 'opening'), signed('balance.closing', 'closing')],

  example(today) {
    const [client, supplier, trader] = [beforeIban(CLIENT), beforeIban(SUPPLIER), beforeIban(TRADER)];
    const turnover = { debitCount: '1', debits: '86400.00', creditCount: '1', credits: '2675.80' };
    const shared = { date: today, account: client.account, 'balance.opening': '150000.00', 'balance.closing': '66275.80', ...turnover };
    return [
      { ...shared, amount: '-86400.00', ...inRole('debtor', client), ...inRole('creditor', supplier), message: 'За пшеницю, рахунок №284' },
      { ...shared, amount: '2675.80', ...inRole('debtor', trader), ...inRole('creditor', client), message: 'За борошно, накладна №508' },
    ];
  },
};
