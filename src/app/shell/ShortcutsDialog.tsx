import type { ReactNode } from 'react';
import { t, type PageText } from '../../messages/page-texts';
import { Modal } from '../ui/Modal';

// prettier-ignore
const SHORTCUTS: readonly (readonly [PageText, readonly (readonly [keys: string, PageText])[]])[] = [
  ['problems', [['F8, Shift+F8', 'key-walk'], ['F4', 'key-fix'], ['Shift+F4', 'key-fix-kind'], ['F9', 'safe-fixes'], ['Ctrl+G', 'go-to-line']]],
  ['keys-editing', [['F2', 'key-edit'], ['Enter, Tab, Esc', 'key-commit'], ['Ctrl+Enter', 'key-set-all'], ['Ctrl+D', 'fill-down'], ['Delete', 'key-clear'],
    ['Ctrl+C, Ctrl+X, Ctrl+V', 'key-clipboard'], ['Ctrl+Z, Ctrl+Y', 'key-undo'], ['Ctrl+F, Ctrl+H', 'find-or-replace']]],
  ['keys-moving', [['Ctrl+←↑→↓, Home, End', 'key-edge'], ['Shift+←↑→↓', 'key-select'], ['Shift+Space, Ctrl+Space, Ctrl+A', 'key-select-whole'],
    ['Shift+F10', 'key-menu'], ['F6', 'key-leave'], ['Ctrl+O, Ctrl+S', 'key-open-export']]],
  ['row-count', [['Alt+Enter', 'row-details'], ['Insert', 'add-row'], ['Ctrl+Shift+D', 'duplicate'], ['Ctrl+Delete', 'delete-rows'],
    ['Alt+Shift+↑↓', 'key-move'], ['Ctrl+B', 'hold'], ['Ctrl+Shift+B', 'release']]],
];

export function ShortcutsDialog(): ReactNode {
  return (
    <Modal title={t('shortcuts')} size="wide">
      <div className="shortcuts">
        {SHORTCUTS.map(([title, lines]) => (
          <table key={title} className="list">
            <caption>{t(title)}</caption>
            <tbody>
              {lines.map(([keys, does]) => (
                <tr key={keys}>
                  <td>{t(does)}</td>
                  <td>
                    <kbd>{keys}</kbd>
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        ))}
      </div>
    </Modal>
  );
}
