// What orders and statements have in common.
import { optional, required, type Control, type Fields, type FieldType } from '../../../model/field';
import type { Layout } from '../../../model/layout';
import type { Row, RowText } from '../../../model/row';
import { defineRule } from '../../../messages/define-rule';
import { matching } from '../../../rules/common';
import { pastIsUnusual } from '../../../rules/dates';
import { accountKey, bikForm, innChecksum, kppForm } from '../../../rules/russia';
import { amount, date, digits, identifier, text } from '../../../rules/types';
import { paymentIdLength, russianAccount, usualQueue } from '../raiffeisen/rules';
import { incomeCodes, taxFields } from '../raiffeisen/tax';

export const EXCHANGE = {
  bank: '1C',
  country: 'RU',
  source: { document: '1CClientBankExchange as two public programs have it, with the lengths of the DirectBank schemas' },
  inferred: 'The keys are known from other programs that read and write the format, and not from 1C’s own description of it.',
  extension: '.txt',
} as const satisfies Partial<Layout>;

export const ORDER = 'Платежное поручение';
export const day = date('DD.MM.YYYY');

/** The different texts that a file's rows give, in their order. */
export function textsIn(file: Row, textOf: RowText): string[] {
  const [texts, count] = [new Set<string>(), file.countBy(textOf).texts];
  for (const row of file.rowsBy(textOf)) if (texts.add(textOf(row)).size === count) break;
  return [...texts];
}

const ACCOUNT_NOT_LISTED = defineRule('1c-account-not-listed', {
  title: 'Account not in the header',
  sentence: 'The header lists {{stated}}, but the documents are for {{expected}}. Check the accounts, then correct the header.',
  concern: 'form',
});

/** The header may list more accounts than the documents have. */
export const listing = (accountsIn: (file: Row) => readonly string[]): Control => ({
  rule: ACCOUNT_NOT_LISTED,
  severity: 'warning',
  expected(file) {
    const [stated, accounts] = [file.value('accounts'), accountsIn(file)];
    return stated && accounts.every((account) => stated.includes(account)) ? stated : accounts.join('; ') || undefined;
  },
});

/** The header's period may be longer than that of the documents. */
const periodEnd = (key: string, end: 0 | -1, daysIn: (file: Row) => readonly string[]): Control => ({
  rule: 'sequence-number',
  severity: 'warning',
  customary: true,
  expected: (file) => [file.value(key), ...daysIn(file)].filter(Boolean).sort().at(end),
});

// prettier-ignore
export const header = (accounts: Control, daysIn: (file: Row) => readonly string[]): Fields => ({
  version:       required('Version', 'ВерсияФормата', identifier(4), { initial: '1.03', technical: true }),
  sender:        optional('Sending program', 'Отправитель', text(), { initial: 'Batchdesk' }),
  receiver:      optional('Receiving program', 'Получатель', text()),
  created:       optional('Date created', 'ДатаСоздания', day, { initial: (file) => file.today }),
  createdAt:     optional('Creation time', 'ВремяСоздания', identifier(8), { initial: (file) => file.time }),
  periodStart:   optional('Start of the period', 'ДатаНачала', day, { control: periodEnd('periodStart', 0, daysIn) }),
  periodEnd:     optional('End of the period', 'ДатаКонца', day, { control: periodEnd('periodEnd', -1, daysIn) }),
  accounts:      optional('Own accounts', 'РасчСчет', identifier(Infinity), { control: accounts }),
  documentKinds: optional('Kinds of document', 'Документ', text(), { technical: true }),
});

const STATUS_FORM = defineRule('1c-status', {
  title: 'Status misspelt',
  sentence: 'The {{field}} must be two digits, such as 01. Correct it.',
});

const status: FieldType = {
  ...identifier(35),
  write: (value) => value.replace(/^S(?=\d\d$)/, ''),
  fromNumberCell: (found) => found.padStart(2, '0'),
};
const bik = digits(9, { exact: true });
const tax = (key: keyof typeof taxFields, name: string): Fields[string] => ({ ...taxFields[key], name });
const NATIONAL = { national: true };

// prettier-ignore
export const document = {
  documentKind:       required('Type of document', 'СекцияДокумент', text(), { initial: () => ORDER }),
  documentNumber:     required('Document number', 'Номер', digits(6), { initial: ({ position }) => String(position), unique: true }),
  documentDate:       required('Document date', 'Дата', day, { role: 'date', rules: [pastIsUnusual()] }),
  amount:             required('Amount', 'Сумма', amount({ separator: '.', wholeDigits: 16 }), { role: 'amount' }),
  payerAccount:       required('Payer’s account', 'ПлательщикСчет', russianAccount(), { role: 'debtor.number', rules: [accountKey('payerBik')] }),
  payerInn:           required('Payer’s INN', 'ПлательщикИНН', digits(12), { role: 'debtor.taxId', rules: [innChecksum] }),
  payerKpp:           optional('Payer’s KPP', 'ПлательщикКПП', identifier(35), { ...NATIONAL, rules: [kppForm], headings: 'КПП плательщика' }),
  payerName:          required('Payer’s name', 'Плательщик1', text(160), { role: 'debtor.name' }),
  payerBank:          optional('Payer’s bank', 'ПлательщикБанк1', text(160), { role: 'debtor.bankName' }),
  payerBankTown:      optional('Payer’s bank’s town', 'ПлательщикБанк2', text()),
  payerBik:           required('Payer’s BIK', 'ПлательщикБИК', bik, { role: 'debtor.bank', rules: [bikForm] }),
  payerCorrespondent: optional('Payer’s bank’s correspondent account', 'ПлательщикКорсчет', russianAccount(), { ...NATIONAL, offered: true }),
  payeeAccount:       required('Payee’s account', 'ПолучательСчет', russianAccount(), { role: 'creditor.number', rules: [accountKey('payeeBik')] }),
  payeeInn:           optional('Payee’s INN', 'ПолучательИНН', digits(12), { role: 'creditor.taxId', rules: [innChecksum] }),
  payeeKpp:           optional('Payee’s KPP', 'ПолучательКПП', identifier(35), { ...NATIONAL, rules: [kppForm], headings: 'КПП|KPP|КПП получателя' }),
  payeeName:          required('Payee’s name', 'Получатель1', text(160), { role: 'creditor.name' }),
  payeeBank:          optional('Payee’s bank', 'ПолучательБанк1', text(160), { role: 'creditor.bankName' }),
  payeeBankTown:      optional('Payee’s bank’s town', 'ПолучательБанк2', text()),
  payeeBik:           required('Payee’s BIK', 'ПолучательБИК', bik, { role: 'creditor.bank', rules: [bikForm] }),
  payeeCorrespondent: optional('Payee’s bank’s correspondent account', 'ПолучательКорсчет', russianAccount(), { ...NATIONAL, headings: 'Корсчет|Корр. счет|Кор. счет' }),
  delivery:           optional('Kind of payment', 'ВидПлатежа', text(15)),
  operation:          optional('Kind of operation', 'ВидОплаты', digits(2, { exact: true }), { initial: '01' }),
  incomeCode:         optional('Income code', 'КодНазПлатежа', digits(1), { ...NATIONAL, rules: [incomeCodes] }),
  paymentId:          optional('Payment identifier (UIP)', 'Код', identifier(35), { ...NATIONAL, rules: [paymentIdLength] }),
  payerStatus:        optional('Payer’s status (101)', 'СтатусСоставителя', status, { ...NATIONAL, rules: [matching(STATUS_FORM, /^\d\d$/)] }),
  budgetCode:         tax('budgetCode', 'ПоказательКБК'),
  territory:          tax('territory', 'ОКАТО'),
  taxReason:          tax('taxReason', 'ПоказательОснования'),
  taxPeriod:          tax('taxPeriod', 'ПоказательПериода'),
  taxDocument:        { ...tax('taxDocument', 'ПоказательНомера'), rules: [] },
  taxDate:            tax('taxDate', 'ПоказательДаты'),
  taxType:            optional('Type of payment (110)', 'ПоказательТипа', identifier(2)),
  queue:              required('Order of priority', 'Очередность', digits(2), { ...NATIONAL, rules: [usualQueue], initial: '5', choices: ['1', '2', '3', '4', '5'] }),
  purpose:            required('Purpose', 'НазначениеПлатежа', text(210)),
} satisfies Fields;
