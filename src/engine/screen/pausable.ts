/** Long work that can be paused after each step, so that the page's edits get their turn. */
export type Pausable<Result> = Generator<void, Result>;

const ITEMS_IN_A_SLICE = 200;

function visitSome<Item>(items: readonly Item[], start: number, visit: (item: Item, index: number) => void): void {
  const end = Math.min(items.length, start + ITEMS_IN_A_SLICE);
  for (let index = start; index < end; index++) visit(items[index] as Item, index);
}

export function* forEachInSlices<Item>(items: readonly Item[], visit: (item: Item, index: number) => void): Pausable<void> {
  for (let start = 0; start < items.length; start += ITEMS_IN_A_SLICE) yield visitSome(items, start, visit);
}

export function* filterInSlices<Item>(items: readonly Item[], holds: (item: Item, index: number) => boolean): Pausable<Item[]> {
  const kept: Item[] = [];
  yield* forEachInSlices(items, (item, index) => holds(item, index) && kept.push(item));
  return kept;
}

export function withoutPause<Result>(work: Pausable<Result>): Result {
  let slice = work.next();
  while (!slice.done) slice = work.next();
  return slice.value;
}
