// The main job on the system's Firefox. Playwright drives only its own patched build, so Puppeteer does it, over WebDriver BiDi.
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import puppeteer from 'puppeteer-core';
import { findFirefox } from '../scripts/browser';
import { czechAccount, ppfCsv } from '../src/testing/files';
import { fileOf, inspect, SINGLE_FILE } from './desk';
import { serveSite } from './site';

test.skip(!findFirefox(), 'Firefox is not installed');

async function mendAndConvert(address, folder) {
  const [downloads, batch] = [join(folder, 'downloads'), join(folder, 'batch.csv')];
  mkdirSync(downloads, { recursive: true });
  writeFileSync(
    batch,
    ppfCsv(3, (number) => (number === 2 ? { account: '12345' } : undefined)),
  );
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    defaultViewport: { width: 1440, height: 860 },
    extraPrefsFirefox: {
      'intl.accept_languages': 'en-GB',
      'browser.download.folderList': 2,
      'browser.download.dir': downloads,
      'browser.download.alwaysOpenPanel': false,
    },
  });
  try {
    const [page, faults] = [await browser.newPage(), []];
    page.on('pageerror', (error) => faults.push(error.message));
    const textOf = (selector) => page.evaluate((wanted) => document.querySelector(wanted)?.textContent ?? '', selector);
    const see = (selector, text) => expect.poll(() => textOf(selector)).toContain(text);
    const press = (selector, text) => page.locator(`${selector}::-p-text(${JSON.stringify(text)})`).click();

    await page.goto(address);
    await (await page.waitForSelector('input[type=file]')).uploadFile(batch);
    await see('.summary-bar', '1 error');
    await page.locator('[role=gridcell][aria-invalid=true]').click();
    await page.keyboard.type(czechAccount(2));
    await page.keyboard.press('Enter');
    await see('.summary-bar', 'No problems found');

    await press('button', 'Export…');
    await press('dialog label', 'ČSOB · Domestic payments and direct debits (Excel');
    await page.locator('dialog .prompt input[type=text]').click();
    await page.keyboard.type('625726952');
    await see('.export-detail[aria-busy=false]', 'no errors');
    await press('dialog button', 'Save file');
    // Firefox makes an empty file first, and fills it from a part file.
    const isSaved = (names) => names.length === 1 && existsSync(join(downloads, names[0])) && statSync(join(downloads, names[0])).size > 0;
    await expect.poll(() => isSaved(readdirSync(downloads))).toBe(true);
    const [name] = readdirSync(downloads);
    const saved = inspect(fileOf(name, readFileSync(join(downloads, name))));
    expect(saved).toMatchObject({ format: 'cz.csob.xls-domestic', totals: { CZK: '307.00' }, findings: [] });
    expect(saved.rows[1].creditor.account).toBe(czechAccount(2));

    await page.reload();
    await see('[data-row="1"] [data-key=creditAccount]', czechAccount(2));
    await see('.summary-bar', 'No problems found');
    expect(faults).toEqual([]);
  } finally {
    await browser.close();
  }
}

test('in Firefox, the single file mends a batch, converts it and keeps the work', async () => {
  await mendAndConvert(SINGLE_FILE, test.info().outputPath());
});

test('in Firefox, so does the hosted site', async () => {
  const site = await serveSite();
  await mendAndConvert(site.address, test.info().outputPath()).finally(site.stop);
});
