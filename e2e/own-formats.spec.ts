import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { ACME } from '../src/testing/acme';
import { dueDay } from '../src/testing/files';
import { workbookOf } from '../src/testing/workbooks';
import { expect, fileOf, test } from './desk';

const [PAYER, PAYEE] = ['RO49AAAA1B31007593840000', 'RO09BCYP0000001234567890'];
const DAY = dueDay().replaceAll('-', '');
const sample = (name) => fileOf(name, readFileSync(`src/formats/own/fixtures/${name}`));
const formatFile = (changes) => fileOf('acme.json', JSON.stringify({ ...ACME, ...changes }));
const press = (desk, name) => desk.dialog.getByRole('button', { name, exact: true }).click();
const input = (desk, name) => desk.dialog.getByLabel(name, { exact: true });
const expectSame = (desk) => expect(desk.dialog.getByRole('status')).toContainText('exactly the same');

async function choose(desk, button, file) {
  const [chooser] = await Promise.all([desk.page.waitForEvent('filechooser'), press(desk, button)]);
  await chooser.setFiles(file);
}

async function saveAs(desk, title) {
  await input(desk, 'Name of the format').fill(title);
  await press(desk, 'Save format');
  await expect(desk.page.getByText('is now among your formats')).toBeVisible();
}

async function convertSpreadsheet(desk, title) {
  const rows = [
    ['Supplier', 'IBAN', 'Amount', 'Currency', 'Due date', 'Message'],
    ['GAMA SRL', PAYEE, 1234.5, 'RON', dueDay(), 'FACT 77'],
  ];
  await desk.pick(fileOf('suppliers.xlsx', workbookOf({ Suppliers: { rows } }).bytes));
  await press(desk, 'Open');
  await desk.startExport(`Your own format · ${title}`);
  await desk.dialog.getByRole('textbox', { name: /DebitAcc|Payer/ }).fill(PAYER);
  await expect(desk.dialog).toContainText('no errors');
  return desk.save();
}

test('a delimited sample that is taken for a table becomes a format, which the command takes too', async ({ desk, page }) => {
  await desk.pick(sample('sample.csv'));
  await page.getByRole('button', { name: 'Teach Batchdesk a format' }).click();
  await expectSame(desk);
  await expect(desk.dialog).toContainText('1 row · 1,500.00 RON');
  await input(desk, 'More 9').click();
  await desk.dialog.getByLabel('Codes and their meanings').fill('N = normal\nU = urgent');
  await input(desk, 'Width 4').fill('35');
  await input(desk, 'Name of the format').fill('Banca Alfa');
  const definition = await desk.download(() => press(desk, 'Export as a file'));
  await saveAs(desk, 'Banca Alfa');
  await desk.reload();

  const saved = await convertSpreadsheet(desk, 'Banca Alfa');
  const [headings] = sample('sample.csv').buffer.toString().split('\n');
  expect(saved.buffer.toString()).toBe(`${headings}\nP;${PAYER};${PAYEE};GAMA SRL;123450;RON;${DAY};FACT 77;N\n`);

  const folder = mkdtempSync(join(tmpdir(), 'batchdesk-'));
  for (const { name, buffer } of [definition, saved]) writeFileSync(join(folder, name), buffer);
  const words = ['inspect', '--json', join(folder, saved.name), '--format-file', join(folder, definition.name)];
  const report = JSON.parse(execFileSync(process.execPath, ['dist/cli/batchdesk.js', ...words]));
  expect(report).toMatchObject({ format: 'own.banca-alfa', totals: { RON: '1234.50' }, findings: [{ rule: 'unknown-bank' }] });
});

test('an unrecognised fixed-width sample is cut on the ruler', async ({ desk, page }) => {
  await desk.pick(sample('sample.txt'));
  await page.getByRole('button', { name: 'Teach Batchdesk a format' }).click();
  await expectSame(desk);
  const edge = desk.dialog.getByRole('slider', { name: 'End of Payee’s name' });
  const [start, end] = [await desk.dialog.getByRole('slider').first().boundingBox(), await edge.boundingBox()];
  const character = (end.x - start.x) / 83;
  await page.mouse.move(end.x + end.width / 2, end.y + 30);
  await page.mouse.down();
  await page.mouse.move(end.x + end.width / 2 - 2 * character, end.y + 30, { steps: 4 });
  await page.mouse.up();
  await expect(input(desk, 'Width 4')).toHaveValue('33');
  await expect(desk.dialog.getByRole('status')).toContainText('line 1, at position 83');
  await edge.press('ArrowRight');
  await edge.press('ArrowRight');
  await expectSame(desk);
  expect((await new AxeBuilder({ page }).include('dialog').analyze()).violations).toEqual([]);

  await desk.press('Escape');
  await desk.button('Your own formats').click();
  await saveAs(desk, 'Banca Beta');
  const saved = await convertSpreadsheet(desk, 'Banca Beta');
  expect(saved.buffer.toString()).toBe(`D${PAYER}${PAYEE}${'GAMA SRL'.padEnd(35)}000000000123450RON${DAY}${'FACT 77'.padEnd(35)}\n`);
  await desk.open(sample('sample.txt'));
  await expect(desk.summary).toContainText('Your own format · Banca Beta');
});

test('a search that finds no bank leads to the designer, which takes a pasted table', async ({ desk }) => {
  await desk.button(/new batch/i).click();
  await desk.dialog.getByRole('searchbox').fill('Banca Gama');
  await press(desk, 'Teach Batchdesk a format');
  await input(desk, 'Paste the bank’s table of fields').fill('<b>IBAN</b>\t1\t24\tM\nAmount\t20\t12\tN\nValue date\t32\t8\tDDMMYYYY');
  await press(desk, 'Use this table');
  await expect(desk.dialog.getByRole('alert')).toContainText('Field 2 (“Amount”) overlaps “<b>IBAN</b>”');
  await input(desk, 'Width 1').fill('19');
  await expect(desk.dialog.getByRole('alert')).toBeHidden();
  await expect(desk.dialog).toContainText('Give the currency');
  await press(desk, 'Discard and start again');
  await choose(desk, 'Import a format file…', formatFile({ id: 'cz.abo' }));
  await expect(desk.dialog).toContainText('The id “cz.abo” must start with');
});

test('a format is imported, and a draft keeps it when it is removed', async ({ desk, page }) => {
  await desk.button('Your own formats').click();
  await choose(desk, 'Import a format file…', formatFile({ id: 'cz.abo' }));
  await expect(page.getByText('The id “cz.abo” must start with')).toBeVisible();
  await press(desk, 'Close');
  await desk.pick(formatFile());
  await expect(page.getByText('is now among your formats')).toBeVisible();
  await desk.open(fileOf('week.txt', `D${PAYEE.padEnd(34)}000000000150000${DAY}\r\nT000000000150000\r\n`));
  await desk.enter(1, 'amount', '20');
  await expect(desk.summary).toContainText('20.00 RON');
  await desk.menu('More', 'Your own formats');
  await press(desk, 'Remove');
  await press(desk, 'Remove for good');
  await expect(desk.dialog).not.toContainText('own.acme');
  await desk.reload();
  await expect(desk.summary).toContainText('20.00 RON');
  expect((await desk.exported()).buffer.toString()).toContain('T000000000002000');
});
