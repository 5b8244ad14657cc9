import type { EntryReader } from '../../model/entries';
import type { RoleCodec } from '../../model/layout';
import type { Payment } from '../../model/payment';
import type { Row } from '../../model/row';
import { inCodes } from '../../rules/codecs';
import { isCurrency } from '../../rules/currencies';
import { isIban, looksLikeIban } from '../../rules/iban';
import { isBic } from '../../rules/types';
import { groupIdIn, readDetails, writeDetails } from './statement-details';

const NO_REFERENCE = 'NONREF';

/** Field 25 is free text: an IBAN or a number, with a bank before it or a currency after it. */
export function readAccount(text: string): Payment {
  const [, start = '', end = ''] = /^(.*[\d/ ])([A-Z]{3})$/.exec(text) ?? [];
  const parts = (isCurrency(end) && !isIban(text) ? start : text).split('/').flatMap((part) => part.trim() || []);
  const [first = '', second = ''] = parts;
  if (parts.length !== 2) return { 'client.account': looksLikeIban(first) ? first.replaceAll(' ', '') : parts.join('/') };
  if (isBic(first)) return { 'client.bic': first, 'client.account': second };
  if (/^\d{4}$/.test(second) && first.length !== 4) return { 'client.bank': second, 'client.account': first };
  return { 'client.bank': /^\d+$/.test(first) ? first : undefined, 'client.account': second };
}

export const accountRoles: RoleCodec = {
  roles: ['client.account', 'client.bank', 'client.bic'],
  keys: ['account'],
  read: (row) => readAccount(row.value('account')),
  write(payment) {
    const [account, bank] = [payment['client.account'], payment['client.bank'] ?? payment['client.bic']];
    return { account: payment['client.iban'] ?? (account && bank ? `${bank}/${account}` : account) };
  },
};

export const currencyRole: RoleCodec = {
  roles: ['currency'],
  keys: ['openingCurrency', 'closingCurrency'],
  read: (row) => ({ currency: row.value('openingCurrency') || row.value('closingCurrency') }),
  write: ({ currency }) => ({ openingCurrency: currency, closingCurrency: currency }),
};

export const dateRoles: RoleCodec = {
  roles: ['date', 'valueDate'],
  keys: ['bookingDate', 'valueDate'],
  read: (row) => ({ date: row.value('bookingDate') || row.value('valueDate'), valueDate: row.value('valueDate') }),
  write: ({ date, valueDate }) => ({ valueDate: valueDate ?? date, bookingDate: date }),
};

export const numberRoles: RoleCodec = {
  roles: ['statement.number', 'statement.page'],
  keys: ['statementNumber'],
  read(row) {
    const [, number, page] = /^0*([1-9]\d*)(?: *\/ *0*(\d+))?/.exec(row.value('statementNumber')) ?? [];
    return { 'statement.number': number, 'statement.page': Number(page) > 1 ? page : undefined };
  },
  write: ({ 'statement.number': number, 'statement.page': page = '1' }) => ({ statementNumber: number && `${number}/${page}` }),
};

export const reversalRole = inCodes('entry.reversal', 'reversal', [['R', 'yes']]);

export const expectedRole: RoleCodec = {
  ...inCodes('entry.unbooked', 'expected', [['E', 'pending']]),
  write: (payment) => ({ expected: payment['entry.unbooked'] && 'E' }),
};

/** The German banks' codes for a direct debit or a transfer that came back. */
const RETURN_CODES = /^(108|109|159|181|184)\?/;

export const entryReader: EntryReader = {
  idsOf: (entry) => ({ endToEnd: readDetails(entry.value('details')).reference, group: groupIdIn(entry.value('details')) }),
  isReturn: (entry) => entry.value('transactionType').endsWith('RTI') || RETURN_CODES.test(entry.value('details')),
};

export const referenceIn = (row: Row): string | undefined =>
  /^(NONREF|NOTPROVIDED|[EK]REF\+?|MARF|PREF)$/.test(row.value('reference')) ? undefined : row.value('reference');

/** The reference as field 61 can hold it. */
export const entryReference = (reference = ''): string => (/^(?!.*\/\/).{0,15}[^/]$/.test(reference) ? reference : NO_REFERENCE);

export const detailRoles: RoleCodec = {
  roles: [
    'reference',
    'message',
    'counterparty.account',
    'counterparty.bank',
    'counterparty.bic',
    'counterparty.name',
    'mandate.id',
    'mandate.creditorId',
    'symbol.variable',
    'symbol.specific',
    'symbol.constant',
    'entry.returnReason',
    'entry.remark',
    'note',
  ],
  keys: ['reference', 'details'],
  read: (row) => ({ reference: referenceIn(row), message: row.value('supplement'), ...readDetails(row.value('details')) }),
  write(payment) {
    const reference = entryReference(payment.reference);
    return { reference, details: writeDetails(reference === NO_REFERENCE ? payment : { ...payment, reference: undefined }) };
  },
};
