import { ArrowDown, ArrowUp, ChevronDown, Funnel, Pin } from 'lucide-react';
import { useRef, type CSSProperties, type MouseEvent, type ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import type { Column } from '../../protocol';
import { filteredKeys } from '../../protocol/filters';
import { chooseColumns, setState, type Tab } from '../state/store';
import { select, selectColumn } from './moves';

interface HeadingProps {
  tab: Tab;
  column: Column;
  style: CSSProperties;
  isPinned: boolean;
}

function Resizer({ width, resize }: { width: number; resize(width: number): void }): ReactNode {
  const columnStart = useRef(0);
  return (
    <span
      className="resizer"
      onPointerDown={({ currentTarget, pointerId, clientX }) => {
        currentTarget.setPointerCapture(pointerId);
        columnStart.current = clientX - width;
      }}
      onPointerMove={({ currentTarget, pointerId, clientX }) =>
        currentTarget.hasPointerCapture(pointerId) && resize(clientX - columnStart.current)
      }
    />
  );
}

export function Heading({ tab, column, style, isPinned }: HeadingProps): ReactNode {
  const { key, label, name, kind, required } = column;
  const { sort } = tab.summary.view;
  const openMenu = (event: MouseEvent): void => {
    event.preventDefault();
    const { left, bottom } = (event.currentTarget.closest('[role=columnheader]') ?? event.currentTarget).getBoundingClientRect();
    select({ row: tab.cursor.row, key });
    setState({ menu: { x: left, y: bottom, of: 'column' } });
  };
  return (
    <div
      role="columnheader"
      className={`heading kind-${kind} ${isPinned ? 'pinned' : ''}`}
      style={style}
      aria-sort={sort?.key === key ? (sort.descending ? 'descending' : 'ascending') : undefined}
      onContextMenu={openMenu}
    >
      <div
        className="heading-text"
        title={`${label}\n${name}`}
        onClick={(event) => selectColumn(tab, event.shiftKey ? tab.cursor.key : key, key)}
      >
        <strong>
          {isPinned && <Pin size={11} aria-hidden />}
          {filteredKeys(tab.summary.view).includes(key) && <Funnel size={11} aria-hidden />}
          {sort?.key === key && (sort.descending ? <ArrowDown size={12} aria-hidden /> : <ArrowUp size={12} aria-hidden />)}
          {label}
          {required && !tab.summary.readOnly && ' *'}
        </strong>
        <small>{name === label ? '' : name}</small>
      </div>
      <button
        tabIndex={-1}
        aria-label={t('column-options', { column: label })}
        onMouseDown={(event) => event.preventDefault()}
        onClick={openMenu}
      >
        <ChevronDown size={14} aria-hidden />
      </button>
      <Resizer
        width={Number(style.width)}
        resize={(width) => chooseColumns(tab.summary.id, 'columnSizing', (widths) => ({ ...widths, [key]: width }))}
      />
    </div>
  );
}
