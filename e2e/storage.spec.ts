import { readFileSync } from 'node:fs';
import { pain001, ppfCsv, sepaPayments } from '../src/testing/files';
import { czechFile, Desk, expect, fileOf, inspect, SINGLE_FILE, test } from './desk';

/** Puts entries into one of the app's object stores, and gives how many it then has. In an entry, `{ base64 }` stands for a blob. */
const countIn = (page, name, entries = []) =>
  page.evaluate(
    ([storeName, json]) =>
      new Promise((resolve, reject) => {
        const revive = (_key, value) =>
          value?.base64 ? new Blob([Uint8Array.from(atob(value.base64), (byte) => byte.charCodeAt(0))]) : value;
        const opening = indexedDB.open('batchdesk');
        opening.onsuccess = () => {
          const transaction = opening.result.transaction(storeName, 'readwrite');
          const store = transaction.objectStore(storeName);
          for (const [key, value] of JSON.parse(json, revive)) store.put(value, key);
          const counting = store.count();
          transaction.oncomplete = () => resolve(counting.result);
          transaction.onerror = () => reject(transaction.error);
        };
      }),
    [name, JSON.stringify(entries)],
  );

const storedSteps = (page, count) => expect.poll(() => countIn(page, 'steps')).toBe(count);

test('files, edits and their undo come back after a reload', async ({ desk, page }) => {
  await desk.open(fileOf('run.xml', pain001([sepaPayments(3)])));
  await desk.enter(1, 'amount', '1');
  await desk.press('Control+Shift+d');
  await storedSteps(page, 2);
  await desk.startExport(/Credit transfers \(pain.001.001.09/);
  await desk.button('Open in a new tab').click();
  await expect(desk.summary).toContainText('pain.001.001.09');
  await desk.enter(1, 'amount', '2');
  await storedSteps(page, 3);

  await page.reload();
  await expect(desk.summary).toContainText('309.50 EUR');
  expect(inspect(await desk.exported())).toMatchObject({ format: 'iso.pain001.09', count: 4 });
  await page
    .getByRole('button', { name: /^run\.xml/ })
    .first()
    .click();
  await expect(desk.summary).toContainText('308.50 EUR');
  await desk.press('Control+z', 'Control+z');
  await expect(desk.summary).toContainText('307.00 EUR');
  expect((await desk.exported()).buffer.toString()).toBe(pain001([sepaPayments(3)]));
});

test('work survives a dead worker', async ({ desk, page }) => {
  await desk.openCsv(3);
  await desk.enter(1, 'amount', '1');
  await expect(desk.summary).toContainText('206.50 CZK');
  await page.workers()[0].evaluate(() => void setTimeout(() => self.close()));
  await expect(page.getByRole('alert')).toContainText('had to restart');
  await desk.enter(2, 'amount', '2');
  await expect(desk.summary).toContainText('106.50 CZK');
});

test('work survives a crash, and two browser tabs keep to their own files', async ({ desk, page, context }) => {
  await desk.openCsv(3);
  await desk.enter(1, 'amount', '1');
  await storedSteps(page, 1);
  const second = new Desk(await context.newPage());
  await second.page.goto(SINGLE_FILE);
  await second.open(czechFile('other.csv', ppfCsv(2)));
  await second.enter(1, 'amount', '5');
  await storedSteps(page, 2);
  await expect(second.button('Close batch.csv')).toBeHidden();

  void (await context.newCDPSession(second.page)).send('Page.crash').catch(() => undefined);
  await second.page.waitForEvent('crash');
  await Promise.all([page.close(), second.page.close()]);
  const third = new Desk(await context.newPage());
  await third.page.goto(SINGLE_FILE);
  await expect(third.summary).toContainText('107.00 CZK');
  await third.button(/^batch\.csv/).click();
  await expect(third.summary).toContainText('206.50 CZK');
});

const BREAKAGES = {
  blocked: () => Object.defineProperty(window, 'indexedDB', { get: () => undefined }),
  full: () => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
  },
};

for (const [state, breakStorage] of Object.entries(BREAKAGES)) {
  test(`with storage ${state} the page says so and warns before closing`, async ({ desk, page }) => {
    await page.addInitScript(breakStorage);
    await page.reload();
    await desk.openCsv(2);
    await desk.enter(1, 'amount', '1');
    await expect(desk.summary).toContainText('103.00 CZK');
    await expect(desk.button('Work is not being kept')).toBeVisible();
    await expect(page.getByRole('alert')).toContainText('storage is full or blocked');
    // A close that is begun and then dismissed can crash the browser, so the page is left by a reload.
    const questions = [];
    page.on('dialog', (question) => questions.push(question.type()) && question.accept());
    await page.reload();
    expect(questions).toEqual(['beforeunload']);
  });
}

test('one switch turns keeping off, and one button erases everything', async ({ desk, page }) => {
  await desk.openCsv(2);
  await expect.poll(() => countIn(page, 'origins')).toBe(1);
  await desk.button('Files stay on this computer').click();
  await page.getByRole('switch').uncheck();
  await expect.poll(() => countIn(page, 'origins')).toBe(0);
  await page.getByRole('switch').check();
  await expect.poll(() => countIn(page, 'origins')).toBe(1);
  await desk.button('Erase everything').click();
  await desk.button('Yes, erase everything').click();
  await expect(desk.dialog).toBeHidden();
  expect([await countIn(page, 'origins'), await page.evaluate(() => localStorage.length)]).toEqual([0, 0]);
});

async function inTwoTabs(desk, context) {
  await desk.openCsv(2);
  const second = new Desk(await context.newPage());
  await second.page.goto(SINGLE_FILE);
  await second.open(czechFile('other.csv', ppfCsv(3)));
  await expect.poll(() => countIn(desk.page, 'origins')).toBe(2);
  return second;
}

test('turning keeping off holds for every browser tab, and so does turning it on', async ({ desk, page, context }) => {
  const second = await inTwoTabs(desk, context);
  await desk.button('Files stay on this computer').click();
  await page.getByRole('switch').uncheck();
  await expect.poll(() => countIn(page, 'origins')).toBe(0);
  await second.enter(1, 'amount', '1');
  await expect(second.summary).toContainText('206.50 CZK');
  expect(await countIn(page, 'origins')).toBe(0);
  await page.getByRole('switch').check();
  await expect.poll(() => countIn(page, 'origins')).toBe(2);
});

test('after erasing, no browser tab stores its file again until it is asked to', async ({ desk, page, context }) => {
  const second = await inTwoTabs(desk, context);
  await desk.button('Files stay on this computer').click();
  await desk.button('Erase everything').click();
  await desk.button('Yes, erase everything').click();
  await expect(second.page.getByRole('alert')).toContainText('storage was erased');
  for (const each of [desk, second]) await each.enter(1, 'amount', '1');
  await expect(second.summary).toContainText('206.50 CZK');
  expect([await countIn(page, 'origins'), await countIn(page, 'steps')]).toEqual([0, 0]);
  await second.button('Keep them again').click();
  await storedSteps(page, 1);
});

test('two browser tabs that are reloaded at once keep to their own files', async ({ desk, page, context }) => {
  const second = await inTwoTabs(desk, context);
  await second.page.goto('about:blank');
  await page.reload();
  await expect(desk.button('Close batch.csv')).toBeVisible();
  await second.page.goto(SINGLE_FILE);
  await expect(second.button('Close other.csv')).toBeVisible();
  expect([await desk.button('Close other.csv').count(), await second.button('Close batch.csv').count()]).toEqual([0, 0]);
});

test('the browser is asked to keep the storage', async ({ desk, page }) => {
  await page.evaluate(() => (navigator.storage.persist = async () => (window.wasAsked = true)));
  await desk.openCsv(1);
  await page.waitForFunction(() => window.wasAsked);
});

test('what version 1 stored opens whole, and an unreadable draft is kept', async ({ desk, page }) => {
  const { preferences, ...stores } = JSON.parse(readFileSync('e2e/stored-v1.json', 'utf8'));
  await expect(desk.button('Choose a file')).toBeVisible();
  await expect.poll(() => page.evaluate(async () => (await indexedDB.databases()).map(({ name }) => name))).toContain('batchdesk');
  // The history forgets what is over a year old, so its entries are dated today.
  stores.exports = stores.exports.map(([key, past]) => [key, { ...past, day: new Date().toISOString().slice(0, 10) }]);
  stores.origins.push(['from-the-future', { version: 99 }]);
  for (const [name, entries] of Object.entries(stores)) await countIn(page, name, entries);
  await page.evaluate((text) => localStorage.setItem('batchdesk.preferences', text), JSON.stringify(preferences));
  await page.reload();

  await expect(page.getByRole('alert')).toContainText('1 stored file cannot be opened');
  expect(await countIn(page, 'origins')).toBe(3);
  await expect(desk.summary).toContainText('ČSOB');
  await expect(desk.column('amount')).toHaveText(['101.50', '55.00']);
  await expect(desk.problems).toContainText('Exported before');
  await desk.button(/^run\.xml/).click();
  await expect(desk.column('amount')).toHaveText(['1.00', '102.00', '103.50']);
  await expect(desk.summary).toContainText('Held back 1 · 103.50 EUR');
  await expect(desk.problems).toContainText('Rejected by the bank');
  await expect(desk.problems).toContainText('Your replacement rule');
});
