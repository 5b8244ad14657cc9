import { useEffect } from 'react';
import { useStore, type Tab } from '../state/store';
import { showSummary } from '../state/tabs';
import { ask } from '../state/worker';
import { preferences } from '../storage/preferences';

const PAUSE_MS = 300;

/** Looks for duplicates whenever the user pauses, since that takes every row of every open batch. */
export function useScreening({ summary, steps }: Tab): void {
  const { id, checked, layout } = summary;
  const [openCount, screening] = [useStore((state) => state.tabs.length), useStore((state) => state.screening)];
  useEffect(() => {
    const screen = async (): Promise<void> => {
      const { duplicateKey, replacements } = preferences();
      const changed = await ask(
        (desk) => desk.screen(id, duplicateKey, replacements[layout.id]),
        () => undefined,
      );
      if (changed) showSummary(changed);
    };
    const timer = checked === 1 ? setTimeout(screen, steps.length > 0 ? PAUSE_MS : 0) : undefined;
    return () => clearTimeout(timer);
  }, [id, layout.id, checked, steps, openCount, screening]);
}
