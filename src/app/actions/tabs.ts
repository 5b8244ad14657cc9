import { t } from '../../messages/page-texts';
import type { Opened, Origin, Reading, RecentFile, Summary, Undecided } from '../../protocol';
import { NO_CHOICES } from '../state/column-table';
import {
  getState,
  hasUnsavedEdits,
  inBounds,
  notify,
  openDialog,
  OVERVIEW,
  setState,
  tabWithId,
  updateTab,
  type Tab,
} from '../state/store';
import { ask, type RemoteDesk } from '../state/worker';
import { dropDraft, keepDraft, type Draft } from '../storage/drafts';
import { choicesOf, rememberedFor } from '../storage/remembered-columns';
import { recentIdsOf, shareAnswers } from './bank-answers';
import { findAmongRecent, landReport, landStatements } from './dropped-answers';
import { importOwnFormat, openDesigner } from './own-formats';
import { settingsIn } from './settings-files';

/** A drop of so many leads to the overview. */
const MANY_FILES = 4;

export function showSummary(summary: Summary, changes: Partial<Tab> = {}): void {
  const tab = tabWithId(summary.id);
  if (!tab) return;
  updateTab(summary.id, inBounds({ ...tab, ...changes, summary }));
  void finishCheck(summary);
}

/** Fetches every tab's summary again, as when its words have changed. */
export async function showSummaries(): Promise<void> {
  for (const { summary } of getState().tabs) {
    const fresh = await ask((desk) => desk.summary(summary.id));
    if (fresh) showSummary(fresh);
  }
}

const beingChecked = new Set<string>();

/** A large batch is checked in slices, with its rows in sight already. An edit can make a batch large. */
async function finishCheck({ id, checked }: Summary): Promise<void> {
  if (checked === 1 || beingChecked.has(id)) return;
  beingChecked.add(id);
  let hasFailed = false;
  const fail = (reason: string): void => {
    hasFailed = true;
    if (tabWithId(id)) notify(reason, true);
  };
  for (let progress: number | undefined = checked; progress !== undefined && progress < 1;) {
    progress = tabWithId(id) && (await ask((desk) => desk.checkSome(id), fail));
    const tab = tabWithId(id);
    if (tab && progress !== undefined && progress < 1) updateTab(id, { summary: { ...tab.summary, checked: progress } });
  }
  const summary = hasFailed ? undefined : tabWithId(id) && (await ask((desk) => desk.summary(id), fail));
  beingChecked.delete(id);
  if (summary) showSummary(summary);
}

function addTab({ summary, origin }: Opened, steps: readonly string[], replaces?: string): void {
  const start = { row: 0, key: '' };
  const tab = inBounds({ summary, origin, steps, pane: 'rows', cursor: start, corner: start, columnChoices: NO_CHOICES });
  setState(({ tabs }) => {
    const at = tabs.findIndex((other) => other.summary.id === replaces);
    return { tabs: tabs.toSpliced(at < 0 ? tabs.length : at, 0, tab), activeId: summary.id, editing: undefined };
  });
  void finishCheck(summary);
}

export function showOpened(opened: Opened | undefined, replaces?: string): void {
  if (!opened) return;
  addTab(opened, [], replaces);
  keepDraft(opened.summary.id, opened.origin, []);
  if (replaces) closeTab(replaces);
}

export const openWith = async (call: (desk: RemoteDesk) => Promise<Opened>): Promise<void> => showOpened(await ask(call));

export async function openRecent({ id, layout, saved: { files, ...reading } }: RecentFile): Promise<void> {
  const open = getState().tabs.find(({ origin }) => recentIdsOf(origin).includes(id));
  if (open) return setState({ activeId: open.summary.id });
  const opened = await ask((desk) => desk.openAs(files, { ...reading, layout }));
  showOpened(opened && { ...opened, origin: { ...opened.origin, recent: id } });
  if (opened) await shareAnswers(opened.summary.id);
}

/** Opens a table whose columns are remembered. What they hold does not tell which sheet is meant. */
function openingAsRemembered({ files, candidates, table }: Undecided): ((desk: RemoteDesk) => Promise<Opened>) | undefined {
  const remembered = table && !table.rivals?.length && rememberedFor(table);
  if (!remembered) return undefined;
  return (desk) => desk.openAs(files, { layout: candidates[0], table: { ...choicesOf(table), ...remembered }, remembered: true });
}

export const askHowToRead = (undecided: Undecided, isOneOfMany: boolean): void =>
  openDialog({ is: 'reading', files: undecided.files, reading: { layout: undecided.candidates[0] }, undecided, isOneOfMany });

async function settle(undecided: Undecided, isOneOfMany: boolean): Promise<void> {
  const { files, needs, reason } = undecided;
  const letUserChoose = (): void => askHowToRead(undecided, isOneOfMany);
  const teach = { label: t('own-designer'), run: () => void openDesigner(files[0]) };
  const opening = openingAsRemembered(undecided);
  if (isOneOfMany && (needs === 'refused' || needs === 'unrecognised'))
    setState(({ unopened }) => ({ unopened: [...unopened, undecided] }));
  else if (needs === 'refused') notify(reason, true);
  else if (needs === 'unrecognised') notify(reason, true, { label: t('choose-format'), run: letUserChoose }, teach);
  else if (opening) await openWith(opening);
  else letUserChoose();
}

/** Makes a file a company's before it gets its tab. */
export async function withCompany({ summary, origin }: Opened, company: string | undefined): Promise<Opened> {
  const owned = await ask((desk) => desk.chooseCompany(summary.id, company).then(() => desk.summary(summary.id)));
  return { summary: owned ?? summary, origin: { ...origin, company } };
}

/** Opens a file as the user has said, and with it the waiting tables that have its headings. After many files, the overview stays in sight. */
export async function openAsRead(files: Origin['files'], reading: Reading, replaces?: string, isOneOfMany = false): Promise<void> {
  const { dialogs, unopened } = getState();
  const openings = dialogs.map((dialog) => dialog.is === 'reading' && dialog.undecided && openingAsRemembered(dialog.undecided));
  setState({ dialogs: dialogs.filter((_, index) => !openings[index]), unopened: unopened.filter((one) => one.files !== files) });
  const show = (opened: Opened | undefined, replaced?: string): void => {
    showOpened(opened, replaced);
    if (isOneOfMany) setState({ activeId: OVERVIEW });
  };
  const company = tabWithId(replaces)?.origin.company;
  const opened = await ask((desk) => desk.openAs(files, reading));
  show(opened && company ? await withCompany(opened, company) : opened, replaces);
  if (opened) await landStatements([opened.summary]);
  for (const opening of openings) if (opening) show(await ask(opening));
}

export function readAgain({ summary, origin: { files, layout, encoding, settings, table } }: Tab): void {
  openDialog({ is: 'reading', files, reading: { layout, encoding, settings, table }, replaces: summary.id });
}

export async function openFiles(files: Iterable<File>): Promise<void> {
  // What was said of the last files must not be taken for these ones' faults.
  setState(({ notices }) => ({ notices: notices.filter(({ isFault }) => !isFault) }));
  const dropped: Origin['files'] = [];
  // The picker's list is emptied as soon as this first waits.
  for (const file of Array.from(files)) {
    const settings = await settingsIn(file);
    if (settings === 'format') await importOwnFormat(file);
    else if (settings === 'company') openDialog({ is: 'companies', dropped: { name: file.name, blob: file } });
    else dropped.push({ name: file.name, blob: file });
  }
  const results = (await ask((desk) => desk.open(dropped))) ?? [];
  // A report that comes together with its batch needs the batch open first.
  const isReport = (result: Opened | Undecided): number => Number('summary' in result && result.summary.layout.kind === 'status');
  const isMany = results.filter((result) => !isReport(result)).length >= MANY_FILES;
  if (isMany) setState({ unopened: [] });
  for (const result of results.sort((one, other) => isReport(one) - isReport(other))) {
    if (!('summary' in result)) await settle(result, isMany);
    else if (result.summary.layout.kind === 'status' && (await landReport(result.summary)))
      void ask((desk) => desk.close(result.summary.id));
    else showOpened(result);
    if (isMany) setState({ activeId: OVERVIEW });
    if ('summary' in result) await findAmongRecent(result);
  }
  await landStatements(results.flatMap((result) => ('summary' in result ? result.summary : [])));
}

export const openPasted = (text: string): Promise<void> => openFiles([new File([text], t('pasted-name'))]);

export function closeTab(id: string): void {
  setState(({ tabs, activeId }) => {
    const [at, others] = [tabs.findIndex((tab) => tab.summary.id === id), tabs.filter((tab) => tab.summary.id !== id)];
    return { tabs: others, editing: undefined, activeId: activeId === id ? (others[at] ?? others.at(-1))?.summary.id : activeId };
  });
  if (getState().tabs.length === 0) setState({ unopened: [] });
  dropDraft(id);
  void ask((desk) => desk.close(id));
}

/** The bank's answers go with the tab unless it is a recent file's, so rows that still wait to be resent count as work. */
export const hasWork = (tab: Tab): boolean =>
  hasUnsavedEdits(tab) || (!tab.origin.recent && Boolean(tab.summary.answer?.failed || tab.summary.answer?.unsure));

export function askToClose(tabs: readonly Tab[]): void {
  const ids = tabs.map(({ summary }) => summary.id);
  if (tabs.some(hasWork)) openDialog({ is: 'close', ids });
  else ids.forEach(closeTab);
}

/** Gives whether this version can read the draft. One whose opening is cancelled stays stored, and is offered again. */
export async function resumeDraft(draft: Draft, isInBackground = false): Promise<boolean> {
  const { id, origin, steps } = draft;
  let isReadable = true;
  const summary = await ask(
    (desk) => desk.resume(id, origin, steps),
    () => (isReadable = false),
  );
  const { activeId, editing } = getState();
  if (summary) addTab({ summary, origin }, steps);
  void shareAnswers(id);
  // The user may be typing by now.
  if (isInBackground && activeId) setState({ activeId, editing });
  if (!summary && isReadable)
    notify(t('draft-not-opened', { name: origin.name }), false, { label: t('open-draft'), run: () => void reopen(draft) });
  return isReadable;
}

async function reopen(draft: Draft): Promise<void> {
  if (!(await resumeDraft(draft))) notify(t('drafts-unreadable', { count: 1 }), true);
}

/** Gives a new worker the documents that the last one had. */
export async function resumeTabs(desk: RemoteDesk): Promise<void> {
  setState(({ screening }) => ({ screening: screening + 1 }));
  for (const { summary, origin, steps } of getState().tabs) {
    try {
      await desk.resume(summary.id, origin, steps);
      showSummary(await desk.arrange(summary.id, summary.view));
    } catch (cause) {
      notify(cause instanceof Error ? cause.message : String(cause), true);
    }
  }
}
