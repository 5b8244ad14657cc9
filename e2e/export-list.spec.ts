import { expect, test } from './desk';

/** Keeps the page's questions from the worker, as a long job does, until the function that it gives is called. */
async function occupyWorker(page) {
  const release = await page.evaluateHandle(() => {
    const { postMessage } = Worker.prototype;
    const waiting = [];
    Worker.prototype.postMessage = function (...message) {
      waiting.push(() => postMessage.apply(this, message));
    };
    return () => {
      Worker.prototype.postMessage = postMessage;
      for (const send of waiting) send();
    };
  });
  return () => release.evaluate((call) => call());
}

const PAIN = /ISO 20022.*pain\.001\.001\.09\)/;

test.beforeEach(async ({ desk }) => {
  await desk.openCsv(3);
  await expect(desk.summary).toContainText('No problems found');
});

test('the formats are listed while the worker is busy, with no word on their fit and nothing to save', async ({ desk, page }) => {
  const release = await occupyWorker(page);
  await desk.button('Export…').click();
  await desk.dialog.getByRole('radio', { name: PAIN }).click();
  await expect(desk.dialog.locator('legend')).toHaveText(['Same format', 'Finding the formats that fit…']);
  await expect(desk.button('Save file')).toBeDisabled();

  await release();
  await expect(desk.dialog.getByRole('group', { name: 'Likely to fit' })).toBeVisible();
  await expect(desk.dialog.getByRole('radio', { checked: true })).toHaveAccessibleName(PAIN);
  await expect(desk.dialog.getByRole('radio', { checked: true })).toBeInViewport();
  await expect(desk.dialog.locator('.preview')).toContainText('pain.001.001.09');
});

test('a click is not lost when the list is sorted while the button is down', async ({ desk, page }) => {
  const release = await occupyWorker(page);
  await desk.button('Export…').click();
  await desk.dialog.getByRole('radio', { name: PAIN }).hover();
  await page.mouse.down();
  await release();
  await expect(desk.dialog.locator('.picker-list')).toHaveAttribute('aria-busy', 'false');
  await page.mouse.up();
  await expect(desk.dialog.getByRole('group', { name: 'Likely to fit' })).toBeVisible();
  await expect(desk.dialog.getByRole('radio', { checked: true })).toHaveAccessibleName(PAIN);
});

test('a format that is clicked the moment that a search lists it stays chosen', async ({ desk, page }) => {
  await desk.startExport();
  await expect(desk.dialog.getByRole('group', { name: 'Likely to fit' })).toBeVisible();
  const clicked = page.evaluate(
    () =>
      new Promise((resolve) => {
        const list = document.querySelector('.picker-list');
        const watcher = new MutationObserver(() => {
          const second = /ČSOB|Československá/.test(list.querySelector('legend')?.textContent) && list.querySelectorAll('input')[1];
          if (!second) return;
          watcher.disconnect();
          second.click();
          resolve(second.parentElement.textContent);
        });
        watcher.observe(list, { childList: true });
      }),
  );
  await desk.dialog.getByRole('searchbox').fill('ČSOB');
  const format = await clicked;
  await expect(page.locator('.export-detail')).toHaveAttribute('aria-busy', 'false');
  await expect(desk.dialog.locator('.choice:has(:checked)')).toHaveText(format);
});
