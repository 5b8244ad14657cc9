import { CircleDashed, List, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import { commitEdit } from '../actions/commands';
import { askToClose } from '../actions/tabs';
import { hasUnsavedEdits, OVERVIEW, setState, useStore, type Tab } from '../state/store';
import { Sign } from '../ui/Sign';
import { verdictOfTab } from './lines';

/** With no id, it shows the first screen. */
export function activate(activeId: string | undefined): void {
  commitEdit();
  setState({ activeId });
}

const bringIntoSight = (tab: HTMLElement | null): void => void tab?.scrollIntoView({ block: 'nearest', inline: 'nearest' });

function FileTab({ tab, isCurrent }: { tab: Tab; isCurrent: boolean }): ReactNode {
  const { id, name } = tab.summary;
  const { sign, words } = verdictOfTab(tab);
  return (
    <div ref={isCurrent ? bringIntoSight : undefined} className={`file-tab ${isCurrent ? 'current' : ''}`}>
      <span className="tab-verdict" role="img" aria-label={words} title={words}>
        {sign ? <Sign of={sign} /> : <CircleDashed size={13} aria-hidden />}
      </span>
      <button className="tab-name" aria-current={isCurrent} title={`${name}\n${words}`} onClick={() => activate(id)}>
        <span>{name}</span>
        {hasUnsavedEdits(tab) && (
          <span role="img" aria-label={t('unsaved')}>
            •
          </span>
        )}
      </button>
      <button aria-label={t('close-file', { name })} onClick={() => askToClose([tab])}>
        <X size={13} aria-hidden />
      </button>
    </div>
  );
}

/** A tab for each file, and before them the way to the overview, which tells of the faulty ones that are out of sight. */
export function FileTabs(): ReactNode {
  const [tabs, activeId] = [useStore((state) => state.tabs), useStore((state) => state.activeId)];
  const hasUnopened = useStore((state) => state.unopened.length > 0);
  const faulty = tabs.filter((tab) => verdictOfTab(tab).sign === 'error').length;
  return (
    <>
      {(tabs.length > 1 || hasUnopened || (tabs.length > 0 && activeId === OVERVIEW)) && (
        <div className={`file-tab overview-tab ${activeId === OVERVIEW ? 'current' : ''}`}>
          <button aria-current={activeId === OVERVIEW} onClick={() => activate(OVERVIEW)}>
            <List size={14} aria-hidden />
            <span className="wordy">{t('overview')}</span> ({tabs.length})
            {faulty > 0 && (
              <span className="tab-verdict" role="img" aria-label={t('with-errors', { total: faulty })}>
                <Sign of="error" />
                {faulty}
              </span>
            )}
          </button>
        </div>
      )}
      <nav aria-label={t('open-files')}>
        {tabs.map((tab) => (
          <FileTab key={tab.summary.id} tab={tab} isCurrent={tab.summary.id === activeId} />
        ))}
      </nav>
    </>
  );
}
