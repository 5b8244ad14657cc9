// Which browser tab has which draft.
/** How long a page that is being reloaded may take to let go of its drafts. */
const HANDOVER_MS = 2000;
const KEY = 'batchdesk.drafts';

const releases = new Map<string, () => void>();

/** The drafts that this browser tab had before it was reloaded. A new tab has no list. */
function listed(): string[] | undefined {
  try {
    return sessionStorage.getItem(KEY)?.split(' ');
  } catch {
    return undefined;
  }
}

export const HAD_BEFORE: readonly string[] | undefined = listed();

export function listClaims(): void {
  try {
    sessionStorage.setItem(KEY, [...new Set([...(HAD_BEFORE ?? []), ...releases.keys()])].join(' '));
  } catch {
    // Without it, a reloaded tab takes whatever is free.
  }
}

/** A draft belongs to the one browser tab that has it open. Gives nothing where the browser has no locks. */
export function claim(id: string): Promise<boolean | undefined> {
  return new Promise<boolean | undefined>((resolve) => {
    const hold = (): Promise<void> =>
      new Promise((release) => {
        releases.set(id, release);
        listClaims();
        resolve(true);
      });
    navigator.locks
      .request(`batchdesk-draft-${id}`, { signal: AbortSignal.timeout(HANDOVER_MS) }, hold)
      .catch((cause: unknown) => resolve(cause instanceof DOMException && cause.name === 'TimeoutError' ? false : undefined));
  }).catch(() => undefined);
}

export const isClaimed = (id: string): boolean => releases.has(id);

export function letGo(id: string): void {
  releases.get(id)?.();
  releases.delete(id);
}
