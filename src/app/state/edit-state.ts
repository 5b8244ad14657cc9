import { hashOf } from '../../model/hash';

const states = new WeakMap<readonly string[], string>();

/** Names what a document's edits come to. The last step alone does not: retyping a saved value repeats it. */
export function stateOf(steps: readonly string[]): string {
  const state = states.get(steps) ?? `${steps.length} ${steps.reduce((hash, step) => hashOf(step, hash), hashOf(''))}`;
  states.set(steps, state);
  return state;
}

/** The number of steps mostly tells, without reading them. */
export const isInState = (steps: readonly string[], state: string): boolean =>
  state.startsWith(`${steps.length} `) && stateOf(steps) === state;
