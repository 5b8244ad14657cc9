/** The share of `items` for which `holds` is true: a layout is told by most of its lines, so that faults do not hide it. */
export const shareOf = <Item>(items: readonly Item[], holds: (item: Item) => unknown): number =>
  items.length ? items.filter(holds).length / items.length : 0;
