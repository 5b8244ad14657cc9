// The saved bank files with the bank's answers. Each is kept for as long as a history has its entry: a company's, or the browser's.
// They have a database of their own for the reason that companies have.
import { openDB, type IDBPDatabase } from 'idb';
import * as z from 'zod/mini';
import { t } from '../../messages/page-texts';
import { addMonths, localClock } from '../../model/day';
import { withOutcomes } from '../../model/saved-payment';
import type { AnsweredFile, RecentFile } from '../../protocol';
import { notify, setState } from '../state/store';
import { ask } from '../state/worker';
import { announceCompanies, storeCompanies, storedCompanies } from './companies';
import { pastExports, screenAgain, storeExport } from './history';
import { preferences } from './preferences';

const STORE = 'files';

const OUTLINE = z.object({
  version: z.literal(1),
  id: z.string(),
  save: z.string(),
  name: z.string(),
  day: z.string(),
  savedAt: z.number(),
  days: z.array(z.string()),
  totals: z.array(z.unknown()),
  saved: z.object({ files: z.array(z.unknown()) }),
  evidence: z.array(z.unknown()),
  states: z.object({}),
});

async function withDatabase<Result>(work: (connection: IDBPDatabase) => Promise<Result>): Promise<Result> {
  const connection = await openDB('batchdesk-recent', undefined, { upgrade: (fresh) => void fresh.createObjectStore(STORE) });
  return work(connection).finally(() => connection.close());
}

const put = (files: readonly RecentFile[]): Promise<unknown> =>
  withDatabase((connection) => Promise.all(files.map((file) => connection.put(STORE, file, file.id))));

/** Removes those whose entry is gone or a year old, and gives the others that are in use. One that cannot be read is left alone. */
export async function dropOrphans(): Promise<RecentFile[]> {
  const stored: unknown[] = await withDatabase((connection) => connection.getAll(STORE));
  const files = stored.filter((file): file is RecentFile => OUTLINE.safeParse(file).success);
  if (files.length === 0) return [];
  const ofCompanies = new Set((await storedCompanies()).flatMap(({ history }) => history.map(({ id }) => id)));
  const [ofBrowser, yearAgo] = [new Set((await pastExports()).map(({ id }) => id)), addMonths(localClock().today, -12)];
  const orphans = files.filter(({ save, day }) => day < yearAgo || !(ofCompanies.has(save) || ofBrowser.has(save)));
  if (orphans.length > 0) await withDatabase((connection) => Promise.all(orphans.map(({ id }) => connection.delete(STORE, id))));
  return files.filter((file) => !orphans.includes(file) && (preferences().keepHistory || ofCompanies.has(file.save)));
}

/** Oldest first. Blocked storage has none. */
export const recentFiles = async (): Promise<RecentFile[]> =>
  (await dropOrphans().catch(() => [])).sort((one, other) => one.savedAt - other.savedAt || one.first - other.first);

/** Their entry must be in its history first. */
export async function keepRecentFiles(files: readonly RecentFile[]): Promise<void> {
  if (files.length === 0) return;
  await put(files).catch(() => notify(t('recent-not-kept'), true));
  setState(({ screening }) => ({ screening: screening + 1 }));
}

/** The histories come first: a run must not go by an outcome that a later answer has overturned. */
async function keepAnswered(answered: readonly AnsweredFile[]): Promise<void> {
  for (const { file, outcomes } of answered) {
    const news = { first: file.first, outcomes };
    const owners = (await storedCompanies())
      .filter(({ history }) => history.some(({ id }) => id === file.save))
      .map((company) => ({
        ...company,
        history: company.history.map((save) => (save.id === file.save ? { ...save, payments: withOutcomes(save.payments, news) } : save)),
      }));
    await storeCompanies(owners, []);
    const past = (await pastExports()).find(({ id }) => id === file.save);
    const payments = past && (await ask((desk) => desk.withOutcomes(past.payments, news)));
    if (past && payments) await storeExport({ ...past, payments });
    await put([file]);
  }
}

let turn: Promise<unknown> = Promise.resolve();

/** Lets `hear` enter answers into the recent files, one caller at a time, and keeps what it changed. */
export function answerRecentFiles(hear: (files: RecentFile[]) => Promise<AnsweredFile[]>): Promise<AnsweredFile[]> {
  const answering = turn.then(async () => {
    const files = await recentFiles();
    const answered = files.length > 0 ? await hear(files) : [];
    if (answered.length === 0) return [];
    await keepAnswered(answered).catch(() => notify(t('recent-not-kept'), true));
    announceCompanies();
    await screenAgain();
    return answered;
  });
  turn = answering.catch(() => undefined);
  return answering;
}

export const eraseRecentFiles = (): Promise<void> => withDatabase((connection) => connection.clear(STORE));
