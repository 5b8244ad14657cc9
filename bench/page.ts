import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { preview } from 'vite';
import { czechFile, sepaFile, type State } from './inputs';
import { against, median, medians, megabytes, ms, times, whole, type Bench, type Benchmark, type Result } from './measure';
import { cellAt, inTab, peakMemory, timesUntil, timeUntil, type Sight } from './tab';

export const FIRST_ROW: Sight = [cellAt(0, 'amount'), '101.50'];
export const VERDICT: Sight = ['.verdict strong'];
export const EDITS = 5;
/** Between two edits of a quick typist. */
export const PAUSE_MS = 400;

export const drop = (page: Page, file: string) => (): Promise<void> => page.locator('input[type=file]').setInputFiles(file);
export const press = (page: Page, key: string) => (): Promise<void> => page.keyboard.press(key);
export const click = (page: Page, name: string | RegExp) => (): Promise<void> => page.getByRole('button', { name }).click();

/** Makes an amount negative, which marks its cell and changes the total. */
async function timeToEdit(page: Page, row: number): Promise<number> {
  await page.locator(cellAt(row, 'amount')).click();
  await page.keyboard.type('-5');
  const total = /[\d,.]+(?=\s(CZK|EUR))/.exec((await page.locator('.summary-bar').textContent()) ?? '')?.[0];
  return timeUntil(page, press(page, 'Enter'), [`${cellAt(row, 'amount')}[aria-invalid=true]`], ['.summary-bar', `^(?!.*${total})`]);
}

export async function timesToEdit(page: Page): Promise<{ edit: number; slowestEdit: number }> {
  const edits: number[] = [];
  for (let row = 1; row <= EDITS; row++) {
    await page.waitForTimeout(row === 1 ? 2 * PAUSE_MS : PAUSE_MS);
    edits.push(await timeToEdit(page, row));
  }
  return { edit: median(edits), slowestEdit: Math.max(...edits) };
}

/** Waits for what the last step set off. */
async function longestTaskIn(page: Page): Promise<number> {
  await page.waitForTimeout(2 * PAUSE_MS);
  return page.evaluate(() => globalThis.longestTask);
}

/** The browser reports no task that is shorter. */
const taskTime = (time: number): string => (time ? ms(time) : 'under 50 ms');

/** Turns the wheel quickly, then drags to the end and back. */
async function timeToScroll(page: Page, rows: number): Promise<number> {
  const start = performance.now();
  await page.getByRole('grid').hover();
  for (let turn = 0; turn < 30; turn++) await page.mouse.wheel(0, 600);
  for (const row of [rows - 1, 0]) {
    const drag = (): Promise<number> => page.getByRole('grid').evaluate((grid, end) => (grid.scrollTop = end ? grid.scrollHeight : 0), row);
    await timeUntil(page, drag, [cellAt(row, 'amount'), '\\d']);
  }
  return performance.now() - start;
}

type Session = Record<'firstRows' | 'open' | 'edit' | 'slowestEdit' | 'scroll' | 'sort' | 'filter' | 'fix' | 'longestTask', number>;

async function workOn(page: Page, file: string, fixes: boolean): Promise<Session> {
  const [firstRows = NaN, open = NaN] = await timesUntil(page, drop(page, file), FIRST_ROW, VERDICT);
  const edits = await timesToEdit(page);
  const scroll = await timeToScroll(page, 100_000);

  await page.getByRole('columnheader', { name: /^Amount/ }).click({ button: 'right' });
  const sort = await timeUntil(page, click(page, 'Sort descending'), [cellAt(0, 'amount'), '100,100.00']);
  await page.locator(cellAt(0, 'creditorName')).click();
  await page.keyboard.press('Shift+F10');
  await page.getByLabel('Filter this column').fill(' 7');
  const filter = await timeUntil(page, press(page, 'Enter'), [cellAt(0, 'creditorName'), '79999']);

  const fix = fixes
    ? (await timeUntil(page, press(page, 'F9'), ['dialog table'])) +
      (await timeUntil(page, click(page, /^Apply/), ['.verdict strong', `\\b${EDITS} errors`]))
    : 0;
  return { firstRows, open, ...edits, scroll, sort, filter, fix, longestTask: await longestTaskIn(page) };
}

export const pageSmall: Benchmark = async (bench) => {
  const file = czechFile(bench, 5000, 'faulty');
  const { time } = await medians(bench, () =>
    inTab(async (page) => ({ time: await timeUntil(page, drop(page, file), ['[role=gridcell][aria-invalid=true]'], VERDICT) })),
  );
  return [{ work: 'Page, 5,000 faulty rows: drop to marked grid', measured: ms(time), target: '500 ms', holds: time <= 500 }];
};

async function largeResults(bench: Bench, title: string, fileOf: typeof czechFile): Promise<Result[]> {
  const sessionWith = (state: State): Promise<Session> =>
    medians(bench, () => inTab((page) => workOn(page, fileOf(bench, 100_000, state), state === 'faulty')));
  const [clean, faulty] = [await sessionWith('clean'), await sessionWith('faulty')];
  const longest = Math.max(clean.longestTask, faulty.longestTask);
  const steps = ['open', 'edit', 'scroll', 'sort', 'filter'] as const;
  return [
    {
      work: `Page, ${title}: edit to updated marks and totals`,
      measured: `${ms(clean.edit)}; the slowest of ${EDITS}, ${ms(clean.slowestEdit)}`,
      target: '50 ms',
      holds: clean.edit <= 50,
    },
    {
      work: `Page, ${title}: open, scroll, sort, filter, fix all`,
      measured: [
        `longest task ${taskTime(longest)}`,
        `rows after ${ms(clean.firstRows)}, verdict after ${ms(clean.open)}`,
        `sort ${ms(clean.sort)}, filter ${ms(clean.filter)}, 100,000 fixes previewed and applied ${ms(faulty.fix)}`,
      ].join('; '),
      target: 'no main-thread task over 100 ms; rows before the verdict',
      holds: longest <= 100 && clean.firstRows < clean.open,
    },
    {
      work: 'The same with an error in every row',
      measured: steps
        .map((step) => `${step} ${step === 'open' ? against(faulty.open, clean.open) : times(faulty[step], clean[step])}`)
        .join(', '),
      target: '2 × the clean file',
      holds: steps.every((step) => faulty[step] <= 2 * clean[step]),
    },
  ];
}

export const pageLarge: Benchmark = (bench) => largeResults(bench, '100,000 rows', czechFile);

/** An edit here also changes the control sums of the group and the file. */
export const pageXml: Benchmark = async (bench) => {
  const small = await medians(bench, () =>
    inTab(async (page) => ({ open: await timeUntil(page, drop(page, sepaFile(bench, 5000)), FIRST_ROW, VERDICT) })),
  );
  return [
    { work: 'Page, pain.001 of 5,000 payments: drop to verdict', measured: ms(small.open), target: '500 ms', holds: small.open <= 500 },
    ...(await largeResults(bench, 'pain.001 of 100,000 payments', sepaFile)),
  ];
};

export const pageMillion: Benchmark = async (bench) => {
  const file = czechFile(bench, 1_000_000);
  const { open, save, peak } = await medians(bench, () =>
    inTab(async (page) => {
      const spent = { open: 0, save: 0 };
      const most = await peakMemory(page, async () => {
        spent.open = await timeUntil(page, drop(page, file), FIRST_ROW, VERDICT);
        await page.locator(cellAt(0, 'amount')).click();
        await page.keyboard.type('202.75');
        await timeUntil(page, press(page, 'Enter'), [`${cellAt(0, 'amount')} > span`, '202.75']);
        const start = performance.now();
        await click(page, 'Export…')();
        const [download] = await Promise.all([page.waitForEvent('download'), click(page, 'Save file')()]);
        if (statSync(await download.path()).size !== statSync(file).size) throw new Error('the saved file has another size');
        spent.save = performance.now() - start;
        // The worker answers this only after it has listed the payments for the history.
        await timeUntil(page, press(page, 'Control+z'), FIRST_ROW);
      });
      return { ...spent, peak: most };
    }),
  );
  return [
    {
      work: `Page, 1,000,000 delimited rows (${megabytes(statSync(file).size)}): open, edit, save`,
      measured: `${megabytes(peak)}; open ${ms(open)}, save ${ms(save)}`,
      target: 'under 2 GB',
      holds: peak < 2e9,
    },
  ];
};

export const firstLoad: Benchmark = async (bench) => {
  const server = await preview({ logLevel: 'warn', preview: { host: '127.0.0.1', port: 0 } });
  try {
    const { own, worker } = await inTab(async (page) => {
      const requested: string[] = [];
      page.context().on('request', (request) => requested.push(request.url()));
      await page.reload();
      await page.locator('input[type=file]').setInputFiles(czechFile(bench, 10));
      await page.locator(VERDICT[0]).waitFor();
      const linked = await page.evaluate(() =>
        Array.from(document.querySelectorAll<HTMLScriptElement & HTMLLinkElement>('script, link'), ({ src, href }) => src || href),
      );
      return { own: requested.filter((url) => linked.includes(url)), worker: requested.filter((url) => !linked.includes(url)) };
    }, server.resolvedUrls?.local[0]);
    const kilobytes = (urls: readonly string[]): number =>
      urls
        .filter((url) => url.endsWith('.js'))
        .reduce((sum, url) => sum + gzipSync(readFileSync(join('dist/site', new URL(url).pathname))).length / 1000, 0);
    const isOnDemand = ![...own, ...worker].some((url) => /xlsx/.test(url));
    return [
      {
        work: 'Hosted page, first load',
        measured: `${whole(kilobytes(own))} kB, and the worker’s ${whole(kilobytes(worker))} kB in the background; spreadsheet library ${isOnDemand ? 'not loaded' : 'loaded'}`,
        target: '250 kB of gzipped script before the drop zone works; spreadsheet library on demand',
        holds: kilobytes(own) <= 250 && isOnDemand,
      },
    ];
  } finally {
    await server.close();
  }
};
