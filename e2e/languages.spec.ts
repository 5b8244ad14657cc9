import { readFileSync } from 'node:fs';
import { czechAccount, ppfCsv } from '../src/testing/files';
import { czechFile, expect, test } from './desk';

const textsOf = (language) => JSON.parse(readFileSync(`src/messages/languages/${language}.json`, 'utf8'));

test.use({ locale: 'cs-CZ' });

test('the browser’s language is used, and typing in it writes the same file', async ({ desk, page }) => {
  const czech = textsOf('cs');
  await desk.openCsv(2, (number) => (number === 2 ? { account: '12345' } : undefined));
  await expect(page.locator('html')).toHaveAttribute('lang', 'cs');
  await expect(desk.problems).toContainText(czech.findings['czech-account-checksum'][0]);
  await expect(page.getByRole('columnheader', { name: czech.phrases.Amount })).toBeVisible();

  await desk.enter(2, 'creditAccount', czechAccount(2));
  await desk.enter(1, 'amount', '1 234,5');
  await expect(desk.cell(1, 'amount')).toHaveText('1 234,50');
  await expect(desk.cell(1, 'dueDate')).toHaveText(/^\d\d\. \d\d\. \d{4}$/);
  await desk.button(czech.page.export).click();
  expect(await desk.save(czech.page['save-file'])).toEqual(
    czechFile(
      'batch.csv',
      ppfCsv(2, (number) => (number === 1 ? { amount: '1234.50' } : undefined)),
    ),
  );
});

test('another language is chosen with a file open, and is remembered', async ({ desk, page }) => {
  await desk.openCsv(1, () => ({ account: '12345' }));
  for (const language of ['bg', 'de', 'pl', 'ro', 'ru', 'uk']) {
    const { findings, page: texts } = textsOf(language);
    await page.getByRole('banner').getByRole('combobox').selectOption(language);
    await expect(desk.problems).toContainText(findings['czech-account-checksum'][0]);
    await desk.button(texts['pane-approval']).click();
    await expect(page.getByRole('article')).toContainText(texts.largest);
  }
  await page.reload();
  await expect(desk.problems).toContainText(textsOf('uk').findings['czech-account-checksum'][0]);
});
