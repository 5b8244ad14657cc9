import { addDays, localClock } from '../src/model/day';
import { bankingDayBefore, bankingDayFrom, ENGLAND, TARGET } from '../src/rules/calendars';
import { germanIban as iban } from '../src/testing/files';
import { expect, fileOf, inspect, test } from './desk';

const soon = (calendar) => bankingDayFrom(addDays(localClock().today, 7), calendar);
const PAIN = /ISO 20022.*pain\.001\.001\.09\)/;

async function openSheet(desk, name, headings, rows, isKnown = false) {
  await desk.pick(fileOf(name, [headings, ...rows].join('\r\n')));
  if (!isKnown) await desk.dialog.getByRole('button', { name: 'Open', exact: true }).click();
  await expect(desk.page.getByRole('grid', { name })).toBeVisible();
}

const openWeek = (desk, name, rows, { isKnown } = {}) =>
  openSheet(
    desk,
    name,
    'Payee;IBAN;Amount;Currency;Date;Message',
    rows.map(([payee, account, amount, message, day = soon(TARGET)]) => [payee, account, amount, 'EUR', day, message].join(';')),
    isKnown,
  );

async function answerPayer(desk) {
  await desk.dialog.getByLabel('Payer’s name').fill('Zirbe GmbH');
  await desk.dialog.getByLabel(/^Payer’s (IBAN|account)/).fill('AT212011184027351900');
}

test('next week’s spreadsheet shows a repeated payment and a changed account before it can be saved', async ({ desk, page }) => {
  await openWeek(desk, 'week-1.csv', [
    ['Weber Druck', iban(1), '1840.00', 'Invoice 2291'],
    ['Atelier Morel', iban(2), '312.45', 'Invoice 77'],
  ]);
  await expect(desk.summary).toContainText('Not yet checked against a bank');
  await desk.startExport(PAIN);
  await answerPayer(desk);
  await desk.dialog.getByLabel(/^Keep the past year/).check();
  await desk.dialog.getByLabel('Remember for this format').check();
  await expect(desk.dialog).toContainText('no errors');
  expect(inspect(await desk.save())).toMatchObject({ format: 'iso.pain001.09', totals: { EUR: '2152.45' } });
  await desk.button('Close week-1.csv').click();

  await openWeek(
    desk,
    'week-2.csv',
    [
      ['Nordlicht AG', iban(3), '99.00', 'Invoice 5'],
      ['Weber Druck', iban(1), '1840.00', 'Invoice 2291'],
      ['Atelier Morel', iban(9), '640.00', 'Invoice 78'],
    ],
    { isKnown: true },
  );
  await desk.button('Export…').click();
  await desk.dialog.getByRole('radio', { name: PAIN }).click();
  // Whenever the button first lets itself be pressed, both warnings are on the screen.
  const seen = await page.waitForFunction(() => {
    const dialog = document.querySelector('dialog');
    return dialog.textContent.includes('urn:iso') && !dialog.querySelector('.dialog-actions .primary').disabled && dialog.textContent;
  });
  expect(await seen.jsonValue()).toMatch(/Row 2\. The same payment was exported on[^]*week-1\.xml/);
  expect(await seen.jsonValue()).toMatch(new RegExp(`Row 3\\. On .* you paid this payee to ${iban(2)}`));
  await expect(page.locator('.export-verdict')).toBeInViewport();
  await expect(page.locator('.export-verdict')).toContainText(/Exported before.*Payee’s account has changed/);
  await desk.press('Escape');
  await expect(desk.problems).toContainText('Exported before');
});

test('wages are not saved for HSBC until their type is chosen, and arrive on the pay day', async ({ desk }) => {
  const payDay = soon(ENGLAND);
  await openSheet(desk, 'wages.csv', 'Payee,Sort code,Account number,Amount,Currency,Payment date,Reference', [
    `MS R ADEYEMI,089999,66374958,1842.17,GBP,${payDay},WAGES`,
  ]);
  await desk.startExport(/HSBC/);
  await desk.dialog.getByLabel('Payer’s sort code').fill('107999');
  await desk.dialog.getByLabel('Payer’s account').fill('88837491');
  await expect(desk.dialog).toContainText('no errors');
  await expect(desk.dialog).toContainText('Choose before you save: Priority');
  await expect(desk.button('Save file')).toBeDisabled();
  await desk.dialog.getByLabel('Priority').selectOption({ label: 'Bacs: three working days, the cheapest' });
  await desk.dialog.getByLabel('Batch reference').fill('JANUARY');
  await expect(desk.dialog).toContainText('JANUARY');
  const [{ fields }] = inspect(await desk.save()).rows;
  expect(fields).toMatchObject({ type: 'NURG', batchReference: 'JANUARY', date: bankingDayBefore(payDay, ENGLAND).replaceAll('-', '') });
});

test('the dialog names rows as the sheet has them, and a made batch keeps its origin through a reload', async ({ desk, page }) => {
  const later = bankingDayFrom(soon(TARGET), TARGET, 1);
  const wrong = (number) => iban(number).replace(/\d$/, (digit) => String((Number(digit) + 1) % 10));
  await openWeek(desk, 'mixed.csv', [
    ['A', iban(1), '1.00', 'One'],
    ['B', wrong(2), '2.00', 'Two', later],
    ['C', iban(3), '3.00', 'Three'],
    ['D', wrong(4), '4.00', 'Four'],
    ['E', iban(5), '5.00', 'Five'],
  ]);
  await desk.enter(5, 'column3', '50');
  await desk.cell(1, 'column1').click({ button: 'right' });
  await page.getByRole('button', { name: 'Hold back from the export' }).click();
  await desk.startExport(PAIN);
  await answerPayer(desk);
  await expect(page.locator('.export-verdict')).toContainText('2 errors');
  await desk.dialog.getByRole('button', { name: 'and 1 more' }).click();
  await expect(page.locator('.causes strong')).toHaveText(['Row 2.', 'Row 4.']);

  await desk.button('Open in a new tab').click();
  await expect(page.getByRole('grid', { name: 'mixed.xml' })).toBeVisible();
  await desk.reload();
  await desk.button('mixed.xml').click();
  await page.getByText('Approval sheet', { exact: true }).click();
  const made = page.locator('.approval section', { hasText: 'Made from mixed.csv' });
  await expect(made).toContainText('50.00');
  await expect(made).toContainText(iban(1));
  await expect(page.locator('.approval')).not.toContainText('looks like the same payment');
});
