import { House, Keyboard, Lock, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import { LANGUAGES, switchLanguage } from '../actions/languages';
import { FileDrop } from '../open/FileDrop';
import { activate, FileTabs } from '../overview/FileTabs';
import { pickFiles } from '../state/file-input';
import { openDialog, useStore } from '../state/store';
import { setPreferences } from '../storage/preferences';
import { MenuButton, MenuItem } from '../ui/Menu';
import { Sign } from '../ui/Sign';

export function TopBar(): ReactNode {
  const [tabs, unkept] = [useStore((state) => state.tabs), useStore((state) => state.unkept)];
  const language = useStore((state) => state.language);
  return (
    <header className="top-bar">
      <h1>
        <button title={t('first-screen')} onClick={() => activate(undefined)}>
          <House size={15} aria-hidden />
          Batchdesk
        </button>
      </h1>
      <FileTabs />
      {tabs.length > 0 && (
        <>
          <button className="beside-tabs" onClick={pickFiles}>
            <Plus size={14} aria-hidden />
            <span className="wordy">{t('open')}</span>
          </button>
          <MenuButton label={t('more')} className="beside-tabs">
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
        <Lock className="terse" size={15} aria-hidden />
        <span className={unkept ? undefined : 'wordy'}>{t(unkept ? 'work-not-kept' : 'files-stay')}</span>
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
      <button className="grid-only" aria-label={t('shortcuts')} title={t('shortcuts')} onClick={() => openDialog({ is: 'shortcuts' })}>
        <Keyboard size={16} aria-hidden />
      </button>
      <FileDrop />
    </header>
  );
}
