import { useEffect } from 'react';
import { showSummary } from '../actions/tabs';
import { useStore, type Tab } from '../state/store';
import { ask } from '../state/worker';
import { catchUpOnHistory } from '../storage/history';
import { screeningRulesFor } from '../storage/preferences';

const PAUSE_MS = 300;

/** The batch may have been closed meanwhile. */
const ignore = (): void => undefined;

/** Looks for duplicates whenever the user pauses, since that takes every row of every open batch. */
export function useScreening({ summary, steps }: Tab): void {
  const { id, checked, layout } = summary;
  const [openCount, screening] = [useStore((state) => state.tabs.length), useStore((state) => state.screening)];
  useEffect(() => {
    let isWanted = true;
    const screen = async (): Promise<void> => {
      await ask(catchUpOnHistory, ignore);
      await ask((desk) => desk.startScreening(id, screeningRulesFor(layout.id)), ignore);
      for (let isDone = false; isWanted && !isDone;) {
        const slice = await ask((desk) => desk.screenSome(id), ignore);
        if (slice?.summary) showSummary(slice.summary);
        isDone = slice?.isDone ?? true;
      }
    };
    const timer = checked === 1 ? setTimeout(screen, steps.length > 0 ? PAUSE_MS : 0) : undefined;
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [id, layout.id, checked, steps, openCount, screening]);
}
