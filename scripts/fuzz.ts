// Mutates each layout's example and opens the result: npm run fuzz -- [seconds] [first seed] [part of a layout's id]
// A file that crashes, hangs or is not written back as it was is kept under test-results/fuzz.
import { fork } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { z } from 'zod';
import { BUILT_IN } from '../src/formats';
import { openExample } from '../src/testing/documents';
import { diceFrom, mutated, tryFiles } from '../src/testing/fuzz';

const HANG_SECONDS = 30;
const PROGRESS = z.object({ id: z.string(), seed: z.number(), failure: z.string().optional() });

const [seconds = '60', firstSeed = String(Date.now() % 1e9), only = ''] = process.argv.slice(2);
const layouts = BUILT_IN.layouts.filter(({ id }) => id.includes(only));
const examples = new Map(await Promise.all(layouts.map(async (layout) => [layout.id, (await openExample(layout)).files ?? []] as const)));
const filesFor = (id: string, seed: number): ReturnType<typeof mutated> => mutated(examples.get(id) ?? [], diceFrom(seed));
const tell = (progress: z.infer<typeof PROGRESS>): Promise<unknown> => new Promise((sent) => process.send?.(progress, sent));

async function fuzz(): Promise<void> {
  const end = Date.now() + 1000 * Number(seconds);
  for (let seed = Number(firstSeed); Date.now() < end;) {
    for (const layout of layouts) {
      const progress = { id: layout.id, seed: seed++ };
      await tell(progress);
      await tryFiles(filesFor(layout.id, progress.seed), layout).catch((cause: unknown) =>
        tell({ ...progress, failure: cause instanceof Error ? (cause.stack ?? '').split('\n', 3).join('\n') : String(cause) }),
      );
    }
  }
}

/** The work is done in a process of its own, since a loop that never ends cannot be stopped from within. */
function watch(): void {
  const worker = fork(fileURLToPath(import.meta.url), [seconds, firstSeed, only]);
  let [tried, failed] = [0, 0];
  let current: z.infer<typeof PROGRESS> | undefined;
  const keep = ({ id, seed, failure }: z.infer<typeof PROGRESS>): void => {
    const folder = join('test-results', 'fuzz', `${id}-${seed}`);
    mkdirSync(folder, { recursive: true });
    for (const { name, bytes } of filesFor(id, seed)) writeFileSync(join(folder, name), bytes);
    console.log(`${folder}: ${failure}`);
    failed++;
  };
  const patience = setTimeout(() => (current ? worker.kill('SIGKILL') : patience.refresh()), HANG_SECONDS * 1000);
  worker.on('message', (message) => {
    current = PROGRESS.parse(message);
    patience.refresh();
    if (current.failure) keep(current);
    else tried++;
  });
  worker.on('exit', (code) => {
    clearTimeout(patience);
    if (code !== 0 && current) keep({ ...current, failure: `it ran out of memory, or hung for ${HANG_SECONDS} seconds` });
    console.log(`${tried} files from seed ${firstSeed}, ${failed} failed`);
    process.exitCode = failed === 0 && code === 0 ? 0 : 1;
  });
}

if (process.send) await fuzz();
else watch();
