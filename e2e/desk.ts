// What the browser tests share: the built page, and a user's hands on it.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test as base, expect } from '@playwright/test';
import iconv from 'iconv-lite';
import { czechAccount, ppfCsv } from '../src/testing/files';

export const SINGLE_FILE = pathToFileURL(resolve('dist/batchdesk.html')).href;

export const fileOf = (name, content) => ({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
export const czechFile = (name, text) => fileOf(name, iconv.encode(text, 'windows-1250'));

/** The command's report on some bytes, as a second opinion on what the page saved. */
export function inspect({ name, buffer }, ...options) {
  const path = join(mkdtempSync(join(tmpdir(), 'batchdesk-')), name);
  writeFileSync(path, buffer);
  return JSON.parse(
    execFileSync(process.execPath, ['dist/cli/batchdesk.js', 'inspect', '--json', ...options, path], { maxBuffer: 1 << 28 }),
  );
}

export class Desk {
  constructor(page) {
    this.page = page;
    this.grid = page.getByRole('grid');
    this.dialog = page.getByRole('dialog');
    this.summary = page.locator('.summary-bar');
    this.problems = page.getByRole('complementary');
    this.active = page.locator('.cell.active');
    this.invalid = page.locator('[role=gridcell][aria-invalid=true]');
  }

  cell = (row, key) => this.page.locator(`[data-row="${row - 1}"] [data-key="${key}"]`);
  column = (key) => this.page.locator(`[role=gridcell][data-key="${key}"] > span`);
  button = (name) => this.page.getByRole('button', { name, exact: typeof name === 'string' });
  type = (text) => this.page.keyboard.type(text);
  pick = (...files) => this.page.locator('input[type=file]').setInputFiles(files);

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Types into neighbouring cells with Tab between them, and ends with Enter. */
  async typeRow(...cells) {
    for (const [index, text] of cells.entries()) {
      await this.type(text);
      await this.press(index < cells.length - 1 ? 'Tab' : 'Enter');
    }
  }

  async open(file) {
    await this.pick(file);
    await expect(this.page.getByRole('grid', { name: file.name })).toBeVisible();
    await expect(this.page.getByRole('rowheader').first()).toHaveText('1');
  }

  openCsv = (count, changes) => this.open(czechFile('batch.csv', ppfCsv(count, changes)));

  async drop({ name, buffer }) {
    const dataTransfer = await this.page.evaluateHandle(
      ([fileName, bytes]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(bytes)], fileName));
        return transfer;
      },
      [name, [...buffer]],
    );
    for (const type of ['dragover', 'drop']) await this.page.dispatchEvent('main', type, { dataTransfer });
  }

  async enter(row, key, text) {
    await this.cell(row, key).click();
    await this.type(text);
    await this.press('Enter');
  }

  async menu(name, item) {
    await this.button(name).click();
    await this.page.locator('.menu').getByRole('button', { name: item }).click();
  }

  async expectAt(row, key) {
    await expect(this.cell(row, key)).toHaveClass(/active/);
  }

  /** Once what the page has begun to store is stored: a transaction waits for those before it. */
  async reload() {
    await this.page.evaluate(async () => {
      const done = (request, event) => new Promise((resolve) => request.addEventListener(event, () => resolve(request.result)));
      const connection = await done(indexedDB.open('batchdesk'), 'success');
      const transaction = connection.transaction([...connection.objectStoreNames], 'readwrite');
      transaction.objectStore('origins').count();
      await done(transaction, 'complete');
      connection.close();
    });
    await this.page.reload();
  }

  async applyPreview() {
    await expect(this.dialog.getByRole('button', { name: /^Apply/ })).toBeFocused();
    await this.press('Enter');
    await expect(this.dialog).toBeHidden();
  }

  async startExport(format) {
    await this.button('Export…').click();
    if (format) await expect(this.dialog.locator('.picker-list')).toHaveAttribute('aria-busy', 'false');
    if (format) await this.dialog.getByRole('radio', { name: format }).click();
    await expect(this.page.locator('.export-detail')).toHaveAttribute('aria-busy', 'false');
  }

  async download(action) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), action()]);
    return fileOf(download.suggestedFilename(), readFileSync(await download.path()));
  }

  save = (label = 'Save file') => this.download(() => this.dialog.getByRole('button', { name: label }).click());

  async exported() {
    await this.startExport();
    return this.save();
  }
}

/** Opens a batch, mends it and saves it for another bank, in a format that needs the spreadsheet library. */
export async function doTheMainJob(desk) {
  await desk.openCsv(3, (number) => (number === 2 ? { account: '12345' } : undefined));
  await expect(desk.invalid).toHaveCount(1);
  await desk.enter(2, 'creditAccount', czechAccount(2));
  await desk.startExport(/ČSOB · Domestic payments and direct debits \(Excel/);
  await desk.dialog.getByRole('textbox', { name: /account/i }).fill('625726952');
  await expect(desk.dialog).toContainText('no errors');
  expect(inspect(await desk.save())).toMatchObject({ format: 'cz.csob.xls-domestic', totals: { CZK: '307.00' }, findings: [] });
}

/** Every test fails on a script error, a breach of the security policy or a request to the network. */
export const test = base.extend({
  desk: async ({ page, context }, use) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    context.on('request', (request) => /^(file|blob|data):/.test(request.url()) || faults.push(`request to ${request.url()}`));
    await page.goto(SINGLE_FILE);
    await use(new Desk(page));
    expect(faults).toEqual([]);
  },
});

export { expect };
