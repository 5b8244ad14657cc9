import * as z from 'zod/mini';
import { newId } from '../new-id';
import type { Origin } from '../protocol';
import { notify, setState } from '../state/store';
import { t } from '../texts';
import { database } from './database';
import { preferences } from './preferences';

export interface Draft {
  id: string;
  origin: Origin;
  steps: readonly string[];
}

const optionalText = z.optional(z.string());

const STORED_ORIGIN = z.object({
  version: z.literal(1),
  openedAt: z.number(),
  layout: z.string(),
  name: z.string(),
  encoding: optionalText,
  settings: z.optional(z.record(z.string(), z.string())),
  table: z.optional(z.custom<Origin['table']>((table) => typeof table === 'object')),
  remembered: z.optional(z.boolean()),
  files: z.array(z.object({ name: z.string(), blob: z.instanceof(Blob) })),
  way: z.optional(z.int()),
  records: optionalText,
  dossier: z.optional(z.custom<Origin['dossier']>((dossier) => typeof dossier === 'object')),
  savedAs: optionalText,
  made: z.optional(z.custom<Origin['made']>((made) => typeof made === 'object')),
});

/** How long a page that is being reloaded may take to let go of its drafts. */
const HANDOVER_MS = 2000;

const stepsFrom = (id: string, first: number): IDBKeyRange => IDBKeyRange.bound([id, first], [id, Infinity]);

const releases = new Map<string, () => void>();
const failing = new Set<string>();
let writing = 0;

/** A draft belongs to the one browser tab that has it open. Gives nothing where the browser has no locks. */
function claim(id: string): Promise<boolean | undefined> {
  return new Promise<boolean | undefined>((resolve) => {
    const hold = (): Promise<void> =>
      new Promise((release) => {
        releases.set(id, release);
        resolve(true);
      });
    navigator.locks
      .request(`batchdesk-draft-${id}`, { signal: AbortSignal.timeout(HANDOVER_MS) }, hold)
      .catch((cause: unknown) => resolve(cause instanceof DOMException && cause.name === 'TimeoutError' ? false : undefined));
  }).catch(() => undefined);
}

function noteKept(id: string, kept: boolean): void {
  const isFirstFailure = !kept && failing.size === 0;
  if (kept) failing.delete(id);
  else failing.add(id);
  if (isFirstFailure) notify(t('storage-failed'), true);
  setState({ unkept: !preferences().keepWork ? 'off' : failing.size > 0 ? 'failed' : undefined });
}

async function write(id: string, origin: Origin, steps: readonly string[], unchanged: number, isNewOrigin = false): Promise<void> {
  const transaction = (await database()).transaction(['origins', 'steps'], 'readwrite');
  const [origins, stored] = [transaction.objectStore('origins'), transaction.objectStore('steps')];
  const put = async (): Promise<unknown> => {
    // After a failure or an erasure the stored draft may lack more than the latest step.
    const isWhole = (await origins.count(id)) === 1 && !failing.has(id) && (await stored.count(stepsFrom(id, 0))) >= unchanged;
    const kept = isNewOrigin ? STORED_ORIGIN.safeParse(await origins.get(id)).data : undefined;
    const first = isWhole ? unchanged : 0;
    return Promise.all([
      (isWhole && !isNewOrigin) || origins.put({ version: 1, openedAt: kept?.openedAt ?? Date.now(), ...origin }, id),
      stored.delete(stepsFrom(id, first)),
      ...steps.slice(first).map((step, index) => stored.put(step, [id, first + index])),
    ]);
  };
  await Promise.all([put(), transaction.done]);
}

/** Keeps a document in the browser. Its first `unchanged` steps are there already. */
export function keepDraft(id: string, origin: Origin, steps: readonly string[], unchanged = 0, isNewOrigin = false): void {
  if (!preferences().keepWork) return noteKept(id, true);
  if (!releases.has(id)) void claim(id);
  writing++;
  write(id, origin, steps, unchanged, isNewOrigin)
    .then(
      () => noteKept(id, true),
      () => noteKept(id, false),
    )
    .finally(() => writing--);
}

export const isWriting = (): boolean => writing > 0;

async function remove(id: string): Promise<void> {
  const transaction = (await database()).transaction(['origins', 'steps'], 'readwrite');
  await Promise.all([
    transaction.objectStore('origins').delete(id),
    transaction.objectStore('steps').delete(stepsFrom(id, 0)),
    transaction.done,
  ]);
}

export function dropDraft(id: string): void {
  failing.delete(id);
  // Where storage is blocked there is nothing to remove.
  void remove(id)
    .catch(() => undefined)
    .finally(() => releases.get(id)?.());
}

/** The drafts that no other browser tab has open, oldest first. One that cannot be read is counted and left as it is. */
export async function claimDrafts(): Promise<{ drafts: Draft[]; unreadable: number }> {
  const connection = await database();
  const found = await Promise.all(
    (await connection.getAllKeys('origins')).map(async (key) => {
      const claimed = await claim(String(key));
      if (claimed === false) return [];
      const origin = STORED_ORIGIN.safeParse(await connection.get('origins', key)).data;
      const steps = z.array(z.string()).safeParse(await connection.getAll('steps', stepsFrom(String(key), 0))).data;
      if (!origin || !steps) return [undefined];
      // Without locks another tab may have it open, so this one goes on under an id of its own.
      const id = claimed ? String(key) : newId();
      if (!claimed) await write(id, origin, steps, 0).then(() => remove(String(key)));
      return [{ id, origin, steps }];
    }),
  );
  const drafts = found.flat().filter((draft) => draft !== undefined);
  return {
    drafts: drafts.sort((one, other) => one.origin.openedAt - other.origin.openedAt),
    unreadable: found.flat().length - drafts.length,
  };
}
