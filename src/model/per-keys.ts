const MOST_STEPS = 20_000;

/** Where some keys lead. */
interface Step<Result> {
  key: string;
  next: Map<string, Step<Result>>;
  /** The one of `next` that was taken last. */
  taken: Step<Result> | undefined;
  made: { keys: readonly string[]; result: Result } | undefined;
}

const stepFor = <Result>(key: string): Step<Result> => ({ key, next: new Map(), taken: undefined, made: undefined });

function hasKeys(object: object, keys: readonly string[]): boolean {
  let index = 0;
  for (const key in object) if (key !== keys[index++]) return false;
  return index === keys.length;
}

/** The rows of a batch mostly fill the same fields, so what follows from an object's keys alone is worked out once for each list of them. */
export function perKeys<Key extends string, Result>(
  make: (keys: readonly Key[]) => Result,
): (object: Partial<Record<Key, unknown>>) => Result {
  let [start, steps] = [stepFor<Result>(''), 0];
  let last: Step<Result>['made'];
  const turn = (from: Step<Result>, key: string): Step<Result> => {
    from.taken = from.next.get(key);
    if (!from.taken) {
      from.next.set(key, (from.taken = stepFor(key)));
      steps++;
    }
    return from.taken;
  };
  return (object) => {
    if (last && hasKeys(object, last.keys)) return last.result;
    if (steps > MOST_STEPS) [start, steps] = [stepFor(''), 0];
    let step = start;
    for (const key in object) step = step.taken?.key === key ? step.taken : turn(step, key);
    if (!step.made) {
      const keys = Object.keys(object) as Key[];
      step.made = { keys, result: make(keys) };
    }
    return (last = step.made).result;
  };
}
