import type { RoleCodec } from '../../../model/layout';
import type { Payment, Role } from '../../../model/payment';
import { inCodes, wrapLines } from '../../../rules/codecs';
import { isBudgetAccount, sebraIdOf, sebraReasonOf } from '../budget';
import { liableIdFields } from './common';

export type OrderType = 'IBAN311' | 'IBAN312' | 'IBAN313' | 'SWIFT' | 'SWIFT2';

const keysIn = (list: string): string[] => `orderType payeeName ${list}`.split(/\s+/);

/** The fields that each type of order has; for the first three, in the order of the TXT file's columns. */
export const KEYS_OF: Readonly<Record<OrderType, readonly string[]>> = {
  IBAN311: keysIn('payeeIban payeeBic currency amount reason1 reason2 target declaration'),
  IBAN312: keysIn('payeeIban currency amount reason1 reason2 paymentCode sebraType activityCode'),
  IBAN313: keysIn('payeeIban payeeBic currency amount reason1 reason2 paymentCode payerCode liableName bulstat egn lnc rings declaration'),
  SWIFT: keysIn(`bankCode payeeAccount transferCurrency street country town postcode legalStatus idType idNumber bankName bankAddress
    bankTown bankCountry reason1 reason2 details3 details4 residence amount charges express expressCharge declaration statistics`),
  SWIFT2: keysIn('payeeIban transferCurrency amount reason1 reason2 reason3 payeeType declaration statistics'),
};

export type TypeChoice = (payment: Payment) => OrderType;

export const localTypeOf: TypeChoice = (payment) => {
  if (payment['budget.sebraType']) return 'IBAN312';
  return isBudgetAccount(payment['creditor.iban']) || isBudgetAccount(payment['debtor.iban']) ? 'IBAN313' : 'IBAN311';
};

/** A role that has a field in some types of order only, or another field in each. */
export const inFieldOfType = (role: Role, ...keys: readonly string[]): RoleCodec => ({
  roles: [role],
  keys,
  read(row) {
    const stated = keys.filter((key) => row.has(key));
    const own = stated.find((key) => stated.length === 1 || KEYS_OF[row.value('orderType') as OrderType]?.includes(key));
    return { [role]: own && row.value(own) };
  },
  write: (payment) => Object.fromEntries(keys.map((key) => [key, payment[role]])),
});

const reasonLines = (keys: readonly string[], typeOf: TypeChoice): RoleCodec => ({
  roles: ['message'],
  keys,
  read: (row) => ({
    message: keys
      .map((key) => row.value(key))
      .filter(Boolean)
      .join('\n'),
  }),
  write(payment) {
    const type = typeOf(payment);
    const own = keys.filter((key) => KEYS_OF[type].includes(key));
    const lines = wrapLines(type === 'IBAN312' ? sebraReasonOf(payment) : (payment.message ?? ''), 35, own.length);
    return Object.fromEntries(own.map((key, index) => [key, lines[index]]));
  },
});

const liableId: RoleCodec = {
  ...liableIdFields,
  read(row) {
    if (row.value('orderType') !== 'IBAN312') return liableIdFields.read(row);
    return { 'budget.liableId': sebraIdOf(row.value('reason1'), row.value('payeeIban')) };
  },
};

export const throughTarget = inCodes('priority', 'target', [
  ['on', 'urgent'],
  ['on', 'instant'],
]);

/** The codecs of a file import. Each writes only the fields of the type of order that `typeOf` chooses for a payment. */
export function orderCodecs(typeOf: TypeChoice, reasonKeys: readonly string[], others: readonly RoleCodec[]): RoleCodec[] {
  const codecs: RoleCodec[] = [
    { roles: ['type'], keys: ['orderType'], read: () => ({ type: 'transfer' }), write: (payment) => ({ orderType: typeOf(payment) }) },
    reasonLines(reasonKeys, typeOf),
    liableId,
    inFieldOfType('budget.code', 'paymentCode'),
    inFieldOfType('budget.liableName', 'liableName'),
    inFieldOfType('budget.sebraType', 'sebraType'),
    ...others,
  ];
  return codecs.map((codec) => ({
    ...codec,
    write(payment) {
      const own = KEYS_OF[typeOf(payment)];
      return Object.fromEntries(Object.entries(codec.write(payment)).filter(([key]) => own.includes(key)));
    },
  }));
}
