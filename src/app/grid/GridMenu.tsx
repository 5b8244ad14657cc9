import type { ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import { arrange, run, runOnRows } from '../actions/commands';
import { chooseColumns, openDialog, selectionOf, setState, showColumn, visibleKeys, type State, type Tab } from '../state/store';
import { Menu, MenuItem } from '../ui/Menu';
import { ValueFilter } from './ValueFilter';
import { copySelection } from './copy-paste';

export function RowActions({ tab }: { tab: Tab }): ReactNode {
  const { readOnly, viewCount, held } = tab.summary;
  const disabled = readOnly || viewCount === 0;
  return (
    <>
      <MenuItem
        label={t('row-details')}
        keys="Alt+Enter"
        disabled={viewCount === 0 || tab.isOnNewRow}
        run={() => openDialog({ is: 'row' })}
      />
      <MenuItem label={t('copy')} keys="Ctrl+C" run={() => void copySelection(tab)} />
      <MenuItem
        label={t('fill-down')}
        keys="Ctrl+D"
        disabled={disabled}
        run={() => void run({ do: 'fill-down', range: selectionOf(tab) })}
      />
      <hr />
      <MenuItem label={t('duplicate')} keys="Ctrl+Shift+D" disabled={disabled} run={() => runOnRows('duplicate')} />
      <MenuItem label={t('move-up')} keys="Alt+Shift+↑" disabled={disabled} run={() => runOnRows('move-up')} />
      <MenuItem label={t('move-down')} keys="Alt+Shift+↓" disabled={disabled} run={() => runOnRows('move-down')} />
      <MenuItem label={t('hold')} keys="Ctrl+B" disabled={disabled} run={() => runOnRows('hold')} />
      {held.count > 0 && <MenuItem label={t('release')} keys="Ctrl+Shift+B" run={() => runOnRows('release')} />}
      <MenuItem label={t('delete-rows')} keys="Ctrl+Delete" disabled={disabled} run={() => runOnRows('delete')} />
    </>
  );
}

const closeMenu = (): void => setState({ menu: undefined });

function ColumnActions({ tab }: { tab: Tab }): ReactNode {
  const { summary, cursor } = tab;
  const { key } = cursor;
  const { sort, filters } = summary.view;
  const isPinned = tab.columnChoices.columnPinning.start.includes(key);
  const togglePin = (): void =>
    chooseColumns(summary.id, 'columnPinning', ({ start, end }) => ({
      start: isPinned ? start.filter((other) => other !== key) : [...start, key],
      end,
    }));
  return (
    <>
      <MenuItem label={t('sort-up')} run={() => void arrange({ sort: { key, descending: false } })} />
      <MenuItem label={t('sort-down')} run={() => void arrange({ sort: { key, descending: true } })} />
      {sort && <MenuItem label={t('sort-none')} run={() => void arrange({ sort: undefined })} />}
      <input
        type="search"
        aria-label={t('filter-column')}
        placeholder={t('filter-column')}
        defaultValue={filters[key]}
        onChange={(event) => void arrange({ filters: { ...filters, [key]: event.target.value } })}
        onKeyDown={(event) => {
          if (event.key !== 'Enter') return;
          event.preventDefault();
          closeMenu();
        }}
      />
      <MenuItem label={t(isPinned ? 'unpin' : 'pin')} run={togglePin} />
      <MenuItem label={t('hide-column')} disabled={visibleKeys(tab).length === 1} run={() => showColumn(summary.id, key, false)} />
    </>
  );
}

export function GridMenu({ tab, menu }: { tab: Tab; menu: NonNullable<State['menu']> }): ReactNode {
  const column = tab.summary.columns.find(({ key }) => key === tab.cursor.key);
  return (
    <Menu label={t(menu.of === 'cell' ? 'cell-menu' : 'column-menu')} at={menu} onClose={closeMenu}>
      {menu.of === 'cell' && (
        <>
          <RowActions tab={tab} />
          <hr />
        </>
      )}
      <ColumnActions tab={tab} />
      {menu.of === 'column' && column && (
        <>
          <hr />
          <ValueFilter summary={tab.summary} column={column} />
        </>
      )}
    </Menu>
  );
}
