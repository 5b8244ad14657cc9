import { Keyboard, Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import { commitEdit } from '../actions/commands';
import { LANGUAGES, switchLanguage } from '../actions/languages';
import { askToClose } from '../actions/tabs';
import { FileDrop } from '../open/FileDrop';
import { pickFiles } from '../state/file-input';
import { hasUnsavedEdits, openDialog, setState, useStore } from '../state/store';
import { setPreferences } from '../storage/preferences';
import { MenuButton, MenuItem } from '../ui/Menu';
import { Sign } from '../ui/Sign';

function activate(activeId: string): void {
  commitEdit();
  setState({ activeId });
}

const bringIntoSight = (tab: HTMLElement | null): void => void tab?.scrollIntoView({ block: 'nearest', inline: 'nearest' });

export function TopBar(): ReactNode {
  const [tabs, activeId, unkept] = [
    useStore((state) => state.tabs),
    useStore((state) => state.activeId),
    useStore((state) => state.unkept),
  ];
  const language = useStore((state) => state.language);
  return (
    <header className="top-bar">
      <h1>Batchdesk</h1>
      <nav aria-label={t('open-files')}>
        {tabs.map((tab) => {
          const { id, name } = tab.summary;
          return (
            <div key={id} ref={id === activeId ? bringIntoSight : undefined} className={`file-tab ${id === activeId ? 'current' : ''}`}>
              <button aria-current={id === activeId} title={name} onClick={() => activate(id)}>
                <span>{name}</span>
                {hasUnsavedEdits(tab) && (
                  <span role="img" aria-label={t('unsaved')}>
                    •
                  </span>
                )}
              </button>
              <button aria-label={t('close-file', { name })} onClick={() => askToClose(tab)}>
                <X size={13} aria-hidden />
              </button>
            </div>
          );
        })}
      </nav>
      {tabs.length > 0 && (
        <>
          <button onClick={pickFiles}>
            <Plus size={14} aria-hidden />
            {t('open')}
          </button>
          <MenuButton label={t('more')}>
            <MenuItem label={t('paste-text')} run={() => openDialog({ is: 'paste' })} />
            <MenuItem label={t('new-batch')} run={() => openDialog({ is: 'library', toStart: true })} />
            <MenuItem label={t('merge-batches')} disabled={tabs.length < 2} run={() => openDialog({ is: 'merge' })} />
            <MenuItem label={t('all-formats')} run={() => openDialog({ is: 'library' })} />
            <MenuItem label={t('own-formats')} run={() => openDialog({ is: 'designer' })} />
          </MenuButton>
        </>
      )}
      <span className="spacer" />
      <button onClick={() => openDialog({ is: 'companies' })}>{t('companies')}</button>
      <button onClick={() => openDialog({ is: 'privacy' })}>
        {unkept === 'failed' && <Sign of="warning" />}
        {t(unkept ? 'work-not-kept' : 'files-stay')}
      </button>
      <select
        aria-label={t('language')}
        value={language}
        onChange={({ target }) => {
          setPreferences({ language: target.value });
          void switchLanguage(target.value);
        }}
      >
        {Object.entries(LANGUAGES).map(([code, name]) => (
          <option key={code} value={code} lang={code}>
            {name}
          </option>
        ))}
      </select>
      <button aria-label={t('shortcuts')} title={t('shortcuts')} onClick={() => openDialog({ is: 'shortcuts' })}>
        <Keyboard size={16} aria-hidden />
      </button>
      <FileDrop />
    </header>
  );
}
