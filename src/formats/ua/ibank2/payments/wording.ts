import type { RoleCodec } from '../../../../model/layout';
import type { Role } from '../../../../model/payment';

type Phrase = readonly [meaning: string, written: string, recognised: RegExp];

/** A role that a field states in free words, Ukrainian or Russian. The first phrase that is recognised gives the meaning. */
const inWords = (role: Role, key: string, phrases: readonly Phrase[]): RoleCodec => ({
  roles: [role],
  keys: [key],
  read: (row) => ({ [role]: phrases.find(([, , recognised]) => recognised.test(row.value(key)))?.[0] }),
  write: (payment) => ({ [key]: phrases.find(([meaning]) => meaning === payment[role])?.[1] }),
});

export const CHARGES_SHARED = 'за рахунок платника і бенефіціара';
export const NORMAL_SPEED = 'Звичайний';

export const charges = inWords('charges', 'charges', [
  ['shared', CHARGES_SHARED, /^SHA\b|плат(ник|ельщик).*бенеф|бенеф.*плат(ник|ельщик)/i],
  ['payer', 'за рахунок платника', /^OUR\b|плат(ник|ельщик)/i],
  ['payee', 'за рахунок бенефіціара', /^BEN\b|бенеф/i],
]);

export const speed = inWords('priority', 'speed', [
  ['urgent', 'Терміновий', /^(терм|срочн)/i],
  ['instant', 'Терміновий', /^(терм|срочн)/i],
  ['normal', NORMAL_SPEED, /^(звичайн|обычн|стандарт|не ?терм|не ?срочн)/i],
]);
