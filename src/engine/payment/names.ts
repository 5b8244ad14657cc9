import { ROLES_OF, type Party, type Payment } from '../../model/payment';

/** The name of the decision on how a whole name is taken apart. */
export const NAME_ORDER = 'nameOrder';
export const NAME_ORDERS = ['surname-first', 'given-first'] as const;
export type NameOrder = (typeof NAME_ORDERS)[number];

type NameParts = Partial<Record<'surname' | 'firstName' | 'middleName', string>>;

/** A middle name stays apart from the first, also where the format has no place for it. */
export function nameParts(name: string, order: NameOrder = 'surname-first'): NameParts {
  const words = name.trim().split(/\s+/);
  const surname = order === 'surname-first' ? words.shift() : words.pop();
  return { surname, firstName: words[0], middleName: words.slice(1).join(' ') };
}

export function splitName(payment: Payment, party: Party, order: NameOrder): void {
  const roles = ROLES_OF[party];
  const name = payment[roles.name];
  if (!name || payment[roles.surname]) return;
  for (const [part, text] of Object.entries(nameParts(name, order))) if (text) payment[roles[part as keyof NameParts]] = text;
}
