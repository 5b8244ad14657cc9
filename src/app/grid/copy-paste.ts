import { t } from '../../messages/page-texts';
import { run } from '../actions/commands';
import { notify, selectionOf, visibleColumns, visibleKeys, type Tab } from '../state/store';
import { ask } from '../state/worker';
import { clipboardHtml, clipboardText, parseClipboard } from './clipboard';

export async function copySelection(tab: Tab, cut = false): Promise<void> {
  const range = selectionOf(tab);
  const isText = visibleColumns(tab)
    .filter(({ key }) => range.keys.includes(key))
    .map(({ kind }) => kind !== 'amount' && kind !== 'date');
  const cells = ask((desk) => desk.copy(tab.summary.id, range)).then((rows) => rows ?? Promise.reject(new Error()));
  // The clipboard is claimed within the key press, and filled when the worker has answered.
  const as = (type: string, spell: (rows: string[][]) => string): Record<string, Promise<Blob>> => ({
    [type]: cells.then((rows) => new Blob([spell(rows)], { type })),
  });
  try {
    await navigator.clipboard.write([
      new ClipboardItem({ ...as('text/plain', clipboardText), ...as('text/html', (rows) => clipboardHtml(rows, isText)) }),
    ]);
    if (cut) await run({ do: 'set', range, typed: '' });
  } catch {
    notify(t('copy-failed'), true);
  }
}

export function pasteText(tab: Tab, text: string): void {
  const [range, keys] = [selectionOf(tab), visibleKeys(tab)];
  if (text !== '') void run({ do: 'paste', range, room: keys.slice(keys.indexOf(range.keys[0] ?? '')), cells: parseClipboard(text) });
}
