// The built page in Chromium, timed by its own clock: from the user's event to the frame that shows its result.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium, type Page } from '@playwright/test';
import { findChromium } from '../scripts/browser';
import { peakOf } from './measure';

/** An element that must be there, and a pattern for its text. */
export type Sight = readonly [selector: string, pattern?: string];

declare global {
  /** Both are kept by the script that `inTab` puts into the page. */
  var lastInput: number;
  var longestTask: number;
}

const NOTE_EVENTS = `
  globalThis.lastInput = globalThis.longestTask = 0;
  for (const type of ['change', 'keydown', 'click']) addEventListener(type, ({ timeStamp }) => (lastInput = timeStamp), true);
  new PerformanceObserver((list) => {
    longestTask = Math.max(longestTask, ...list.getEntries().map(({ duration }) => duration));
  }).observe({ type: 'longtask' });`;

export const PATIENCE_MS = 300_000;

export const cellAt = (row: number, key: string): string => `[data-row="${row}"] [data-key="${key}"]`;

/** Runs `use` on the page in a browser of its own. */
export async function inTab<Figures>(
  use: (page: Page) => Promise<Figures>,
  address = pathToFileURL(resolve('dist/batchdesk.html')).href,
): Promise<Figures> {
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 860 }, locale: 'en-GB', serviceWorkers: 'block' });
    page.setDefaultTimeout(PATIENCE_MS);
    await page.addInitScript(NOTE_EVENTS);
    await page.goto(address);
    await page.locator('input[type=file]').waitFor({ state: 'attached' });
    // Nobody drops a file within a second, and the worker starts meanwhile.
    await page.waitForTimeout(1000);
    await page.evaluate(() => (globalThis.longestTask = 0));
    return await use(page);
  } finally {
    await browser.close();
  }
}

/** The time from the action's last event to each sight's first frame. */
export async function timesUntil(page: Page, action: () => Promise<unknown>, ...sights: readonly Sight[]): Promise<number[]> {
  const watch = await page.evaluateHandle(
    ([wanted, patience]) => ({
      times: Promise.all(
        wanted.map(async ([selector, pattern = '']) => {
          for (const until = performance.now() + patience; performance.now() < until;) {
            await new Promise(requestAnimationFrame);
            const element = document.querySelector(selector);
            if (element && new RegExp(pattern).test(element.textContent)) return performance.now() - lastInput;
          }
          throw new Error(`the page never showed ${selector} ${pattern}`);
        }),
      ),
    }),
    [sights, PATIENCE_MS] as const,
  );
  await action();
  return watch.evaluate(({ times }) => times);
}

export const timeUntil = async (page: Page, action: () => Promise<unknown>, ...sights: readonly Sight[]): Promise<number> =>
  Math.max(...(await timesUntil(page, action, ...sights)));

/** The most memory that the page's process, with its worker, holds during `work`. */
export async function peakMemory(page: Page, work: () => Promise<void>): Promise<number> {
  const session = await page.context().browser()?.newBrowserCDPSession();
  const { processInfo = [] } = (await session?.send('SystemInfo.getProcessInfo')) ?? {};
  const renderers = processInfo.filter(({ type }) => type === 'renderer');
  let peak = 0;
  const look = (): void => {
    for (const { id } of renderers) if (existsSync(`/proc/${id}`)) peak = Math.max(peak, peakOf(id));
  };
  // Chromium resets the kernel's high-water mark now and then.
  const timer = setInterval(look, 100);
  await work().finally(() => clearInterval(timer));
  look();
  return peak || NaN;
}
