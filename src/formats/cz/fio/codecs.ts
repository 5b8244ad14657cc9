import { numberedKeys } from '../../../model/field';
import type { RoleCodec } from '../../../model/layout';
import type { Payment } from '../../../model/payment';
import { inCodes, inLines } from '../../../rules/codecs';
import { DOMESTIC, EURO, FOREIGN, kindFor } from './orders';

const DIRECT_DEBIT = '431022';
const PRIORITIES: Readonly<Record<string, string>> = { 431001: 'normal', 431005: 'urgent', 431008: 'normal', 431009: 'urgent' };
const TYPES = { [DOMESTIC]: ['431001', '431005'], [EURO]: ['431008', '431009'], [FOREIGN]: [] } as const;

const kindAndAccount: RoleCodec = {
  roles: ['counterparty.account', 'counterparty.bank', 'counterparty.bic'],
  keys: ['account', 'bankCode', 'bic', 'kind'],
  read: (order) => ({
    'counterparty.account': order.value('account'),
    'counterparty.bank': order.value('bankCode'),
    'counterparty.bic': order.value('bic'),
  }),
  write(payment) {
    const { 'counterparty.account': account, 'counterparty.number': number, 'counterparty.bic': bic } = payment;
    const kind = kindFor(payment);
    return kind === DOMESTIC ? { kind, account: number ?? account, bankCode: payment['counterparty.bank'] } : { kind, account, bic };
  },
};

const typeAndPriority: RoleCodec = {
  roles: ['type', 'priority'],
  keys: ['paymentType'],
  read: (order) => ({
    type: order.value('paymentType') === DIRECT_DEBIT ? 'debit' : 'transfer',
    priority: PRIORITIES[order.value('paymentType')],
  }),
  write(payment) {
    const kind = kindFor(payment);
    const { type, priority } = payment;
    if (type === 'debit' && kind === DOMESTIC) return { paymentType: DIRECT_DEBIT };
    return { paymentType: priority && TYPES[kind][priority === 'normal' ? 0 : 1] };
  },
};

const inDetails = (count: number): RoleCodec => inLines('message', numberedKeys('details', count), 35);
const DETAILS = { [EURO]: inDetails(3), [FOREIGN]: inDetails(4) };

/** No order has a place for a reference, so it stands in for a missing message. */
const message: RoleCodec = {
  roles: ['message'],
  keys: ['message', ...DETAILS[FOREIGN].keys],
  read: (order) => (order.has('message') ? { message: order.value('message') } : DETAILS[FOREIGN].read(order)),
  write(payment) {
    const kind = kindFor(payment);
    const text = payment.message ?? payment.reference;
    return kind === DOMESTIC ? { message: text?.replaceAll('\n', ' ') } : DETAILS[kind].write({ message: text });
  },
};

const spaced = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join(' ');

const name: RoleCodec = {
  roles: ['counterparty.name'],
  keys: ['name'],
  read: (order) => ({ 'counterparty.name': order.value('name') }),
  write: (payment) => ({ name: payment['counterparty.name'] }),
};

const address: RoleCodec = {
  roles: ['counterparty.street', 'counterparty.building', 'counterparty.postcode', 'counterparty.town', 'counterparty.country'],
  keys: ['street', 'town', 'country'],
  read: (order) => ({
    'counterparty.street': order.value('street'),
    'counterparty.town': order.value('town'),
    'counterparty.country': order.value('country'),
  }),
  write: (payment) => ({
    street: spaced(
      payment['counterparty.street'] ?? payment['counterparty.address']?.replaceAll('\n', ', '),
      payment['counterparty.building'],
    ),
    town: spaced(payment['counterparty.postcode'], payment['counterparty.town']),
    country: payment['counterparty.country'],
  }),
};

const symbols: RoleCodec = {
  roles: ['symbol.constant', 'symbol.variable', 'symbol.specific'],
  keys: ['constantSymbol', 'variableSymbol', 'specificSymbol'],
  read: (order) => ({
    'symbol.constant': order.value('constantSymbol'),
    'symbol.variable': order.value('variableSymbol'),
    'symbol.specific': order.value('specificSymbol'),
  }),
  write: (payment) => ({
    constantSymbol: payment['symbol.constant'],
    variableSymbol: payment['symbol.variable'],
    specificSymbol: payment['symbol.specific'],
  }),
};

const chargeCodes = inCodes('charges', 'charges', [
  ['470503', 'shared'],
  ['470501', 'payer'],
  ['470502', 'payee'],
]);

const charges: RoleCodec = { ...chargeCodes, write: (payment) => chargeCodes.write({ charges: payment.charges ?? 'shared' }) };

const onlyIn = (kinds: readonly string[], codec: RoleCodec): RoleCodec => ({
  ...codec,
  write: (payment: Payment) => (kinds.includes(kindFor(payment)) ? codec.write(payment) : {}),
});

export const FIO_CODECS: readonly RoleCodec[] = [
  kindAndAccount,
  typeAndPriority,
  message,
  onlyIn([EURO, FOREIGN], name),
  onlyIn([EURO, FOREIGN], address),
  onlyIn([DOMESTIC, EURO], symbols),
  onlyIn([FOREIGN], charges),
];
