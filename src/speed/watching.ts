// Tells, by watching, whether some work rests on the very record that it is given. What does not may be done once for many.

/** Whatever it knows of its record, it has in its own properties beside `document`. */
export interface Watchable {
  readonly document: unknown;
  text(key: string): string;
}

export interface Watched<Result> {
  result: Result;
  /** Another record could give another result. */
  isOwn: boolean;
}

/**
 * Any use of the record counts, also by a member that is added later, but for reading a text that `isShared` says the other records
 * have too.
 */
export function watching<View extends Watchable, Result>(
  view: View,
  work: (view: View) => Result,
  isShared: (key: string) => boolean = () => false,
): Watched<Result> {
  let isOwn = false;
  const text = (key: string): string => {
    isOwn ||= !isShared(key);
    return view.text(key);
  };
  const watched = new Proxy(view, {
    get(target, member, receiver): unknown {
      if (member === 'text') return text;
      isOwn ||= member !== 'document' && Object.hasOwn(target, member);
      return Reflect.get(target, member, receiver);
    },
  });
  const result = work(watched);
  return { result, isOwn };
}
