// What the page shows and says must not mislead about a payment.
import { readFileSync } from 'node:fs';
import { expect, fileOf, test } from './desk';

const fixture = (name, as = name) => fileOf(as, readFileSync(`src/testing/fixtures/editing/${name}`));

test('an invisible character is shown by its code in every view', async ({ desk, page }) => {
  const expectSpelt = async (place, text = 'Acme ⟨U+202E⟩dtL') => {
    await expect(place).toContainText(text);
    expect(await page.locator('body').evaluate((body) => body.textContent)).not.toContain('\u202e');
  };
  await desk.pick(fixture('invisible.xml', 'pay\u202elmx.xml'));
  await expectSpelt(desk.grid);
  await expectSpelt(page.locator('header').first(), 'pay⟨U+202E⟩lmx.xml');
  const cell = page.getByRole('gridcell').filter({ hasText: /^Acme/ });
  await cell.click();
  await expectSpelt(page.locator('body'), /⟨U\+202E⟩.*⟨U\+202E⟩/);
  await desk.press('F4');
  await expectSpelt(desk.dialog);
  await desk.applyPreview();
  await desk.button(/^Changes/).click();
  await expectSpelt(page.locator('.changes'));
  await desk.button(/^Approval/).click();
  await expectSpelt(page.locator('.approval'));
  await desk.startExport();
  await expectSpelt(page.locator('body'), 'pay⟨U+202E⟩lmx.xml');
});

test('removing an unread line says that it may be a payment', async ({ desk }) => {
  await desk.open(fixture('payment-semicolons.kpc'));
  const card = desk.problems.locator('.card').filter({ hasText: 'If it is a damaged payment' });
  await card.locator('.primary').click();
  await expect(desk.dialog).toContainText('Removed a line that may be a payment');
  await expect(desk.dialog).not.toContainText('No payment’s amount');
});

test('a date and an amount are found and replaced as they are shown or typed', async ({ desk, page }) => {
  await desk.open(fixture('ten.kpc'));
  await desk.press('Control+f');
  const [find, replacement] = [page.getByRole('textbox', { name: 'Find' }), page.getByRole('textbox', { name: 'Replace with' })];
  await find.fill('29.12.2026');
  await expect(page.locator('.find-count')).toContainText('of 6');
  for (const [text, other] of [
    ['29 Dec 2026', '28 Dec 2026'],
    ['1,000.00', '1,250.00'],
  ]) {
    await find.fill(text);
    await replacement.fill(other);
    await desk.button('Replace all').click();
    await desk.applyPreview();
    await expect(desk.grid).toContainText(other);
    await expect(desk.grid).not.toContainText(text);
  }
});

test('an amount that can mean two things is explained by what to type', async ({ desk, page }) => {
  await desk.open(fixture('ten.kpc'));
  await desk.enter(1, 'amount', '3.000');
  await desk.cell(1, 'amount').click();
  await expect(page.locator('body')).toContainText('Type the amount itself with two decimals, as 1234.50.');
  await expect(page.locator('body')).not.toContainText('hundredths');
});

test('a search for a new batch’s format leaves no hidden one chosen', async ({ desk }) => {
  await desk.button('New batch').click();
  await desk.dialog.getByRole('searchbox').fill('cz.csob.abo');
  await expect(desk.dialog.getByRole('radio')).toBeChecked();
  await expect(desk.dialog.locator('.detail')).toContainText('cz.csob.abo');
  await desk.dialog.locator('.primary').click();
  await expect(desk.summary).toContainText('ČSOB');
});

test('making a new batch dates a UBB file today', async ({ desk, page }) => {
  await desk.button('New batch').click();
  await desk.dialog.getByRole('searchbox').fill('bg.ubb.mass-local');
  await expect(desk.dialog.getByRole('radio')).toBeChecked();
  await desk.dialog.getByRole('button', { name: /example/ }).click();
  await desk.button(/^File header/).click();
  await page.getByRole('textbox', { name: /^Date of the file/ }).fill('5.1.2026');
  await desk.press('Enter');
  await expect(desk.problems).toContainText('File not dated today');
  await desk.menu('Tools', /new batch/);
  await desk.applyPreview();
  await expect(desk.summary).toContainText('No problems found');
});
