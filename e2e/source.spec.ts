import { readFileSync } from 'node:fs';
import { expect, fileOf, inspect, test } from './desk';

const fixture = (name) => fileOf(name, readFileSync(`src/testing/fixtures/editing/${name}`));

async function editLine(desk, number) {
  await desk.button('Source').click();
  await desk.page
    .locator('.source-line')
    .nth(number - 1)
    .dblclick();
  const text = desk.dialog.getByRole('textbox');
  await expect(text).toBeFocused();
  return text;
}

test('Shift+Enter splits two joined payments, in one step that outlasts a reload', async ({ desk, page }) => {
  await desk.open(fixture('joined.kpc'));
  const text = await editLine(desk, 7);
  await text.evaluate((area) => area.setSelectionRange(area.value.indexOf('Beta') + 4, area.value.indexOf('Beta') + 4));
  await desk.press('Shift+Enter');
  await expect(text).toHaveValue(/Beta\n2646066008/);
  await desk.press('Enter');
  await expect(desk.dialog).toBeHidden();
  await expect(desk.summary).toContainText('5,500.00');

  await desk.reload();
  await expect(desk.summary).toContainText('5,500.00');
  await desk.startExport();
  const saved = await desk.save(/^Save/);
  expect(saved.buffer).toEqual(fixture('ten.kpc').buffer);
  expect(inspect(saved).totals).toEqual({ CZK: '5500.00' });
  await page.getByRole('button', { name: /^Undo/ }).click();
  await expect(desk.summary).toContainText('4,800.00');
});

test('a letter that the file cannot hold is refused, and what was typed stays', async ({ desk }) => {
  await desk.open(fixture('ten.kpc'));
  const text = await editLine(desk, 4);
  await desk.press('End');
  await desk.type(' and sons Ж');
  await desk.press('Enter');
  await expect(desk.dialog.getByRole('alert')).toContainText('Ж');
  await expect(text).toHaveValue(/Zeta and sons Ж$/);
  await desk.press('Backspace', 'Backspace', 'Enter');
  await expect(desk.dialog).toBeHidden();
  await expect(desk.page.locator('.source-line').nth(3)).toContainText('Zeta·and·sons');
});
