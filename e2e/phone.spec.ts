import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { czechAccount, germanIban, mt940, sepaPayments } from '../src/testing/files';
import { expect, fileOf, inspect, test } from './desk';

const RUSSIAN = JSON.parse(readFileSync('src/messages/languages/ru.json', 'utf8')).page;

const lineOf = (page, row) => page.locator(`.list-line[data-row="${row - 1}"]`);

/** Whatever of these elements is cut off at a side of the screen, or has its own text cut. */
const cutOff = (page, selector) =>
  page.evaluate((selector) => {
    const { clientWidth, scrollWidth } = document.documentElement;
    const isCut = (element) => {
      const { left, right, width } = element.getBoundingClientRect();
      return width > 1 && (left < 0 || right > clientWidth + 1 || element.scrollWidth > element.clientWidth + 1);
    };
    const elements = [...document.querySelectorAll(selector)];
    if (elements.length === 0) return [`no ${selector}`];
    return [...(scrollWidth > clientWidth ? ['the page'] : []), ...elements.filter(isCut).map((element) => element.textContent)];
  }, selector);

async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().options({ preload: false }).analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect.soft(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).toEqual([]);
}

for (const [width, height] of [
  [360, 740],
  [844, 390],
  [768, 1024],
])
  test.describe(`at ${width} by ${height}, in Russian`, () => {
    test.use({ viewport: { width, height }, hasTouch: true, isMobile: true, locale: 'ru' });

    test('the verdict, the payments, a menu, the approval sheet and the export fit the screen', async ({ desk, page }) => {
      await desk.button(RUSSIAN['example-rejected']).tap();
      await expect(lineOf(page, 2)).toContainText(/Tiskárna Lípa.*28\s359,50 CZK.*3014089521\/0800.*\d\d\.\d\d\.\d{4}/);
      await expect(page.locator('.verdict')).toBeInViewport({ ratio: 1 });
      await expect(desk.summary.getByText(/857\s881,50 CZK/)).toBeInViewport({ ratio: 1 });
      await expect(lineOf(page, 1).locator('.sum')).toBeInViewport({ ratio: 1 });
      await expect(desk.invalid).toContainText(/4240384563.*11/);
      expect(await cutOff(page, '.verdict, .toolbar button, .list-line :is(.sum, .account, .day, .fault)')).toEqual([]);

      await desk.button(RUSSIAN.tools).tap();
      expect(await cutOff(page, '.menu, .menu-item')).toEqual([]);
      await desk.press('Escape');
      await desk.button(RUSSIAN['pane-approval']).tap();
      await expect(page.getByRole('article')).toContainText(RUSSIAN.largest);
      expect(await cutOff(page, 'main .pane, .approval :is(dd, tbody td)')).toEqual([]);

      await desk.button(RUSSIAN.export).tap();
      await expect(page.locator('.export-verdict')).toBeInViewport();
      await expect(desk.button(RUSSIAN['save-file'])).toBeInViewport({ ratio: 1 });
      expect(await cutOff(page, 'dialog, .dialog-body, .detail, .dialog-actions button')).toEqual([]);
    });
  });

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('a fault far down a large file is found, mended and saved by touch, with only a few payments drawn', async ({ desk, page }) => {
    test.slow();
    await desk.openCsv(2000, (number) => ({ 2: { symbol: '70 02' }, 1500: { account: '12345' } })[number]);
    await expect(desk.summary).toContainText('2 errors');
    await page.locator('.folded-problems > summary').tap();
    await expectAccessible(page);
    await desk.problems.getByRole('button', { name: /cannot exist/ }).tap();
    await expect(lineOf(page, 1500)).toBeInViewport({ ratio: 1 });
    expect(await page.getByRole('row').count()).toBeLessThan(40);

    await lineOf(page, 1500).tap();
    await expect(desk.dialog.locator('[aria-invalid=true]')).toBeFocused();
    expect(await cutOff(page, '.dialog-body, .field input:focus')).toEqual([]);
    await desk.type(czechAccount(1500));
    await desk.dialog.getByRole('button', { name: 'Close' }).tap();
    await expect(lineOf(page, 1500)).toContainText(`${czechAccount(1500)}/0100`);
    await expect(lineOf(page, 1500)).toBeInViewport();

    await page.evaluate(() => scrollTo(0, 0));
    await lineOf(page, 2).getByRole('button', { name: 'Dodavatel 2' }).tap();
    await desk.dialog.getByRole('button', { name: 'Fix…' }).tap();
    await desk.dialog.getByRole('button', { name: /^Apply/ }).tap();
    await desk.dialog.getByRole('button', { name: 'Close' }).tap();
    await expect(desk.summary).toContainText('No problems found');
    await expect(page.getByText('cannot know whether the funds')).toBeVisible();
    expect(inspect(await desk.exported())).toMatchObject({ count: 2000, findings: [] });
  });

  test('a statement shows its balances and entries, and the approval sheet is accessible', async ({ desk, page }) => {
    await desk.open(fileOf('december.sta', mt940(sepaPayments(3))));
    await expect(lineOf(page, 2)).toContainText(new RegExp(`Supplier 2.*-102\\.00 EUR.*${germanIban(2)}`));
    expect(await cutOff(page, '.balances, .balances td')).toEqual([]);
    await desk.openCsv(3);
    await desk.button('Approval sheet').tap();
    await expect(page.getByRole('article')).toContainText('Dodavatel 3');
    await expectAccessible(page);
  });
});
