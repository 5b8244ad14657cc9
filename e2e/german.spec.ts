import { czechAccount, ppfCsv } from '../src/testing/files';
import { czechFile, expect, test } from './desk';

test.use({ locale: 'de-AT' });

test('amounts and days are shown and typed in the German way, and write the same file', async ({ desk, page }) => {
  await desk.openCsv(2, (number) => (number === 2 ? { account: '12345' } : undefined));
  await expect(page.locator('html')).toHaveAttribute('lang', 'de');
  await expect(desk.problems).toContainText('Kontonummer ungültig');
  await desk.enter(2, 'creditAccount', czechAccount(2));
  await desk.enter(1, 'amount', '1.234,5');
  await expect(desk.cell(1, 'amount')).toHaveText('1.234,50');
  await expect(desk.cell(1, 'dueDate')).toHaveText(/^\d\d\.\d\d\.\d{4}$/);
  await desk.button('Exportieren…').click();
  expect(await desk.save('Datei speichern')).toEqual(
    czechFile(
      'batch.csv',
      ppfCsv(2, (number) => (number === 1 ? { amount: '1234.50' } : undefined)),
    ),
  );
});

test('what has two readings is not guessed from the language, and a label keeps its capital in a sentence', async ({ desk }) => {
  await desk.openCsv(2);
  await desk.enter(1, 'amount', '1.234');
  await expect(desk.problems).toContainText('im Feld „Betrag“ ist keine Zahl oder ist mehrdeutig');
  await desk.enter(2, 'dueDate', '03/04/2099');
  await expect(desk.cell(2, 'dueDate')).toHaveAttribute('aria-invalid', 'true');
  await desk.enter(2, 'dueDate', '3.4.2099');
  await expect(desk.cell(2, 'dueDate')).toHaveText('03.04.2099');
});
