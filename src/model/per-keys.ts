const MOST_REMEMBERED = 1000;

function hasKeys(object: object, keys: readonly string[]): boolean {
  let count = 0;
  for (const key in object) if (key !== keys[count++]) return false;
  return count === keys.length;
}

/** The rows of a batch mostly fill the same fields, so what follows from an object's keys alone is worked out once for each list of them. */
export function perKeys<Key extends string, Result>(
  make: (keys: readonly Key[]) => Result,
): (object: Partial<Record<Key, unknown>>) => Result {
  const known = new Map<string, { keys: readonly Key[]; result: Result }>();
  let last: { keys: readonly Key[]; result: Result } | undefined;
  return (object) => {
    if (last && hasKeys(object, last.keys)) return last.result;
    const keys = Object.keys(object) as Key[];
    const name = JSON.stringify(keys);
    last = known.get(name) ?? { keys, result: make(keys) };
    if (known.size < MOST_REMEMBERED) known.set(name, last);
    return last.result;
  };
}
