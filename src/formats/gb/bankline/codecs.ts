import { numberedKeys } from '../../../model/field';
import type { RoleCodec } from '../../../model/layout';
import type { Payment } from '../../../model/payment';
import type { Row } from '../../../model/row';
import { inCodes, inLines } from '../../../rules/codecs';
import { sterlingPayeeOf } from '../domestic';

export const DOMESTIC = '01';
export const INTERNATIONAL = '04';

const WITH_SORT_CODE = /^(\d{6})(\d{8})$/;

/** The sort code and the number of a sterling account, which stand as one. */
export const partsOfAccount = (account: string): string[] | undefined => WITH_SORT_CODE.exec(account)?.slice(1);

const payer: RoleCodec = {
  roles: ['debtor.number', 'debtor.bank'],
  keys: ['debitAccount'],
  read(row) {
    const [bank, number = row.value('debitAccount')] = partsOfAccount(row.value('debitAccount')) ?? [];
    return { 'debtor.bank': bank, 'debtor.number': number };
  },
  write: ({ 'debtor.bank': bank = '', 'debtor.number': number, 'debtor.account': account }) => ({
    debitAccount: number && number.length <= 8 ? bank + number : (number ?? account),
  }),
};

/** A spreadsheet drops its zero. */
export const typeOf = (row: Row): string => row.value('type').padStart(2, '0');
const isDomestic = (row: Row): boolean => typeOf(row) === DOMESTIC;

const typeAndPayee: RoleCodec = {
  roles: ['creditor.account', 'creditor.bank', 'creditor.bic', 'creditor.bankCountry'],
  keys: ['account', 'bank', 'country', 'type'],
  read: (row) => ({
    'creditor.account': row.value('account'),
    [isDomestic(row) || /^\d+$/.test(row.value('bank')) ? 'creditor.bank' : 'creditor.bic']: row.value('bank'),
    'creditor.bankCountry': row.value('country'),
  }),
  write(payment) {
    const [domestic, bic] = [sterlingPayeeOf(payment), payment['creditor.bic']];
    if (domestic) return { type: DOMESTIC, bank: domestic.sortCode, account: domestic.number };
    const [account, country] = [payment['creditor.account'], payment['creditor.bankCountry']];
    return { type: INTERNATIONAL, bank: bic?.length === 8 ? `${bic}XXX` : bic, account, country };
  },
};

const currency: RoleCodec = {
  roles: ['currency'],
  keys: ['currency', 'creditCurrency'],
  read: (row) => ({ currency: row.value('currency') || (typeOf(row) === INTERNATIONAL ? undefined : 'GBP') }),
  write: (payment) => (sterlingPayeeOf(payment) ? {} : { currency: payment.currency, creditCurrency: payment.currency }),
};

const day: RoleCodec = {
  roles: ['date'],
  keys: ['arrivalDate', 'executionDate'],
  read: (row) => ({ date: isDomestic(row) ? row.value('arrivalDate') : row.value('executionDate') || row.value('arrivalDate') }),
  write: (payment) => ({ [sterlingPayeeOf(payment) ? 'arrivalDate' : 'executionDate']: payment.date }),
};

const name: RoleCodec = {
  roles: ['creditor.name'],
  keys: ['name'],
  read: (row) => ({ 'creditor.name': row.value('name') }),
  write: (payment) => ({ name: sterlingPayeeOf(payment) ? payment['creditor.name']?.toUpperCase() : payment['creditor.name'] }),
};

const details = inLines('message', numberedKeys('details', 4), 35);

/** A domestic payment has only a reference, and an international one only details. */
const texts: RoleCodec = {
  roles: ['reference', 'message'],
  keys: ['reference', ...details.keys],
  read: (row) => ({ reference: row.value('reference'), ...details.read(row) }),
  write({ reference, message, ...payment }) {
    if (sterlingPayeeOf(payment)) return { reference: (reference ?? message)?.replaceAll('\n', ' ').toUpperCase() };
    const isRepeated = reference !== undefined && message?.includes(reference);
    return details.write({ message: [!isRepeated && reference, message].filter(Boolean).join('\n') });
  },
};

const priorityCodes = inCodes('priority', 'priority', [
  ['N', 'normal'],
  ['U', 'urgent'],
]);

const priority: RoleCodec = {
  ...priorityCodes,
  write: (payment) => priorityCodes.write({ priority: (payment.priority ?? 'normal') === 'normal' ? 'normal' : 'urgent' }),
};

const internationalOnly = (codec: RoleCodec): RoleCodec => ({
  ...codec,
  write: (payment: Payment) => (sterlingPayeeOf(payment) ? {} : codec.write(payment)),
});

export const BANKLINE_CODECS: readonly RoleCodec[] = [
  payer,
  typeAndPayee,
  currency,
  day,
  name,
  texts,
  ...[priority, inLines('creditor.address', numberedKeys('address', 3), 35)].map(internationalOnly),
];
