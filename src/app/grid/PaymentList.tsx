import { useWindowVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useLayoutEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import { visibleColumns, type Tab } from '../state/store';
import { useWorkerQuery } from '../state/use-worker-query';
import { ListLine } from './ListLine';

const BLOCK = 20;
const USUAL_HEIGHT = 76;

function onKeyDown({ key, target }: KeyboardEvent): void {
  const line = target instanceof Element ? target.closest('[role=row]') : null;
  const next = { ArrowDown: line?.nextElementSibling, ArrowUp: line?.previousElementSibling }[key];
  next?.querySelector<HTMLElement>('.payee button')?.focus();
}

/** The grid of a small screen: a few lines for each payment, which scroll with the page. */
export function PaymentList({ tab }: { tab: Tab }): ReactNode {
  const { summary, cursor } = tab;
  const { id, version, viewCount } = summary;
  const list = useRef<HTMLDivElement>(null);
  const [scrollMargin, setScrollMargin] = useState(0);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(() => setScrollMargin(Math.round((list.current?.getBoundingClientRect().top ?? 0) + scrollY)));
    observer.observe(document.body);
    return () => observer.disconnect();
  }, []);
  const virtualizer = useWindowVirtualizer({ count: viewCount, estimateSize: () => USUAL_HEIGHT, overscan: 6, scrollMargin });
  const lines = virtualizer.getVirtualItems();

  const columns = visibleColumns(tab);
  const keys = columns.map(({ key }) => key);
  const top = Math.max(0, (Math.floor((lines[0]?.index ?? 0) / BLOCK) - 1) * BLOCK);
  const bottom = (Math.floor((lines.at(-1)?.index ?? 0) / BLOCK) + 2) * BLOCK - 1;
  const { result } = useWorkerQuery(
    async (desk) => ({ top, rows: await desk.listRows(id, { top, bottom }, keys) }),
    [id, version, top, bottom, keys],
  );

  // A file opens on its verdict. After that the list follows the cursor, as when a problem or a match is sought.
  const followed = useRef(cursor.row === 0 ? cursor : undefined);
  const isReady = result !== undefined && scrollMargin > 0;
  useEffect(() => {
    if (!isReady || followed.current === cursor) return;
    followed.current = cursor;
    const line = list.current?.querySelector(`[data-row="${cursor.row}"]`)?.getBoundingClientRect();
    if (!line || line.top < 0 || line.bottom > innerHeight) virtualizer.scrollToIndex(cursor.row, { align: 'center' });
  }, [cursor, isReady, virtualizer]);

  return (
    <>
      <div
        ref={list}
        role="grid"
        className="payment-list"
        style={{ height: virtualizer.getTotalSize() }}
        aria-label={summary.name}
        aria-rowcount={viewCount}
        aria-readonly={summary.readOnly}
        onKeyDown={onKeyDown}
      >
        {lines.map(({ index, start }) => {
          const row = result?.rows[index - result.top];
          return (
            row && (
              <ListLine
                key={index}
                ref={virtualizer.measureElement}
                row={row}
                position={index}
                top={start - scrollMargin}
                columns={columns}
                isActive={index === cursor.row}
              />
            )
          );
        })}
      </div>
      {viewCount === 0 && (
        <p className="pane padded quiet">{t(summary.rowCount + summary.held.count === 0 ? 'no-rows' : 'no-rows-in-view')}</p>
      )}
    </>
  );
}
