import { Redo2, Search, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { RowActions, showColumn } from '../grid/GridMenu';
import { arrange, focusGrid, run, runOnRows } from '../state/commands';
import { setState, updateTab, useStore, visibleKeys, type Pane, type Tab } from '../state/store';
import { t } from '../texts';
import { count } from '../ui/format';
import { MenuButton } from '../ui/Menu';

export function panesOf({ summary }: Tab): Pane[] {
  return ['rows', ...(summary.hasHeader ? (['header'] as const) : []), 'source', ...(summary.readOnly ? [] : (['changes'] as const))];
}

function paneLabel({ summary }: Tab, pane: Pane): string {
  if (pane === 'rows')
    return t(
      ['payments', 'payroll', 'debits'].includes(summary.layout.kind)
        ? 'payments'
        : summary.layout.kind === 'statement'
          ? 'entries'
          : 'row-count',
    );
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
      {!readOnly && <button onClick={thenGrid(() => runOnRows('add'))}>{t('add-row')}</button>}
      <MenuButton label={t('row')}>
        <RowActions tab={tab} />
      </MenuButton>
      <button
        aria-pressed={view.only === 'problems'}
        onClick={thenGrid(() => arrange({ only: view.only === 'problems' ? undefined : 'problems' }))}
      >
        {t('only-problems')}
      </button>
      <MenuButton label={t('columns')}>
        {columns.map(({ key, label }) => (
          <label key={key} className="check">
            <input
              type="checkbox"
              checked={keys.includes(key)}
              disabled={keys.length === 1 && keys[0] === key}
              onChange={(event) => showColumn(tab, key, event.target.checked)}
            />
            {label}
          </label>
        ))}
      </MenuButton>
      <button aria-pressed={finding} onClick={() => setState({ finding: !finding })}>
        <Search size={14} aria-hidden />
        {t(readOnly ? 'find' : 'find-or-replace')}
      </button>
    </>
  );
}

export function Toolbar({ tab }: { tab: Tab }): ReactNode {
  const { id, canUndo, canRedo, readOnly } = tab.summary;
  return (
    <div className="toolbar">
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
            onClick={thenGrid(() => run({ do: 'undo' }))}
          >
            <Undo2 size={15} aria-hidden />
          </button>
          <button
            className="icon"
            aria-label={t('redo')}
            title={t('redo')}
            disabled={!canRedo}
            onClick={thenGrid(() => run({ do: 'redo' }))}
          >
            <Redo2 size={15} aria-hidden />
          </button>
        </>
      )}
      {tab.pane === 'rows' && <GridTools tab={tab} />}
    </div>
  );
}
