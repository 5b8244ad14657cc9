import { czechAccount, dotted, dueDay, pain001, sepaPayments } from '../src/testing/files';
import { addDays } from '../src/model/day';
import { expect, fileOf, inspect, test } from './desk';

const suppliers = (...numbers) => numbers.map((number) => `Supplier ${number}`);
const later = (weeks) => addDays(dueDay(), 7 * weeks);

async function openSepa(desk, ...sizes) {
  const payments = sepaPayments(sizes.reduce((sum, size) => sum + size));
  const text = pain001(sizes.map((size) => payments.splice(0, size)));
  await desk.open(fileOf('run.xml', text));
  return text;
}

test('payments are typed one beneath another into a new batch, and no empty row is left', async ({ desk, page }) => {
  await desk.button('New batch').click();
  await page.getByRole('searchbox').fill('ppf domestic csv');
  await page.getByRole('radio').click();
  await desk.button('Start an empty batch').click();
  await desk.enter(1, 'debitAccount', '5873414774');
  await desk.cell(1, 'creditAccount').click();
  for (const number of [1, 2, 3]) await desk.typeRow(czechAccount(number), '0100', `${number}0`);
  await desk.expectAt(4, 'creditAccount');
  await desk.press('Enter', 'Delete', 'F2', 'Enter', 'x', 'Escape');
  await expect(desk.column('amount')).toHaveText(['10.00', '20.00', '30.00']);
  await expect(desk.summary).toContainText('No problems found');
  expect(inspect(await desk.exported())).toMatchObject({ count: 3, totals: { CZK: '60.00' }, findings: [] });
});

test('a row that typing started goes with one undo, and typing goes on beneath the rows', async ({ desk }) => {
  await desk.openCsv(1);
  await desk.type('\nSecond');
  await desk.press('ArrowDown');
  await desk.type('Third\n');
  await expect(desk.column('creditorName')).toHaveText(['Dodavatel 1', 'Second', 'Third']);
  await desk.press('Control+z');
  await expect(desk.column('creditorName')).toHaveText(['Dodavatel 1', 'Second']);
  await desk.type('Other\n');
  await expect(desk.column('creditorName')).toHaveText(['Dodavatel 1', 'Second', 'Other']);
  await desk.press('ArrowUp');
  await desk.expectAt(3, 'creditorName');
  await expect(desk.page.getByRole('rowheader')).toHaveText(['1', '2', '3']);
});

test('dates typed down a column reach each row once, with the numbers in order and one group for each date', async ({ desk, page }) => {
  await openSepa(desk, 4, 2);
  await desk.cell(2, 'executionDate').click();
  for (const weeks of [1, 2, 1, 2]) await desk.type(`${dotted(later(weeks))}\n`);
  await expect(desk.column('creditorName')).toHaveText(suppliers(1, 3, 5, 2, 4, 6));
  await expect(page.getByRole('rowheader')).toHaveText(['1', '2', '3', '4', '5', '6']);
  await desk.expectAt(6, 'executionDate');
  const { rows } = inspect(await desk.exported());
  expect(rows.map(({ date, fields }) => [date, fields.groupTotal])).toEqual([
    [later(0), '101.50'],
    [later(2), '209.00'],
    [later(2), '209.00'],
    [later(1), '206.00'],
    [later(1), '206.00'],
    [later(0), '106.00'],
  ]);
});

test('a new row that joins an earlier group keeps the cursor, and the next one overwrites nothing', async ({ desk }) => {
  await openSepa(desk, 2);
  await desk.enter(2, 'executionDate', dotted(later(1)));
  await desk.type(dotted(later(0)));
  await desk.press('Tab', 'Home');
  await desk.type('Supplier 3\nSupplier 4\n');
  await expect(desk.column('creditorName')).toHaveText(suppliers(1, 3, 2, 4));
});

test('a date that is reverted leaves the file as it was', async ({ desk, page }) => {
  const text = await openSepa(desk, 3, 2);
  await desk.enter(2, 'executionDate', dotted(later(1)));
  await desk.button(/^Changes/).click();
  await desk.button('Revert').click();
  await expect(page.getByRole('table')).toHaveCount(0);
  expect((await desk.exported()).buffer.toString()).toBe(text);
});

test('two dates in one accounting file have a fix', async ({ desk }) => {
  const group = (number) => [
    `2 625726952 100 ${dotted(later(number)).replace(/\.(20(?=\d\d$))?/g, '')}`,
    `${czechAccount(number)} 100 ${number} 01000308 NP:Alfa`,
    '3 +',
  ];
  const lines = ['UHL1211226KOVOVYROBA HRON     0222780978001999000000000000', '1 1501 000000 0300', ...group(0), ...group(1), '5 +', ''];
  await desk.open(fileOf('two-dates.kpc', lines.join('\r\n')));
  await expect(desk.problems).toContainText('Differs within its group');
  await desk.press('F9');
  await desk.applyPreview();
  await expect(desk.page.getByText('Differs within its group')).toHaveCount(0);
  expect((await desk.exported()).buffer.toString()).toBe(lines.toSpliced(5, 0, '5 +', lines[1]).join('\r\n'));
});
