import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { HORAK } from '../src/testing/companies';
import { dueDay, germanIban, PAYER_IBAN } from '../src/testing/files';
import { weekOfOpenItems } from '../src/testing/open-items';
import { czechFile, expect, fileOf, inspect, test } from './desk';

const FIXTURES = 'src/engine/run/fixtures';
const fixture = (name) => fileOf(name, readFileSync(join(FIXTURES, name)));

const week = (number) => fileOf(`week-${number}.csv`, weekOfOpenItems(number));

async function choose(desk, label, file) {
  const [chooser] = await Promise.all([desk.page.waitForEvent('filechooser'), desk.button(label).click()]);
  await chooser.setFiles(file);
}

async function addAccount(desk, { account, currency, formats }) {
  await desk.button('Add an account').click();
  const form = desk.dialog.locator('.company-account').last();
  await form.getByRole('textbox', { name: 'Account', exact: true }).fill(account);
  await form.getByRole('textbox', { name: 'Currency' }).fill(currency);
  for (const id of formats) await form.getByRole('combobox', { name: 'Add a format…' }).selectOption(id);
}

async function importCompany(desk, company) {
  await desk.button('Companies').click();
  await choose(desk, 'Import a company…', fileOf('company.json', JSON.stringify(company)));
  await desk.button('Save').click();
  await expect(desk.dialog).toBeHidden();
}

const pickCompany = (desk, label) => desk.page.getByRole('combobox', { name: 'Company' }).selectOption({ label });
const proofOf = (desk, currency) => desk.page.locator('.run-proof tr', { hasText: currency }).getByRole('cell');

async function saveFiles(desk, count) {
  const downloads = [];
  const note = (download) => downloads.push(download);
  desk.page.on('download', note);
  await desk.button('Save the files').click();
  await expect.poll(() => downloads.length).toBe(count);
  desk.page.off('download', note);
  return Promise.all(downloads.map(async (one) => inspect(fileOf(one.suggestedFilename(), readFileSync(await one.path())))));
}

async function look(desk, name) {
  for (const colorScheme of ['dark', 'light']) {
    await desk.page.emulateMedia({ colorScheme });
    await desk.page.screenshot({ path: test.info().outputPath(`${name}-${colorScheme}.png`) });
  }
  const { violations } = await new AxeBuilder({ page: desk.page })
    .setLegacyMode()
    .options({ preload: false })
    .withTags(['wcag2a', 'wcag2aa'])
    .analyze();
  expect.soft(violations.map(({ id, nodes }) => `${id} ${nodes[0].html}`)).toEqual([]);
}

test('two weeks for one company, the second in five actions, and a run for another', async ({ desk, page }) => {
  test.slow();
  await desk.button('Companies').click();
  await desk.button('New company').click();
  await desk.dialog.getByRole('textbox', { name: 'Company’s name' }).fill(HORAK.name);
  for (const account of HORAK.accounts) await addAccount(desk, account);
  await choose(desk, 'Import payees…', fixture('suppliers.csv'));
  await expect(desk.dialog).toContainText('Payees added: 6.');
  await look(desk, 'companies');
  await desk.button('Save').click();
  await expect(desk.dialog).toBeHidden();

  await desk.pick(week(1));
  await desk.dialog.getByRole('button', { name: /^Open/ }).click();
  await pickCompany(desk, HORAK.name);
  await desk.button('Payment run…').click();
  await expect(proofOf(desk, 'CZK')).toHaveText(['165,879.83', '98,680.69', '67,199.14', '0.00', '0.00']);
  await look(desk, 'week-1');
  expect((await saveFiles(desk, 3)).map(({ format, totals }) => [format, totals]).sort()).toEqual([
    ['cz.csob.abo', { CZK: '98680.69' }],
    ['cz.csob.xls-foreign', { USD: '1772.29' }],
    ['iso.pain001.09', { EUR: '4445.95' }],
  ]);
  await desk.button('Remittance lists').click();
  await expect(page.locator('.remittance').first()).toContainText(/20260003 \(credit note\).*-401\.24.*61,785\.67 CZK/);
  await look(desk, 'remittances');
  expect((await desk.download(() => desk.button('Save for Excel').click())).name).toMatch(/remittance\.xlsx$/);
  await desk.reload();
  await expect(desk.grid).toBeVisible();

  let files;
  const actions = [
    async () => {
      await desk.drop(week(2));
      await expect(page.getByRole('grid', { name: 'week-2.csv' })).toBeVisible();
    },
    async () => {
      await pickCompany(desk, HORAK.name);
      await expect(page.locator('.company-line')).toContainText('Known with another account: 2 (Row 3, 4)');
      await look(desk, 'list');
    },
    async () => {
      await desk.button('Payment run…').click();
      await expect(page.getByRole('row', { name: /20260002/ })).toContainText('Already sent');
      await expect(desk.button('Save the files')).toBeDisabled();
      await look(desk, 'week-2');
    },
    () => page.getByRole('checkbox', { name: /I have confirmed with Kovošrot/ }).check(),
    async () => (files = await saveFiles(desk, 1)),
  ];
  for (const action of actions) await action();
  expect(actions).toHaveLength(5);
  expect(files).toMatchObject([{ count: 4, totals: { CZK: '89067.15' } }]);
  await expect(page.locator('.approval .stands-out')).toContainText('3154980172/2010');
  await expect(page.locator('.approval code')).toHaveText(/^[\da-f]{64}$/);
  await look(desk, 'approval');

  const other = { version: 1, name: 'Pekárna Malá', accounts: [{ account: '19-2000145399/0800', currency: 'CZK', formats: ['cz.abo'] }] };
  await importCompany(desk, other);
  await desk.drop({ ...week(2), name: 'bakery.csv' });
  await expect(page.getByRole('grid', { name: 'bakery.csv' })).toBeVisible();
  await pickCompany(desk, other.name);
  await desk.button('Payment run…').click();
  await page.getByRole('checkbox', { name: /20260108/ }).uncheck();
  await page.getByRole('textbox', { name: /20260102/ }).fill('=9252,94-252,94');
  await desk.press('Enter');
  await page.getByRole('checkbox', { name: 'One payment per payee' }).check();
  await expect(proofOf(desk, 'CZK').last()).toHaveText('11,969.38');
  await desk.button('Undo').click();
  await expect(page.getByRole('checkbox', { name: 'One payment per payee' })).not.toBeChecked();
  const [{ rows, totals }] = await saveFiles(desk, 1);
  expect([totals, [...new Set(rows.map(({ debtor }) => debtor.account))]]).toEqual([{ CZK: '115201.64' }, ['19-2000145399']]);
});

test('an export takes its company’s account, and waits for the user’s word on a payee’s other one', async ({ desk, page }) => {
  await page.evaluate(() =>
    localStorage.setItem(
      'batchdesk.preferences',
      JSON.stringify({ version: 1, answers: { 'cz.csob.abo': { 'debtor.account': '9123142026' } } }),
    ),
  );
  await importCompany(desk, HORAK);
  await desk.pick(
    czechFile('list.csv', 'Příjemce;Účet;Částka;Měna\nKOVOSROT PLZEN;3154980172/2010;10,00;CZK\nNový;2495526192/0100;5,00;CZK\n'),
  );
  await desk.dialog.getByRole('button', { name: /^Open/ }).click();
  await pickCompany(desk, HORAK.name);
  await expect(desk.problems).toContainText('Payee is listed with another account');
  await desk.startExport(/ČSOB · Domestic payments and direct debits \(ABO/);
  await expect(desk.dialog).toContainText('Nothing is saved until you confirm');
  await expect(desk.button('Save file')).toBeDisabled();
  await desk.dialog.getByRole('checkbox', { name: /I have confirmed/ }).check();
  expect(inspect(await desk.save()).rows[0].debtor.account).toBe('625726952');
  await expect(page.locator('.company-line')).toContainText(/New: 1 \(Row 2\)\s*Known: 1/);
  await desk.button(/^Approval/).click();
  await expect(page.locator('.stands-out')).toContainText('6547690428/0800');
  await desk.button('Add the new payees to the list').click();
  await expect(page.locator('.company-line')).toContainText('Known: 2');

  await desk.button('Companies').click();
  await desk.button('It is this company’s').first().click();
  const exported = await desk.download(() => desk.button('Export the company').click());
  expect(JSON.parse(exported.buffer)).toMatchObject({ answers: { 'cz.csob.abo': { 'debtor.account': '9123142026' } }, history: [{}] });
  await choose(desk, 'Import a company…', fileOf('damaged.json', JSON.stringify({ ...HORAK, payees: [{ account: '1' }] })));
  await expect(desk.dialog.getByRole('alert')).toContainText('payees[0].name');
  await expect(desk.dialog.getByRole('radio')).toHaveCount(1);
});

test('a run knows what was exported before its company was set up, and since, from a list with no currency', async ({ desk, page }) => {
  const line = (number) => `Weber Druck;${germanIban(1)};${number},50;${dueDay()};RE-${number}`;
  const exportOf = async (number, before) => {
    const text = `Payer;Payer IBAN;Name;IBAN;Amount;Date;Message\nZirbe GmbH;${PAYER_IBAN};${line(number)}\n`;
    await desk.pick(fileOf(`${number}.csv`, text));
    await before();
    await expect(page.getByRole('grid', { name: `${number}.csv` })).toBeVisible();
    await desk.startExport('German SEPA transfers');
  };
  await exportOf(11, () => desk.dialog.getByRole('button', { name: /^Open/ }).click());
  await desk.dialog.getByRole('checkbox', { name: /^Keep the past year/ }).check();
  await desk.save();
  await importCompany(desk, {
    version: 1,
    name: 'Zirbe',
    accounts: [{ account: PAYER_IBAN, currency: 'EUR', formats: ['iso.pain001.09'] }],
  });
  await exportOf(12, () => undefined);
  await desk.save();

  await desk.pick(fileOf('items.csv', ['Name;IBAN;Amount;Due date;Numer dokumentu', ...[11, 12, 13].map(line)].join('\n')));
  await desk.dialog.getByRole('button', { name: /^Open/ }).click();
  await expect(page.getByRole('grid', { name: 'items.csv' })).toBeVisible();
  await pickCompany(desk, 'Zirbe');
  await desk.summary.getByRole('button', { name: /Plain table/ }).click();
  await desk.dialog.getByRole('button', { name: /^Open/ }).click();
  await expect(desk.dialog).toBeHidden();
  await desk.button('Payment run…').click();
  await page.getByLabel('Due by').fill(dueDay());
  await expect(page.getByRole('row', { name: /RE-12/ })).toContainText('Already sent');
  await expect(page.getByRole('main')).toContainText(/exported.* 11\.xml/);
});

test('the grid filters by values and by range, and takes a sum', async ({ desk, page }) => {
  await desk.pick(fixture('week-1.csv'));
  await desk.dialog.getByRole('button', { name: /^Open/ }).click();
  await desk.enter(1, 'column11', '=24083,04-401,24');
  await expect(desk.cell(1, 'column11')).toContainText('23,681.80');
  await page.getByRole('columnheader', { name: /Doklad/ }).click({ button: 'right' });
  await page.getByRole('checkbox', { name: /Faktura/ }).check();
  await expect(page.locator('.status-bar')).toContainText('12 of 18');
  await desk.press('Escape');
  await page.getByRole('columnheader', { name: /K likvidaci/ }).click({ button: 'right' });
  await page.getByRole('textbox', { name: 'From' }).fill('992,77');
  await page.getByRole('textbox', { name: 'To', exact: true }).fill('4000');
  await expect(page.locator('.status-bar')).toContainText('4 of 18');
  await look(desk, 'filter');
});

test('the command writes the run, and records it only when told to', () => {
  const folder = mkdtempSync(join(tmpdir(), 'batchdesk-'));
  const company = join(folder, 'company.json');
  writeFileSync(company, JSON.stringify(HORAK));
  const run = (name, ...options) => {
    const call = ['run', join(FIXTURES, name), '--company', company, '--today', '2026-12-21', '--due-by', '2026-12-28', '--json'];
    const { status, stdout } = spawnSync(process.execPath, ['dist/cli/batchdesk.js', ...call, '-o', `${folder}/out/`, ...options]);
    return { status, ...JSON.parse(stdout) };
  };
  expect(run('week-1.csv', '--hold', '17')).toMatchObject({ status: 0, written: { length: 2 }, proof: { USD: { held: '1961.02' } } });
  expect(run('week-1.csv', '--record')).toMatchObject({ status: 0, written: { length: 3 }, proof: { CZK: { paid: '98680.69' } } });
  expect(run('week-2.csv')).toMatchObject({ status: 1, written: [] });
  expect(run('week-2.csv', '--confirm-account', '3154980172/2010')).toMatchObject({ status: 0, proof: { CZK: { held: '38103.87' } } });
});
