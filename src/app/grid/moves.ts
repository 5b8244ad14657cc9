import { commitEdit } from '../state/commands';
import { holdKeysUntil, type Press } from '../state/key-queue';
import { activeTab, inBounds, notify, setState, updateTab, visibleKeys, type CellAt, type Tab } from '../state/store';
import { ask } from '../state/worker';
import { t } from '../texts';
import { typedValue } from '../ui/format';

export const ROW_HEIGHT = 30;

/** Where a run of Tab presses began: Enter goes back to that column, as in a spreadsheet. */
let tabbedFrom: string | undefined;

export function select(cursor: CellAt, corner: CellAt = cursor): void {
  commitEdit();
  tabbedFrom = undefined;
  const tab = activeTab();
  if (tab) updateTab(tab.summary.id, inBounds({ ...tab, cursor, corner, pointed: undefined }));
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

/** Tab goes on into the next row, and leaves the grid after its last cell. */
function tabOn(tab: Tab, backwards: boolean): boolean {
  const keys = visibleKeys(tab);
  const place = tab.cursor.row * keys.length + keys.indexOf(tab.cursor.key) + (backwards ? -1 : 1);
  const from = tabbedFrom ?? tab.cursor.key;
  commitEdit();
  if (place < 0 || place >= tab.summary.viewCount * keys.length) return false;
  select({ row: Math.floor(place / keys.length), key: keys[place % keys.length] ?? '' });
  tabbedFrom = from;
  return true;
}

/** Gives whether the key was one that moves the cursor. */
export function move(tab: Tab, press: Press): boolean {
  if (press.key === 'Tab') return tabOn(tab, press.shift);
  if (press.key === 'Enter') {
    select({ row: tab.cursor.row + (press.shift ? -1 : 1), key: tabbedFrom ?? tab.cursor.key });
    return true;
  }
  const [rows, columns] = stepOf(press) ?? [];
  if (rows === undefined || columns === undefined) return false;
  const keys = visibleKeys(tab);
  const from = press.shift ? tab.corner : tab.cursor;
  const to = { row: from.row + rows, key: keys[Math.max(0, Math.min(keys.length - 1, keys.indexOf(from.key) + columns))] ?? '' };
  const arrive = (cell: CellAt | undefined): void => cell && select(press.shift ? tab.cursor : cell, cell);
  if (!press.ctrl || !press.key.startsWith('Arrow')) arrive(to);
  else {
    commitEdit();
    void holdKeysUntil(ask((desk) => desk.jump(tab.summary.id, from, keys, [rows, columns])).then(arrive));
  }
  return true;
}

/** Opens the active cell's editor, on typed text or else on the cell's own. */
export function startEdit(tab: Tab, typed?: string): void {
  const { summary, cursor } = tab;
  if (summary.readOnly) return notify(t('read-only-note'));
  if (summary.viewCount === 0) return;
  if (typed !== undefined) return setState({ editing: { text: typed, byTyping: true } });
  const column = summary.columns.find(({ key }) => key === cursor.key);
  const opened = ask((desk) => desk.rows(summary.id, { top: cursor.row, bottom: cursor.row }, [cursor.key])).then((rows) => {
    const cell = rows?.[0]?.cells[cursor.key];
    const text = cell && column && typedValue(cell, column);
    if (text !== undefined && activeTab()?.cursor === cursor) setState({ editing: { text, original: text, byTyping: false } });
  });
  void holdKeysUntil(opened);
}
