import { create } from 'zustand';
import type {
  AddressSplits,
  ChangeList,
  Column,
  Command,
  Origin,
  Range,
  Reading,
  ReportEntry,
  RuleScope,
  StoredCompany,
  Summary,
  Undecided,
} from '../../protocol';
import { filteredKeys } from '../../protocol/filters';
import { columnTable, type ColumnChoices } from './column-table';
import { isInState } from './edit-state';
import type { Route } from './typing-route';

export interface CellAt {
  row: number;
  key: string;
}

export type Pane = 'rows' | 'header' | 'source' | 'changes' | 'approval' | 'run';

export interface Tab {
  summary: Summary;
  /** With `steps`, all that it takes to bring the document back. */
  origin: Origin;
  steps: readonly string[];
  pane: Pane;
  /** It has been searched for duplicates, at least once. */
  isScreened?: boolean;
  /** The active cell, and the far corner of the selection. */
  cursor: CellAt;
  corner: CellAt;
  /** The cursor is in the blank line beneath the rows, where typing starts a row. */
  isOnNewRow?: boolean;
  route?: Route;
  columnChoices: ColumnChoices;
  /** What the header form or the source view was asked to point at. */
  pointed?: { key?: string; line?: number; outside?: number };
}

export type Dialog =
  | { is: 'shortcuts' | 'row' | 'paste' | 'merge' | 'privacy' | 'message' | 'duplicates' | 'replacements' | 'compare' | 'paid' }
  | { is: 'export'; format?: string }
  | { is: 'companies'; company?: string; dropped?: Origin['files'][number] }
  | { is: 'library'; toStart?: boolean }
  | { is: 'designer' }
  | { is: 'preview'; title: string; command: Command; changes: ChangeList }
  | {
      is: 'reading';
      files: Origin['files'];
      reading: Reading;
      undecided?: Undecided;
      replaces?: string;
      isOneOfMany?: boolean;
      runFor?: string;
    }
  | { is: 'addresses'; id: string; scope: RuleScope; splits: AddressSplits }
  | { is: 'line'; line: number; text: string }
  | { is: 'close' | 'fix-many' | 'export-many'; ids: readonly string[] }
  | { is: 'merged'; report: ReportEntry[] };

export interface Notice {
  id: number;
  text: string;
  isFault: boolean;
  action?: { label: string; run(): void };
  otherAction?: Notice['action'];
}

/** As `activeId`, it shows the overview of all files. */
export const OVERVIEW = 'overview';

export interface State {
  tabs: readonly Tab[];
  activeId?: string;
  /** Those of many dropped files that are not among the tabs. */
  unopened: readonly Undecided[];
  companies: readonly StoredCompany[];
  /** The text in the active cell's editor. In one that was opened by typing, the arrow keys leave the cell. */
  editing?: { text: string; byTyping: boolean; original?: string };
  /** The first is shown; the others wait their turn. */
  dialogs: readonly Dialog[];
  notices: readonly Notice[];
  finding: boolean;
  menu?: { x: number; y: number; of: 'cell' | 'column' };
  /** The worker has been at something for over half a second. */
  busy: boolean;
  language: string;
  /** Goes up when the history or the user's own rules change. */
  screening: number;
  /** Why work is not being kept in the browser. */
  unkept?: 'off' | 'failed' | 'erased';
}

export const useStore = create<State>(() => ({
  tabs: [],
  unopened: [],
  companies: [],
  dialogs: [],
  notices: [],
  finding: false,
  busy: false,
  language: 'en',
  screening: 0,
}));
export const { getState, setState } = useStore;

export const tabWithId = (id: string | undefined, { tabs }: State = getState()): Tab | undefined =>
  tabs.find((tab) => tab.summary.id === id);
export const activeTab = (state: State = getState()): Tab | undefined => tabWithId(state.activeId, state);

export function updateTab(id: string, changes: Partial<Tab>): void {
  setState(({ tabs }) => ({ tabs: tabs.map((tab) => (tab.summary.id === id ? { ...tab, ...changes } : tab)) }));
}

/** A fix that is asked for in a row's form is previewed at once, and the form comes back after it. */
export const openDialog = (dialog: Dialog): void =>
  setState(({ dialogs }) => ({ dialogs: dialogs[0]?.is === 'row' ? [dialog, ...dialogs] : [...dialogs, dialog], menu: undefined }));
export const closeDialog = (): void => setState(({ dialogs }) => ({ dialogs: dialogs.slice(1) }));

let lastNotice = 0;

export function notify(text: string, isFault = false, action?: Notice['action'], otherAction?: Notice['action']): void {
  setState(({ notices }) => ({
    notices: [...notices.filter((notice) => notice.text !== text).slice(-3), { id: ++lastNotice, text, isFault, action, otherAction }],
  }));
}

export const dismiss = (id: number): void => setState(({ notices }) => ({ notices: notices.filter((notice) => notice.id !== id) }));

export const visibleColumns = ({ summary, columnChoices }: Pick<Tab, 'summary' | 'columnChoices'>): Column[] =>
  columnTable(summary.columns, columnChoices)
    .getFlatHeaders()
    .flatMap(({ column }) => column.columnDef.meta ?? []);

export function chooseColumns<Aspect extends keyof ColumnChoices>(
  id: string,
  aspect: Aspect,
  change: (chosen: ColumnChoices[Aspect]) => ColumnChoices[Aspect],
): void {
  const tab = tabWithId(id);
  if (!tab) return;
  const columnChoices = { ...tab.columnChoices, [aspect]: change(tab.columnChoices[aspect]) };
  updateTab(id, inBounds({ ...tab, columnChoices }));
}

export const showColumn = (id: string, key: string, isShown: boolean): void =>
  chooseColumns(id, 'columnVisibility', (shown) => ({ ...shown, [key]: isShown }));

export const visibleKeys = (tab: Tab): string[] => visibleColumns(tab).map(({ key }) => key);

export function selectionOf(tab: Tab): Range {
  const { cursor, corner } = tab;
  const keys = visibleKeys(tab);
  const [one = 0, other = 0] = [cursor, corner].map(({ key }) => Math.max(0, keys.indexOf(key)));
  return {
    top: Math.min(cursor.row, corner.row),
    bottom: Math.max(cursor.row, corner.row),
    keys: keys.slice(Math.min(one, other), Math.max(one, other) + 1),
  };
}

/** The same tab with its selection brought within the rows and columns that it has. */
export function inBounds(tab: Tab): Tab {
  const keys = visibleKeys(tab);
  const { viewCount, readOnly } = tab.summary;
  const isOnNewRow = tab.isOnNewRow === true && !readOnly && tab.cursor.row >= viewCount;
  const bounded = (cell: CellAt): CellAt => {
    const [row, key] = [
      isOnNewRow ? viewCount : Math.max(0, Math.min(cell.row, viewCount - 1)),
      keys.includes(cell.key) ? cell.key : (keys[0] ?? ''),
    ];
    return row === cell.row && key === cell.key ? cell : { row, key };
  };
  return { ...tab, isOnNewRow, cursor: bounded(tab.cursor), corner: bounded(tab.corner) };
}

/** The rows in view, with the blank line while the cursor is in it. */
export const lineCount = ({ summary, isOnNewRow }: Tab): number => summary.viewCount + (isOnNewRow ? 1 : 0);

export const isArranged = (view: Summary['view']): boolean =>
  view.sort !== undefined || view.only !== undefined || filteredKeys(view).length > 0;

export const hasUnsavedEdits = ({ steps, origin }: Tab): boolean => (origin.savedAs ? !isInState(steps, origin.savedAs) : steps.length > 0);
