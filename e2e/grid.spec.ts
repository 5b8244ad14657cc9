import { pain001, sepaPayments } from '../src/testing/files';
import { expect, fileOf, inspect, test } from './desk';

const names = (...numbers) => numbers.map((number) => `Dodavatel ${number}`);
const setClipboard = (page, text) => page.evaluate((value) => navigator.clipboard.writeText(value), text);

test('the keys move as in a spreadsheet', async ({ desk }) => {
  await desk.openCsv(100);
  const stops = [
    ['ArrowDown', 2, 'creditorName'],
    ['ArrowRight', 2, 'creditAccount'],
    ['Tab', 2, 'creditBank'],
    ['Enter', 3, 'creditAccount'],
    ['Shift+Tab', 3, 'creditorName'],
    ['Shift+Enter', 2, 'creditAccount'],
    ['End', 2, 'debitAccount'],
    ['Home', 2, 'creditorName'],
    ['Control+ArrowDown', 100, 'creditorName'],
    ['PageUp', 82, 'creditorName'],
    ['Control+ArrowRight', 82, 'debitAccount'],
    ['Control+Home', 1, 'creditorName'],
    ['PageDown', 19, 'creditorName'],
    ['Control+End', 100, 'debitAccount'],
  ];
  for (const [key, row, column] of stops) {
    await desk.press(key);
    await desk.expectAt(row, column);
    await expect(desk.active).toBeInViewport();
  }
});

test('Ctrl and an arrow stop where filled cells end and begin', async ({ desk }) => {
  await desk.openCsv(9, (number) => (number === 4 || number === 5 || number === 9 ? { name: '' } : undefined));
  for (const row of [3, 6, 8, 9, 9]) {
    await desk.press('Control+ArrowDown');
    await desk.expectAt(row, 'creditorName');
  }
  await desk.press('ArrowUp', 'Control+Shift+ArrowUp');
  await expect(desk.page.getByRole('gridcell', { selected: true })).toHaveCount(3);
});

test('typing replaces, F2 edits, Esc abandons, Delete clears, and each is undone', async ({ desk }) => {
  await desk.openCsv(3);
  await desk.type('Nový');
  await desk.press('ArrowDown', 'F2');
  await desk.type(' a syn');
  await desk.press('Enter');
  await desk.type('lost');
  await desk.press('Escape');
  await expect(desk.column('creditorName')).toHaveText(['Nový', 'Dodavatel 2 a syn', 'Dodavatel 3']);
  await desk.press('Delete');
  await expect(desk.cell(3, 'creditorName')).toHaveText('');
  await desk.press('Control+z', 'Control+z', 'Control+z');
  await expect(desk.column('creditorName')).toHaveText(names(1, 2, 3));
  await desk.press('Control+y');
  await desk.button('Redo').click();
  await expect(desk.column('creditorName')).toHaveText(['Nový', 'Dodavatel 2 a syn', 'Dodavatel 3']);
});

test('a range has a count and a sum, and takes one value or a fill', async ({ desk, page }) => {
  await desk.openCsv(5);
  const status = page.getByRole('status', { name: 'Selection' });
  await desk.cell(1, 'amount').click();
  await desk.press('Shift+ArrowDown', 'Shift+ArrowDown');
  await expect(status).toHaveText('Count 3 · Sum 307.00 CZK');
  await desk.press('Control+d');
  await expect(desk.column('amount')).toHaveText(['101.50', '101.50', '101.50', '104.00', '105.50']);

  await desk.cell(4, 'message').hover();
  await page.mouse.down();
  await desk.cell(5, 'message').hover();
  await page.mouse.up();
  await expect(status).toHaveText('Count 2');
  await desk.type('Záloha');
  await desk.press('Control+Enter');
  await expect(desk.column('message')).toHaveText(['Faktura 1', 'Faktura 2', 'Faktura 3', 'Záloha', 'Záloha']);
  await desk.cell(2, 'variableSymbol').click({ modifiers: ['Shift'] });
  await expect(page.getByRole('gridcell', { selected: true })).toHaveCount(6);
});

test('cells are copied with their zeros, and pasted whole or not at all', async ({ desk, page }) => {
  await desk.openCsv(2);
  await desk.cell(1, 'creditBank').click();
  await desk.press('Shift+ArrowDown', 'Shift+ArrowRight', 'Control+c');
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toMatch(/^0100\t101\.50\r?\n0100\t102\.00$/);
  const html = await page.evaluate(async () => (await (await navigator.clipboard.read())[0].getType('text/html')).text());
  expect(html).toMatch(/mso-number-format[^>]*>0100</);

  await setClipboard(page, '0800\t1 234,50\r\n0300\tabc\r\n2010\t3.000\r\n');
  await desk.press('Control+v');
  await expect(desk.column('amount')).toHaveText(['1,234.50', 'abc', '3.000?']);
  await expect(desk.cell(2, 'amount')).toHaveAttribute('aria-invalid', 'true');
  await expect(desk.cell(3, 'amount')).toHaveAttribute('aria-invalid', 'true');
  await desk.press('Control+z');
  await expect(desk.column('amount')).toHaveText(['101.50', '102.00']);

  await setClipboard(page, 'a\tb\tc');
  await desk.cell(1, 'message').click();
  await desk.press('Control+v');
  await expect(page.getByRole('alert')).toContainText('Nothing was pasted: the clipboard has 3 columns');
  await desk.press('Control+x');
  await expect(desk.column('message')).toHaveText(['', 'Faktura 2']);
  await desk.press('ArrowDown', 'Control+v');
  await expect(desk.column('message')).toHaveText(['', 'Faktura 1']);
});

test('rows are added, duplicated, moved, deleted and held back', async ({ desk }) => {
  await desk.openCsv(3);
  await desk.press('Control+Shift+d');
  await expect(desk.column('creditorName')).toHaveText(names(1, 1, 2, 3));
  await desk.press('Alt+Shift+ArrowDown');
  await expect(desk.column('creditorName')).toHaveText(names(1, 2, 1, 3));
  await desk.cell(1, 'amount').click({ button: 'right' });
  await desk.button('Delete rows').click();
  await expect(desk.column('creditorName')).toHaveText(names(2, 1, 3));
  await desk.button('Add row').click();
  await expect(desk.cell(2, 'amount')).toHaveAttribute('aria-invalid', 'true');
  await desk.press('Control+Delete', 'ArrowDown');
  await desk.menu('Row', 'Hold back');
  await expect(desk.summary).toContainText('Held back 1 · 103.50 CZK');
  await expect(desk.column('creditorName')).toHaveText(names(2, 1, 3));
  expect(inspect(await desk.exported()).rows.map(({ creditor }) => creditor.name)).toEqual(names(2, 1));
});

test('find and replace work in all columns or in one', async ({ desk, page }) => {
  await desk.openCsv(3, (number) => (number === 2 ? { name: 'Faktura servis' } : undefined));
  await desk.press('Control+f');
  await desk.type('faktura');
  await expect(page.getByRole('search')).toContainText('1 of 4');
  await desk.press('Enter');
  await desk.expectAt(2, 'creditorName');
  await page.getByLabel('Where to look').selectOption('Message');
  await page.getByLabel('Replace with').fill('Účet');
  await desk.button('Replace all').click();
  await desk.applyPreview();
  await expect(desk.column('message')).toHaveText(['Účet 1', 'Účet 2', 'Účet 3']);
  await expect(desk.cell(2, 'creditorName')).toHaveText('Faktura servis');
});

test('sorting and filtering change the view and not the file', async ({ desk, page }) => {
  await desk.openCsv(12, (number) => (number === 5 ? { account: '12345' } : undefined));
  await page.getByRole('columnheader', { name: /^Amount/ }).click({ button: 'right' });
  await desk.button('Sort descending').click();
  await expect(desk.cell(1, 'amount')).toHaveText('112.00');
  await desk.cell(1, 'creditorName').click();
  await desk.press('Shift+F10');
  await page.getByLabel('Filter this column').fill('tel 1');
  await desk.press('Enter');
  await expect(desk.column('creditorName')).toHaveText(names(12, 11, 10, 1));
  await desk.button('Show all, in the file’s order').click();
  await desk.button('Only rows with problems').click();
  await expect(desk.column('creditorName')).toHaveText(names(5));
  await desk.enter(1, 'creditAccount', '3208107740');
  await expect(desk.summary).toContainText('No problems found');
  await expect(desk.column('creditorName')).toHaveText(names(5));
  expect(inspect(await desk.exported()).rows.map(({ creditor }) => creditor.name)).toEqual(names(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12));
});

test('columns are resized, pinned, hidden and shown', async ({ desk, page }) => {
  await desk.openCsv(2);
  const heading = page.getByRole('columnheader', { name: /^Amount/ });
  const { x, y, width } = await heading.boundingBox();
  await page.mouse.move(x + width - 2, y + 20);
  await page.mouse.down();
  await page.mouse.move(x + width + 58, y + 20, { steps: 3 });
  await page.mouse.up();
  await expect(desk.cell(1, 'amount')).toHaveCSS('width', `${width + 60}px`);

  await heading.hover();
  await desk.button('Options for Amount').click();
  await desk.button('Pin column').click();
  await desk.press('End');
  await expect(page.getByRole('gridcell').first()).toHaveText('101.50');
  await expect(desk.cell(1, 'amount')).toBeInViewport();

  await desk.button('Columns').click();
  await page.getByRole('checkbox', { name: 'Message' }).uncheck();
  await page.getByRole('checkbox', { name: 'Specific symbol' }).check();
  await expect(desk.column('message')).toHaveCount(0);
  await expect(desk.column('specificSymbol')).toHaveCount(2);
});

test('each kind of field has its editor', async ({ desk, page }) => {
  await desk.openCsv(1);
  await expect(desk.cell(1, 'creditBank')).toHaveAttribute('data-hint', /Komerční banka/);
  await desk.press('F2');
  await expect(page.locator('.counter')).toHaveText('11 of 20 characters');

  await desk.cell(1, 'dueDate').dblclick();
  const calendar = page.getByRole('group', { name: 'Calendar' });
  await expect(calendar.getByRole('button', { name: /Not a banking day/ }).first()).toBeVisible();
  await calendar.getByRole('button', { name: 'Previous month' }).click();
  await calendar.getByRole('button', { name: 'Previous month' }).click();
  await calendar.getByRole('button', { name: /^15 .*Date in the past/ }).click();
  await expect(desk.problems).toContainText('Date in the past');

  await desk.open(fileOf('run.xml', pain001([sepaPayments(2)])));
  await desk.cell(1, 'groupCharges').dblclick();
  await expect(page.getByRole('option', { name: /SLEV/ })).toContainText(/\w{4} \w+/);
  await page.getByRole('listbox').getByRole('option').last().click();
  await expect(page.getByRole('listbox')).toBeHidden();
});

test('a row that gets another date moves to a group of its own', async ({ desk }) => {
  await desk.open(fileOf('run.xml', pain001([sepaPayments(3)])));
  await desk.cell(2, 'executionDate').click();
  await desk.press('F2');
  await expect(desk.page.getByRole('group', { name: 'Calendar' })).toBeVisible();
  await desk.press('ArrowDown', 'Enter');
  await expect(desk.column('creditorName')).toHaveText(['Supplier 1', 'Supplier 3', 'Supplier 2']);
  const { rows, findings } = inspect(await desk.exported());
  expect(rows.map(({ creditor, fields }) => [creditor.name, fields.groupTotal])).toEqual([
    ['Supplier 1', '205.00'],
    ['Supplier 3', '205.00'],
    ['Supplier 2', '102.00'],
  ]);
  expect(rows[2].date > rows[0].date).toBe(true);
  expect(findings.filter(({ severity }) => severity === 'error')).toEqual([]);
});

test('a row and the header each have a form', async ({ desk, page }) => {
  await desk.open(fileOf('run.xml', pain001([sepaPayments(2)])));
  await desk.press('Alt+Enter');
  const town = desk.dialog.getByLabel(/^Payee’s town/);
  await town.fill('A town with a name that is much too long for the bank');
  await desk.press('Enter');
  await expect(town).toHaveAttribute('aria-invalid', 'true');
  await expect(desk.dialog).toContainText('up to 35 characters');
  await desk.press('Escape', 'Control+z');

  await desk.button('File header').click();
  await page.getByLabel(/^Message id/).fill('RUN-78');
  await desk.press('Enter');
  expect((await desk.exported()).buffer.toString()).toBe(pain001([sepaPayments(2)], { messageId: 'RUN-78' }));
});
