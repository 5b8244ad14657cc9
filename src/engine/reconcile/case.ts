import { Index, type Keys } from './keyed-search';
import type { Movement, Order } from './orders-and-movements';
import type { Doubt } from './settlement';

/** An order with what has been found of it. */
export interface Case {
  order: Order;
  /** The movement that paid it, by itself or within a sum. */
  booking?: Movement;
  inSum?: boolean;
  /** The movement that brought it back. */
  undoing?: Movement;
  /** The first one found, with what gave rise to it. */
  doubt?: { is: Doubt; movement: Movement };
}

export const raise = (found: Case, is: Doubt, movement: Movement): void => void (found.doubt ??= { is, movement });

/** One way of finding an order's movement: by keys that both have. */
export interface Pass {
  ofCase: Keys<Case>;
  ofMovement: Keys<Movement>;
}

/**
 * Gives each case one movement at most, pass by pass, and takes that out of `open`. Where a case goes without one that it fits as
 * well as the case that got it, there is no telling which of them it was.
 */
export function pairOff(
  cases: readonly Case[],
  open: Set<Movement>,
  passes: readonly Pass[],
  slot: 'booking' | 'undoing',
  fits: (found: Case, movement: Movement) => boolean,
): void {
  let waiting = cases.filter((found) => !found[slot]);
  const rounds: { pass: Pass; won: Case[] }[] = [];
  for (const pass of passes) {
    if (waiting.length === 0 || open.size === 0) break;
    const index = new Index(waiting, pass.ofCase, (found) => found[slot] !== undefined);
    const won: Case[] = [];
    for (const movement of open) {
      const winner = index.first(pass.ofMovement(movement), (found) => fits(found, movement) && found);
      if (!winner) continue;
      winner[slot] = movement;
      open.delete(movement);
      won.push(winner);
    }
    waiting = waiting.filter((found) => !found[slot]);
    if (won.length > 0) rounds.push({ pass, won });
  }
  const doubt = slot === 'booking' ? 'contested' : 'may-be-returned';
  for (const { pass, won } of waiting.length > 0 ? rounds : []) {
    const claims = won.flatMap((winner) => (winner[slot] ? { winner, movement: winner[slot] } : []));
    const [losers, taken] = [new Index(waiting, pass.ofCase), new Index(claims, ({ movement }) => pass.ofMovement(movement))];
    for (const { winner, movement } of claims)
      if (losers.first(pass.ofMovement(movement), (loser) => fits(loser, movement))) raise(winner, doubt, movement);
    for (const loser of waiting) {
      const lost = taken.first(pass.ofCase(loser), ({ movement }) => fits(loser, movement) && movement);
      if (lost) raise(loser, doubt, lost);
    }
  }
}
