// Turning keeping off and erasing hold for every browser tab.
import { getState } from '../state/store';
import { announceCompanies, eraseCompanies } from './companies';
import { eraseDatabase } from './database';
import { dropAllDrafts, keepAll, noteErased, showKeeping, tellOfErasure } from './drafts';
import { screenAgain } from './history';
import { forgetOwnFormats } from './own-formats';
import { erasePreferences, preferences, setPreferences } from './preferences';
import { eraseRecentFiles } from './recent-files';

const channel = new BroadcastChannel('batchdesk');
const openIds = (): string[] => getState().tabs.map(({ summary }) => summary.id);

let isKept = preferences().keepWork;

function followSwitch(): void {
  isKept = preferences().keepWork;
  if (isKept) keepAll();
  else showKeeping();
}

export function listenToOtherTabs(): void {
  // A message could come before this tab sees the new preferences, which this event cannot.
  addEventListener('storage', () => preferences().keepWork !== isKept && followSwitch());
  channel.addEventListener('message', () => {
    noteErased(openIds());
    if (openIds().length > 0 && preferences().keepWork) tellOfErasure();
    void screenAgain();
  });
}

/** Rejects where the browser does not let the drafts be removed. */
export async function setKeepWork(keepWork: boolean): Promise<void> {
  setPreferences({ keepWork });
  followSwitch();
  if (!keepWork) await dropAllDrafts();
}

export async function eraseStorage(): Promise<void> {
  erasePreferences();
  noteErased(openIds());
  channel.postMessage('erased');
  await eraseDatabase();
  await eraseCompanies();
  await eraseRecentFiles();
  announceCompanies();
  await forgetOwnFormats();
  await screenAgain();
}
