/** A function that gives one of its latest results again, where it is asked the same. Nobody may change what it gives. */
export function keepingLatest<Given, Result>(
  count: number,
  workOut: (given: Given) => Result,
  isSame: (one: Given, other: Given) => boolean,
): (given: Given) => Result {
  const latest: { given: Given; result: Result }[] = [];
  return (given) => {
    for (const known of latest) if (isSame(known.given, given)) return known.result;
    const result = workOut(given);
    if (latest.unshift({ given, result }) > count) latest.pop();
    return result;
  };
}
