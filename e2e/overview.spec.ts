import { unzipSync } from 'fflate';
import { amountNumber, czechAccount, dueDay, germanIban, pain001, pain002, PAYER_IBAN, ppfCsv, sepaPayments } from '../src/testing/files';
import { expect, fileOf, inspect, test } from './desk';

/** Three payments that no other batch has. */
const batch = (number, changes = {}) =>
  fileOf(
    `batch${number}.csv`,
    ppfCsv(3, (row) => ({ amount: amountNumber(number * 10 + row), message: `Faktura ${number}${row}`, ...(row === 2 && changes) })),
  );

const linesOf = (page) => page.getByRole('table', { name: 'Open files' }).locator('tbody tr');
const namesOf = (page) => linesOf(page).getByRole('rowheader').getByRole('button');

async function saveZip(desk) {
  await expect(desk.page.locator('.export-detail')).toHaveAttribute('aria-busy', 'false');
  const { buffer } = await desk.save(/^Save ZIP/);
  return Object.entries(unzipSync(buffer)).map(([path, bytes]) => ({ path, ...fileOf(path.split('/').at(-1), bytes) }));
}

const companyFile = (name, account) =>
  fileOf(`${name}.json`, JSON.stringify({ version: 1, name, accounts: [{ account, currency: 'EUR', formats: ['iso.pain001.09'] }] }));

async function dropCompanies(desk, payers) {
  await desk.pick(...Object.entries(payers).map(([name, account]) => companyFile(name, account)));
  for (const name of Object.keys(payers)) {
    await expect(desk.dialog).toContainText(name);
    await desk.button('Save').click();
  }
  await expect(desk.dialog).toBeHidden();
}

test('among twenty files the faulty ones come first, and one that does not open is named', async ({ desk, page }) => {
  const files = Array.from({ length: 19 }, (_, index) => batch(index + 1, { 11: { account: '12345' }, 6: { symbol: '70 02' } }[index]));
  await desk.pick(...files, fileOf('invoice.pdf', '%PDF-1.7'));
  await expect(linesOf(page).filter({ hasText: 'No problems found' })).toHaveCount(17);
  await expect(namesOf(page).first()).toHaveText('batch7.csv');
  await expect(linesOf(page).nth(1)).toContainText(/batch12\.csv.*PPF banka.*3.*667\.00 CZK.*1 error/);
  await expect(page.getByRole('region', { name: 'Not opened' })).toContainText('invoice.pdf is a PDF');
  await expect(page.locator('tfoot')).toContainText(/57.*11,533\.00 CZK/);
  await expect(page.getByRole('navigation').getByRole('img', { name: /^1 error/ })).toHaveCount(2);

  await desk.button('Total').click();
  await desk.button('Total').click();
  await expect(namesOf(page).first()).toHaveText('batch19.csv');
  await desk.button('File').click();
  await expect(namesOf(page).nth(1)).toHaveText('batch2.csv');

  await desk.button('Review 1 safe fix').click();
  await expect(desk.dialog).toContainText('batch7.csv');
  await desk.button('Apply 1 change').click();
  await expect(linesOf(page).nth(6)).toContainText('No problems found');

  await desk.button('Convert to a ZIP…').click();
  await expect(desk.dialog.getByRole('listitem', { name: 'batch12.csv' })).toContainText(/Left out.*cannot exist/);
  const saved = await saveZip(desk);
  expect(saved.map(({ name }) => name).sort()).toEqual(files.flatMap(({ name }) => (name === 'batch12.csv' ? [] : name)).sort());
  expect(saved.find(({ name }) => name === 'batch1.csv').buffer).toEqual(files[0].buffer);
  expect(inspect(saved.find(({ name }) => name === 'batch7.csv')).findings).toEqual([]);
  await expect(page.getByText('Not in the ZIP: batch12.csv')).toBeVisible();

  await namesOf(page).nth(11).click();
  await desk.enter(2, 'creditAccount', czechAccount(2));
  await desk.button(/^Overview/).click();
  await page.getByRole('checkbox', { name: 'Tick batch1.csv' }).check();
  await desk.button('Close').click();
  await expect(linesOf(page)).toHaveCount(18);
  await desk.button('Close').click();
  await expect(desk.dialog.getByRole('listitem')).toHaveText(['batch12.csv']);
  await desk.button('Discard and close').click();
  await expect(linesOf(page)).toHaveCount(0);

  await desk.pick(fileOf('list.csv', `Name;IBAN;Amount (EUR)\nWeber Druck;${germanIban(1)};10,50\n`));
  await desk.dialog.getByRole('button', { name: 'Open', exact: true }).click();
  await expect(desk.grid).toBeVisible();
});

test('a file that was never in sight is still held against the others', async ({ desk, page }) => {
  await desk.pick(batch(1), { ...batch(1), name: 'copy.csv' }, batch(2), batch(3));
  await expect(linesOf(page).filter({ hasText: '3 warnings' })).toHaveCount(2);
  await desk.button('Convert to a ZIP…').click();
  await expect(desk.button('Save ZIP (2 of 4)')).toBeEnabled();
  await desk.dialog
    .getByRole('listitem', { name: 'batch1.csv' })
    .getByRole('checkbox', { name: /paid twice/ })
    .check();
  await expect(desk.button('Save ZIP (3 of 4)')).toBeEnabled();
  const tick = desk.dialog.getByRole('listitem', { name: 'batch1.csv' }).getByRole('checkbox', { name: /paid twice/ });
  await desk.dialog
    .getByRole('radio', { name: /pain\.001\.001\.09/ })
    .first()
    .click();
  await desk.dialog.getByRole('radio').first().click();
  await expect(tick).not.toBeChecked();
  await tick.check();
  expect((await saveZip(desk)).map(({ name }) => name)).toEqual(['batch1.csv', 'batch2.csv', 'batch3.csv']);
  await page.getByRole('table').getByRole('button', { name: 'Close copy.csv' }).click();
  await expect(linesOf(page).filter({ hasText: 'No problems found' })).toHaveCount(3);
});

test('tables with the same headings are confirmed once, and become files with ids of their own', async ({ desk, page }) => {
  const list = (number) =>
    fileOf(`list${number}.csv`, `Name;IBAN;Amount (EUR);Message\nWeber Druck;${germanIban(number)};${number}0,50;Invoice ${number}\n`);
  await desk.pick(...[1, 2, 3, 4].map(list));
  await desk.dialog.getByRole('button', { name: 'Open', exact: true }).click();
  await expect(linesOf(page)).toHaveCount(4);
  await expect(desk.dialog).toBeHidden();

  await page.getByRole('checkbox', { name: 'Tick all files' }).check();
  await page.getByRole('checkbox', { name: 'Tick list4.csv' }).uncheck();
  await desk.button('Convert to a ZIP…').click();
  await desk.dialog.getByRole('searchbox').fill('iso.pain001.09');
  await expect(desk.button('Save ZIP (0 of 3)')).toBeDisabled();
  const first = desk.dialog.locator('.payer').first();
  for (const [label, answer] of [
    ['Execution date', dueDay()],
    ['Payer’s name', 'Zirbe GmbH'],
    [/account|IBAN/i, 'AT212011184027351900'],
  ]) {
    await first.getByRole('textbox', { name: label }).fill(answer);
    await first.getByRole('button', { name: 'Use this for all the files that ask (3)' }).click();
  }
  await expect(desk.button('Save ZIP (3 of 3)')).toBeEnabled();
  const reports = (await saveZip(desk)).map((file) => inspect(file));
  expect(reports.map(({ totals }) => totals.EUR)).toEqual(['10.50', '20.50', '30.50']);
  expect(reports.map(({ rows }) => rows[0].debtor.name)).toEqual(Array(3).fill('Zirbe GmbH'));
  expect(new Set(reports.map(({ rows }) => rows[0].fields.messageId)).size).toBe(3);
});

test('a ZIP enters the history, and leaves out what the bank has taken', async ({ desk, page }) => {
  await desk.open(fileOf('run.xml', pain001([sepaPayments(3)])));
  await desk.pick(fileOf('status.xml', pain002({ status: 'ACCP' })), batch(1), { ...batch(2), name: 'batch1.csv' });
  await expect(page.getByText('No row was rejected')).toBeVisible();
  await desk.button(/^Overview \(3\)/).click();
  await desk.button('Convert to a ZIP…').click();
  await expect(desk.dialog.getByRole('listitem', { name: 'run.xml' })).toContainText('The bank has had this batch already');
  await desk.dialog.getByRole('checkbox', { name: /^Keep the past year/ }).check();
  const saved = await saveZip(desk);
  expect(saved.map(({ path }) => path)).toEqual(['batch1.csv', 'batch1_csv/batch1.csv']);
  expect(saved.map((file) => inspect(file).totals.CZK)).toEqual(['337.00', '367.00']);

  await desk.button('Close').click();
  await desk.open({ ...batch(2), name: 'again.csv' });
  await expect(desk.summary).toContainText('3 warnings');
  await expect(page.getByRole('navigation').getByRole('img', { name: 'No errors, 3 warnings' })).toBeVisible();
});

test('a list that is saved from a company’s account enters that company’s history, although none was chosen', async ({ desk, page }) => {
  await dropCompanies(desk, { 'Zirbe GmbH': PAYER_IBAN });
  const list = fileOf('list.csv', `Name;IBAN;Amount (EUR);Date;Message\nWeber Druck;${germanIban(1)};10,50;${dueDay()};Invoice 1\n`);
  const convert = async () => {
    await desk.startExport('ISO 20022 · Credit transfers (pain.001.001.09)');
    await desk.dialog.getByRole('textbox', { name: 'Payer’s name' }).fill('Zirbe GmbH');
    await desk.dialog.getByRole('textbox', { name: 'Payer’s IBAN' }).fill(PAYER_IBAN);
    await expect(desk.dialog).toContainText('no errors');
  };
  await desk.pick(list);
  await desk.dialog.getByRole('button', { name: 'Open', exact: true }).click();
  await convert();
  await desk.save();
  await desk.button('Batchdesk').click();
  await expect(page.getByRole('main')).toContainText(/list\.xml.*Zirbe GmbH/);

  await desk.button('Close list.csv').click();
  await desk.open(list);
  await convert();
  await expect(desk.dialog).toContainText('Exported before');
});

test('a merged batch goes into a ZIP without the batches that it was made from', async ({ desk, page }) => {
  await desk.pick(batch(1), batch(2), batch(3), batch(4));
  await desk.menu('More', 'Merge open batches');
  for (const name of [/batch3/, /batch4/]) await desk.dialog.getByRole('checkbox', { name }).uncheck();
  await desk.button('Merge').click();
  await expect(page.getByRole('button', { name: /^Overview \(5\)/ })).toBeVisible();
  await page.keyboard.press('Escape');
  await desk.button(/^Overview/).click();
  await desk.button('Convert to a ZIP…').click();
  await expect(desk.dialog.getByRole('listitem', { name: 'batch2.csv' })).toContainText('batch1-merged.csv was made from it');
  expect((await saveZip(desk)).map((file) => [file.name, inspect(file).totals.CZK])).toEqual([
    ['batch3.csv', '397.00'],
    ['batch4.csv', '427.00'],
    ['batch1-merged.csv', '704.00'],
  ]);
});

test('two files of a ZIP that have one id are warned of', async ({ desk, page }) => {
  const [first, second, third] = sepaPayments(3).map((payment) => pain001([[payment]]));
  await desk.pick(fileOf('a.xml', first), fileOf('b.xml', second), fileOf('c.xml', third.replace(/<MsgId>[^<]*/, '<MsgId>OTHER')));
  await desk.button('Overview (3)').click();
  await desk.button('Convert to a ZIP…').click();
  const lineOf = (name) => desk.dialog.getByRole('listitem', { name });
  await expect(lineOf('a.xml')).toContainText('b.xml has the same file id');
  await expect(lineOf('b.xml')).not.toContainText('No problems');
  await expect(lineOf('c.xml')).toContainText('No problems');
  await expect(page.getByRole('status').getByText('With warnings: 2')).toBeVisible();
});

test('the batches of two companies are not merged', async ({ desk, page }) => {
  const payers = { Zirbe: PAYER_IBAN, Lärche: germanIban(9) };
  await dropCompanies(desk, payers);
  const lists = Object.entries(payers).map(([name, account]) =>
    fileOf(`${name}.xml`, pain001([sepaPayments(2)]).replaceAll(PAYER_IBAN, account)),
  );
  await desk.pick(...lists);
  await expect(page.getByRole('button', { name: /^Overview \(2\)/ })).toBeVisible();
  await desk.menu('More', 'Merge open batches');
  await expect(desk.dialog.getByRole('checkbox', { checked: true })).toHaveCount(1);
  await desk.dialog.getByRole('checkbox', { name: /^Zirbe.xml Zirbe,/ }).check();
  await expect(desk.dialog).toContainText('different companies');
  await expect(desk.button('Merge')).toBeDisabled();
});
