import * as z from 'zod/mini';
import { addMonths, localClock } from '../../model/day';
import type { ExportPlan } from '../../protocol';
import { setState } from '../state/store';
import { ask, type RemoteDesk } from '../state/worker';
import { sums } from '../ui/format';
import { database } from './database';
import { preferences } from './preferences';

const PAST_EXPORT = z.object({
  version: z.literal(1),
  /** Its recent files and its company's history know it by this. */
  id: z.optional(z.string()),
  documentId: z.string(),
  name: z.string(),
  day: z.string(),
  savedAt: z.number(),
  count: z.int(),
  total: z.string(),
  /** The changed accounts that the user vouched for. */
  confirmed: z.optional(z.array(z.string())),
  messageIds: z.optional(z.array(z.string())),
  /** A JSON list. */
  payments: z.instanceof(Blob),
});

export type StoredExport = z.infer<typeof PAST_EXPORT>;

/** The past year's exports, oldest first. Older ones are removed; one that cannot be read is left alone. */
export async function pastExports(): Promise<StoredExport[]> {
  try {
    const connection = await database();
    const yearAgo = addMonths(localClock().today, -12);
    const all = (await connection.getAll('exports')).flatMap((stored) => PAST_EXPORT.safeParse(stored).data ?? []);
    for (const { documentId, savedAt, day } of all) if (day < yearAgo) await connection.delete('exports', [documentId, savedAt]);
    return all.filter(({ day }) => day >= yearAgo).sort((one, other) => one.savedAt - other.savedAt);
  } catch {
    // Blocked storage has no history, and the page says elsewhere that it is blocked.
    return [];
  }
}

/** The keys of the history as the worker has it. */
let sent = '';

async function historyKeys(): Promise<string> {
  const keys = preferences().keepHistory
    ? await database()
        .then((connection) => connection.getAllKeys('exports'))
        .catch(() => [])
    : [];
  return JSON.stringify(keys);
}

export async function sendHistory(desk: RemoteDesk): Promise<void> {
  const keys = await historyKeys();
  await desk.setHistory(preferences().keepHistory ? await pastExports() : []);
  sent = keys;
}

/** Another browser tab may have saved a file meanwhile. */
export async function catchUpOnHistory(desk: RemoteDesk): Promise<void> {
  if ((await historyKeys()) !== sent) await sendHistory(desk);
}

/** Has the open batches screened again, after the history or the user's rules have changed. */
export async function screenAgain(): Promise<void> {
  await ask(sendHistory);
  setState(({ screening }) => ({ screening: screening + 1 }));
}

export const storeExport = async (past: StoredExport): Promise<unknown> =>
  (await database()).put('exports', past, [past.documentId, past.savedAt]);

/** Enters the payments of a saved bank file, whatever it was made from. */
export async function recordExport(
  id: string,
  { rowCount, totals, messageIds }: ExportPlan,
  saved: Pick<StoredExport, 'id' | 'name' | 'payments'> & { confirmed: readonly string[] },
): Promise<void> {
  const past: StoredExport = {
    ...saved,
    confirmed: [...saved.confirmed],
    messageIds,
    version: 1,
    documentId: id,
    day: localClock().today,
    savedAt: Date.now(),
    count: rowCount,
    total: sums(totals),
  };
  await storeExport(past);
  await screenAgain();
}

export async function eraseHistory(): Promise<void> {
  await (await database()).clear('exports');
  await screenAgain();
}
