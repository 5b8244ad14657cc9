// Functions that give their earlier result again. Callers share that result, and must not change it.

/** For a function of an object that does not change. The result is kept for as long as the object is. */
export function perObject<Subject extends object, Result>(make: (subject: Subject) => Result): (subject: Subject) => Result {
  const known = new WeakMap<Subject, Result>();
  return (subject) => {
    if (!known.has(subject)) known.set(subject, make(subject));
    return known.get(subject) as Result;
  };
}

/** For a function of a text that has few values, such as a number format. */
export function perText<Result>(make: (text: string) => Result): (text: string) => Result {
  const known = new Map<string, Result>();
  return (text) => {
    if (!known.has(text)) known.set(text, make(text));
    return known.get(text) as Result;
  };
}

/** For a function of an object that changes. `inputsOf` lists all that the result depends on, which is compared by identity. */
export function whileUnchanged<Subject extends object, Result>(
  inputsOf: (subject: Subject) => readonly unknown[],
  make: (subject: Subject) => Result,
): (subject: Subject) => Result {
  const known = new WeakMap<Subject, { inputs: readonly unknown[]; result: Result }>();
  return (subject) => {
    const inputs = inputsOf(subject);
    let last = known.get(subject);
    if (last?.inputs.length !== inputs.length || last.inputs.some((input, index) => input !== inputs[index]))
      known.set(subject, (last = { inputs, result: make(subject) }));
    return last.result;
  };
}
