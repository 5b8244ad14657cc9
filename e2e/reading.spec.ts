import * as XLSX from 'xlsx';
import { zipSync } from 'fflate';
import { germanIban, pain001, ppfCsv, sepaPayments } from '../src/testing/files';
import { czechFile, expect, fileOf, test } from './desk';

const HEADINGS = ['Supplier', 'IBAN', 'Invoiced', 'Agreed'];
const MONTHS = {
  November: [HEADINGS, ['Weber Druck', germanIban(1), 120.5, 100.5]],
  December: [HEADINGS, ['Atelier Morel', germanIban(2), 260.25, 200.25]],
};

function workbook(name, ...months) {
  const book = XLSX.utils.book_new();
  for (const month of months) XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(MONTHS[month]), month);
  return fileOf(name, XLSX.write(book, { type: 'buffer', bookType: 'xlsx' }));
}

const choice = (desk, name) => desk.dialog.getByRole('combobox', { name, exact: true });
const confirm = (desk, name = 'Open') => desk.dialog.getByRole('button', { name, exact: true }).click();
const rememberedLine = (page) => page.getByRole('region', { name: 'Columns as remembered' });

/** Reloads once a store of the browser's has so many entries. */
async function reloadWith(page, count, store) {
  const countIn = (name) =>
    new Promise((resolve) => {
      indexedDB.open('batchdesk').onsuccess = ({ target: { result: database } }) => {
        database.transaction(name).objectStore(name).count().onsuccess = ({ target }) => resolve(target.result);
        database.close();
      };
    });
  await expect.poll(() => page.evaluate(countIn, store)).toBe(count);
  await page.reload();
}

test('columns are remembered and shown, and the sheet never is', async ({ desk, page }) => {
  await desk.pick(workbook('november.xlsx', 'November'));
  await choice(desk, 'Agreed').selectOption('amount');
  await confirm(desk);
  await expect(desk.summary).toContainText('Sheet November');
  await expect(rememberedLine(page)).toBeHidden();

  await desk.open(workbook('december.xlsx', 'December'));
  await expect(desk.summary).toContainText(/Sheet December.*200\.25/);
  await reloadWith(page, 2, 'origins');
  await expect(rememberedLine(page)).toContainText('Amount: “Agreed”');
  await desk.button('Change…').click();
  await expect(choice(desk, 'Agreed')).toHaveValue('amount');
  await desk.button('Cancel').click();

  await desk.pick(workbook('both.xlsx', 'November', 'December'));
  await expect(desk.dialog).toContainText('There is a table in December too');
  await choice(desk, 'Sheet').selectOption('December');
  await expect(desk.dialog).toContainText('1 row · 200.25');
  await confirm(desk, 'Open “December”');
  await expect(page.getByRole('grid', { name: 'both.xlsx' })).toContainText('Atelier Morel');
  await expect(desk.summary).toContainText(/Sheet December.*200\.25/);
});

test('a match that release 0.1 stored with its sheet serves another sheet, and can be forgotten', async ({ desk, page }) => {
  const roles = { Supplier: 'creditor.name', IBAN: 'creditor.account', Invoiced: '', Agreed: 'amount' };
  const stored = JSON.stringify({ version: 1, tables: { [HEADINGS.join('\n')]: { sheet: 'November', roles } } });
  await page.evaluate((text) => localStorage.setItem('batchdesk.preferences', text), stored);
  await desk.open(workbook('december.xlsx', 'December'));
  await expect(desk.summary).toContainText(/Sheet December.*200\.25/);

  await desk.button('Change…').click();
  await desk.dialog.getByLabel('Remember for tables').uncheck();
  await confirm(desk);
  await expect(rememberedLine(page)).toBeHidden();
  await desk.pick(workbook('november.xlsx', 'November'));
  await expect(desk.dialog).toContainText('Check what each column holds');
});

test('a text opens with a separator, no headings and minor units, and keeps them through a reload', async ({ desk, page }) => {
  const file = fileOf('wages.txt', `Weber Druck~${germanIban(1)}~125050\nAtelier Morel~${germanIban(2)}~700\n`);
  await desk.pick(file);
  await desk.button('Choose the format').click();
  await choice(desk, 'Separator').selectOption('');
  await desk.dialog.getByRole('textbox', { name: 'Another character' }).fill('~');
  await expect(desk.dialog.getByLabel('No headings')).toBeChecked();
  await choice(desk, 'Column C').selectOption('amount');
  await desk.dialog.getByLabel('minor units').check();
  await expect(desk.dialog).toContainText('2 rows · 1,257.50');
  await expect(desk.dialog.getByLabel('Remember for tables')).toBeHidden();
  await confirm(desk);
  await desk.enter(2, 'column3', '8.5');
  await expect(desk.summary).toContainText('1,259.00');
  await reloadWith(page, 1, 'steps');
  await expect(desk.summary).toContainText('1,259.00');
  expect((await desk.exported()).buffer.toString()).toBe(file.buffer.toString().replace('~700', '~850'));
});

test('minor units are remembered with the columns, in sight', async ({ desk, page }) => {
  const list = (name, cents) => fileOf(name, `Name;IBAN;Amount\nWeber Druck;${germanIban(1)};${cents}\n`);
  await desk.pick(list('one.csv', 1050));
  await desk.dialog.getByLabel('minor units').check();
  await confirm(desk);
  await expect(desk.summary).toContainText('10.50');
  await desk.open(list('two.csv', 2075));
  await expect(desk.summary).toContainText('20.75');
  await expect(rememberedLine(page)).toContainText('“Amount”, in minor units');
});

test('the dialog shows each warning that it counts', async ({ desk }) => {
  await desk.pick(fileOf('list.csv', `Saaja;Tili;Määrä\nWeber Druck;${germanIban(1)};10,50\n`));
  await expect(desk.dialog).toContainText('3 warnings');
  await expect(desk.dialog.getByRole('listitem')).toHaveText([/“Saaja”/, /“Tili”/, /“Määrä”/]);
});

test('a close call between a bank’s file and a table is asked every time', async ({ desk }) => {
  const list = fileOf('run.csv', 'Sort code,Name,Account,Amount,Reference,Notes\n089999,J MARSH,66374958,1250,WAGES,\n');
  await desk.pick(list);
  await expect(desk.dialog).toContainText('This may be a bank’s file or a table of your own');
  await expect(desk.dialog).toContainText('1,250.00');
  await confirm(desk);
  await expect(desk.summary).toContainText('Plain table');
  await desk.pick(list);
  await desk.dialog
    .getByRole('group', { name: 'Likely' })
    .getByRole('radio', { name: /Barclays/ })
    .click();
  await expect(desk.dialog).toContainText('12.50 GBP');
});

test('a ZIP opens as a tab for each file, and says what it could not read', async ({ desk, page }) => {
  const files = {
    'czech/batch.csv': czechFile('', ppfCsv(2)).buffer,
    'run.xml': Buffer.from(pain001([sepaPayments(3)])),
    '__MACOSX/._run.xml': Buffer.from('\0\x05\x16\x07'),
    'card.qif': Buffer.from('!Type:Bank\nD12/21/2026\nT-10.00\n^\n'),
  };
  await desk.pick(fileOf('december.zip', zipSync(files)));
  await expect(page.getByRole('navigation', { name: 'Open files' }).getByRole('button', { name: /^Close/ })).toHaveCount(2);
  await expect(page.getByRole('alert')).toHaveText([/card\.qif is in a format that Batchdesk does not read: QIF\. Download/]);
  await reloadWith(page, 2, 'origins');
  await desk.button('batch.csv').click();
  await expect(desk.summary).toContainText('203.50 CZK');
});
