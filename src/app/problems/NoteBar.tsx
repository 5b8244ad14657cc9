import { useEffect, useRef, type ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import type { Mark } from '../../protocol';
import { FindingNote } from './FindingNote';

export const NOTE_BAR = 'note-bar';
export const FINDING_NOTE = 'finding-note';

/** The active cell's finding, or else what there is to say of the file. It has a place of its own, and so covers no row. */
export function NoteBar({ mark, children }: { mark?: Mark; children: ReactNode }): ReactNode {
  const bar = useRef<HTMLElement>(null);
  // It keeps the room that a long note took: giving that back would move the rows of a grid that is scrolled to its end.
  useEffect(() => {
    const element = bar.current;
    if (!element) return undefined;
    const observer = new ResizeObserver(() => element.style.setProperty('min-height', `${element.getBoundingClientRect().height}px`));
    const fitAgain = (): void => void element.style.removeProperty('min-height');
    observer.observe(element);
    addEventListener('resize', fitAgain);
    return () => {
      observer.disconnect();
      removeEventListener('resize', fitAgain);
    };
  }, []);
  return (
    <section
      ref={bar}
      id={NOTE_BAR}
      className={`note-bar ${mark ? `of-${mark.severity}` : ''}`}
      aria-label={t('notes')}
      tabIndex={0}
      // Its buttons leave the keyboard with the grid.
      onMouseDown={(event) => mark && event.target instanceof Element && event.target.closest('button') && event.preventDefault()}
    >
      {mark ? (
        <div id={FINDING_NOTE} className="note">
          <FindingNote mark={mark} keys="F4" />
        </div>
      ) : (
        children
      )}
    </section>
  );
}
