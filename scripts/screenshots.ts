// Takes the manual's pictures from the built single file.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from '@playwright/test';
import { pain001, pain002, sepaPayments } from '../src/testing/files';
import { findChromium } from './browser';

const browser = await chromium.launch({ executablePath: findChromium() });
const page = await browser.newPage({ viewport: { width: 1440, height: 720 }, locale: 'en-GB', colorScheme: 'light' });

const click = (name: string): Promise<void> => page.getByRole('button', { name, exact: true }).click();
const open = (name: string, text: string): Promise<void> =>
  page.locator('input[type=file]').setInputFiles({ name, mimeType: 'text/xml', buffer: Buffer.from(text) });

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

await open('sample.txt', readFileSync('src/formats/own/fixtures/sample.txt', 'utf8'));
await click('Teach Batchdesk a format');
await page.getByLabel('Name of the format').fill('Acme Bank payments');
await shoot('designer', 'exactly the same');

await browser.close();
