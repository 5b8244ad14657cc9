const MOST_BRANCHES = 20_000;

/** Where some keys lead. */
interface Branch<Result> {
  key: string;
  next: Map<string, Branch<Result>>;
  /** The one of `next` that was taken last. */
  taken: Branch<Result> | undefined;
  made: { keys: readonly string[]; result: Result } | undefined;
}

const branchFor = <Result>(key: string): Branch<Result> => ({ key, next: new Map(), taken: undefined, made: undefined });

function hasKeys(object: object, keys: readonly string[]): boolean {
  let index = 0;
  for (const key in object) if (key !== keys[index++]) return false;
  return index === keys.length;
}

/** The rows of a batch mostly fill the same fields, so what follows from an object's keys alone is worked out once for each list of them. */
export function perKeys<Key extends string, Result>(
  make: (keys: readonly Key[]) => Result,
): (object: Partial<Record<Key, unknown>>) => Result {
  let [start, branches] = [branchFor<Result>(''), 0];
  let last: Branch<Result>['made'];
  const turn = (from: Branch<Result>, key: string): Branch<Result> => {
    from.taken = from.next.get(key);
    if (!from.taken) {
      from.next.set(key, (from.taken = branchFor(key)));
      branches++;
    }
    return from.taken;
  };
  return (object) => {
    if (last && hasKeys(object, last.keys)) return last.result;
    if (branches > MOST_BRANCHES) [start, branches] = [branchFor(''), 0];
    let branch = start;
    for (const key in object) branch = branch.taken?.key === key ? branch.taken : turn(branch, key);
    if (!branch.made) {
      const keys = Object.keys(object) as Key[];
      branch.made = { keys, result: make(keys) };
    }
    return (last = branch.made).result;
  };
}
