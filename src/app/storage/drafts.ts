import * as z from 'zod/mini';
import { t } from '../../messages/page-texts';
import { newId } from '../../model/new-id';
import type { Origin } from '../../protocol';
import { lazy } from '../../speed/lazy';
import { getState, notify, setState } from '../state/store';
import { database } from './database';
import { claim, HAD_BEFORE, isClaimed, letGo, listClaims } from './draft-owners';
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
  definition: z.optional(z.custom<Origin['definition']>((definition) => typeof definition === 'object')),
  name: z.string(),
  encoding: optionalText,
  settings: z.optional(z.record(z.string(), z.string())),
  table: z.optional(z.custom<Origin['table']>((table) => typeof table === 'object')),
  remembered: z.optional(z.boolean()),
  files: z.array(z.object({ name: z.string(), blob: z.instanceof(Blob) })),
  way: z.optional(z.int()),
  records: optionalText,
  dossier: z.optional(z.custom<Origin['dossier']>((dossier) => typeof dossier === 'object')),
  recent: optionalText,
  savedAs: optionalText,
  company: optionalText,
  run: z.optional(z.custom<Origin['run']>((run) => typeof run === 'object')),
  savedRun: z.optional(z.custom<Origin['savedRun']>((run) => typeof run === 'object')),
  /** Its browser tab knows it as its own after a reload. */
  isListed: z.optional(z.boolean()),
  made: z.optional(z.custom<Origin['made']>((made) => typeof made === 'object')),
});

const stepsFrom = (id: string, first: number): IDBKeyRange => IDBKeyRange.bound([id, first], [id, Infinity]);

const failing = new Set<string>();
/** Those that this page has stored, and those of them that were erased since and must not come back by themselves. */
const [stored, erased] = [new Set<string>(), new Set<string>()];
let writing = 0;

export function showKeeping(): void {
  setState({ unkept: !preferences().keepWork ? 'off' : failing.size > 0 ? 'failed' : erased.size > 0 ? 'erased' : undefined });
}

function noteKept(id: string, kept: boolean): void {
  const isFirstFailure = !kept && failing.size === 0;
  if (kept) failing.delete(id);
  else failing.add(id);
  if (isFirstFailure) notify(t('storage-failed'), true);
  showKeeping();
}

/** The open files stay on the screen, and out of the storage until the user asks. */
export function noteErased(ids: readonly string[]): void {
  for (const id of ids) erased.add(id);
  showKeeping();
}

/** Stores every open file anew. */
export function keepAll(): void {
  for (const ids of [stored, erased]) ids.clear();
  for (const { summary, origin, steps } of getState().tabs) keepDraft(summary.id, origin, steps);
  showKeeping();
}

export const tellOfErasure = (): void => notify(t('erased-elsewhere'), true, { label: t('keep-again'), run: keepAll });

async function write(id: string, origin: Origin, steps: readonly string[], unchanged: number, isNewOrigin = false): Promise<void> {
  const transaction = (await database()).transaction(['origins', 'steps'], 'readwrite');
  const [origins, storedSteps] = [transaction.objectStore('origins'), transaction.objectStore('steps')];
  const put = async (): Promise<unknown> => {
    const isThere = (await origins.count(id)) === 1;
    if (erased.has(id) || !preferences().keepWork) return undefined;
    // A page that was asleep has not heard of an erasure, and learns of it here.
    if (!isThere && stored.has(id) && !failing.has(id)) return [noteErased([id]), tellOfErasure()];
    // After a failure the stored draft may lack more than the latest step.
    const isWhole = isThere && !failing.has(id) && (await storedSteps.count(stepsFrom(id, 0))) >= unchanged;
    const kept = isNewOrigin ? STORED_ORIGIN.safeParse(await origins.get(id)).data : undefined;
    const first = isWhole ? unchanged : 0;
    stored.add(id);
    return Promise.all([
      (isWhole && !isNewOrigin) || origins.put({ version: 1, openedAt: kept?.openedAt ?? Date.now(), ...origin, isListed: true }, id),
      storedSteps.delete(stepsFrom(id, first)),
      ...steps.slice(first).map((step, index) => storedSteps.put(step, [id, first + index])),
    ]);
  };
  await Promise.all([put(), transaction.done]);
}

/** A browser may clear a site's storage when the disk runs short, unless it has agreed not to. */
const askToPersist = lazy(async () => (await navigator.storage?.persist?.().catch(() => false)) === true);

/** Keeps a document in the browser. Its first `unchanged` steps are there already. */
export function keepDraft(id: string, origin: Origin, steps: readonly string[], unchanged = 0, isNewOrigin = false): void {
  if (!preferences().keepWork) stored.delete(id);
  if (!preferences().keepWork || erased.has(id)) return noteKept(id, true);
  if (!isClaimed(id)) void claim(id);
  void askToPersist();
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
  for (const ids of [failing, stored, erased]) ids.delete(id);
  showKeeping();
  // Where storage is blocked there is nothing to remove.
  void remove(id)
    .catch(() => undefined)
    .finally(() => letGo(id));
}

/** Every browser tab's drafts, and those of tabs that are gone. */
export async function dropAllDrafts(): Promise<void> {
  const connection = await database();
  await Promise.all([connection.clear('origins'), connection.clear('steps')]);
}

/**
 * The drafts that no other browser tab has open, oldest first. One that cannot be read is counted and left as it is. A reloaded tab
 * takes its `own` first, and `others` only once a tab that was reloaded with it has had the time to take them back.
 */
export async function claimDrafts(whose: 'own' | 'others'): Promise<{ drafts: Draft[]; unreadable: number }> {
  const connection = await database();
  listClaims();
  const isOwn = async (key: IDBValidKey): Promise<boolean> =>
    !HAD_BEFORE ||
    HAD_BEFORE.includes(String(key)) ||
    (!HAD_BEFORE.some(Boolean) && !STORED_ORIGIN.safeParse(await connection.get('origins', key)).data?.isListed);
  const found = await Promise.all(
    (await connection.getAllKeys('origins')).map(async (key) => {
      if (isClaimed(String(key)) || stored.has(String(key)) || (await isOwn(key)) !== (whose === 'own')) return [];
      const claimed = await claim(String(key));
      // Without locks there is no telling that another tab's draft is free.
      if (claimed === false || (claimed === undefined && whose === 'others')) return [];
      const origin = STORED_ORIGIN.safeParse(await connection.get('origins', key)).data;
      const steps = z.array(z.string()).safeParse(await connection.getAll('steps', stepsFrom(String(key), 0))).data;
      if (!origin && (await connection.count('origins', key)) === 0) return [];
      if (!origin || !steps) return [undefined];
      // Without locks another tab may have it open, so this one goes on under an id of its own.
      const id = claimed ? String(key) : newId();
      if (!claimed) await write(id, origin, steps, 0).then(() => remove(String(key)));
      stored.add(id);
      return [{ id, origin, steps }];
    }),
  );
  const drafts = found.flat().filter((draft) => draft !== undefined);
  return {
    drafts: drafts.sort((one, other) => one.origin.openedAt - other.origin.openedAt),
    unreadable: found.flat().length - drafts.length,
  };
}
