import type { Row } from '../model/row';

/** For what several row rules ask, which is then worked out once in each check. Only rules may use it: a codec's row can outlast an edit. */
export function oncePerCheck<Answer>(ask: (row: Row) => Answer): (row: Row) => Answer {
  const answers = new WeakMap<Row, Answer>();
  return (row) => {
    if (!answers.has(row)) answers.set(row, ask(row));
    return answers.get(row) as Answer;
  };
}
