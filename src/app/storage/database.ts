import { openDB, type IDBPDatabase } from 'idb';

/** `origins` has a draft's files by its id, and `steps` its edits by id and number. `exports` is the history of saved payments. */
export const STORES = ['origins', 'steps', 'exports'] as const;

let opened: Promise<IDBPDatabase> | undefined;

export function database(): Promise<IDBPDatabase> {
  // No version is asked for, so that a database that a later release has upgraded still opens.
  opened ??= openDB('batchdesk', undefined, {
    upgrade: (fresh) => STORES.forEach((name) => fresh.createObjectStore(name)),
    terminated: () => (opened = undefined),
    blocking: () => void opened?.then((connection) => connection.close()).finally(() => (opened = undefined)),
  });
  return opened;
}

export async function eraseDatabase(): Promise<void> {
  const connection = await database();
  await Promise.all(Array.from(connection.objectStoreNames, (name) => connection.clear(name)));
}
