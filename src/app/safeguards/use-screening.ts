import { useEffect } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { showSummary } from '../actions/tabs';
import { getState, tabWithId, updateTab, useStore, type State } from '../state/store';
import { ask } from '../state/worker';
import { catchUpOnHistory } from '../storage/history';
import { screeningRulesFor } from '../storage/preferences';

const PAUSE_MS = 300;

/** The batch may have been closed meanwhile. */
const ignore = (): void => undefined;

/** Changes with all that a batch is held against. */
const questionIn = ({ tabs, screening }: State): unknown[] => [
  screening,
  ...tabs.flatMap(({ summary, steps }) => [summary.id, summary.checked === 1, steps]),
];

async function screenTab(id: string, isWanted: () => boolean): Promise<void> {
  const { layout, checked } = tabWithId(id)?.summary ?? {};
  if (!layout || checked !== 1 || !isWanted()) return;
  await ask((desk) => desk.startScreening(id, screeningRulesFor(layout.id)), ignore);
  while (isWanted()) {
    const slice = await ask((desk) => desk.screenSome(id), ignore);
    if (slice?.summary) showSummary(slice.summary);
    if (slice?.isDone && !tabWithId(id)?.isScreened) updateTab(id, { isScreened: true });
    if (!slice || slice.isDone) return;
  }
}

/** Looks for duplicates whenever the user pauses, since that takes every row of every open batch. The batch in sight comes first. */
export function useScreening(): void {
  const question = useStore(useShallow(questionIn));
  useEffect(() => {
    let isWanted = true;
    const screen = async (): Promise<void> => {
      await ask(catchUpOnHistory, ignore);
      const waiting = new Set(getState().tabs.map(({ summary }) => summary.id));
      for (const id of waiting) {
        const { activeId = id } = getState();
        for (const next of [activeId, id]) if (waiting.delete(next)) await screenTab(next, () => isWanted);
      }
    };
    const { tabs, activeId } = getState();
    const timer = tabs.length > 0 ? setTimeout(screen, tabWithId(activeId)?.steps.length ? PAUSE_MS : 0) : undefined;
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [question]);
}
