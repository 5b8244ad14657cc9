import { dueDay, germanIban } from '../src/testing/files';
import { expect, fileOf, inspect, test } from './desk';

const wages = (name, ...rows) =>
  fileOf(
    name,
    ['No;Net;Salary;Employee;IBAN', ...rows.map((cells, row) => `${row + 1};${cells};${germanIban(row + name.length)}`)].join('\r\n'),
  );
const confirm = (desk) => desk.dialog.getByRole('button', { name: 'Open', exact: true }).click();

test('the amount’s rival is shown with both totals, and the choice stays through a merge and a reload', async ({ desk, page }) => {
  await desk.pick(wages('office.csv', '1950,25;2500,00;Ann Lee', '999,90;1200,00;Bob Ray'));
  await expect(desk.dialog).toContainText(/“Net” \(2,950\.15\).*“Salary” \(3,700\.00\)/);
  await desk.dialog.getByRole('combobox', { name: /^Salary/ }).selectOption('amount');
  await expect(desk.dialog).toContainText('2 rows · 3,700.00');
  await confirm(desk);
  await expect(page.getByRole('columnheader').filter({ hasText: /\w/ })).toHaveText([
    'Row',
    /Employee.*Payee’s name/,
    /IBAN/,
    /Salary.*Amount/,
    /No.*Not used/,
    /Net.*Not used/,
  ]);

  await desk.pick(wages('works.csv', '2300,00;3000,00;Carl Fox'));
  await expect(page.getByRole('grid', { name: 'works.csv' })).toBeVisible();
  await page.getByText('More', { exact: true }).click();
  await page.getByRole('button', { name: /^Merge open batches/ }).click();
  await desk.dialog.getByRole('button', { name: 'Merge', exact: true }).click();
  await expect(desk.summary).toContainText('6,700.00');
  await desk.reload();
  await desk.button('office-merged.csv').click();
  await expect(desk.summary).toContainText('6,700.00');
});

test('a column with no role is sent to one of the bank’s own fields in the export dialog', async ({ desk }) => {
  const lines = ['Payee,Sort code,Account number,Amount,Currency,Date,Ticket', `J Marsh,08-99-99,66374958,1.00,GBP,${dueDay()},FX771`];
  await desk.pick(fileOf('deals.csv', lines.join('\r\n')));
  await confirm(desk);
  await desk.startExport(/Batch import \(SIF\)/);
  await desk.dialog.getByLabel('Debit account').fill('63748472');
  await desk.dialog.getByText(/^Send other columns.*Ticket/).click();
  await desk.dialog.getByLabel('Ticket').selectOption('dealNumber');
  await expect(desk.dialog.locator('pre')).toContainText('FX771');
  expect(inspect(await desk.save()).rows[0].fields.dealNumber).toBe('FX771');
});
