import { t } from '../../messages/page-texts';
import { commitEdit } from '../actions/commands';
import { beforeHeldKeys, holdKeysUntil, type Press } from '../state/key-queue';
import { activeTab, inBounds, notify, setState, updateTab, visibleKeys, type CellAt, type Tab } from '../state/store';
import { rowOnRoute } from '../state/typing-route';
import { ask } from '../state/worker';
import { typedValue } from '../ui/format';

export const ROW_HEIGHT = 30;

/** Where a run of Tab presses began: Enter goes back to that column, as in a spreadsheet. */
let tabbedFrom: string | undefined;

export function select(cursor: CellAt, corner: CellAt = cursor): void {
  commitEdit();
  tabbedFrom = undefined;
  const tab = activeTab();
  if (!tab) return;
  const staysInRow = cursor.row === tab.cursor.row && corner.row === cursor.row;
  const isOnNewRow = tab.isOnNewRow && corner.row >= tab.cursor.row;
  updateTab(
    tab.summary.id,
    inBounds({ ...tab, cursor, corner, pointed: undefined, isOnNewRow, route: staysInRow ? tab.route : undefined }),
  );
}

/** Takes typing into the next row or the one before. Beneath the last row is a blank line. */
function typeOn(tab: Tab, step: 1 | -1, key: string): void {
  const cell = { row: rowOnRoute(tab.cursor.row, step, tab.route), key };
  const route = step > 0 ? tab.route && { passed: tab.route.passed } : undefined;
  tabbedFrom = undefined;
  const isOnNewRow = tab.summary.viewCount > 0;
  updateTab(tab.summary.id, inBounds({ ...tab, cursor: cell, corner: cell, pointed: undefined, isOnNewRow, route }));
}

export function selectRows(tab: Tab, top: number, bottom: number): void {
  const keys = visibleKeys(tab);
  select({ row: top, key: keys[0] ?? '' }, { row: bottom, key: keys.at(-1) ?? '' });
}

export const selectColumn = (tab: Tab, key: string, to = key): void => select({ row: 0, key }, { row: tab.summary.viewCount - 1, key: to });

function stepOf({ key, ctrl }: Press): readonly [rows: number, columns: number] | undefined {
  const page = Math.max(1, Math.floor((document.querySelector('[role=grid]')?.clientHeight ?? 0) / ROW_HEIGHT) - 2);
  const steps: Record<string, readonly [number, number]> = {
    ArrowUp: [-1, 0],
    ArrowDown: [1, 0],
    ArrowLeft: [0, -1],
    ArrowRight: [0, 1],
    Home: [ctrl ? -Infinity : 0, -Infinity],
    End: [ctrl ? Infinity : 0, Infinity],
    PageUp: [-page, 0],
    PageDown: [page, 0],
  };
  return steps[key];
}

/** Tab goes on into the next row. Unless it ends typing, it leaves the grid after the last cell. */
function tabOn(tab: Tab, step: 1 | -1, endsTyping: boolean): boolean {
  const { cursor, summary, route } = tab;
  const keys = visibleKeys(tab);
  const [key, row] = [keys[keys.indexOf(cursor.key) + step], rowOnRoute(cursor.row, step, route)];
  const from = tabbedFrom ?? cursor.key;
  if (key !== undefined && summary.viewCount > 0) select({ row: cursor.row, key });
  else if (row < 0 || (row >= summary.viewCount && !endsTyping)) return false;
  else typeOn(tab, step, keys.at(step > 0 ? 0 : -1) ?? '');
  tabbedFrom = from;
  return true;
}

/** Gives whether the key was one that moves the cursor. */
export function move(tab: Tab, press: Press, endsTyping = false): boolean {
  if (press.key === 'Tab') return tabOn(tab, press.shift ? -1 : 1, endsTyping);
  if (press.key === 'Enter') {
    typeOn(tab, press.shift ? -1 : 1, tabbedFrom ?? tab.cursor.key);
    return true;
  }
  if (endsTyping && !press.ctrl && !press.shift && (press.key === 'ArrowDown' || press.key === 'ArrowUp')) {
    typeOn(tab, press.key === 'ArrowDown' ? 1 : -1, tab.cursor.key);
    return true;
  }
  const [rows, columns] = stepOf(press) ?? [];
  if (rows === undefined || columns === undefined) return false;
  const keys = visibleKeys(tab);
  const from = press.shift ? tab.corner : tab.cursor;
  const to = { row: from.row + rows, key: keys[Math.max(0, Math.min(keys.length - 1, keys.indexOf(from.key) + columns))] ?? '' };
  const arrive = (cell: CellAt | undefined): void => cell && select(press.shift ? tab.cursor : cell, cell);
  if (!press.ctrl || !press.key.startsWith('Arrow')) arrive(to);
  else void holdKeysUntil(ask((desk) => desk.jump(tab.summary.id, from, keys, [rows, columns])).then(arrive));
  return true;
}

/** Enters the editor's text and then moves, from wherever that has taken the row. */
export function enterAndMove(press: Press): void {
  commitEdit();
  beforeHeldKeys(() => {
    const tab = activeTab();
    if (tab) move(tab, press, true);
  });
}

/** Opens the active cell's editor, on typed text or else on the cell's own. */
export function startEdit(tab: Tab, typed?: string): void {
  const { summary, cursor } = tab;
  if (summary.readOnly) return notify(t('read-only-note'));
  if (summary.viewCount === 0) return;
  if (typed !== undefined) return setState({ editing: { text: typed, byTyping: true } });
  if (tab.isOnNewRow) return setState({ editing: { text: '', original: '', byTyping: false } });
  const column = summary.columns.find(({ key }) => key === cursor.key);
  const opened = ask((desk) => desk.rows(summary.id, { top: cursor.row, bottom: cursor.row }, [cursor.key])).then((rows) => {
    const cell = rows?.[0]?.cells[cursor.key];
    const text = cell && column && typedValue(cell, column);
    if (text !== undefined && activeTab()?.cursor === cursor) setState({ editing: { text, original: text, byTyping: false } });
  });
  void holdKeysUntil(opened);
}
