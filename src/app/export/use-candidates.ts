import { useEffect, useState } from 'react';
import type { LayoutCard } from '../../protocol';
import { useStore } from '../state/store';
import { ask } from '../state/worker';

/** The formats that a file may be exported to. They are asked for before the dialog opens, when the worker may be busy for seconds. */
export function useCandidates(id: string | undefined): readonly LayoutCard[] {
  const language = useStore((state) => state.language);
  const [answer, setAnswer] = useState<{ id: string; layouts?: readonly LayoutCard[] }>();
  useEffect(() => {
    if (id === undefined) return;
    // The file may have been closed meanwhile.
    const ignore = (): void => undefined;
    void ask((desk) => desk.candidates(id), ignore).then((layouts) => setAnswer({ id, layouts }));
  }, [id, language]);
  return (answer?.id === id && answer?.layouts) || [];
}
