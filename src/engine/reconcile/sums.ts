// A bank may book a whole group of payments as one sum, and list none of them.
import { grouped } from '../../model/grouped';
import { fromUnits, negate, toUnits } from '../../model/money';
import { isSame } from './accounts';
import { raise, type Case } from './case';
import { Index, keyOf } from './keyed-search';
import { DAYS, isOnAccountOf, isOutgoing } from './likeness';
import { agree, daysFrom, type Movement, type Order } from './orders-and-movements';
import { areSiblings, namesDiffer, nameWordsOf } from './wording';

/** What banks call such an entry. A firm's name or a collective invoice may start with the same words. */
const SUM_WORDS = new RegExp(
  [
    /(batch|bulk|collective)\W*(pay|transfer|book|order|credit|debit|$)|sepa\W*(batch|bulk)/,
    /sammler|sammel\W*(ü|u|last|auftrag|buch|zahl|gut)|verzamel(bet|opdr)|remise (de )?(vir|pr[eé]l)|przelew zbiorcz/,
    /(hromadn|souhrnn)\S* (pl|př|pr|úh|uh|ink)|\bd[aá]vk[ay]\b/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'i',
);

interface Sum {
  members: readonly Case[];
  first: Order;
  amount: string;
  /** The ids of what it is the whole of. */
  ids: string[];
}

/** What a bank may book as one: a group, a file's payments of one day from one account, or all that it has from that account. */
const UNITS: readonly ((order: Order) => string)[] = [
  ({ view, day }) => `${view.record.parent?.id} ${day}`,
  ({ view, day }) => `${view.document.root.id} ${day}`,
  ({ view }) => `${view.document.root.id}`,
];

function sumsOf(cases: readonly Case[], unitOf: (order: Order) => string): Sum[] {
  const units = grouped(cases, ({ order }) => [unitOf(order), order.own?.number, order.currency, isOutgoing(order)].join(' '));
  return [...units.values()].flatMap((members) => {
    const first = members[0]?.order;
    const amount = fromUnits(members.reduce((sum, { order }) => sum + (toUnits(order.amount) ?? 0n), 0n));
    return first
      ? { members, first, amount, ids: first.batchIds.filter((id) => members.every(({ order }) => order.batchIds.includes(id))) }
      : [];
  });
}

const isNamed = ({ ids }: Sum, { batchIds }: Movement): boolean => ids.some((id) => batchIds.includes(id));

/** An entry to a third party is no sum of ours, whatever it amounts to. */
function mayBeSum(sum: Sum, movement: Movement, lastDay = DAYS.late): boolean {
  const { first, members } = sum;
  const { other, details, statedBatchIds, endToEnd, reference, name, text } = movement;
  const days = daysFrom(first.day, movement.day);
  if (days < -DAYS.early || days > lastDay || !isOnAccountOf(first, movement) || !agree(first.currency, movement.currency)) return false;
  if (movement.cited.detail || details.some((detail) => detail.other || detail.endToEnd)) return false;
  if (other && !isSame(other, first.own)) return false;
  // The file's id with another group's is another part of the file.
  if (
    statedBatchIds.some(
      (id) => first.batchIds.some((own) => areSiblings(id, own)) && !members.some(({ order }) => order.batchIds.includes(id)),
    )
  )
    return false;
  if (isNamed(sum, movement)) return true;
  if (members.length < 2 || endToEnd || (first.batchIds.length > 0 && statedBatchIds.length > 0)) return false;
  return !sum.ids.some((id) => areSiblings(id, reference)) && (SUM_WORDS.test(text) || !namesStranger(first, name));
}

function namesStranger({ view }: Order, name: string): boolean {
  const own = view.role('client.name');
  return nameWordsOf(name).length > 0 && (own === '' || namesDiffer(own, name));
}

function isSurelySum(sum: Sum, movement: Movement): boolean {
  const { count, message, reference, symbol, name, text } = movement;
  if (count !== undefined && count !== sum.members.length) return false;
  if (isNamed(sum, movement)) return !namesStranger(sum.first, name) || SUM_WORDS.test(text) || movement.statedBatchIds.length > 0;
  return daysFrom(sum.first.day, movement.day) >= 0 && (count !== undefined || SUM_WORDS.test(text) || message + reference + symbol === '');
}

function bookSums(sums: readonly Sum[], open: Set<Movement>): void {
  const isOpen = (movement: Movement): boolean => open.has(movement);
  const byAmount = new Index(
    open,
    ({ amount }) => keyOf(amount),
    (movement) => !isOpen(movement),
  );
  const byId = new Index(
    open,
    ({ batchIds }) => batchIds,
    (movement) => !isOpen(movement),
  );
  const fitsIn = (sum: Sum) => (movement: Movement) =>
    !movement.undoes && movement.amount === sum.amount && mayBeSum(sum, movement) && movement;
  const book = (sum: Sum, movement: Movement): void => {
    open.delete(movement);
    const isSure = isSurelySum(sum, movement);
    for (const member of sum.members) {
      Object.assign(member, { booking: movement, inSum: true });
      if (!isSure) raise(member, 'sum-only', movement);
    }
  };
  const unnamed = sums.filter((sum) => {
    const movement = byId.first(sum.ids, fitsIn(sum));
    if (movement) book(sum, movement);
    return !movement;
  });
  for (const alike of grouped(unnamed, ({ amount }) => amount).values()) {
    const booked = new Index<Movement>([], () => []);
    const left = alike.filter((sum) => {
      const movement = byAmount.first([sum.amount], fitsIn(sum));
      if (movement) book(sum, movement);
      if (movement) booked.add(movement, [sum.amount]);
      return !movement;
    });
    const contested = new Set(
      left.flatMap((sum) => {
        const movement = booked.first([sum.amount], fitsIn(sum));
        if (movement) for (const member of sum.members) raise(member, 'contested', movement);
        return movement ?? [];
      }),
    );
    for (const { members } of contested.size > 0 ? alike : [])
      for (const member of members) if (member.booking) raise(member, 'contested', member.booking);
  }
}

/** What else the movements say of a sum: that it was booked again, taken back, or booked with another amount. */
function followUp(sums: readonly Sum[], open: Set<Movement>): void {
  const [byAmount, byId] = [new Index(open, ({ amount }) => keyOf(amount)), new Index(open, ({ batchIds }) => batchIds)];
  for (const sum of sums) {
    const { members, amount, ids } = sum;
    const search = (wanted: string | undefined, fits: (movement: Movement) => boolean): Movement | undefined => {
      const judge = (movement: Movement): Movement | false =>
        open.has(movement) &&
        (wanted ?? movement.amount) === movement.amount &&
        mayBeSum(sum, movement, DAYS.soon) &&
        fits(movement) &&
        movement;
      return byId.first(ids, judge) ?? byAmount.first(keyOf(wanted), judge);
    };
    const isBooked = members.every(({ booking }) => booking);
    const back = search(negate(amount), (movement) => isBooked || isNamed(sum, movement));
    const again = isBooked
      ? search(amount, (movement) => !movement.undoes && members[0]?.inSum === true && isSurelySum(sum, movement))
      : undefined;
    const other = search(
      undefined,
      (movement) =>
        movement !== back &&
        movement.amount !== amount &&
        isNamed(sum, movement) &&
        (movement.undoes || isOutgoing(movement) === isOutgoing(sum)) &&
        !movement.endToEnd,
    );
    for (const member of members) {
      if (again) raise(member, 'debited-twice', again);
      if (back && !back.cited.pending && (back.undoes || isNamed(sum, back))) member.undoing ??= back;
      else if (back && member.inSum) raise(member, 'may-be-returned', back);
      if (other?.undoes && member.inSum) raise(member, 'may-be-returned', other);
      else if (other && !other.undoes && !member.booking && !member.undoing) raise(member, 'other-sum', other);
    }
  }
}

export function findSums(cases: readonly Case[], open: Set<Movement>): void {
  for (const unitOf of UNITS) {
    const waiting = cases.filter(({ booking, doubt }) => !booking && !doubt);
    if (waiting.length > 0 && open.size > 0) bookSums(sumsOf(waiting, unitOf), open);
  }
}

export function followUpSums(cases: readonly Case[], open: Set<Movement>): void {
  for (const unitOf of open.size > 0 ? UNITS : []) {
    const bySum = grouped(cases, ({ booking, inSum }) => (inSum ? booking : undefined));
    followUp([...sumsOf(cases, unitOf), ...[...bySum.values()].flatMap((members) => sumsOf(members, unitOf))], open);
  }
}
