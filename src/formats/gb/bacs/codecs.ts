import type { FieldType } from '../../../model/field';
import type { RoleCodec } from '../../../model/layout';
import type { Role } from '../../../model/payment';
import { text } from '../../../rules/types';
import type { CREDIT } from './codes';

/** The codes of collections, with their place in a series as ISO 20022 names it. */
const SEQUENCES = new Map([
  ['01', 'FRST'],
  ['17', 'RCUR'],
  ['18', 'RPRE'],
  ['19', 'FNAL'],
]);

/** The code gives the direction, and the direction gives the reference its meaning. A blank code is a payment too. */
export const codeAndReference = (paymentCode: typeof CREDIT | ''): RoleCodec => ({
  roles: ['type', 'mandate.sequence', 'mandate.id', 'reference'],
  keys: ['code', 'reference'],
  read(row) {
    const [sequence, reference] = [SEQUENCES.get(row.value('code')), row.value('reference')];
    return sequence ? { type: 'debit', 'mandate.sequence': sequence, 'mandate.id': reference } : { type: 'transfer', reference };
  },
  write({ type, reference, message, 'mandate.id': mandate, 'mandate.sequence': sequence }) {
    if (type !== 'debit') return { code: paymentCode, reference: (reference ?? message)?.replaceAll('\n', ' ').toUpperCase() };
    const known = [...SEQUENCES].find(([, name]) => name === sequence)?.[0];
    return { code: known ?? (sequence === 'OOFF' ? '01' : '17'), reference: (mandate ?? reference)?.toUpperCase() };
  },
});

/** Bacs would turn small letters into spaces. */
export const inCapitals = (role: Role, key: string): RoleCodec => ({
  roles: [role],
  keys: [key],
  read: (row) => ({ [role]: row.value(key) }),
  write: (payment) => ({ [key]: payment[role]?.toUpperCase() }),
});

const plainText = text(18);

/** For a text that an export asks for, which no codec sees. */
export const textInCapitals: FieldType = { ...plainText, write: (value) => plainText.write(value.toUpperCase()) };
