// Finding partners by keys, at a cost that does not grow with how many records are alike.

/** No search looks at more records than this under one key. */
const MOST_TRIED = 24;

export type Keys<Item> = (item: Item) => readonly string[];

/** Records by their keys, each list in the order in which they came. */
export class Index<Item> {
  private readonly lists = new Map<string, { items: Item[]; start: number }>();

  /** A record that `isGone` holds for is never offered again. */
  constructor(
    items: Iterable<Item>,
    keysOf: Keys<Item>,
    private readonly isGone: (item: Item) => boolean = () => false,
  ) {
    for (const item of items) this.add(item, keysOf(item));
  }

  add(item: Item, keys: readonly string[]): void {
    for (const key of keys) if (!this.lists.get(key)?.items.push(item)) this.lists.set(key, { items: [item], start: 0 });
  }

  /** The first few under a key. Those that are gone make way for them. */
  private firstUnder(key: string): Item[] {
    const list = this.lists.get(key);
    const found: Item[] = [];
    if (!list) return found;
    let end = list.start;
    for (; end < list.items.length && found.length < MOST_TRIED; end++) {
      const item = list.items[end] as Item;
      if (!this.isGone(item)) found.push(item);
    }
    list.start = end - found.length;
    found.forEach((item, place) => (list.items[list.start + place] = item));
    return found;
  }

  /** What `judge` says of the first record under one of the keys of which it says anything. */
  first<Result>(keys: readonly string[], judge: (item: Item) => Result | false | undefined): Result | undefined {
    for (const key of keys) {
      for (const item of this.firstUnder(key)) {
        const result = judge(item);
        if (result) return result;
      }
    }
    return undefined;
  }

  /** One of the records under a key that has more than a search looks at. */
  crowd(keys: readonly string[]): Item | undefined {
    return keys.map((key) => this.firstUnder(key)).find(({ length }) => length === MOST_TRIED)?.[0];
  }
}

/** One key of all the parts, or none where a part is missing. */
export const keyOf = (...parts: readonly (string | number | undefined)[]): string[] =>
  parts.includes(undefined) || parts.includes('') ? [] : [parts.join('\n')];

/** A key for each id. */
export const keysOf = (ids: readonly string[], ...parts: readonly (string | number | undefined)[]): string[] =>
  ids.flatMap((id) => keyOf(id, ...parts));
