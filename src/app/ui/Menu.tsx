import { ChevronDown } from 'lucide-react';
import { useEffect, useLayoutEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { createPortal } from 'react-dom';

interface MenuProps {
  label: string;
  at: { x: number; y: number };
  onClose(): void;
  children: ReactNode;
}

const MARGIN = 8;

/** A floating panel of buttons and inputs, which the arrow keys walk through. */
export function Menu({ label, at, onClose, children }: MenuProps): ReactNode {
  const panel = useRef<HTMLDivElement>(null);
  const controls = (): HTMLElement[] => [...(panel.current?.querySelectorAll<HTMLElement>('button:enabled, input') ?? [])];

  useLayoutEffect(() => {
    const [element, opener] = [panel.current, document.activeElement];
    if (!element) return undefined;
    element.style.left = `${Math.max(MARGIN, Math.min(at.x, innerWidth - element.offsetWidth - MARGIN))}px`;
    element.style.top = `${Math.max(MARGIN, Math.min(at.y, innerHeight - element.offsetHeight - MARGIN))}px`;
    controls()[0]?.focus();
    return () => {
      if (opener instanceof HTMLElement && element.contains(document.activeElement)) opener.focus({ preventScroll: true });
    };
  }, [at.x, at.y]);

  useEffect(() => {
    const closeIfOutside = ({ target }: PointerEvent): void => {
      if (target instanceof Element && !panel.current?.contains(target) && !target.closest('[aria-expanded=true][aria-haspopup]'))
        onClose();
    };
    addEventListener('pointerdown', closeIfOutside);
    return () => removeEventListener('pointerdown', closeIfOutside);
  }, [onClose]);

  const onKeyDown = (event: KeyboardEvent): void => {
    event.stopPropagation();
    const step = { ArrowDown: 1, ArrowUp: -1, Tab: event.shiftKey ? -1 : 1 }[event.key];
    if (step)
      controls()
        .at((controls().indexOf(event.target as HTMLElement) + step) % controls().length)
        ?.focus();
    if (step || event.key === 'Escape') event.preventDefault();
    if (event.key === 'Escape') onClose();
  };

  return createPortal(
    <div
      ref={panel}
      className="menu"
      role="group"
      aria-label={label}
      onKeyDown={onKeyDown}
      onClick={({ target }) => target instanceof Element && target.closest('.menu-item') && onClose()}
    >
      {children}
    </div>,
    document.body,
  );
}

export function MenuItem({ label, keys, run, disabled }: { label: string; keys?: string; run(): void; disabled?: boolean }): ReactNode {
  return (
    <button className="menu-item" disabled={disabled} onClick={run}>
      {label}
      {keys && <kbd aria-hidden>{keys}</kbd>}
    </button>
  );
}

export function MenuButton({ label, className, children }: { label: string; className?: string; children: ReactNode }): ReactNode {
  const [at, setAt] = useState<MenuProps['at']>();
  return (
    <>
      <button
        className={className}
        aria-haspopup
        aria-expanded={at !== undefined}
        onClick={({ currentTarget }) => {
          const { left, bottom } = currentTarget.getBoundingClientRect();
          setAt(at ? undefined : { x: left, y: bottom + 4 });
        }}
      >
        {label}
        <ChevronDown size={14} aria-hidden />
      </button>
      {at && (
        <Menu label={label} at={at} onClose={() => setAt(undefined)}>
          {children}
        </Menu>
      )}
    </>
  );
}
