import { writeFileSync } from 'node:fs';
import { ppfCsv } from '../src/testing/files';
import { expect, test } from './desk';

const GROWING = {
  adding: (desk) => desk.press('Insert'),
  duplicating: (desk) => desk.press('Control+Shift+d'),
  async pasting(desk) {
    await desk.page.evaluate(() => navigator.clipboard.writeText('One\nTwo\n'));
    await desk.press('Control+ArrowDown', 'Control+v');
  },
};

for (const [way, grow] of Object.entries(GROWING)) {
  test(`a batch that grows past 5,000 rows by ${way} is checked to the end`, async ({ desk }) => {
    await desk.openCsv(5000);
    await expect(desk.summary).toContainText('No problems found');
    await grow(desk);
    await expect(desk.summary).toContainText('5,001');
    await expect(desk.summary.getByRole('status')).toContainText(/error|warning/);
  });
}

/** Makes the worker slow however quick the machine is: the next call of each name is never answered. */
function stall(calls) {
  window.stalling = calls;
  const send = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (message, ...rest) {
    if (calls.length > 0 && calls[0] === message?.path?.[0]) calls.shift();
    else send.call(this, message, ...rest);
  };
}

test('values that were typed while the worker was busy outlast Cancel', async ({ desk, page }) => {
  await desk.openCsv(2);
  await page.evaluate(stall, ['run', 'run', 'run']);
  await desk.type('A\nB\nC\n');
  await desk.button('Cancel').click();
  await expect(desk.column('creditorName')).toHaveText(['A', 'B', 'C']);
  await desk.expectAt(4, 'creditorName');
});

test('cancelling while a large draft comes back keeps it, with its edits', async ({ desk, page }, testInfo) => {
  const large = testInfo.outputPath('large.csv');
  writeFileSync(large, ppfCsv(6000));
  await desk.pick(large);
  await desk.enter(1, 'creditorName', 'Edited');
  await expect(desk.cell(1, 'creditorName')).toHaveText('Edited');

  await page.addInitScript(stall, ['resume', 'checkSome']);
  await desk.reload();
  await page.waitForFunction(() => window.stalling.length === 1);
  await desk.button('Cancel').click();
  await expect(page.getByText('large.csv was not opened. It is still stored')).toBeVisible();
  await desk.button('Open it').click();
  await expect(desk.summary).toContainText('Checking…');
  await desk.button('Cancel').click();
  await expect(desk.summary).toContainText('No problems found');
  await expect(desk.cell(1, 'creditorName')).toHaveText('Edited');
});

/** As a hand does it: the page has had the time to answer the first click. */
async function doubleClick(page, target, answered) {
  await target.click();
  await answered();
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
}

test('a double click reverts one edit, while Undo can be clicked as quickly as one likes', async ({ desk, page }) => {
  await desk.openCsv(4);
  await desk.type('A\nB\nC\nD\n');
  await desk.button('Changes 4').click();
  await doubleClick(page, desk.button('Revert').first(), () => expect(desk.button('Revert')).toHaveCount(3));
  await desk.button('Payments').click();
  await expect(desk.column('creditorName')).toHaveText(['Dodavatel 1', 'B', 'C', 'D']);
  await desk.button('Undo').dblclick();
  await expect(desk.column('creditorName')).toHaveText(['A', 'B', 'C', 'Dodavatel 4']);
});

test('neither a double click nor a held Enter passes a confirmation', async ({ desk, page }) => {
  await desk.openCsv(1);
  await desk.enter(1, 'creditorName', 'Edited');
  const erase = desk.dialog.locator('button.danger');
  for (const pressTwice of [
    () => erase.dblclick(),
    async () => {
      await erase.focus();
      for (const action of ['down', 'down', 'up']) await page.keyboard[action]('Enter');
    },
  ]) {
    await desk.button('Files stay on this computer').click();
    const asking = await erase.textContent();
    await pressTwice();
    await expect(erase).not.toHaveText(asking);
    await desk.reload();
    await expect(desk.cell(1, 'creditorName')).toHaveText('Edited');
  }
});
