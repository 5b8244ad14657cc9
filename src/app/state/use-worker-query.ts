import { useEffect, useEffectEvent, useState } from 'react';
import { ask, type RemoteDesk } from './worker';

export interface Answer<Result> {
  /** The latest answer, which stays while a newer one is awaited. */
  result?: Result;
  refusal?: string;
  isCurrent: boolean;
}

/** Asks the worker again whenever `question` changes. It must hold everything that the answer depends on. */
export function useWorkerQuery<Result>(call: (desk: RemoteDesk) => Promise<Result>, question: unknown, delay = 0): Answer<Result> {
  const key = JSON.stringify(question);
  const [answer, setAnswer] = useState<{ key?: string; result?: Result; refusal?: string }>({});
  const askNow = useEffectEvent((refused: (reason: string) => void) => ask(call, refused));

  useEffect(() => {
    let wanted = true;
    const run = async (): Promise<void> => {
      let refusal: string | undefined;
      const result = await askNow((reason) => (refusal = reason));
      if (wanted) setAnswer({ key, result, refusal });
    };
    const timer = delay > 0 ? setTimeout(run, delay) : void run();
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [key, delay]);

  return { ...answer, isCurrent: answer.key === key };
}
