// Work on long lists of records that looks into none of them. Looking into each takes many times longer than comparing or copying.

/** One changed stretch of a list. `at` counts in the list as the earlier splices left it. */
export interface Splice<Item> {
  at: number;
  gone: readonly Item[];
  come: readonly Item[];
}

/** Up to this many changes are followed one by one. With more, it is quicker to start afresh. */
export const FEW = 100;

/** How many items lie between `from` and `item`, if it is near. */
const distanceTo = <Item>(item: Item | undefined, list: readonly (Item | undefined)[], from: number): number =>
  list.slice(from, from + FEW + 1).indexOf(item);

function sameFrom<Item>(one: readonly Item[], from: number, other: readonly Item[], at: number): number {
  const most = Math.min(one.length - from, other.length - at);
  let count = 0;
  while (count < most && one[from + count] === other[at + count]) count++;
  return count;
}

function compared<Item>(before: readonly Item[], after: readonly Item[]): Splice<Item>[] | undefined {
  const splices: Splice<Item>[] = [];
  for (let from = 0, at = 0, changes = 0; changes <= FEW;) {
    const same = sameFrom(before, from, after, at);
    [from, at] = [from + same, at + same];
    let [gone, come] = [before.length - from, after.length - at];
    if (gone + come === 0) return splices;
    if (gone > 0 && come > 0) {
      const [dropped, inserted] = [distanceTo(after[at], before, from), distanceTo(before[from], after, at)];
      if (dropped > 0 && (inserted < 0 || dropped <= inserted)) [gone, come] = [dropped, 0];
      else [gone, come] = inserted > 0 ? [0, inserted] : [1, 1];
    }
    changes += gone + come;
    if (changes <= FEW) splices.push({ at, gone: before.slice(from, (from += gone)), come: after.slice(at, (at += come)) });
  }
  return undefined;
}

/** After an edit, the same two long lists are asked about several times. */
const comparisons = new WeakMap<object, WeakMap<object, readonly Splice<unknown>[] | undefined>>();

/** What turns one list into another, or nothing where that takes more than a few changes. An item that moved is both gone and come. */
export function splicesBetween<Item>(before: readonly Item[], after: readonly Item[]): readonly Splice<Item>[] | undefined {
  if (before === after) return [];
  if (before.length <= FEW) return compared(before, after);
  let known = comparisons.get(before);
  if (!known) comparisons.set(before, (known = new WeakMap()));
  if (!known.has(after)) known.set(after, compared(before, after));
  return known.get(after) as readonly Splice<Item>[] | undefined;
}

export function joined<Item>(lists: readonly (readonly Item[])[]): readonly Item[] {
  const parts = lists.filter((part) => part.length > 0);
  if (parts.length <= 1) return parts[0] ?? [];
  if (parts.length <= FEW) return new Array<Item>().concat(...parts);
  const whole: Item[] = [];
  for (const part of parts) for (const item of part) whole.push(item);
  return whole;
}

/** A list in which the items at some places, given in rising order, make way for others. */
export function replacedAt<Item>(list: readonly Item[], places: readonly number[], by: (item: Item) => readonly Item[]): readonly Item[] {
  if (places.length === 0) return list;
  // Cutting so many pieces takes longer than copying item by item, as where a divider follows every row.
  if (places.length > FEW) {
    const whole: Item[] = [];
    for (let place = 0, next = 0; place < list.length; place++) {
      const item = list[place] as Item;
      if (place !== places[next]) whole.push(item);
      else {
        for (const other of by(item)) whole.push(other);
        next++;
      }
    }
    return whole;
  }
  const parts: (readonly Item[])[] = [];
  let from = 0;
  for (const place of places) {
    parts.push(list.slice(from, place), by(list[place] as Item));
    from = place + 1;
  }
  parts.push(list.slice(from));
  return joined(parts);
}

/** Looking into each item of a list costs about as much as searching all of it this many times. */
export const SEARCHES = 50;

/** The places of those of some items that a list has, in rising order. It is quickest where they are given in that order. */
export function placesOf<Item>(items: ReadonlySet<Item>, list: readonly Item[]): number[] {
  const places: number[] = [];
  let searched = 0;
  for (const item of items) {
    if (searched > SEARCHES * list.length) return list.map((own, place) => (items.has(own) ? place : -1)).filter((place) => place >= 0);
    const from = places.at(-1) ?? 0;
    const later = list.indexOf(item, from);
    const place = later < 0 ? list.lastIndexOf(item, from) : later;
    searched += SEARCHES + (later < 0 ? list.length : later - from);
    if (place >= 0) places.push(place);
  }
  return places.sort((one, other) => one - other);
}

/** A list in which some items make way for others. */
export const replaced = <Item>(list: readonly Item[], items: ReadonlySet<Item>, by: (item: Item) => readonly Item[]): readonly Item[] =>
  replacedAt(list, placesOf(items, list), by);

export const without = <Item>(list: readonly Item[], items: Iterable<Item>): readonly Item[] => replaced(list, new Set(items), () => []);
