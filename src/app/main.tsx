import '../protocol/zod-without-eval';
import { followCompanies, sendCompanies } from './actions/companies';
import './styles/index.css';
import { createRoot } from 'react-dom/client';
import { formatDay } from '../messages/language';
import { t } from '../messages/page-texts';
import { localClock } from '../model/day';
import { App } from './App';
import { loadLanguage, preferredLanguage, sendLanguage } from './actions/languages';
import { workOffline } from './actions/offline';
import { resumeDraft, resumeTabs } from './actions/tabs';
import { listen } from './shell/listeners';
import { notify, setState } from './state/store';
import { onWorkerStart, restartWorker } from './state/worker';
import { claimDrafts } from './storage/drafts';
import { sendHistory } from './storage/history';
import { listenToOtherTabs } from './storage/keeping';
import { followOwnFormats, sendOwnFormats } from './storage/own-formats';
import { preferences } from './storage/preferences';

/** How long another browser tab that is reloaded at the same moment may take to come back for its drafts. */
const RELOAD_MS = 8000;

async function resumeWork(whose: 'own' | 'others'): Promise<void> {
  if (!preferences().keepWork) return setState({ unkept: 'off' });
  const claimed = await claimDrafts(whose).catch(() => undefined);
  if (!claimed) return setState({ unkept: 'failed' });
  let { unreadable } = claimed;
  for (const draft of claimed.drafts) if (!(await resumeDraft(draft, whose === 'others'))) unreadable++;
  if (unreadable > 0) notify(t('drafts-unreadable', { count: unreadable }), true);
}

async function start(): Promise<void> {
  const language = preferredLanguage();
  await loadLanguage(language);
  setState({ language });
  onWorkerStart(async (desk) => {
    await sendLanguage(desk);
    await sendOwnFormats(desk);
    await Promise.all([sendHistory(desk), sendCompanies(desk)]);
    await resumeTabs(desk);
  });
  listen();
  listenToOtherTabs();
  followCompanies();
  followOwnFormats();
  createRoot(document.getElementById('app') ?? document.body).render(<App />);
  restartWorker();
  // The first date takes as long to format as a whole grid does to draw, so that is done before there is a file.
  setTimeout(() => formatDay(localClock().today), 200);
  await resumeWork('own');
  setTimeout(() => void resumeWork('others'), RELOAD_MS);
  await workOffline();
}

void start();
