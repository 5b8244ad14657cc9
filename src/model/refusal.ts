import type { Params } from './finding';

/** `messages/translate.ts` adds `ids`: those of the refusals that have a sentence. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Refusals {}

export type RefusalId = Refusals[keyof Refusals];

/** Something that cannot be done, for a reason that the user is told in one sentence. */
export class Refusal extends Error {
  constructor(
    readonly id: RefusalId,
    readonly params: Params = {},
  ) {
    super(id);
  }
}

export const LIMITS = { megabytes: 256, rows: 1_000_000, xmlDepth: 100, zippedFiles: 500 } as const;

export function refuseOverSize(bytes: number): void {
  if (bytes > LIMITS.megabytes * 2 ** 20) throw new Refusal('too-large', { limit: LIMITS.megabytes });
}

export function refuseOverRows(rows: number): void {
  if (rows > LIMITS.rows) throw new Refusal('too-many-rows', { limit: LIMITS.rows });
}
