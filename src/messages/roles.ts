import { partyFactOf, type PAYMENT_FACTS, type Role } from '../model/payment';
import { parties, partyFacts, paymentFacts, staffParties } from './en/roles';
import { phrase } from './language';

export function roleLabel(role: Role, ofStaff = false): string {
  const [party, fact] = partyFactOf(role) ?? [];
  return phrase(
    party && fact
      ? (ofStaff ? staffParties : parties)[party].replace('{{fact}}', partyFacts[fact])
      : paymentFacts[role as (typeof PAYMENT_FACTS)[number]],
  );
}
