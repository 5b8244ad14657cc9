/** Long work that can be paused after each step, so that the page's edits get their turn. */
export type Steps<Result> = Generator<void, Result>;

const ITEMS_IN_A_STEP = 200;

function visitSome<Item>(items: readonly Item[], start: number, visit: (item: Item, index: number) => void): void {
  const end = Math.min(items.length, start + ITEMS_IN_A_STEP);
  for (let index = start; index < end; index++) visit(items[index] as Item, index);
}

export function* forEachInSteps<Item>(items: readonly Item[], visit: (item: Item, index: number) => void): Steps<void> {
  for (let start = 0; start < items.length; start += ITEMS_IN_A_STEP) yield visitSome(items, start, visit);
}

export function* filterInSteps<Item>(items: readonly Item[], holds: (item: Item, index: number) => boolean): Steps<Item[]> {
  const kept: Item[] = [];
  yield* forEachInSteps(items, (item, index) => holds(item, index) && kept.push(item));
  return kept;
}

export function withoutPause<Result>(steps: Steps<Result>): Result {
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value;
}
