// Takes the manual's pictures from the built single file.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from '@playwright/test';
import { emptyCompany, type Company } from '../src/model/company';
import { HORAK } from '../src/testing/companies';
import { amountNumber, pain001, pain002, PAYER_IBAN, ppfCsv, sepaPayment, sepaPayments } from '../src/testing/files';
import { weekOfOpenItems } from '../src/testing/open-items';
import { findChromium } from './browser';

const browser = await chromium.launch({ executablePath: findChromium() });
const page = await browser.newPage({ viewport: { width: 1440, height: 720 }, locale: 'en-GB', colorScheme: 'light' });

const click = (name: string): Promise<void> => page.getByRole('button', { name, exact: true }).click();
const fileOf = (name: string, content: string | Buffer): { name: string; mimeType: string; buffer: Buffer } => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(content),
});
const open = (name: string, content: string | Buffer): Promise<void> =>
  page.locator('input[type=file]').setInputFiles(fileOf(name, content));

async function importCompany(company: Company): Promise<void> {
  await click('Companies');
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), click('Import a company…')]);
  await chooser.setFiles(fileOf('company.json', JSON.stringify(company)));
  await click('Save');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
}

async function shoot(name: string, onceShown: string): Promise<void> {
  await page.getByText(onceShown).first().waitFor();
  await page.mouse.move(700, 20);
  await page.locator('.notice').waitFor({ state: 'detached' });
  await page.screenshot({ path: `docs/images/${name}.png` });
}

await page.goto(pathToFileURL(resolve('dist/batchdesk.html')).href);
await click('A rejected batch');
await page.locator('[aria-invalid=true]').click();
await shoot('mend', 'line 7');

await page.keyboard.type('4240834563\n');
await page.getByText('No errors').waitFor();
await click('Approval sheet');
await shoot('approval', 'The largest payments');

await click('Export…');
await page.getByRole('radio', { name: 'PPF banka · Domestic payments (CSV)' }).click();
await page.getByRole('textbox', { name: 'Payer’s account' }).fill('5873414774');
await shoot('convert', 'the same accounts, no errors');
await page.keyboard.press('Escape');

await open('suppliers.xml', pain001([sepaPayments(18)]));
await page.getByText('Supplier 18').first().waitFor();
await open(
  'status.xml',
  pain002({ status: 'PART' }, [{ id: 'G1', status: 'PART', payments: [{ id: 'INV-1003', status: 'RJCT', reason: 'AC04' }] }]),
);
await page.locator('[aria-invalid=true]').click();
await shoot('rejection', 'Resend only what failed');

await page.getByRole('button', { name: /^Overview/ }).click();
await click('Close');
await click('Discard and close');
await importCompany(HORAK);
await open('open-items.csv', weekOfOpenItems(1));
await page.getByRole('dialog').getByRole('button', { name: /^Open/ }).click();
await page.getByRole('combobox', { name: 'Company' }).selectOption({ label: HORAK.name });
await click('Payment run…');
await shoot('run', '98,680.69');
await click('Close open-items.csv');

for (const [name, account, currency, format] of [
  ['Pekárna U Mostu s.r.o.', '5873414774/6000', 'CZK', 'cz.ppf.csv-domestic'],
  ['Zirbe Möbel GmbH', PAYER_IBAN, 'EUR', 'iso.pain001.03'],
] as const)
  await importCompany({ ...emptyCompany(name), accounts: [{ account, currency, formats: [format] }] });
const faults: Record<number, object> = { 6: { account: '12345' }, 11: { symbol: '70 02' } };
await page.locator('input[type=file]').setInputFiles(
  Array.from({ length: 20 }, (_, index) => {
    const first = 100 * index * index;
    const czech = ppfCsv(4 + index, (row) => ({ amount: amountNumber(first + row * 37), ...(row === 2 && faults[index]) }));
    const sepa = pain001([Array.from({ length: 3 + index }, (_, row) => sepaPayment(first + row))], { messageId: `RUN-${index}` });
    return index % 3 === 1 ? fileOf(`sepa-${index + 1}.xml`, sepa) : fileOf(`suppliers${index + 1}.csv`, czech);
  }),
);
await page.getByText('No problems found').nth(17).waitFor();
await shoot('overview', 'With errors: 2');

await open('sample.txt', readFileSync('src/formats/own/fixtures/sample.txt', 'utf8'));
await click('Teach Batchdesk a format');
await page.getByLabel('Name of the format').fill('Acme Bank payments');
await shoot('designer', 'exactly the same');

await browser.close();
