import { partyFactOf, type PAYMENT_FACTS, type Role } from '../model/payment';
import { parties, partyFacts, paymentFacts } from './en/roles';
import { phrase } from './language';

export function roleLabel(role: Role): string {
  const [party, fact] = partyFactOf(role) ?? [];
  return phrase(
    party && fact ? parties[party].replace('{{fact}}', partyFacts[fact]) : paymentFacts[role as (typeof PAYMENT_FACTS)[number]],
  );
}
