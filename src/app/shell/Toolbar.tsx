import { Funnel, Plus, Redo2, Search, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import { arrange, focusGrid, run, runOnRows } from '../actions/commands';
import { RowActions } from '../grid/GridMenu';
import { ToolsMenu } from '../safeguards/ToolsMenu';
import { setState, showColumn, updateTab, useStore, visibleKeys, type Pane, type Tab } from '../state/store';
import { MenuButton } from '../ui/Menu';
import { count, holdsPayments, rowsName } from '../ui/format';

function panesOf({ summary }: Tab): Exclude<Pane, 'run'>[] {
  const offered: Record<Exclude<Pane, 'run'>, boolean> = {
    rows: true,
    header: summary.hasHeader,
    source: true,
    changes: !summary.readOnly,
    approval: holdsPayments(summary),
  };
  return (Object.keys(offered) as Exclude<Pane, 'run'>[]).filter((pane) => offered[pane]);
}

function paneLabel({ summary }: Tab, pane: Exclude<Pane, 'run'>): string {
  if (pane === 'rows') return rowsName(summary);
  return t(`pane-${pane}`) + (pane === 'changes' && summary.changeCount ? ` ${count(summary.changeCount)}` : '');
}

/** A button does its work and leaves the keyboard with the grid. */
const thenGrid = (action: () => unknown) => (): void => {
  void action();
  focusGrid();
};

function GridTools({ tab }: { tab: Tab }): ReactNode {
  const { readOnly, view, columns } = tab.summary;
  const finding = useStore((state) => state.finding);
  const keys = visibleKeys(tab);
  return (
    <>
      {!readOnly && (
        <button onClick={thenGrid(() => runOnRows('add'))}>
          <Plus className="terse" size={15} aria-hidden />
          <span className="wordy">{t('add-row')}</span>
        </button>
      )}
      <MenuButton label={t('row')}>
        <RowActions tab={tab} />
      </MenuButton>
      <button
        aria-pressed={view.only === 'problems'}
        onClick={thenGrid(() => arrange({ only: view.only === 'problems' ? undefined : 'problems' }))}
      >
        <Funnel className="terse" size={14} aria-hidden />
        <span className="wordy">{t('only-problems')}</span>
      </button>
      <MenuButton label={t('columns')} className="grid-only">
        {columns.map(({ key, label }) => (
          <label key={key} className="check">
            <input
              type="checkbox"
              checked={keys.includes(key)}
              disabled={keys.length === 1 && keys[0] === key}
              onChange={(event) => showColumn(tab.summary.id, key, event.target.checked)}
            />
            {label}
          </label>
        ))}
      </MenuButton>
      <button aria-label={t(readOnly ? 'find' : 'find-or-replace')} aria-pressed={finding} onClick={() => setState({ finding: !finding })}>
        <Search size={14} aria-hidden />
        <span className="roomy">{t(readOnly ? 'find' : 'find-or-replace')}</span>
      </button>
    </>
  );
}

export function Toolbar({ tab }: { tab: Tab }): ReactNode {
  const { id, canUndo, canRedo, readOnly } = tab.summary;
  return (
    <section className="toolbar" aria-label={t('tools')}>
      <nav aria-label={t('views')}>
        {panesOf(tab).map((pane) => (
          <button
            key={pane}
            className="pane-tab"
            aria-current={pane === tab.pane}
            onClick={() => updateTab(id, { pane, pointed: undefined })}
          >
            {paneLabel(tab, pane)}
          </button>
        ))}
      </nav>
      <span className="spacer" />
      {readOnly ? (
        <span className="quiet">{t('read-only')}</span>
      ) : (
        <>
          <button
            className="icon"
            aria-label={t('undo')}
            title={t('undo')}
            disabled={!canUndo}
            data-repeats
            onClick={thenGrid(() => run({ do: 'undo' }))}
          >
            <Undo2 size={15} aria-hidden />
          </button>
          <button
            className="icon"
            aria-label={t('redo')}
            title={t('redo')}
            disabled={!canRedo}
            data-repeats
            onClick={thenGrid(() => run({ do: 'redo' }))}
          >
            <Redo2 size={15} aria-hidden />
          </button>
        </>
      )}
      {tab.pane === 'rows' && <GridTools tab={tab} />}
      <ToolsMenu summary={tab.summary} />
    </section>
  );
}
