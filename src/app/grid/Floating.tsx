import { useLayoutEffect, useRef, type HTMLAttributes, type ReactNode } from 'react';
import { createPortal } from 'react-dom';

const GAP = 4;

function placeBesideActiveCell(panel: HTMLElement): void {
  const cell = document.querySelector('.cell.active')?.getBoundingClientRect();
  const grid = document.querySelector('[role=grid]')?.getBoundingClientRect();
  const inSight = cell && grid && cell.top > grid.top + 30 && cell.top < grid.bottom && cell.right > grid.left && cell.left < grid.right;
  panel.style.visibility = inSight ? '' : 'hidden';
  if (!inSight) return;
  const fitsBelow = cell.bottom + GAP + panel.offsetHeight < innerHeight;
  panel.style.top = `${fitsBelow ? cell.bottom + GAP : Math.max(GAP, cell.top - GAP - panel.offsetHeight)}px`;
  panel.style.left = `${Math.max(GAP, Math.min(cell.left, innerWidth - panel.offsetWidth - GAP))}px`;
}

/** A panel that stays beside the active cell, and never takes the focus from it. */
export function Floating(props: HTMLAttributes<HTMLDivElement>): ReactNode {
  const panel = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const place = (): void => void (panel.current && placeBesideActiveCell(panel.current));
    place();
    addEventListener('scroll', place, true);
    addEventListener('resize', place);
    return () => {
      removeEventListener('scroll', place, true);
      removeEventListener('resize', place);
    };
  });
  return createPortal(
    <div
      {...props}
      ref={panel}
      className={`floating ${props.className ?? ''}`}
      onMouseDown={(event) => {
        event.preventDefault();
        event.stopPropagation();
      }}
      onDoubleClick={(event) => event.stopPropagation()}
    />,
    document.querySelector('main') ?? document.body,
  );
}
