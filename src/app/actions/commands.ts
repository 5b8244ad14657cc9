import { t } from '../../messages/page-texts';
import type { Command, EditResult, FixScope, Mark, Place, RuleScope, Stop, Summary, ViewSpec } from '../../protocol';
import { holdKeysUntil } from '../state/key-queue';
import { currentRowsInView, keepBrought } from '../state/rows-in-view';
import {
  activeTab,
  getState,
  isArranged,
  notify,
  openDialog,
  selectionOf,
  setState,
  showColumn,
  tabWithId,
  updateTab,
  visibleKeys,
  type Tab,
} from '../state/store';
import { placeAfter, routeAfter } from '../state/typing-route';
import { ask, type RemoteDesk } from '../state/worker';
import { keepDraft } from '../storage/drafts';
import { showSummary } from './tabs';

/** The cursor stays with its row when that moves. */
function selectionAfter({ cursor, corner, route }: Tab, { select, move }: EditResult): Partial<Tab> {
  if (select) return { cursor: { ...cursor, row: select.top }, corner: { ...corner, row: select.bottom } };
  if (!move) return {};
  const row = placeAfter(move, cursor.row);
  return { cursor: { ...cursor, row }, corner: { ...corner, row }, route: cursor.row === move.from ? routeAfter(move, route) : undefined };
}

/** Whether setting a value leaves every row where it is. */
function keepsPlaces(command: Command, { columns, viewCount }: Summary): boolean {
  if (command.do !== 'set') return command.do === 'set-header';
  return command.range.top < viewCount && columns.every(({ key, level }) => level === 'row' || !command.range.keys.includes(key));
}

/** Cancel is meant for the long work that a typed value was waiting behind. A new worker arranges a view anew, which moves its rows. */
function outlastsCancel(command: Command, { view }: Summary): boolean {
  return command.do === 'set' ? command.range.top === command.range.bottom && !isArranged(view) : command.do === 'set-header';
}

/** Makes an edit in the worker, and shows and keeps its result. */
export async function editWith(
  id: string,
  call: (desk: RemoteDesk) => Promise<EditResult>,
  refused?: (reason: string) => void,
): Promise<EditResult | undefined> {
  const edited = await ask(call, refused);
  const tab = tabWithId(id);
  if (!edited || !tab) return undefined;
  const { summary, journal } = edited;
  const steps = [...tab.steps.slice(0, journal.keep), ...(journal.step === undefined ? [] : [journal.step])];
  showSummary(summary, { steps, ...selectionAfter(tab, edited) });
  if (edited.changed) keepDraft(id, tab.origin, steps, journal.keep);
  return edited;
}

export async function run(command: Command, refused?: (reason: string) => void): Promise<EditResult | undefined> {
  const [tab, inView] = [activeTab(), currentRowsInView()];
  if (!tab) return undefined;
  const { id } = tab.summary;
  if (command.do !== 'set' && tab.route) updateTab(id, { route: undefined });
  let isRefused = false;
  const send = (): Promise<EditResult | undefined> =>
    editWith(
      id,
      async (desk) => {
        const edited = await desk.run(id, command, inView, tab.cursor.row).catch((cause: unknown) => {
          isRefused = true;
          throw cause;
        });
        keepBrought(edited, inView);
        return edited;
      },
      refused,
    );
  const done = send().then((edited) => edited ?? (!isRefused && outlastsCancel(command, tab.summary) ? send() : undefined));
  // Typing goes on while a row's own value is being set. After anything else the cursor may be elsewhere.
  return keepsPlaces(command, tab.summary) ? done : holdKeysUntil(done);
}

/** Ends the editing of a cell, with its text going into that cell or into the whole selection. */
export function commitEdit(toSelection = false): void {
  const [tab, { editing }] = [activeTab(), getState()];
  if (!tab || !editing) return;
  setState({ editing: undefined });
  const range = toSelection ? selectionOf(tab) : { top: tab.cursor.row, bottom: tab.cursor.row, keys: [tab.cursor.key] };
  if (toSelection || editing.text !== editing.original) void run({ do: 'set', range, typed: editing.text });
}

export function runOnRows(action: Extract<Command, { rows: unknown }>['do']): void {
  const tab = activeTab();
  if (tab) void run({ do: action, rows: selectionOf(tab) });
}

/** Shows what a command would change, for the user to confirm. */
export async function propose(title: string, command: Command): Promise<void> {
  const id = getState().activeId ?? '';
  const shown = ask((desk) => desk.preview(id, command)).then((changes) => {
    if (changes?.count === 0) notify(t('nothing-to-change'));
    else if (changes) openDialog({ is: 'preview', title, command, changes });
  });
  await holdKeysUntil(shown);
}

async function proposeAddresses(scope: RuleScope): Promise<void> {
  const id = getState().activeId ?? '';
  const asked = ask((desk) => desk.addressSplits(id, { scope, hybrid: false }));
  await holdKeysUntil(asked.then((splits) => splits && openDialog({ is: 'addresses', id, scope, splits })));
}

export const proposeFix = (title: string, scope: FixScope): Promise<void> =>
  'rule' in scope && scope.rule === 'address-in-lines' ? proposeAddresses(scope) : propose(title, { do: 'fix', scope });
export const proposeFixOf = ({ title, rule, record, field }: Mark): Promise<void> => proposeFix(title, { rule, record, field });

export async function arrange(changes: Partial<ViewSpec>): Promise<void> {
  const tab = activeTab();
  if (!tab) return;
  const summary = await ask((desk) => desk.arrange(tab.summary.id, { ...tab.summary.view, ...changes }));
  const top = { ...tab.cursor, row: 0 };
  if (summary) showSummary(summary, { cursor: top, corner: top, isOnNewRow: false, route: undefined });
}

export const focusGrid = (): void => document.querySelector<HTMLElement>('[role=grid]')?.focus({ preventScroll: true });

export function goTo(id: string, place: Place, outside?: number): void {
  const tab = tabWithId(id);
  if (!tab) return;
  if (place.pane !== 'rows') return updateTab(id, { pane: place.pane, pointed: { ...place, outside } });
  const key = place.key ?? visibleKeys(tab)[0] ?? '';
  const cell = { row: place.row, key };
  if (!visibleKeys(tab).includes(key)) showColumn(id, key, true);
  updateTab(id, { pane: 'rows', cursor: cell, corner: cell, pointed: undefined, isOnNewRow: false, route: undefined });
  focusGrid();
}

export async function goToFinding(mark: Mark): Promise<void> {
  const id = getState().activeId ?? '';
  const found = await ask(async (desk) => ({ stop: await desk.locate(id, mark), summary: await desk.summary(id) }));
  if (found) showSummary(found.summary);
  if (found?.stop) goTo(id, found.stop.place);
}

/** Until the user has moved, the first finding counts as the next one, even if it is in the first cell. */
const walked = new Set<string>();

export async function walkProblems(tab: Tab, step: 1 | -1): Promise<void> {
  const { summary, cursor, pointed, pane } = tab;
  const keys = visibleKeys(tab);
  const atStart = !walked.has(summary.id) && cursor.row === 0 && cursor.key === keys[0];
  const from =
    pane !== 'rows' || atStart ? { row: -1, column: pointed?.outside ?? -1 } : { row: cursor.row, column: keys.indexOf(cursor.key) };
  walked.add(summary.id);
  const arrive = (stop: Stop | undefined): void => (stop ? goTo(summary.id, stop.place, stop.outside) : notify(t('no-problem-in-view')));
  await holdKeysUntil(ask((desk) => desk.nextStop(summary.id, { ...from, keys }, step)).then(arrive));
}
