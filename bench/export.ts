// The export dialog's list of formats, which must not wait for the work on the file.
import type { Page } from '@playwright/test';
import { czechFile } from './inputs';
import { medians, ms, whole, type Benchmark, type Result } from './measure';
import { click, drop, FIRST_ROW, VERDICT } from './page';
import { inTab, timesUntil, timeUntil, type Sight } from './tab';

const LIST: Sight = ['.picker-list', 'pain\\.001'];
const RANKED: Sight = ['.picker-list', 'Likely to fit'];
const READY: Sight = ['.dialog-actions .primary:enabled'];

async function timesToExport(page: Page, file: string, after: Sight): Promise<Record<'list' | 'ranked' | 'ready', number>> {
  await timeUntil(page, drop(page, file), after);
  const [list = NaN, ranked = NaN, ready = NaN] = await timesUntil(page, click(page, 'Export…'), LIST, RANKED, READY);
  return { list, ranked, ready };
}

export const pageExport: Benchmark = async (bench) => {
  const results: Result[] = [];
  for (const [rows, after] of [
    [100, VERDICT],
    [100_000, VERDICT],
    [100_000, FIRST_ROW],
    [1_000_000, FIRST_ROW],
  ] as const) {
    const { list, ranked, ready } = await medians(bench, () => inTab((page) => timesToExport(page, czechFile(bench, rows), after)));
    results.push({
      work: `Page, ${whole(rows)} rows${after === VERDICT ? '' : ' that are still being checked'}: Export… to its list of formats`,
      measured: `${ms(list)}; ready to save after ${ms(ready)}, sorted by fit after ${ms(ranked)}`,
      target: '300 ms',
      holds: list <= 300,
    });
  }
  return results;
};
