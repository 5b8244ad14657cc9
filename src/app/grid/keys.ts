import { t } from '../../messages/page-texts';
import { commitEdit, proposeFix, proposeFixOf, run, runOnRows } from '../actions/commands';
import { holdKeysUntil, isCharacter, type Press } from '../state/key-queue';
import { getState, notify, openDialog, selectionOf, setState, visibleKeys, type Tab } from '../state/store';
import { ask } from '../state/worker';
import { toggleDetails } from '../statement/details';
import { enterAndMove, move, select, selectColumn, selectRows, startEdit } from './moves';

/** After Esc, Tab leaves the grid. */
let mayLeave = false;

export const nameOf = ({ key, ctrl, alt, shift }: Press): string =>
  `${ctrl ? 'Ctrl+' : ''}${alt ? 'Alt+' : ''}${shift ? 'Shift+' : ''}${key}`;

async function fixActiveCell(tab: Tab, ofItsKind: boolean): Promise<void> {
  const { summary, cursor } = tab;
  const [row] = (await ask((desk) => desk.rows(summary.id, { top: cursor.row, bottom: cursor.row }, [cursor.key]))) ?? [];
  const mark = row?.cells[cursor.key]?.mark ?? row?.marks.find(({ field }) => field === undefined);
  if (!mark?.fixable) notify(t('no-fix-here'));
  else await (ofItsKind ? proposeFix(mark.title, { rule: mark.rule }) : proposeFixOf(mark));
}

function openCellMenu(): void {
  const { left = 0, bottom = 0 } = document.querySelector('.cell.active')?.getBoundingClientRect() ?? {};
  setState({ menu: { x: left, y: bottom, of: 'cell' } });
}

const ACTIONS: Readonly<Record<string, (tab: Tab) => unknown>> = {
  F2: (tab) => startEdit(tab),
  'Alt+ArrowDown': (tab) => (tab.summary.hasDetails ? toggleDetails(tab.cursor.row) : startEdit(tab)),
  Backspace: (tab) => startEdit(tab, ''),
  Delete: (tab) => run({ do: 'set', range: selectionOf(tab), typed: '' }),
  Escape: (tab) => select(tab.cursor),
  'Ctrl+a': (tab) => selectRows(tab, 0, tab.summary.viewCount - 1),
  'Shift+ ': (tab) => selectRows(tab, tab.cursor.row, tab.corner.row),
  'Ctrl+ ': (tab) => selectColumn(tab, tab.cursor.key, tab.corner.key),
  'Ctrl+d': (tab) => run({ do: 'fill-down', range: selectionOf(tab) }),
  Insert: () => runOnRows('add'),
  'Ctrl+Shift+d': () => runOnRows('duplicate'),
  'Ctrl+Delete': () => runOnRows('delete'),
  'Alt+Shift+ArrowUp': () => runOnRows('move-up'),
  'Alt+Shift+ArrowDown': () => runOnRows('move-down'),
  'Ctrl+b': () => runOnRows('hold'),
  'Ctrl+Shift+b': () => runOnRows('release'),
  'Alt+Enter': (tab) => tab.isOnNewRow || openDialog({ is: 'row' }),
  F4: (tab) => holdKeysUntil(fixActiveCell(tab, false)),
  'Shift+F4': (tab) => holdKeysUntil(fixActiveCell(tab, true)),
  'Shift+F10': openCellMenu,
  ContextMenu: openCellMenu,
};

/** Gives whether the key was the editor's business rather than its text's. */
export function onEditorKey(press: Press): boolean {
  const { editing } = getState();
  if (press.key === 'Escape') setState({ editing: undefined });
  else if (press.key === 'F2' && editing) setState({ editing: { ...editing, byTyping: !editing.byTyping } });
  else if (press.key === 'Enter' && press.ctrl) commitEdit(true);
  else if (press.key === 'Enter' && press.alt) return false;
  else if (press.key === 'Enter' || press.key === 'Tab') enterAndMove(press);
  else if (editing?.byTyping && press.key.startsWith('Arrow') && !press.alt) enterAndMove(press);
  else return false;
  return true;
}

/** Gives whether the key was the grid's. */
export function onGridKey(tab: Tab, press: Press): boolean {
  const leaves = mayLeave && press.key === 'Tab';
  if (press.key !== 'Shift') mayLeave = press.key === 'Escape';
  const action = ACTIONS[nameOf(press)];
  if (leaves || visibleKeys(tab).length === 0) return false;
  if (action) void action(tab);
  else if (isCharacter(press) && press.key !== '?' && (!press.alt || !/^[a-z]$/i.test(press.key))) startEdit(tab, press.key);
  else if (press.key === 'Dead' || press.key === 'Process') {
    // The accent's letter is composed in the editor, so the key must reach it.
    startEdit(tab, '');
    return false;
  } else return !press.alt && move(tab, press);
  return true;
}
