import type { PayDay, RoleCodec } from '../../../model/layout';
import type { Payment } from '../../../model/payment';
import { bankingDayBefore, bankingDayFrom, ENGLAND } from '../../../rules/calendars';
import { inCodes, inLines } from '../../../rules/codecs';
import { sterlingPayeeOf } from '../domestic';
import { ADDRESS_LINES, paymentTypeOf } from './payment-types';

const PRIORITIES = new Map(Object.entries({ URNS: 'instant', NURG: 'normal', URGP: 'urgent' }));

/** CHAPS carries the most and takes any day, so it stands in where a sterling payment states no priority. */
function transactionTypeFor(payment: Payment): string {
  if (!sterlingPayeeOf(payment)) return 'URGP';
  return payment.priority === 'instant' ? 'URNS' : payment.priority === 'normal' ? 'NURG' : 'URGP';
}

/** The type follows from the payee's account and the priority, and decides which columns state the account. */
const typeAndAccount: RoleCodec = {
  roles: [
    'priority',
    'purpose',
    'currency',
    'creditor.account',
    'creditor.bank',
    'creditor.bic',
    'creditor.bankCountry',
    'debtor.bankCountry',
  ],
  keys: ['type', 'purpose', 'currency', 'account', 'sortCode', 'bic', 'bankCountry', 'debitCountry'],
  read: (row) => ({
    // Only a sterling payment within the UK has a choice of types, so URGP says nothing of another's speed.
    priority: /^(crossBorder|transfer)$/.test(paymentTypeOf(row) ?? '') ? undefined : PRIORITIES.get(row.value('type')),
    purpose: row.value('purpose'),
    currency: row.value('currency') || (paymentTypeOf(row) === 'crossBorder' ? undefined : 'GBP'),
    'creditor.account': row.value('account'),
    'creditor.bank': row.value('sortCode'),
    'creditor.bic': row.value('bic'),
    'creditor.bankCountry': row.value('bankCountry'),
    'debtor.bankCountry': row.value('debitCountry'),
  }),
  write(payment) {
    const [type, domestic, { currency }] = [transactionTypeFor(payment), sterlingPayeeOf(payment), payment];
    if (!domestic) {
      const { 'creditor.account': account, 'creditor.bic': bic, 'creditor.bankCountry': bankCountry } = payment;
      return {
        type,
        currency,
        account,
        bic: bic?.length === 8 ? `${bic}XXX` : bic,
        bankCountry,
        debitCountry: payment['debtor.bankCountry'] ?? 'GB',
      };
    }
    const priority = type === 'URGP' ? { bankCountry: 'GB', purpose: payment.purpose === 'INTC' ? 'INTC' : undefined } : {};
    return { type, currency: 'GBP', account: domestic.number, sortCode: domestic.sortCode, ...priority };
  },
};

/** Bacs has no details besides the reference, and would turn small letters into spaces. */
const texts: RoleCodec = {
  roles: ['creditor.name', 'reference', 'message'],
  keys: ['name', 'reference', 'details'],
  read: (row) => ({ 'creditor.name': row.value('name'), reference: row.value('reference'), message: row.value('details') }),
  write(payment) {
    const [name, reference, details] = [payment['creditor.name'], payment.reference, payment.message?.replaceAll('\n', ' ')];
    if (transactionTypeFor(payment) !== 'NURG') return { name, reference, details };
    return { name: name?.toUpperCase(), reference: (reference ?? details)?.toUpperCase() };
  },
};

/** The date of a Bacs payment is its processing day, and the money arrives on the next banking day. */
export const BACS_PAY_DAY: PayDay = {
  of: (date, row) => (paymentTypeOf(row) === 'bacs' ? bankingDayFrom(date, ENGLAND, 1) : date),
  dateFor: (payment) => (transactionTypeFor(payment) === 'NURG' ? bankingDayBefore(payment.date, ENGLAND) : payment.date),
};

const PARTS = ['street', 'building', 'postcode', 'town', 'country'] as const;

/** A region has no role of its own, so it travels after the town and a comma. */
const addressParts: RoleCodec = {
  roles: PARTS.map((part) => `creditor.${part}` as const),
  keys: [...PARTS, 'region'],
  read: (row) => ({
    ...Object.fromEntries(PARTS.map((part) => [`creditor.${part}`, row.value(part)])),
    'creditor.town': [row.value('town'), row.value('region')].filter(Boolean).join(', '),
  }),
  write(payment) {
    const [, town = payment['creditor.town'], region] = /^(.+), (.+)$/.exec(payment['creditor.town'] ?? '') ?? [];
    return { ...Object.fromEntries(PARTS.map((part) => [part, payment[`creditor.${part}`]])), town, region };
  },
};

const crossBorderOnly = (codec: RoleCodec): RoleCodec => ({
  ...codec,
  write: (payment) => (sterlingPayeeOf(payment) ? {} : codec.write(payment)),
});

const chargeBearer = inCodes('charges', 'charges', [
  ['SHAR', 'shared'],
  ['DEBT', 'payer'],
  ['CRED', 'payee'],
]);

export const HSBC_CODECS: readonly RoleCodec[] = [
  typeAndAccount,
  texts,
  ...[addressParts, inLines('creditor.address', ADDRESS_LINES, 35), chargeBearer].map(crossBorderOnly),
];
