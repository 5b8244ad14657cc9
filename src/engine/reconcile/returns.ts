// Finds the movement that brought an order's money back.
import { negate } from '../../model/money';
import { differ, isSame } from './accounts';
import { pairOff, raise, type Case, type Pass } from './case';
import { Index, keyOf, keysOf, type Keys } from './keyed-search';
import { DAYS, isOnAccountOf, isOutgoing, namesAnother, sharedId } from './likeness';
import { agree, daysFrom, type Movement, type Order } from './orders-and-movements';
import { areSiblings, isDistinctive, namesDiffer, nameWordsOf } from './wording';

/** A payer may have a direct debit refunded for eight weeks. A bank takes its own booking back within days. */
const RETURN_DAYS = { refund: 70, reversal: 5 };
const RETURN_WORDS =
  /return|revers|refund|reject|retour|storn|r(ü|ue|u)ck(ü|ue|u|l|g|b|z)|vr[aá]cen|vratka|zwrot|поверн|возврат|\b(AC|AG|AM|BE|MD|MS|RC|RR)0\d\b/i;
const REASON_CODE = /\b(?:AC|AG|AM|BE|MD|MS|RC|RR|SL|FF)\d\d\b/;

/** Some banks have the code only in their text. */
export const reasonOf = ({ reason, text }: Movement): string | undefined => reason || REASON_CODE.exec(text)?.[0];

type Verdict = 'returned' | 'maybe' | undefined;

/** The bookings that belong to none of the orders, and of which a movement may as well be the return. */
class Spares {
  private readonly index: Index<Movement>;

  constructor(movements: Iterable<Movement>) {
    const bookings = [...movements].filter(({ undoes }) => !undoes).reverse();
    this.index = new Index(bookings, ({ amount, other, ids }) => [amount, ...keyOf(amount, other?.key), ...keysOf(ids, amount, 'id')]);
  }

  precede(back: Movement, keys: readonly string[], since?: number): boolean {
    const isBetween = ({ day }: Movement): boolean => daysFrom(day, back.day) >= 0 && daysFrom(since, day) >= 0;
    return this.index.first(keys, isBetween) ?? this.index.crowd(keys) !== undefined;
  }
}

function verdictById({ order }: Case, back: Movement, id: string, days: number, spares: Spares): Verdict {
  const isWhole = back.amount === negate(order.amount);
  const isPayees = isSame(order.other, back.other);
  if (!isDistinctive(id) && !isPayees) {
    if (differ(order.other, back.other) || !isWhole)
      return back.undoes && days <= DAYS.soon && !namesDiffer(order.name, back.name) ? 'maybe' : undefined;
    if (!back.undoes && namesDiffer(order.name, back.name)) return days <= DAYS.soon ? 'maybe' : undefined;
  }
  if (days > DAYS.soon && spares.precede(back, keyOf(id, order.amount, 'id'), order.day)) return undefined;
  if (areSiblings(order.message, back.message)) return 'maybe';
  // A bank may take its charges off what it returns.
  if (back.undoes) return isWhole || isDistinctive(id) || days <= DAYS.soon ? 'returned' : 'maybe';
  if (days <= DAYS.soon) return isWhole ? 'returned' : 'maybe';
  return isWhole && days <= RETURN_DAYS.refund ? 'maybe' : undefined;
}

function verdictWithoutId({ order, booking }: Case, back: Movement, days: number, spares: Spares): Verdict {
  const isWhole = back.amount === negate(order.amount) && agree(order.currency, back.currency);
  // A return carries the id of what it returns, while a refund has one of its own.
  if (differ(order.other, back.other) && !(back.undoes && isWhole && !namesDiffer(order.name, back.name) && back.name !== ''))
    return undefined;
  const isAnothers = namesAnother(order, back) && (areSiblings(order.endToEnd, back.endToEnd) || spares.precede(back, [order.amount]));
  if (back.undoes && isAnothers) return undefined;
  const isPlain = back.undoes && isWhole && !namesAnother(order, back) && !areSiblings(order.message, back.message);
  if (isSame(order.other, back.other)) {
    if (days > (back.undoes ? RETURN_DAYS.refund : DAYS.soon) || !(isWhole || back.undoes || RETURN_WORDS.test(back.text)))
      return undefined;
    return isPlain && days <= DAYS.soon && !spares.precede(back, keyOf(order.amount, order.other?.key)) ? 'returned' : 'maybe';
  }
  if (!booking || !isWhole || days > DAYS.soon || namesDiffer(order.name, back.name)) return undefined;
  if (isPlain && !back.other && days <= RETURN_DAYS.reversal && !spares.precede(back, [order.amount])) return 'returned';
  return back.undoes || RETURN_WORDS.test(back.text) || nameWordsOf(back.name).length > 0 || back.message === order.message
    ? 'maybe'
    : undefined;
}

function verdictOn(found: Case, back: Movement, spares: Spares): Verdict {
  const { order, booking } = found;
  const isOpposite = back.amount === '' ? back.undoes : isOutgoing(order) !== isOutgoing(back);
  if ((!isOpposite && !back.undoes) || !isOnAccountOf(order, back)) return undefined;
  const days = daysFrom(booking?.day ?? order.day, back.day);
  if (days < 0 && daysFrom(order.day, back.day) < (booking ? 0 : -DAYS.early)) return undefined;
  const isBookings = back.undoes && back.bankReference !== '' && back.bankReference === booking?.bankReference && !found.inSum;
  const id = sharedId(order, back);
  // A reversal that goes the payment's own way undoes its return, or is booked with the wrong sign.
  if (!isOpposite) return id || isBookings || (isSame(order.other, back.other) && back.amount === order.amount) ? 'maybe' : undefined;
  const verdict = id ? verdictById(found, back, id, days, spares) : isBookings ? 'returned' : verdictWithoutId(found, back, days, spares);
  return verdict && back.cited.pending ? 'maybe' : verdict;
}

const by = (keys: (facts: Order | Movement, amount: string) => readonly string[]): Pass => ({
  ofCase: ({ order }) => keys(order, order.amount.replace('-', '')),
  ofMovement: (movement) => keys(movement, movement.amount.replace('-', '')),
});
const bankReferenceOf: Keys<Movement | undefined> = (movement) => keyOf(movement?.bankReference);

/** The most telling first. */
const PASSES: readonly Pass[] = [
  by(({ ids, other }, amount) => keysOf(ids, amount, other?.key)),
  by(({ ids }, amount) => keysOf(ids, amount)),
  by(({ ids, other }) => keysOf(ids, other?.key)),
  by(({ ids }) => ids),
  { ofCase: ({ booking }) => bankReferenceOf(booking), ofMovement: bankReferenceOf },
  by(({ other, message }, amount) => keyOf(amount, other?.key, message)),
  by(({ other }, amount) => keyOf(amount, other?.key)),
  by(({ other }) => keyOf(other?.key)),
  by((_, amount) => keyOf(amount)),
];

/** `earlier` are the movements from before any of the orders was due. */
export function findReturns(cases: readonly Case[], open: Set<Movement>, earlier: readonly Movement[]): void {
  const ways = new Set(cases.map(({ order }) => isOutgoing(order)));
  const backs = new Set([...open].filter((movement) => movement.undoes || ways.has(!isOutgoing(movement))));
  if (backs.size === 0) return;
  const spares = new Spares([...earlier, ...open]);
  pairOff(cases, backs, PASSES, 'undoing', (found, back) => verdictOn(found, back, spares) === 'returned');
  for (const { undoing } of cases) if (undoing) open.delete(undoing);

  // Those that the bank marks are searched apart, so that a day's takings cannot crowd them out.
  for (const movements of [[...backs].filter(({ undoes }) => undoes), [...backs].filter(({ undoes }) => !undoes)]) {
    for (const pass of movements.length > 0 ? PASSES : []) {
      const index = new Index(movements, pass.ofMovement);
      for (const found of cases.filter(({ doubt }) => !doubt)) {
        const isNews = (back: Movement): boolean => !found.undoing || (back.undoes && isOutgoing(back) === isOutgoing(found.order));
        const back = index.first(pass.ofCase(found), (movement) => isNews(movement) && verdictOn(found, movement, spares) && movement);
        if (back) raise(found, 'may-be-returned', back);
      }
    }
  }
}
