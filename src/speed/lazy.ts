/** Makes something when it is first needed, so that a command which never needs it starts sooner. */
export function lazy<Result>(make: () => Result): () => Result {
  let made: { result: Result } | undefined;
  return () => (made ??= { result: make() }).result;
}
