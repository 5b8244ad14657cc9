// Companies have a database of their own, since the drafts' takes no new stores without shutting out an older release.
import { openDB, type IDBPDatabase } from 'idb';
import * as z from 'zod/mini';
import type { StoredCompany } from '../../protocol';

const STORE = 'companies';

const OUTLINE = z.object({
  version: z.literal(1),
  id: z.string(),
  name: z.string(),
  accounts: z.array(z.unknown()),
  payees: z.array(z.unknown()),
  history: z.array(z.unknown()),
  answers: z.object({}),
  tables: z.object({}),
});

async function withDatabase<Result>(work: (connection: IDBPDatabase) => Promise<Result>): Promise<Result> {
  const connection = await openDB('batchdesk-companies', undefined, { upgrade: (fresh) => void fresh.createObjectStore(STORE) });
  return work(connection).finally(() => connection.close());
}

/** By name. One that cannot be read is left alone, and blocked storage has none. */
export async function storedCompanies(): Promise<StoredCompany[]> {
  const all: unknown[] = await withDatabase((connection) => connection.getAll(STORE)).catch(() => []);
  return all
    .filter((company): company is StoredCompany => OUTLINE.safeParse(company).success)
    .sort((one, other) => one.name.localeCompare(other.name));
}

/** All of it, or none. */
export const storeCompanies = (changed: readonly StoredCompany[], removed: readonly string[]): Promise<unknown> =>
  withDatabase((connection) => {
    const { store, done } = connection.transaction(STORE, 'readwrite');
    return Promise.all([...changed.map((company) => store.put(company, company.id)), ...removed.map((id) => store.delete(id)), done]);
  });

export const eraseCompanies = (): Promise<void> => withDatabase((connection) => connection.clear(STORE));

/** Tells this page and the other browser tabs that the companies have changed. */
export const COMPANIES_CHANNEL = 'batchdesk-companies';

export function announceCompanies(): void {
  const channel = new BroadcastChannel(COMPANIES_CHANNEL);
  channel.postMessage('changed');
  channel.close();
}
