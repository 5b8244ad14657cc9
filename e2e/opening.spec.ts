import iconv from 'iconv-lite';
import { writeFileSync } from 'node:fs';
import * as XLSX from 'xlsx';
import { unzipSync } from 'fflate';
import { czechAccount, dueDay, germanIban, pain001, PAYER_IBAN, ppfCsv, sepaPayments } from '../src/testing/files';
import { czechFile, expect, fileOf, inspect, test } from './desk';

test('files open in tabs, from the picker or as pasted text', async ({ desk, page }) => {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), desk.button('Choose a file').click()]);
  await chooser.setFiles(czechFile('batch.csv', ppfCsv(2)));
  await desk.menu('More', 'Paste text');
  await desk.dialog.getByRole('textbox').fill(pain001([sepaPayments(3)]));
  await desk.dialog.getByRole('button', { name: 'Open' }).click();
  await expect(desk.summary).toContainText('307.00 EUR');
  await desk.enter(1, 'amount', '1');
  await desk.button('batch.csv').click();
  await expect(desk.summary).toContainText('203.50 CZK');
  await desk.button('Close pasted.txt').click();
  await desk.button('Discard and close').click();
  await expect(page.getByRole('navigation', { name: 'Open files' }).getByRole('button')).toHaveCount(2);
});

test('an empty batch is started, filled and saved', async ({ desk, page }) => {
  await desk.button('New batch').click();
  await page.getByRole('searchbox').fill('ppf domestic csv');
  await page.getByRole('radio').click();
  await expect(desk.dialog).toContainText('CreditAccountNumber');
  await desk.button('Start an empty batch').click();
  for (const [key, text] of Object.entries({
    creditAccount: czechAccount(1),
    creditBank: '0100',
    amount: '12,5',
    debitAccount: '5873414774',
  }))
    await desk.enter(1, key, text);
  await expect(desk.summary).toContainText('No problems found');
  expect(inspect(await desk.exported())).toMatchObject({ format: 'cz.ppf.csv-domestic', totals: { CZK: '12.50' } });
});

test('the encoding and the format are changed with a preview', async ({ desk }) => {
  await desk.openCsv(2, () => ({ name: 'Železářství Kříž' }));
  await desk.button(/^Encoding/).click();
  await desk.dialog.getByLabel('Encoding').selectOption('windows-1251');
  await expect(desk.dialog.getByRole('row').nth(1)).toContainText('Ћelezбшstvн');
  await desk.dialog.getByRole('radio', { name: /Plain table · CSV/ }).click();
  await expect(desk.dialog).toContainText('Check what each column holds');
  await desk.dialog.getByRole('button', { name: 'Open' }).click();
  await expect(desk.summary).toContainText('Plain table');
  await expect(desk.button('Close batch.csv')).toHaveCount(1);
});

test('the list of formats shows fields and sources, and opens an example', async ({ desk, page }) => {
  await desk.button('All formats').click();
  await page.getByRole('searchbox').fill('not supported');
  await desk.press('Enter');
  await expect(desk.dialog).toContainText('Pegasus SENIOR');
  await page.getByRole('searchbox').fill('ua.ifobs.employees-xml');
  await page.getByRole('radio', { name: /iFOBS/ }).click();
  await expect(desk.dialog).toContainText('Not all of this format comes from its publisher’s own document');
  await desk.button('Open an example').click();
  await expect(desk.summary).toContainText('Format, inferred');
  await expect(desk.summary).toContainText('No problems found');
});

test('an untidy workbook becomes a valid pain.001, and its columns are remembered', async ({ desk }) => {
  const book = XLSX.utils.book_new();
  XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet([['Read me first']]), 'Notes');
  const rows = [
    ['Supplier run, January'],
    [],
    ['Dodavatel', 'IBAN', 'Částka (EUR)', 'Za co'],
    ['Weber Druck', germanIban(1).replace(/.{4}/g, '$& '), 1200.5, 'Invoice 1'],
    [],
    ['Atelier Morel', germanIban(2), '1 034,25', 'Invoice 2'],
    ['Celkem', '', 2234.75],
  ];
  XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(rows), 'January');
  const file = fileOf('suppliers.xlsx', XLSX.write(book, { type: 'buffer', bookType: 'xlsx' }));
  await desk.pick(file);
  await expect(desk.dialog.getByRole('combobox', { name: 'Sheet' })).toHaveValue('January');
  await expect(desk.dialog.getByRole('combobox', { name: 'Dodavatel' })).toHaveValue('creditor.name');
  await desk.dialog.getByRole('combobox', { name: 'Za co' }).selectOption('message');
  await desk.dialog.getByRole('button', { name: 'Open' }).click();
  await expect(desk.summary).toContainText('2,234.75 EUR');
  await expect(desk.problems).toContainText(/total/i);

  await desk.startExport(/ISO 20022 · Credit transfers \(pain.001.001.09/);
  for (const [label, answer] of [
    [/^Payer’s name/, 'Zirbe GmbH'],
    [/^Payer’s (account|IBAN)/, PAYER_IBAN],
    [/^Execution date/, dueDay()],
  ])
    await desk.dialog.getByLabel(label).fill(answer);
  await desk.dialog.getByLabel('Remember for this format').check();
  await expect(desk.dialog).toContainText('no errors');
  await desk.dialog
    .getByRole('row', { name: /^Derived/ })
    .getByRole('button', { name: 'Show' })
    .click();
  await expect(desk.dialog.locator('.report-rows')).toContainText('2234.75');
  const report = inspect(await desk.save());
  expect(report).toMatchObject({ format: 'iso.pain001.09', totals: { EUR: '2234.75' }, findings: [] });
  expect(report.rows.map(({ creditor, message }) => [creditor.name, creditor.account, message])).toEqual([
    ['Weber Druck', germanIban(1), 'Invoice 1'],
    ['Atelier Morel', germanIban(2), 'Invoice 2'],
  ]);

  await desk.open({ ...file, name: 'february.xlsx' });
  await desk.startExport(/ISO 20022 · Credit transfers \(pain.001.001.09/);
  await expect(desk.dialog.getByRole('textbox', { name: /^Payer’s name/ })).toHaveValue('Zirbe GmbH');
  await expect(desk.dialog.getByLabel(/^Execution date/)).toHaveValue('');
});

test('a format that does not fit says why, and opens with the rows marked', async ({ desk }) => {
  await desk.openCsv(2);
  await desk.startExport();
  const misfits = desk.dialog.getByRole('group', { name: 'Does not fit' });
  await expect(misfits.locator('label', { hasText: /UBB.*local/ })).toContainText('CZK');
  await misfits
    .getByRole('radio', { name: /UBB.*local/i })
    .first()
    .click();
  await desk.button('Open in a new tab').click();
  await expect(desk.problems).toContainText('UBB takes only EUR');
  await expect(desk.invalid.first()).toBeVisible();
});

test('a batch that is too large for its format is split, and batches are merged', async ({ desk }) => {
  await desk.open(fileOf('one.xml', pain001([sepaPayments(200)])));
  await desk.open(fileOf('two.xml', pain001([sepaPayments(400).slice(200)], { messageId: 'RUN-78' })));
  await desk.menu('More', 'Merge open batches');
  await desk.button('Merge').click();
  await desk.dialog.getByRole('button', { name: 'Close' }).click();
  await expect(desk.summary).toContainText('120,300.00 EUR');

  await desk.startExport();
  await desk.dialog.getByRole('radio', { name: /Barclays · Batch import \(SIF/ }).click();
  await desk.dialog.getByLabel('Debit account').fill('63748472');
  await desk.dialog.getByLabel(/^Split into 2 files/).check();
  const zip = await desk.save();
  const parts = Object.entries(unzipSync(zip.buffer)).map(([name, bytes]) => inspect(fileOf(name, bytes)));
  expect(parts.map(({ count, totals }) => [count, totals.EUR])).toEqual([
    [350, '96512.50'],
    [50, '23787.50'],
  ]);
});

test('long work shows progress and can be cancelled, which leaves open files as they were', async ({ desk, page }, testInfo) => {
  await desk.openCsv(3);
  await desk.enter(1, 'amount', '7');
  await expect(desk.summary).toContainText('212.50 CZK');
  const huge = testInfo.outputPath('huge.csv');
  writeFileSync(huge, ppfCsv(2) + `${ppfCsv(1).split('\n')[1]}\n`.repeat(900_000));
  await desk.pick(huge);
  await expect(page.getByRole('progressbar')).toBeVisible();
  await desk.button('Cancel').click();
  await expect(page.getByRole('progressbar')).toBeHidden();
  await expect(desk.button('Close huge.csv')).toBeHidden();
  await desk.button('Undo').click();
  await expect(desk.summary).toContainText('307.00 CZK');
});

for (const encoding of ['utf-16le', 'utf-16be', 'cp852']) {
  test(`a file in ${encoding} is read, and keeps its encoding through an edit`, async ({ desk }) => {
    const stored = (amount) =>
      iconv.encode(
        ppfCsv(1, () => ({ amount, name: 'Železářství Kříž', message: 'Úhrada zboží' })),
        encoding,
        { addBOM: true },
      );
    await desk.open(fileOf('batch.csv', stored('10.00')));
    await expect(desk.cell(1, 'creditorName')).toHaveText('Železářství Kříž');
    await desk.enter(1, 'amount', '12.50');
    await desk.startExport();
    await desk.button('Save file').click();
    expect((await desk.save('Save with errors')).buffer).toEqual(stored('12.50'));
  });
}
