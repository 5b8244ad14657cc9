// A row that gets another date moves to its new group. Typing down the rows goes on from where it stood, and does not come to it again.
import type { Move } from '../../protocol';

export interface Route {
  /** The row that stood beneath the cursor's row before that moved. */
  beneath?: number;
  /** The rows that have moved since the user began to type down the rows. */
  passed: readonly number[];
}

/** Where a row is after a move. */
export function placeAfter({ from, to }: Move, row: number): number {
  if (row === from) return to;
  const rest = row > from ? row - 1 : row;
  return rest >= to ? rest + 1 : rest;
}

export function routeAfter(move: Move, { beneath = move.from + 1, passed }: Route = { passed: [] }): Route {
  return { beneath: placeAfter(move, beneath), passed: [...passed, move.from].map((row) => placeAfter(move, row)) };
}

/** The row that typing goes on in, downwards or upwards. */
export function rowOnRoute(row: number, step: 1 | -1, { beneath = row + 1, passed }: Route = { passed: [] }): number {
  if (step < 0) return beneath - 1 === row ? row - 1 : beneath - 1;
  let next = beneath;
  while (passed.includes(next)) next++;
  return next;
}
