import { useLayoutEffect, useState } from 'react';
import type { Summary } from '../../protocol';
import type { Tab } from '../state/store';

export interface Panel {
  isOpen: boolean;
  open(): void;
}

/** The most that `.problems` takes of the window's width. */
const WIDEST = 340;

const hasEntries = ({ problems, answer, layout }: Summary): boolean =>
  problems.length > 0 || answer !== undefined || layout.kind === 'status';

function wouldHideTyping(): boolean {
  const cell = document.querySelector('.grid:focus-within .cell.active');
  return cell !== null && cell.getBoundingClientRect().right > innerWidth - WIDEST;
}

/** The Problems panel is there while it has something to list. For a first problem, it waits until a typist has left its room. */
export function usePanel({ summary, cursor, pane }: Tab): Panel {
  const [isOpen, setOpen] = useState(hasEntries(summary));
  // A large batch has no findings while it is checked again.
  const isWanted = hasEntries(summary) || (isOpen && summary.checked < 1);
  const mayWait = isWanted && !summary.answer;
  useLayoutEffect(() => {
    if (isWanted !== isOpen && !(mayWait && wouldHideTyping())) setOpen(isWanted);
  }, [isWanted, isOpen, mayWait, cursor, pane]);
  return { isOpen: isOpen && isWanted, open: () => setOpen(true) };
}
