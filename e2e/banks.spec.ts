import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, fileOf, inspect, test } from './desk';

const fixture = (name) => readFileSync(`src/testing/fixtures/standards/${name}`);

/** Due on the next Wednesday in March, which is a banking day whenever the test runs. */
function addressLines(change = (text) => text) {
  const day = new Date(Date.UTC(new Date().getFullYear() + 1, 2, 1));
  day.setUTCDate(1 + ((10 - day.getUTCDay()) % 7));
  return fileOf('address-lines.xml', change(fixture('address-lines.xml').toString().replace('2026-12-29', day.toISOString().slice(0, 10))));
}

const reviewFix = (desk, title) =>
  desk.problems
    .getByRole('listitem')
    .filter({ hasText: title })
    .getByRole('button', { name: /^Review/ })
    .click();

test('takes an old pain.001 with address lines to a clean German file in six actions, by the bank’s name', async ({ desk }) => {
  await desk.open(addressLines());
  await reviewFix(desk, 'Address without town');
  await desk.applyPreview();
  await desk.button('Export…').click();
  await desk.type('Sparkasse');
  await expect(desk.dialog.getByRole('radio', { checked: true })).toHaveAccessibleName(
    /Deutsche Kreditwirtschaft.*not confirmed by this bank/,
  );
  await expect(desk.dialog.getByRole('group').first()).toContainText('Stadtsparkasse München');
  const saved = await desk.save();

  expect(inspect(saved, '--format', 'de.pain001.09')).toMatchObject({ count: 6, totals: { EUR: '600.00' }, findings: [] });
  expect(saved.buffer.toString()).toMatch(/<StrtNm>Keizersgracht<\/StrtNm>\s*<BldgNb>100<\/BldgNb>\s*<PstCd>1015 CS</);
});

test('lists a doubtful address, and takes what is typed in the preview as one step', async ({ desk, page }) => {
  await desk.open(addressLines((text) => text.replace('75002 Paris', 'Paris 2e')));
  await reviewFix(desk, 'Address without town');
  await expect(desk.dialog.getByRole('row').nth(1)).toContainText(/Dupont.*Unclear/s);
  await desk.dialog.getByLabel('Town, Row 3').fill('Paris');
  await desk.dialog.getByLabel('Other lines, Row 3').fill('12 rue de la Paix');
  await desk.dialog.getByRole('checkbox').check();
  await expect(desk.dialog.getByLabel('Other lines, Row 5')).toHaveValue('10 Downing Street');
  await desk.dialog.getByRole('button', { name: 'Apply 7 changes' }).click();
  await expect(desk.column('creditorTown')).toHaveText(['Köln', 'Berlin', 'Paris', 'Zürich', 'London', 'Amsterdam']);
  await expect(page.getByText('Address without town')).toHaveCount(0);
  await page.keyboard.press('Control+z');
  await expect(desk.problems).toContainText('Address without town or country · 7');
});

test('offers a plain ISO file the profile of its payer’s bank', async ({ desk }) => {
  await desk.open(addressLines());
  await expect(desk.problems).toContainText('Your account is with Stadtsparkasse München');
  await desk.button(/^Check as Deutsche Kreditwirtschaft/).click();
  await expect(desk.dialog.getByRole('radio', { checked: true })).toHaveAccessibleName(/Deutsche Kreditwirtschaft/);
  await expect(desk.dialog.getByRole('status')).toContainText('Address without town');
});

test('starts a new batch from one’s own account', async ({ desk }) => {
  await desk.button('New batch').click();
  await desk.type('19-2000145399/0100');
  await expect(desk.dialog.getByRole('group').first()).toContainText('Komerční banka');
  await expect(desk.dialog.getByRole('heading', { name: /^ABO/ })).toBeVisible();
  await desk.dialog.getByRole('button', { name: /^Start/ }).click();
  await expect(desk.summary).toContainText('ABO · Czech and Slovak orders');
});

test('lists the formats of a company’s bank first', async ({ desk }) => {
  await desk.button(/^Companies/).click();
  await desk.button('New company').click();
  await desk.button(/^Add an? account/).click();
  await desk.dialog.getByRole('textbox', { name: 'Account', exact: true }).fill('625726952/0300');
  await expect(desk.dialog.locator('optgroup').first()).toHaveAttribute('label', /Československá.*own document/);
});

test('shows the rate and both totals before leva become euros', async ({ desk }) => {
  await desk.open(fileOf('leva.txt', fixture('leva.txt')));
  await reviewFix(desk, 'Currency replaced');
  await expect(desk.dialog).toContainText('At 1.95583 BGN to the euro, 2,958.40 BGN become 1,512.61 EUR');
  await desk.applyPreview();
  await expect(desk.summary).toContainText('1,512.61 EUR');
});

test('the command finds a bank', () => {
  const found = JSON.parse(execFileSync(process.execPath, ['dist/cli/batchdesk.js', 'banks', 'Commerzbank', '--json']).toString());
  expect(found[0]).toMatchObject({ name: 'Commerzbank', country: 'DE' });
  expect(found[0].formats[0]).toEqual({ id: 'de.pain001.09', basis: 'standard' });
});
