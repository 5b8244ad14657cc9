import '../zod-without-eval';
import { expose } from 'comlink';
import { desk } from './desk';
import { sentenceFor } from './failure';

/** A failure crosses to the page as the sentence that the user is to read. */
const inWords =
  (call: (...args: never[]) => unknown) =>
  async (...args: never[]): Promise<unknown> => {
    try {
      return await call(...args);
    } catch (cause) {
      throw new Error(sentenceFor(cause), { cause });
    }
  };

expose({
  ...Object.fromEntries(Object.entries(desk).map(([name, call]) => [name, inWords(call)])),
  // The lock is freed when the worker dies, which nothing else would tell the page.
  holdLock: (name: string) =>
    new Promise((held) => navigator.locks.request(name, () => new Promise(() => held(true))).catch(() => held(false))).catch(() => false),
});
