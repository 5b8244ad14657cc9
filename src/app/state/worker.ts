import { wrap, type Remote } from 'comlink';
import { t } from '../../messages/page-texts';
import { newId } from '../../model/new-id';
import type { Desk } from '../../worker/desk';
import { startWorker } from './start-worker';
import { notify, setState } from './store';

export type RemoteDesk = Remote<Desk & { holdLock(name: string): boolean }>;

const PATIENCE_MS = 500;

interface Session {
  worker: Worker;
  desk: RemoteDesk;
  /** Settles once the worker has the open documents. */
  ready: Promise<void>;
  isReady: boolean;
  /** Gives up the calls that are under way. */
  abandon: Set<() => void>;
}

let session: Session | undefined;
let prepare: (desk: RemoteDesk) => Promise<void> = () => Promise.resolve();
let timer: ReturnType<typeof setTimeout> | undefined;

/** `action` brings a new worker up to date with the page. */
export const onWorkerStart = (action: typeof prepare): void => void (prepare = action);

async function watch(watched: Session): Promise<void> {
  const name = `batchdesk-worker-${newId()}`;
  if (!(await watched.desk.holdLock(name))) return;
  await navigator.locks.request(name, () => undefined);
  if (session !== watched) return;
  restartWorker();
  notify(t('worker-restarted'), true);
}

function current(): Session {
  if (session) return session;
  const worker = startWorker();
  const desk: RemoteDesk = wrap(worker);
  session = { worker, desk, ready: prepare(desk), isReady: false, abandon: new Set() };
  void watch(session);
  return session;
}

function noteBusy({ abandon }: Session): void {
  if (abandon.size > 0) timer ??= setTimeout(() => setState({ busy: true }), PATIENCE_MS);
  else {
    clearTimeout(timer);
    timer = undefined;
    setState((state) => (state.busy ? { busy: false } : state));
  }
}

/** At once if it can be, so that the worker is at work while the page draws. */
async function send<Result>(asked: Session, call: (desk: RemoteDesk) => Promise<Result>): Promise<Result> {
  if (!asked.isReady) await asked.ready;
  asked.isReady = true;
  return call(asked.desk);
}

/** Asks the worker. Gives nothing where the call was cancelled or refused; `refused` gets the reason, which by default the user is shown. */
export function ask<Result>(
  call: (desk: RemoteDesk) => Promise<Result>,
  refused: (reason: string) => void = (reason) => notify(reason, true),
): Promise<Result | undefined> {
  const asked = current();
  return new Promise((resolve) => {
    const settle = (result?: Result): void => {
      asked.abandon.delete(settle);
      noteBusy(asked);
      resolve(result);
    };
    asked.abandon.add(settle);
    noteBusy(asked);
    send(asked, call).then(settle, (cause: unknown) => {
      refused(cause instanceof Error ? cause.message : String(cause));
      settle();
    });
  });
}

/** Stops whatever the worker is doing. The documents come back as they were after their last finished edit. */
export function restartWorker(): void {
  const stopped = session;
  session = undefined;
  stopped?.worker.terminate();
  for (const abandon of stopped?.abandon ?? []) abandon();
  current();
}
