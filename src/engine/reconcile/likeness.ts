// Whether a movement is the booking of an order.
import { differ, isSame } from './accounts';
import { agree, daysFrom, type Movement, type Order } from './orders-and-movements';
import type { Doubt } from './settlement';
import { areSiblings, isCutFrom, isDistinctive, namesDiffer, quotes } from './wording';

/** How long before and after its due date a payment may be booked. Beyond `soon`, next month's payment may be the one. */
export const DAYS = { early: 3, late: 10, soon: 24 };

/** What ties a movement to an order, the weakest first. */
export const TIES = { amount: 0, account: 1, message: 2, id: 3 } as const;

export interface Likeness {
  tie: (typeof TIES)[keyof typeof TIES];
  /** Without one, it is the order's booking. */
  doubt?: Doubt;
}

export const isOnAccountOf = (order: Pick<Order, 'own'>, movement: Movement): boolean => !differ(order.own, movement.own);
export const isOutgoing = ({ amount }: { amount: string }): boolean => amount.startsWith('-');

/** The movement has an id of the kind that the order has, and it is another. */
export function namesAnother(order: Order, { endToEnd, symbol, reference, mayBeCut }: Movement): boolean {
  if (endToEnd !== '' && order.ids.includes(endToEnd)) return !agree(order.symbol, symbol);
  if (!agree(order.symbol, symbol) || (endToEnd !== '' && order.endToEnd !== '' && !order.endToEnd.startsWith(endToEnd))) return true;
  if (mayBeCut && order.endToEnd.startsWith(reference)) return false;
  const isOurs = [...order.ids, ...order.batchIds].includes(reference) || (symbol !== '' && symbol === order.symbol);
  return !isOurs && order.ids.some((id) => areSiblings(id, reference));
}

export const sharedId = (order: Order, movement: Movement): string | undefined =>
  namesAnother(order, movement) ? undefined : order.ids.find((id) => movement.ids.includes(id));

const saysTheSame = (order: Order, { message }: Movement): boolean => quotes(message, order.message) || isCutFrom(order.message, message);

/** A text or a reference that the order does not account for may be another invoice's. */
export function saysOtherwise(order: Order, movement: Movement): boolean {
  if (namesAnother(order, movement)) return true;
  if (saysTheSame(order, movement)) return false;
  const { message, endToEnd, symbol } = movement;
  return endToEnd !== '' || symbol !== '' || (message !== '' && (order.message !== '' || /\d/.test(message)));
}

function byId(order: Order, movement: Movement, id: string): Doubt | undefined {
  if (differ(order.other, movement.other)) return 'other-account';
  if (areSiblings(order.message, movement.message)) return 'other-invoice';
  const isStranger = !isSame(order.other, movement.other) && namesDiffer(order.name, movement.name);
  return isStranger && !isDistinctive(id) ? 'other-name' : undefined;
}

function withoutId(order: Order, movement: Movement, days: number): Likeness | undefined {
  const isQuoted = saysTheSame(order, movement);
  if (isSame(order.other, movement.other)) {
    const tie = isQuoted ? TIES.message : TIES.account;
    if (saysOtherwise(order, movement)) return { tie, doubt: 'other-invoice' };
    // No bank pays early, so only a text shows that it is not an earlier payment.
    return { tie, doubt: !isQuoted && (days < 0 || order.day === undefined) ? 'other-day' : undefined };
  }
  if (differ(order.other, movement.other) || namesAnother(order, movement) || namesDiffer(order.name, movement.name)) return undefined;
  if (isQuoted && /\d\d/.test(order.message)) return { tie: TIES.message };
  const isOfBatch = order.batchIds.some((id) => movement.batchIds.includes(id)) && !saysOtherwise(order, movement);
  return isOfBatch ? { tie: TIES.account } : { tie: TIES.amount, doubt: 'amount-only' };
}

/** Nothing where the movement cannot be the order's booking. */
export function likenessOf(order: Order, movement: Movement): Likeness | undefined {
  const days = daysFrom(order.day, movement.day);
  // Last month's rent has the same amount, account and reference.
  if (movement.undoes || days < -DAYS.early || !isOnAccountOf(order, movement)) return undefined;
  const id = sharedId(order, movement);
  const isSameAmount = order.amount === movement.amount && agree(order.currency, movement.currency);
  if (id === undefined) return isSameAmount && days <= DAYS.late ? withoutId(order, movement, days) : undefined;
  if (isSameAmount) return { tie: TIES.id, doubt: byId(order, movement, id) ?? (days > DAYS.late ? 'other-day' : undefined) };
  const isOfPayee = isDistinctive(id) || isSame(order.other, movement.other);
  const goesOurWay = movement.amount === '' || isOutgoing(order) === isOutgoing(movement);
  return isOfPayee && goesOurWay && days <= DAYS.late ? { tie: TIES.id, doubt: 'other-amount' } : undefined;
}
