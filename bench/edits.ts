// The edits other than an amount's, and an amount's while the search for duplicates has most to do.
import type { Page } from '@playwright/test';
import { czechFile, sepaFile } from './inputs';
import { against, median, medians, ms, type Benchmark, type Result } from './measure';
import { click, drop, EDITS, FIRST_ROW, PAUSE_MS, press, timesToEdit, VERDICT } from './page';
import { cellAt, inTab, timeUntil } from './tab';

/** A key on a cell, after whatever is typed into it. */
interface Gesture {
  column: string;
  typed?: (row: number) => string;
  key: string;
}

/** Each gesture changes the verdict or the totals, in the frame that has its marks. */
async function timeOf(page: Page, row: number, { column, typed, key }: Gesture): Promise<number> {
  await page.waitForTimeout(PAUSE_MS);
  await page.locator(cellAt(row, column)).click();
  if (typed) await page.keyboard.type(typed(row));
  const before = (await page.locator('.summary-bar').textContent())?.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return timeUntil(page, press(page, key), ['.summary-bar', `^(?!${before}$)`]);
}

type Gestures = Record<'account' | 'undo' | 'date' | 'hold' | 'delete', Gesture>;

const gesturesOn = (account: string, date: string): Gestures => ({
  account: { column: account, typed: () => '12345', key: 'Enter' },
  undo: { column: 'amount', key: 'Control+z' },
  date: { column: date, typed: (row) => `31.2.203${row}`, key: 'Enter' },
  hold: { column: 'amount', key: 'Control+b' },
  delete: { column: 'amount', key: 'Control+Delete' },
});

async function timesOf(page: Page, file: string, gestures: Gestures): Promise<Record<keyof Gestures, number>> {
  await timeUntil(page, drop(page, file), FIRST_ROW, VERDICT);
  await page.waitForTimeout(PAUSE_MS);
  const medianOf = async (gesture: Gesture): Promise<number> => {
    const times: number[] = [];
    for (let row = 1; row <= EDITS; row++) times.push(await timeOf(page, row, gesture));
    return median(times);
  };
  return {
    account: await medianOf(gestures.account),
    undo: await medianOf(gestures.undo),
    date: await medianOf(gestures.date),
    hold: await medianOf(gestures.hold),
    delete: await medianOf(gestures.delete),
  };
}

function resultOf(work: string, times: Record<string, number>): Result {
  const measured = Object.entries(times).map(([name, time]) => `${name} ${ms(time)}`);
  return { work, measured: measured.join(', '), target: '50 ms', holds: Object.values(times).every((time) => time <= 50) };
}

export const pageEdits: Benchmark = async (bench) => {
  const timesOn = (file: string, gestures: Gestures): ReturnType<typeof timesOf> =>
    medians(bench, () => inTab((page) => timesOf(page, file, gestures)));
  const delimited = await timesOn(czechFile(bench, 100_000), gesturesOn('creditAccount', 'dueDate'));
  const xml = await timesOn(sepaFile(bench, 100_000), gesturesOn('creditorIban', 'executionDate'));
  return [
    resultOf('Page, 100,000 rows: other edits of a cell', { account: delimited.account, date: delimited.date, undo: delimited.undo }),
    resultOf('The same in a pain.001', { account: xml.account, undo: xml.undo }),
    resultOf('Page, 100,000 rows: edits that change the list of rows', { 'hold back': delimited.hold, delete: delimited.delete }),
    resultOf('The same in a pain.001', { 'hold back': xml.hold, delete: xml.delete, 'a date that makes another group': xml.date }),
  ];
};

async function openAfterExport(page: Page, file: string): Promise<void> {
  await page.evaluate(() => localStorage.setItem('batchdesk.preferences', JSON.stringify({ version: 1, keepHistory: true })));
  await timeUntil(page, drop(page, file), FIRST_ROW, VERDICT);
  await click(page, 'Export…')();
  await Promise.all([page.waitForEvent('download'), click(page, 'Save file')()]);
  await page
    .getByRole('button', { name: /^Close/ })
    .first()
    .click();
  await timeUntil(page, drop(page, file), ['.verdict strong', '100,000 warnings']);
}

/** Every row has a finding here, so it is held to the target for a file with an error in every row. */
export const pageHistory: Benchmark = async (bench) => {
  const file = czechFile(bench, 100_000);
  const editAfter = (open: (page: Page) => Promise<unknown>): Promise<number> =>
    inTab(async (page) => {
      await open(page);
      return (await timesToEdit(page)).edit;
    });
  const { repeated, clean } = await medians(bench, async () => ({
    repeated: await editAfter((page) => openAfterExport(page, file)),
    clean: await editAfter((page) => timeUntil(page, drop(page, file), FIRST_ROW, VERDICT)),
  }));
  const work = 'Page, 100,000 rows, each warned of as exported before: edit';
  return [{ work, measured: against(repeated, clean), target: '2 × the clean file', holds: repeated <= 2 * clean }];
};
