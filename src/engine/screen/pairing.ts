import { grouped } from '../../model/grouped';

/** What two items must share to be paired. An item whose key is empty takes no part in that round. */
export type PairKey<Item> = (item: Item) => string;

export interface Paired<Item> {
  left: Item;
  right: Item;
  /** The index of the key that paired them. */
  round: number;
  /** Other items shared the key on one side and not on the other, so this pair is one of several possible. */
  contested: boolean;
}

/** Pairs two lists one to one, by the strictest key first. What is paired is taken out of both sets. */
export function pairUp<Item>(left: Set<Item>, right: Set<Item>, keys: readonly PairKey<Item>[]): Paired<Item>[] {
  return keys.flatMap((keyOf, round) => {
    const filledKeyOf = (item: Item): string | undefined => keyOf(item) || undefined;
    const candidates = grouped(right, filledKeyOf);
    return [...grouped(left, filledKeyOf)].flatMap(([key, items]) => {
      const others = candidates.get(key) ?? [];
      return items.slice(0, others.length).map((item, index) => {
        const other = others[index] as Item;
        left.delete(item);
        right.delete(other);
        return { left: item, right: other, round, contested: items.length !== others.length };
      });
    });
  });
}

/** A key of several parts, which is empty unless all of them are there. */
export const allOf = (...parts: readonly string[]): string => (parts.includes('') ? '' : parts.join('\n'));
