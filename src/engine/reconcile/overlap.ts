// Statements overlap: the same entry may be in several, and pending in one while it is booked in the next.
import { grouped } from '../../model/grouped';
import { differ, isSame } from './accounts';
import { Index, keyOf, type Keys } from './keyed-search';
import { agree, daysFrom, type Movement, type Page } from './orders-and-movements';
import { areSiblings, namesDiffer } from './wording';

/** How long an entry may stay pending. */
const PENDING_DAYS = { early: 3, late: 10 };

/** The balances show that one follows the other. */
function areApart(one: Page, other: Page): boolean {
  if (one === other) return true;
  if (!one.opening || !other.opening || one.opening === other.opening) return false;
  return one.entry.document === other.entry.document || one.closing === other.opening || other.closing === one.opening;
}

const formatOf = ({ pages }: Movement): unknown => pages[0]?.entry.document.layout.id;

function isInTime(one: Movement, other: Movement): boolean {
  if (!one.cited.pending && !other.cited.pending)
    return (
      daysFrom(one.day, other.day) === 0 ||
      (formatOf(one) !== formatOf(other) && one.valueDay !== undefined && one.valueDay === other.valueDay)
    );
  const days = one.cited.pending ? daysFrom(one.day, other.day) : daysFrom(other.day, one.day);
  return days >= -PENDING_DAYS.early && days <= PENDING_DAYS.late;
}

function areOne(one: Movement, other: Movement): boolean {
  if (one.cited.detail && other.cited.detail) return false;
  if (differ(one.own, other.own) || !agree(one.currency, other.currency) || !isInTime(one, other)) return false;
  // A pending entry is in no balance, and may get another reference when it is booked.
  const areBooked = !one.cited.pending && !other.cited.pending;
  if (one.pages.some((page) => other.pages.some((own) => (areBooked ? areApart(page, own) : page === own)))) return false;
  if (!agree(one.endToEnd, other.endToEnd) || !agree(one.symbol, other.symbol) || differ(one.other, other.other)) return false;
  if (one.bankReference !== '' && one.bankReference === other.bankReference) return true;
  if (areBooked && formatOf(one) === formatOf(other) && !agree(one.bankReference, other.bankReference)) return false;
  if (areSiblings(one.reference, other.reference) || areSiblings(one.message, other.message)) return false;
  if (one.ids.some((id) => other.ids.includes(id)) || one.batchIds.some((id) => other.batchIds.includes(id))) return true;
  if (!one.message.includes(other.message) && !other.message.includes(one.message)) return false;
  if (isSame(one.other, other.other)) return true;
  const saysNothing = (movement: Movement): boolean => !movement.other && movement.ids.length === 0;
  const isAsBare = one.message === other.message && (one.message !== '' || (saysNothing(one) && saysNothing(other)));
  return !namesDiffer(one.name, other.name) && (areBooked || isAsBare);
}

/** The booked one says when, and the other may know more of what. */
function absorb(kept: Movement, other: Movement): void {
  const [first, second] = kept.cited.pending && !other.cited.pending ? [other, kept] : [kept, other];
  const either = <Key extends keyof Movement>(key: Key): Movement[Key] => first[key] || second[key];
  const both = (key: 'ids' | 'batchIds' | 'statedBatchIds'): string[] => [...new Set([...first[key], ...second[key]])];
  Object.assign(kept, {
    ...first,
    ...Object.fromEntries(
      (['other', 'name', 'message', 'endToEnd', 'symbol', 'reference', 'undoes', 'reason', 'count'] as const).map((key) => [
        key,
        either(key),
      ]),
    ),
    ids: both('ids'),
    batchIds: both('batchIds'),
    statedBatchIds: both('statedBatchIds'),
    pages: [...first.pages, ...second.pages],
    details: second.details.length > first.details.length ? second.details : first.details,
  } satisfies Movement);
}

/** The most telling first. */
const KEYS: readonly Keys<Movement>[] = [
  ({ amount, bankReference }) => keyOf(amount, bankReference),
  ({ amount, day, reference, symbol, other, message }) => [[amount, day, reference, symbol, other?.key, message].join('\n')],
  ({ amount, ids, other }) => ids.flatMap((id) => keyOf(amount, id, other?.key)),
  ({ amount, ids }) => ids.flatMap((id) => keyOf(amount, id)),
  ({ amount, other, day }) => keyOf(amount, other?.key, day),
  ({ amount, other }) => keyOf(amount, other?.key),
  ({ amount, day }) => keyOf(amount, day),
  ({ amount }) => keyOf(amount),
];

/** Each entry once. One of a page stands for one of each other page at most. */
export function withoutRepeats(movements: readonly Movement[]): Movement[] {
  const pages = [...grouped(movements, ({ pages: [page] }) => page).values()];
  if (pages.length < 2) return [...movements];
  const kept: Movement[] = [];
  const taken = new Set<Movement>();
  const indexes = KEYS.map((keysOf) => ({ keysOf, index: new Index<Movement>([], keysOf, (movement) => taken.has(movement)) }));
  for (const page of pages) {
    let left = page;
    for (const { keysOf, index } of kept.length > 0 ? indexes : []) {
      left = left.filter((movement) => {
        const twin = index.first(keysOf(movement), (other) => areOne(other, movement) && other);
        if (twin) absorb(twin, movement);
        if (twin) taken.add(twin);
        return !twin;
      });
    }
    // A later page may repeat them too.
    const offered = page === pages.at(-1) ? [] : [...taken, ...left];
    taken.clear();
    for (const movement of offered) for (const { keysOf, index } of indexes) index.add(movement, keysOf(movement));
    for (const movement of left) kept.push(movement);
  }
  return kept;
}
