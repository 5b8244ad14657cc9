import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useLayoutEffect, useMemo, useRef, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import { NoteBar } from '../problems/NoteBar';
import { columnTable, type ColumnTable } from '../state/column-table';
import { pressOf } from '../state/key-queue';
import { activeTab, getState, lineCount, selectionOf, setState, useStore, visibleKeys, type CellAt, type Tab } from '../state/store';
import { Editor } from './Editor';
import { ACTIVE_CELL, GridLine, markIn, type Placed } from './GridLine';
import { GridMenu } from './GridMenu';
import { Heading } from './Heading';
import { onGridKey } from './keys';
import { ROW_HEIGHT, select, selectRows, startEdit } from './moves';
import { useRows } from './use-rows';

const HEAD_HEIGHT = 44;

function cellUnder({ target }: MouseEvent): Partial<CellAt> {
  const element = target instanceof Element ? target : undefined;
  const row = element?.closest<HTMLElement>('[data-row]')?.dataset.row;
  return { row: row === undefined ? undefined : Number(row), key: element?.closest<HTMLElement>('[data-key]')?.dataset.key };
}

function selectByMouse(event: MouseEvent, extend: boolean): void {
  const [tab, { row, key }] = [activeTab(), cellUnder(event)];
  if (!tab || row === undefined) return;
  const { top, bottom, keys } = selectionOf(tab);
  // A right click within the selection is about the selection.
  if (event.button === 2 && row >= top && row <= bottom && (key === undefined || keys.includes(key))) return;
  if (key === undefined) selectRows(tab, extend ? tab.cursor.row : row, row);
  else select(extend ? tab.cursor : { row, key }, { row, key });
}

function onKeyDown(event: KeyboardEvent): void {
  const tab = activeTab();
  if (tab && event.target === event.currentTarget && !getState().editing && onGridKey(tab, pressOf(event))) event.preventDefault();
}

const placedIn = (table: ColumnTable, gutter: number): Placed[] =>
  table.getFlatHeaders().flatMap(({ column }) => {
    const style = { width: column.getSize(), left: column.getIsPinned() ? gutter + column.getStart('start') : undefined };
    return column.columnDef.meta ? { column: column.columnDef.meta, style } : [];
  });

/** `children` stand in the bar beneath it while the active cell has no finding. */
export function Grid({ tab, children }: { tab: Tab; children: ReactNode }): ReactNode {
  const { summary, cursor, corner, columnChoices } = tab;
  const isEditing = useStore((state) => state.editing !== undefined);
  const menu = useStore((state) => state.menu);
  const scroller = useRef<HTMLDivElement>(null);
  const head = useRef<HTMLDivElement>(null);
  const dragging = useRef(false);
  const keys = visibleKeys(tab);
  const entrySigns = (summary.hasDetails ? 100 : 0) + (summary.pending.length > 0 ? 52 : 0);
  const gutter = (summary.answer ? 58 : 44) + entrySigns + String(summary.rowCount + summary.held.count).length * 8;

  const count = lineCount(tab);
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 8,
    paddingStart: HEAD_HEIGHT,
  });
  const inView =
    virtualizer.getVirtualItems().length > 0 && virtualizer.range
      ? defaultRangeExtractor({ ...virtualizer.range, overscan: 8, count })
      : [];
  const rows = useRows(summary, keys, inView[0] ?? 0, inView.at(-1) ?? 0, cursor.row);
  // Empty lines wait for the first rows, which keeps the first drawing short.
  const lines = rows.size > 0 ? inView : [];
  // The active row stays in the page, or scrolling would close its editor.
  const positions = lines.includes(cursor.row) || count === 0 ? lines : [...lines, cursor.row].sort((one, other) => one - other);

  const table = columnTable(summary.columns, columnChoices);
  const headers = table.getFlatHeaders();
  const placed = useMemo(() => placedIn(table, gutter), [table, gutter]);

  useEffect(() => {
    if (!getState().dialogs.length) scroller.current?.focus({ preventScroll: true });
    const stopDragging = (): void => void (dragging.current = false);
    addEventListener('mouseup', stopDragging);
    return () => removeEventListener('mouseup', stopDragging);
  }, []);

  const selection = selectionOf(tab);
  const [from, to] = [keys.indexOf(selection.keys[0] ?? ''), keys.indexOf(selection.keys.at(-1) ?? '')];
  // A whole row or column is selected without leaving the place.
  const spansRows = selection.top === 0 && selection.bottom === summary.viewCount - 1 && selection.bottom > 0;
  const followed = { row: spansRows ? cursor.row : corner.row, key: from === 0 && to === keys.length - 1 ? cursor.key : corner.key };
  const at = keys.indexOf(followed.key);
  const [start, size] = [gutter + (headers[at]?.getStart() ?? 0), headers[at]?.getSize() ?? 0];
  const frozen = gutter + table.getStartTotalSize();
  const mark = markIn(rows.get(cursor.row), cursor.key, cursor.key === keys[0]);
  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const top = followed.row * ROW_HEIGHT;
    element.scrollTop = Math.min(top, Math.max(element.scrollTop, top + ROW_HEIGHT + HEAD_HEIGHT - element.clientHeight));
    const [least, most] = [start + size - element.clientWidth, start - frozen];
    // Going back to the left shows the first columns again, where they fit: they say whose payment it is.
    if (start >= frozen)
      element.scrollLeft = element.scrollLeft > most && least <= 0 ? 0 : Math.min(most, Math.max(element.scrollLeft, least));
    // In a small window the page scrolls too.
    if (element.getBoundingClientRect().bottom > innerHeight + 1 && followed.row > 0)
      element.closest('main')?.scrollIntoView({ block: 'end' });
  }, [corner, followed.row, start, size, frozen, isEditing, mark?.message]);

  const activeColumn = placed.find(({ column }) => column.key === cursor.key)?.column;
  // The headings reach as far as the grid is scrolled, so that the columns stay put when the Problems panel gives up its room.
  const keepScrollRoom = (left: number): void => head.current?.style.setProperty('min-width', `calc(100% + ${Math.floor(left)}px)`);
  return (
    <>
      <div className="grid-frame">
        <div
          ref={scroller}
          role="grid"
          className="grid"
          style={{ '--gutter': `${gutter}px` } as Record<string, string>}
          tabIndex={0}
          aria-label={summary.name}
          aria-rowcount={count + 1}
          aria-multiselectable
          aria-readonly={summary.readOnly}
          aria-activedescendant={count > 0 && activeColumn ? ACTIVE_CELL : undefined}
          onKeyDown={onKeyDown}
          onScroll={({ currentTarget }) => keepScrollRoom(currentTarget.scrollLeft)}
        >
          <div ref={head} role="rowgroup" className="grid-head">
            <div role="row" aria-rowindex={1}>
              <div role="columnheader" className="gutter">
                <span className="unseen">{t('row')}</span>
              </div>
              {placed.map(({ column, style }) => (
                <Heading key={column.key} tab={tab} column={column} style={style} isPinned={style.left !== undefined} />
              ))}
            </div>
          </div>
          <div
            role="rowgroup"
            className="grid-body"
            style={{ height: count * ROW_HEIGHT, minWidth: gutter + table.getTotalSize() }}
            onMouseDown={(event) => {
              dragging.current = event.button === 0;
              selectByMouse(event, event.shiftKey);
            }}
            onMouseOver={(event) => dragging.current && event.buttons === 1 && selectByMouse(event, true)}
            onDoubleClick={(event) => cellUnder(event).key && startEdit(activeTab() ?? tab)}
            onContextMenu={(event) => {
              if (isEditing) return;
              event.preventDefault();
              setState({ menu: { x: event.clientX, y: event.clientY, of: 'cell' } });
            }}
          >
            {positions.map((position) => {
              const [isSelected, isActive] = [position >= selection.top && position <= selection.bottom, position === cursor.row];
              return (
                <GridLine
                  key={position}
                  position={position}
                  row={rows.get(position)}
                  isNew={position === summary.viewCount}
                  columns={placed}
                  from={isSelected ? from : -1}
                  to={isSelected ? to : -1}
                  activeKey={isActive ? cursor.key : undefined}
                  editor={isActive && isEditing && activeColumn && <Editor tab={tab} column={activeColumn} />}
                />
              );
            })}
          </div>
        </div>
        {count === 0 && <p className="grid-empty">{t(summary.rowCount + summary.held.count === 0 ? 'no-rows' : 'no-rows-in-view')}</p>}
        {menu && <GridMenu tab={tab} menu={menu} />}
      </div>
      <NoteBar mark={mark}>{children}</NoteBar>
    </>
  );
}
