import { expect, test } from './desk';

test.use({ locale: 'pl-PL' });

test('amounts and dates are shown and typed in the Polish way', async ({ desk, page }) => {
  await expect(page.locator('html')).toHaveAttribute('lang', 'pl');
  await desk.button('Nowa paczka').click();
  await desk.dialog.getByRole('searchbox').fill('elixir');
  await expect(desk.dialog.getByRole('radio')).toBeChecked();
  await desk.button('Otwórz przykład').click();

  await desk.enter(1, 'amount', '1 234,5 zł');
  await expect(desk.cell(1, 'amount')).toHaveText('1 234,50');
  await desk.enter(1, 'dueDate', '22.12.2025');
  await expect(desk.cell(1, 'dueDate')).toHaveText('22.12.2025');
  await expect(desk.problems).toContainText('Data z przeszłości');
});
