import AxeBuilder from '@axe-core/playwright';
import { czechAccount } from '../src/testing/files';
import { expect, inspect, test } from './desk';
import { tour } from './views';

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds nothing serious in any view, in the ${colorScheme} theme`, async ({ desk, page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: colorScheme === 'dark' ? 1024 : 1440, height: 768 });
    await expect(page.locator('html')).toHaveCSS('background-color', colorScheme === 'dark' ? 'rgb(22, 28, 35)' : 'rgb(255, 255, 255)');
    const found = [];
    await tour(desk, async (view) => {
      const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
      const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
      found.push(...serious.map(({ id, nodes }) => `${view}: ${id} at ${nodes[0].target} (${nodes[0].failureSummary})`));
      if (await page.evaluate(() => document.documentElement.scrollWidth > innerWidth)) found.push(`${view}: wider than the window`);
    });
    expect(found).toEqual([]);
  });
}

test('the main job is done by keyboard alone at 200% zoom, with the verdict announced', async ({ desk, page }) => {
  // A window of 1280 by 800 at 200%.
  await page.setViewportSize({ width: 640, height: 400 });
  await desk.openCsv(30, (number) => (number === 25 ? { account: '12345' } : undefined));
  await expect(desk.summary.getByRole('status')).toContainText('1 error');
  await desk.press('F8');
  await expect(desk.active).toHaveAccessibleDescription(/cannot exist/);
  await expect(desk.active).toBeInViewport();
  await desk.type(czechAccount(25));
  await desk.press('Enter', 'Escape', 'Tab');
  await expect(desk.summary.getByRole('status')).toContainText('No problems found');
  await expect(desk.grid).not.toBeFocused();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(640);

  await desk.press('Control+s');
  const save = desk.button('Save file');
  await expect(desk.dialog).toContainText('no errors');
  for (let presses = 0; presses < 10 && !(await save.evaluate((button) => button === document.activeElement)); presses++)
    await desk.press('Tab');
  await expect(save).toBeInViewport();
  expect(inspect(await desk.download(() => desk.press('Enter')))).toMatchObject({ count: 30, findings: [] });
});
