import { flushSync } from 'react-dom';
import { t } from '../../messages/page-texts';
import { commitEdit, focusGrid, proposeFix, run, walkProblems } from '../actions/commands';
import { openFiles, openPasted } from '../actions/tabs';
import { FIND_INPUT } from '../grid/FindBar';
import { copySelection, pasteText } from '../grid/copy-paste';
import { nameOf, onEditorKey, onGridKey } from '../grid/keys';
import { NOTE_BAR } from '../problems/NoteBar';
import { PROBLEMS_PANEL } from '../problems/Problems';
import { LINE_INPUT } from '../source/SourcePane';
import { pickFiles } from '../state/file-input';
import { holdsBack, isCharacter, pressOf, type Press } from '../state/key-queue';
import { activeTab, getState, hasUnsavedEdits, openDialog, setState, updateTab, type Pane, type Tab } from '../state/store';
import { isWriting } from '../storage/drafts';
import { ignoreRepeatedPresses } from './double-clicks';

const isInText = (): boolean => document.activeElement?.matches('input:not([type=checkbox], [type=file]), textarea, select') ?? false;
const isInGrid = (): boolean => document.activeElement?.matches('[role=grid]') ?? false;

function focusIn(tab: Tab, pane: Pane, input: string): void {
  flushSync(() => {
    updateTab(tab.summary.id, { pane, pointed: undefined });
    if (pane === 'rows') setState({ finding: true });
  });
  document.querySelector<HTMLInputElement>(`#${input}`)?.select();
}

const ANYWHERE: Readonly<Record<string, (tab: Tab) => unknown>> = {
  F8: (tab) => walkProblems(tab, 1),
  'Shift+F8': (tab) => walkProblems(tab, -1),
  F9: () => proposeFix(t('safe-fixes'), { all: 'safe' }),
  F6: () => (isInGrid() ? (document.getElementById(PROBLEMS_PANEL) ?? document.getElementById(NOTE_BAR))?.focus() : focusGrid()),
  'Ctrl+f': (tab) => focusIn(tab, 'rows', FIND_INPUT),
  'Ctrl+h': (tab) => focusIn(tab, 'rows', FIND_INPUT),
  'Ctrl+g': (tab) => focusIn(tab, 'source', LINE_INPUT),
  'Ctrl+s': () => openDialog({ is: 'export' }),
};

const OUTSIDE_TEXT: Readonly<Record<string, (tab: Tab) => unknown>> = {
  'Ctrl+z': () => run({ do: 'undo' }),
  'Ctrl+y': () => run({ do: 'redo' }),
  'Ctrl+Shift+z': () => run({ do: 'redo' }),
};

/** Gives whether the key was one of the page's shortcuts. */
function onShortcut(press: Press, inText: boolean): boolean {
  const [tab, name] = [activeTab(), nameOf(press)];
  const action = ANYWHERE[name] ?? (inText ? undefined : OUTSIDE_TEXT[name]);
  if (name === 'Ctrl+o') pickFiles();
  else if (press.key === '?' && !inText) openDialog({ is: 'shortcuts' });
  else if (tab && action) {
    commitEdit();
    void action(tab);
  } else return false;
  return true;
}

/** Does what a key would have done had it not been kept waiting. A dialog that has come up since has to be read first. */
function replay(press: Press): void {
  const [tab, { editing, dialogs }] = [activeTab(), getState()];
  if (!tab || dialogs.length > 0 || onShortcut(press, editing !== undefined || isInText())) return;
  // An earlier key may have led out of the grid, as Ctrl+F does.
  if (!editing && (isInText() || tab.pane !== 'rows'))
    return void (isCharacter(press) && document.execCommand('insertText', false, press.key));
  if (!editing) flushSync(() => onGridKey(tab, press));
  else if (isCharacter(press)) setState({ editing: { ...editing, text: editing.text + press.key } });
  else if (press.key === 'Backspace') setState({ editing: { ...editing, text: editing.text.slice(0, -1) } });
  else flushSync(() => onEditorKey(press));
}

/** The clipboard acts on the cell that the keys before it lead to. */
function inTurn(action: (tab: Tab) => void): void {
  const act = (): void => {
    const tab = activeTab();
    if (tab) action(tab);
  };
  if (!holdsBack(act)) act();
}

function onPaste(event: ClipboardEvent): void {
  const [tab, data] = [activeTab(), event.clipboardData];
  if (!data || isInText() || getState().dialogs.length > 0) return;
  event.preventDefault();
  const text = data.getData('text/plain');
  if (tab && isInGrid() && text) inTurn((current) => pasteText(current, text));
  else if (data.files.length > 0 && !text) void openFiles(data.files);
  else if (!tab && text) void openPasted(text);
}

function onCopy(event: ClipboardEvent): void {
  if (!isInGrid()) return;
  event.preventDefault();
  inTurn((tab) => void copySelection(tab, event.type === 'cut'));
}

export function listen(): void {
  ignoreRepeatedPresses();
  addEventListener(
    'keydown',
    (event) => {
      const press = pressOf(event);
      if (press.key === 'Escape') setState({ notices: getState().notices.filter(({ action }) => action) });
      const isClipboardKey = press.ctrl && ['c', 'x', 'v'].includes(press.key);
      if (getState().dialogs.length > 0 || isClipboardKey || (isInText() && !getState().editing) || !holdsBack(() => replay(press))) return;
      event.preventDefault();
      event.stopPropagation();
    },
    { capture: true },
  );
  addEventListener('keydown', (event) => {
    if (!event.defaultPrevented && getState().dialogs.length === 0 && onShortcut(pressOf(event), isInText())) event.preventDefault();
  });
  document.addEventListener('paste', onPaste);
  document.addEventListener('copy', onCopy);
  document.addEventListener('cut', onCopy);
  addEventListener('beforeunload', (event) => {
    const { tabs, unkept, editing } = getState();
    const hasWork = tabs.some((tab) => hasUnsavedEdits(tab) || tab.origin.dossier?.evidence.length);
    if (editing || ((unkept || isWriting()) && hasWork)) event.preventDefault();
  });
}
