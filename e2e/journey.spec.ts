import iconv from 'iconv-lite';
import { czechAccount, dotted, dueDay, pain001, ppfCsv, sepaPayments } from '../src/testing/files';
import { czechFile, expect, fileOf, inspect, test } from './desk';

const due = dueDay();
const abo = (account) =>
  [
    'UHL1011226Labské strojírny    0000000000001999000000000000',
    '1 1501 000000 0300',
    `2 625726952 1223040 ${dotted(due).replace(/\.(20)?(?=\d\d$)|\./g, '')}`,
    `${account} 1125040 20260417 01000308 0 AV:Faktura 417 NP:Železářství Kříž`,
    '19-9807964469 98000 0 08000000 0 AV:Nájem skladu NP:Růžena Šťastná',
    '3 +',
    '5 +',
    '',
  ].join('\r\n');

test('a rejected ABO file is dropped, mended and saved for another bank', async ({ desk, page }) => {
  await desk.drop(czechFile('suppliers.kpc', abo('3208107741')));
  await expect(desk.summary).toContainText('ČSOB');
  await expect(desk.summary).toContainText('12,230.40 CZK');
  await expect(desk.invalid).toHaveText(['3208107741']);

  await desk.invalid.click();
  await expect(page.locator('.note')).toContainText('modulo 11');
  await desk.type('3208107740');
  await desk.press('Enter');
  await expect(desk.summary).toContainText('No problems found');
  await desk.enter(2, 'amount', '1 000,5');
  await expect(desk.summary).toContainText('12,250.90 CZK');
  await desk.press('Control+z');
  await expect(desk.summary).toContainText('12,230.40 CZK');
  expect((await desk.exported()).buffer).toEqual(czechFile('', abo('3208107740')).buffer);

  await desk.startExport(/PPF banka · Domestic payments \(CSV/);
  await desk.dialog.getByRole('textbox', { name: 'Payer’s account' }).fill('5873414775');
  await expect(desk.dialog.locator('.answer-fault')).toContainText('cannot exist');
  await desk.dialog.getByRole('textbox', { name: 'Payer’s account' }).fill('5873414774');
  await expect(desk.dialog).toContainText('2 rows, 12,230.40 CZK, the same accounts, no errors');
  const saved = await desk.save();
  expect(saved.name).toBe('suppliers.csv');
  expect(iconv.decode(saved.buffer, 'windows-1250').split('\n').slice(1)).toEqual([
    `${dotted(due)},11250.40,,,3208107740,0100,Železářství Kříž,0308,20260417,,Faktura 417,,5873414774`,
    `${dotted(due)},980.00,,19,9807964469,0800,Růžena Šťastná,,,,Nájem skladu,,5873414774`,
    '',
  ]);
});

test('an untouched file with errors is saved unchanged, after a warning', async ({ desk }) => {
  const file = czechFile('suppliers.kpc', abo('3208107741'));
  await desk.open(file);
  await desk.startExport();
  await desk.button('Save file').dblclick();
  await expect(desk.dialog.getByRole('alert')).toContainText('likely to reject');
  expect(await desk.save('Save with errors')).toEqual(file);
});

test('a value that would break the file cannot be saved', async ({ desk }) => {
  await desk.openCsv(2);
  await desk.enter(1, 'message', 'one, two');
  await expect(desk.invalid).toHaveCount(1);
  await desk.startExport();
  await expect(desk.dialog).toContainText('cannot be saved until this error is corrected');
  await expect(desk.button('Save file')).toBeDisabled();
});

test('an empty file, a PDF and a picture get one sentence each and leave the open file alone', async ({ desk, page }) => {
  await desk.openCsv(3);
  await desk.pick(fileOf('none.txt', ''), fileOf('invoice.pdf', '%PDF-1.7\n'), fileOf('scan.png', Buffer.from('89504e470d0a1a0a', 'hex')));
  await expect(page.getByRole('alert')).toHaveText([
    'none.txt is empty.',
    'invoice.pdf is a PDF, not a bank file.',
    'scan.png is a picture, not a bank file.',
  ]);
  await expect(page.getByRole('rowheader')).toHaveCount(3);
});

test('markup in a file stays text', async ({ desk, page }) => {
  await desk.openCsv(1, () => ({ message: '<img src=x onerror=alert(1)>' }));
  await expect(desk.cell(1, 'message')).toHaveText('<img src=x onerror=alert(1)>');
  await desk.button('Approval sheet').click();
  await expect(page.locator('.approval')).toContainText('<img src=x onerror=alert(1)>');
  await expect(page.locator('img')).toHaveCount(0);
});

test('30,000 payments open, scroll and take an edit', async ({ desk, page }) => {
  await desk.open(fileOf('large.xml', pain001([sepaPayments(30_000)])));
  await expect(desk.summary).toContainText('No problems found', { timeout: 90_000 });
  await expect(desk.summary).toContainText('453,022,500.00 EUR');
  expect(await page.getByRole('row').count()).toBeLessThan(80);
  await desk.grid.hover();
  await page.mouse.wheel(0, 450_000);
  await expect(desk.cell(15_010, 'amount')).toHaveText('15,110.00');
  await desk.press('Control+ArrowDown');
  await desk.enter(30_000, 'amount', '1');
  await expect(desk.summary).toContainText('452,992,401.00 EUR');
  await expect(desk.summary).toContainText('No problems found');
});

test('200 rows with 30 faults of five kinds are mended by keyboard alone', async ({ desk }) => {
  const faults = [
    (number) => ({ account: czechAccount(number).replace(/.$/, (digit) => String((Number(digit) + 5) % 10)) }),
    () => ({ name: 'Zemědělské družstvo Horní Lhota' }),
    () => ({ date: due }),
    () => ({ symbol: '70 01' }),
    () => ({ bank: '100' }),
  ];
  await desk.openCsv(200, (number) => (number % 6 === 0 && number <= 180 ? faults[(number / 6) % 5](number) : undefined));
  await expect(desk.summary).toContainText('30 errors');

  let keys = 0;
  const press = (...names) => desk.press(...names).then(() => (keys += names.length));
  await press('F9');
  await desk.applyPreview();
  await expect(desk.summary).toContainText('18 errors');
  for (const left of ['12 errors', '6 errors']) {
    await press('F8', 'Shift+F4');
    await desk.applyPreview();
    await expect(desk.summary).toContainText(left);
  }
  // Nobody but the user knows an account. They are typed without waiting for the page.
  for (let number = 30; number <= 180; number += 30) await press('F8', ...czechAccount(number), 'Enter');
  await expect(desk.summary).toContainText('No problems found');

  // At a second a key, with the three previews' Enter, that is within two minutes.
  expect(keys + 3).toBeLessThan(90);
  await press('Control+s');
  const report = inspect(await desk.save());
  expect(report.rows.map(({ creditor }) => creditor.account)).toEqual(
    inspect(czechFile('clean.csv', ppfCsv(200))).rows.map(({ creditor }) => creditor.account),
  );
});

test('the export dialog spells out a doubted account below the errors that remain', async ({ desk, page }) => {
  await desk.openCsv(2, (number) => (number === 2 ? { account: '32081077407' } : undefined));
  await desk.startExport(/ISO 20022.*pain\.001\.001\.03\)/);
  const causes = page.locator('.causes li');
  await expect(causes.first().getByRole('img')).toHaveAccessibleName('Error');
  await expect(causes.last().getByRole('img')).toHaveAccessibleName('Warning');
  await expect(causes.last()).toContainText(/Row 2.*payee’s account/);
});
