// Finds the movement that paid each order by itself.
import { pairOff, raise, type Case, type Pass } from './case';
import { Index, keyOf, keysOf, type Keys } from './keyed-search';
import { DAYS, likenessOf, TIES } from './likeness';
import { daysFrom, type Movement, type Order } from './orders-and-movements';

const by = (keys: Keys<Order | Movement>): Pass => ({ ofCase: ({ order }) => keys(order), ofMovement: keys });

const BY_ID = by(({ ids }) => ids);
const BY_ID_AND_AMOUNT = by(({ ids, amount }) => keysOf(ids, amount));
const BY_ACCOUNT = by(({ amount, other }) => keyOf(amount, other?.key));
const BY_MESSAGE = by(({ amount, message }) => keyOf(amount, message));
const BY_AMOUNT = by(({ amount }) => keyOf(amount));

/** The most telling first. */
const PASSES: readonly Pass[] = [
  by(({ ids, amount, other, day, message }) => keysOf(ids, amount, other?.key, day, message)),
  by(({ ids, amount, other, message }) => keysOf(ids, amount, other?.key, message)),
  by(({ ids, amount, other, day }) => keysOf(ids, amount, other?.key, day)),
  by(({ ids, amount, other }) => keysOf(ids, amount, other?.key)),
  by(({ ids, amount, message }) => keysOf(ids, amount, message)),
  by(({ ids, amount, day }) => keysOf(ids, amount, day)),
  BY_ID_AND_AMOUNT,
  by(({ amount, other, message, day }) => keyOf(amount, other?.key, message, day)),
  by(({ amount, other, message }) => keyOf(amount, other?.key, message)),
  by(({ amount, other, day }) => keyOf(amount, other?.key, day)),
  BY_ACCOUNT,
  BY_MESSAGE,
  BY_AMOUNT,
];

export function findBookings(cases: readonly Case[], open: Set<Movement>): void {
  pairOff(cases, open, PASSES, 'booking', ({ order }, movement) => {
    const likeness = likenessOf(order, movement);
    return likeness !== undefined && !likeness.doubt;
  });
}

function repeats({ order, booking, inSum }: Case, movement: Movement): boolean {
  const likeness = likenessOf(order, movement);
  if (!likeness || !booking) return false;
  const days = daysFrom(order.day, movement.day);
  if (likeness.tie === TIES.id)
    return !likeness.doubt || likeness.doubt === 'other-account' || (likeness.doubt === 'other-day' && days <= DAYS.soon);
  // The bank describes both bookings of one order alike.
  return !likeness.doubt && !inSum && (likeness.tie === TIES.message || likeness.tie === likenessOf(order, booking)?.tie);
}

/** Looks among the movements that no order has claimed for a second booking. */
export function findRepeats(cases: readonly Case[], open: ReadonlySet<Movement>): void {
  for (const pass of open.size > 0 ? [BY_ID_AND_AMOUNT, BY_ACCOUNT, BY_MESSAGE] : []) {
    const index = new Index(open, pass.ofMovement);
    for (const found of cases.filter(({ booking, doubt }) => booking && !doubt)) {
      const second = index.first(pass.ofCase(found), (movement) => repeats(found, movement) && movement);
      if (second) raise(found, 'debited-twice', second);
    }
  }
}

/** Looks there for a booking of orders that had one before these statements. */
export function findLateRepeats(cases: readonly Case[], open: Set<Movement>): void {
  pairOff(cases, open, PASSES, 'booking', ({ order }, movement) => {
    const likeness = likenessOf(order, movement);
    const isLate = likeness?.tie === TIES.id && likeness.doubt === 'other-day' && daysFrom(order.day, movement.day) <= DAYS.soon;
    return likeness !== undefined && (!likeness.doubt || isLate);
  });
}

/** Looks there for what may be the booking of an order that has none. */
export function findLookalikes(cases: readonly Case[], open: ReadonlySet<Movement>): void {
  const nameless = [...open].filter(({ other, endToEnd }) => !other && !endToEnd);
  const searches: [Pass, Iterable<Movement>][] = [
    [BY_ID_AND_AMOUNT, open],
    [BY_ID, open],
    [BY_ACCOUNT, open],
    [BY_AMOUNT, nameless],
    [BY_AMOUNT, open],
  ];
  for (const [pass, movements] of searches) {
    const waiting = cases.filter(({ booking, undoing, doubt }) => !booking && !undoing && !doubt);
    const index = new Index(waiting.length > 0 ? movements : [], pass.ofMovement);
    for (const found of waiting) {
      const keys = pass.ofCase(found);
      const judged = index.first(keys, (movement) => {
        const likeness = likenessOf(found.order, movement);
        return likeness && { movement, doubt: likeness.doubt };
      });
      // Among so many that are alike, the right one may have been missed.
      const movement = judged?.movement ?? (pass === BY_ID || (pass === BY_AMOUNT && movements === open) ? undefined : index.crowd(keys));
      if (movement) raise(found, judged?.doubt ?? 'contested', movement);
    }
  }
}
