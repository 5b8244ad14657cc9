import { createHash } from 'node:crypto';
import * as XLSX from 'xlsx';
import { czechAccount, germanIban, mt940, pain001, pain002, ppfCsv, sepaPayments } from '../src/testing/files';
import { czechFile, expect, fileOf, inspect, test } from './desk';

const payments = sepaPayments(4);
const batch = fileOf('run.xml', pain001([payments]));
const rejections = [
  { id: 'INV-1002', status: 'RJCT', reason: 'AC04', amount: '102.00' },
  { id: 'INV-1004', status: 'RJCT', reason: 'AM04' },
];
const partial = fileOf('status.xml', pain002({ status: 'PART' }, [{ id: 'G1', status: 'PART', payments: rejections }]));

test('a partial rejection leads to a file with exactly the mended rows', async ({ desk, page }) => {
  await desk.open(batch);
  await desk.drop(partial);
  await expect(desk.invalid).toHaveText([germanIban(2), '104.00']);
  await expect(desk.problems).toContainText(/AC04.*closed/);

  await desk.startExport();
  await expect(desk.button('Save file')).toBeDisabled();
  await expect(desk.dialog).toContainText('The bank has already accepted 2 of these rows');
  await desk.press('Escape');

  await desk.invalid.first().click();
  await desk.type(germanIban(22));
  await desk.press('Enter', 'F8', 'F4');
  await desk.applyPreview();
  await desk.button('Resend only what failed').click();
  await desk.applyPreview();
  await expect(page.getByRole('table', { name: 'Where each payment has gone' }).getByRole('row')).toHaveText([
    /Accepted \(2\)\s*205\.00 EUR/,
    /Resent \(2\)\s*206\.00 EUR/,
    /Held back\s*0\.00 EUR/,
    /original total\s*411\.00 EUR/,
  ]);
  const { rows, findings } = inspect(await desk.exported());
  expect(rows.map(({ amount, creditor }) => [amount, creditor.account])).toEqual([
    ['102.00', germanIban(22)],
    ['104.00', germanIban(4)],
  ]);
  expect(rows[0].fields.messageId).not.toBe('RUN-77');
  expect(findings).toEqual([]);
});

test('accepted rows get into a merged batch only with consent', async ({ desk }) => {
  await desk.open(fileOf('other.xml', pain001([sepaPayments(5).slice(4)], { messageId: 'RUN-78' })));
  await desk.open(batch);
  await desk.pick(partial);
  await expect(desk.invalid).toHaveCount(2);
  await desk.menu('More', 'Merge open batches');
  await expect(desk.button('Merge')).toBeDisabled();
  await desk.dialog.getByLabel(/^The bank has already accepted 2/).check();
  await expect(desk.button('Merge')).toBeEnabled();
});

test('a report on another batch marks nothing, and says so', async ({ desk, page }) => {
  await desk.open(batch);
  await desk.pick(fileOf('other.xml', pain002({ messageId: 'RUN-12', status: 'RJCT', reason: 'FF01' })));
  await expect(page.getByRole('alert')).toContainText('belongs to another batch');
  await desk.button('run.xml').click();
  await expect(desk.summary).toContainText('No problems found');
});

test('a pasted message leads to rows', async ({ desk }) => {
  await desk.openCsv(20);
  await desk.button('Paste the message').click();
  await desk.dialog
    .getByRole('textbox')
    .first()
    .fill(`Chyba na řádku 5: neplatná částka\nÚčet ${czechAccount(9)}/0100 je zrušen`);
  await desk.button('Mark the rows').click();
  await desk.button('Only rows with problems').click();
  await expect(desk.column('creditorName')).toHaveText(['Dodavatel 4', 'Dodavatel 9']);
});

test('a batch gets fresh ids', async ({ desk }) => {
  await desk.open(batch);
  await desk.menu('Tools', 'Make it a new batch');
  await expect(desk.dialog).toContainText('RUN-77');
  await desk.applyPreview();
  const { fields } = inspect(await desk.exported()).rows[0];
  expect([fields.messageId, fields.groupId, fields.created.slice(0, 10)]).toEqual([
    expect.not.stringMatching(/^RUN-77$/),
    expect.not.stringMatching(/^G1$/),
    expect.not.stringMatching(/2026-12-01/),
  ]);
});

test('duplicates are found in the batch, in open batches and in the history, with a changed account', async ({ desk, page }) => {
  await desk.openCsv(2);
  await desk.press('Control+Shift+d');
  await expect(desk.problems).toContainText('Possibly paid twice');
  await desk.press('Control+z');
  await desk.menu('Tools', 'Duplicates and history');
  await page.getByRole('switch').check();
  await desk.press('Escape');
  await desk.exported();

  await desk.open(
    czechFile(
      'next.csv',
      ppfCsv(3, (number) => (number === 2 ? { account: czechAccount(99) } : undefined)),
    ),
  );
  await expect(desk.problems).toContainText('Exported before');
  await expect(desk.problems).toContainText(`you paid this payee to ${czechAccount(2)}/0100`);

  await desk.menu('Tools', 'Duplicates and history');
  await desk.dialog.getByText(/batch\.csv · 2 rows/).click();
  await expect(desk.dialog).toContainText('Dodavatel 2');
  await desk.button('Erase the history').click();
  await expect(desk.dialog).toContainText('The history is empty');
  await desk.dialog.getByRole('checkbox', { name: 'Account', exact: true }).uncheck();
  await desk.press('Escape');
  await expect(desk.problems).toContainText('Also in another batch · 2');
  await expect(desk.problems).not.toContainText('Exported before');
});

test('the user’s own replacement is offered as a fix', async ({ desk }) => {
  await desk.open(fileOf('run.xml', pain001([[{ ...payments[0], name: 'Shop № 5' }]])));
  await desk.menu('Tools', 'Your replacement rules');
  await desk.dialog.getByLabel('Find').fill('№');
  await desk.dialog.getByLabel('Replace with').first().fill('Nr');
  await desk.button('Save the rules').click();
  await expect(async () => {
    await desk.press('Escape', 'F9');
    await expect(desk.dialog).toContainText('Shop Nr 5', { timeout: 2000 });
  }).toPass();
});

test('two files are compared', async ({ desk }) => {
  await desk.open(batch);
  const later = [payments[0], { ...payments[1], iban: germanIban(22) }, payments[3], ...sepaPayments(5).slice(4)];
  await desk.open(fileOf('later.xml', pain001([later]).replaceAll('\n', '\r\n')));
  await desk.menu('Tools', 'Compare with another file');
  await expect(desk.dialog.getByRole('status')).toHaveText('Same: 2 · Changed: 1 · Added: 1 · Removed: 1');
  await expect(desk.dialog.getByRole('row', { name: /Supplier 2/ })).toContainText(germanIban(22));
  await expect(desk.dialog.getByRole('row', { name: /Line ends/ })).toHaveText(/LF\s*CRLF/);
});

test('the approval sheet has the changes and the hash of the exported file, and the findings are saved', async ({ desk, page }) => {
  await desk.openCsv(200, (number) => (number === 7 ? { bank: '0101' } : undefined));
  await desk.enter(3, 'amount', '9000');
  const saved = await desk.exported();
  await desk.button('Approval sheet').click();
  const sheet = page.getByRole('article');
  await expect(sheet).toContainText(createHash('sha256').update(saved.buffer).digest('hex'));
  await expect(sheet.getByRole('table', { name: 'Amounts and accounts' })).toContainText('9,000.00');
  await expect(sheet).toContainText('The bank code 0101 is not on our list');
  await expect(sheet.getByRole('table').last().getByRole('row')).toHaveCount(201);
  await page.emulateMedia({ media: 'print' });
  await expect(desk.summary).toBeHidden();
  await page.emulateMedia({ media: 'screen' });

  const book = XLSX.read((await desk.download(() => desk.menu('Tools', 'Save the findings'))).buffer);
  expect(XLSX.utils.sheet_to_json(book.Sheets[book.SheetNames[0]])).toMatchObject([{ Row: 7, Line: 8, Value: '0101' }]);
});

test('a statement is read-only, shows its balances and says what was paid', async ({ desk, page }) => {
  await desk.open(batch);
  await desk.open(fileOf('december.sta', mt940([payments[0], payments[2], { amount: '104.00' }])));
  await expect(page.getByRole('region', { name: 'Balances' })).toContainText(/10,000\.00 EUR\s*9,691\.00 EUR/);
  await expect(page.getByRole('img', { name: /The balance runs between/ })).toBeVisible();
  await desk.type('5');
  await expect(page.getByRole('region', { name: 'Notices' })).toContainText('cannot be changed');
  await desk.menu('Tools', 'Was it paid?');
  await expect(desk.dialog.getByRole('row')).toHaveText([
    /Verdict/,
    /^2Not found/,
    /^4Unsure.*Entry 3/,
    /^1Paid.*Entry 1/,
    /^3Paid.*Entry 2/,
  ]);
});
