import { expose } from 'comlink';
import { detect } from '../engine/open/detect';
import { encode } from '../syntax/encoding/code-pages';
import { catalogue } from './catalogue';
import { desk } from './desk';
import { sentenceFor } from './failure';
import '../protocol/zod-without-eval';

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

// The first detection compiles every layout's patterns, which is better done while the user is still looking for their file.
void detect(catalogue, { name: 'list.csv', bytes: encode('Příjemce;Částka;Číslo účtu\nKříž;1,00;19-2000145399/0800\n', 'windows-1250') });
