import { t } from '../../messages/page-texts';
import { getState, hasUnsavedEdits, notify } from '../state/store';

/** A new release waits until the user asks for it. Their work comes back from the browser's storage after the reload. */
function offer(waiting: ServiceWorker): void {
  const update = (): void => {
    const { unkept, tabs } = getState();
    if (unkept && tabs.some(hasUnsavedEdits)) return notify(t('update-needs-export'), true, { label: t('update'), run: update });
    // Another browser tab may have asked for it already.
    if (waiting.state !== 'installed') return location.reload();
    navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
    waiting.postMessage('activate');
  };
  notify(t('update-ready'), false, { label: t('update'), run: update });
}

/** Lets the hosted site work with no connection. The single file needs none of this. */
export async function workOffline(): Promise<void> {
  if (import.meta.env.MODE !== 'production' || !('serviceWorker' in navigator)) return;
  // Where the browser refuses a service worker, the site still works online.
  const registration = await navigator.serviceWorker.register('./service-worker.js').catch(() => undefined);
  const offerIfWaiting = (): void => void (registration?.waiting && navigator.serviceWorker.controller && offer(registration.waiting));
  const follow = (): void => registration?.installing?.addEventListener('statechange', offerIfWaiting);
  offerIfWaiting();
  follow();
  registration?.addEventListener('updatefound', follow);
}
