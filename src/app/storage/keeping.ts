// Turning keeping off and erasing hold for every browser tab.
import { getState } from '../state/store';
import { eraseDatabase } from './database';
import { dropAllDrafts, keepAll, noteErased, showKeeping, tellOfErasure } from './drafts';
import { screenAgain } from './history';
import { erasePreferences, preferences, setPreferences } from './preferences';

const channel = new BroadcastChannel('batchdesk');
const openIds = (): string[] => getState().tabs.map(({ summary }) => summary.id);

const followSwitch = (): void => (preferences().keepWork ? keepAll() : showKeeping());

export function listenToOtherTabs(): void {
  channel.addEventListener('message', ({ data }: MessageEvent<unknown>) => {
    if (data !== 'erased') return followSwitch();
    noteErased(openIds());
    if (openIds().length > 0 && preferences().keepWork) tellOfErasure();
    void screenAgain();
  });
}

/** Rejects where the browser does not let the drafts be removed. */
export async function setKeepWork(keepWork: boolean): Promise<void> {
  setPreferences({ keepWork });
  followSwitch();
  channel.postMessage('switched');
  if (!keepWork) await dropAllDrafts();
}

export async function eraseStorage(): Promise<void> {
  erasePreferences();
  noteErased(openIds());
  channel.postMessage('erased');
  await eraseDatabase();
  await screenAgain();
}
