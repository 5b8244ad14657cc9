import { createHash } from 'node:crypto';
import { czechAccount, dueDay, germanIban, pain001, pain002, PAYER_IBAN, ppfCsv, sepaPayments } from '../src/testing/files';
import { czechFile, Desk, expect, fileOf, inspect, SINGLE_FILE, test } from './desk';

const payments = sepaPayments(6);
const batch = fileOf('run.xml', pain001([payments.slice(0, 3), payments.slice(3)]));
const rejecting = (name, group, id, messageId) =>
  fileOf(name, pain002({ status: 'PART', messageId }, [{ id: group, status: 'PART', payments: [{ id, status: 'RJCT', reason: 'AM04' }] }]));
const referencesIn = (file) => inspect(file).rows.map(({ reference }) => reference);
const hashOf = (file) => createHash('sha256').update(file.buffer).digest('hex');

async function resend(desk) {
  const asItIs = desk.problems.getByRole('button', { name: /^Resend .*as (it is|they are)/ });
  await expect(asItIs).toHaveCount(1);
  await asItIs.click();
  await desk.applyPreview();
  await desk.button('Resend only what failed').click();
  await desk.applyPreview();
  return desk.exported();
}

async function keepHistory(desk) {
  await desk.menu('Tools', 'Duplicates and history');
  await desk.page.getByRole('switch').check();
  await desk.press('Escape');
}

test('two reports and a late receipt add up, through a reload', async ({ desk }) => {
  await desk.open(batch);
  await desk.pick(rejecting('first.xml', 'G1', 'INV-1002'));
  await desk.pick(rejecting('second.xml', 'G2', 'INV-1005'));
  await desk.pick(fileOf('receipt.xml', pain002({ status: 'ACTC' })));
  await expect(desk.problems).toContainText('From 3 answers');
  await desk.reload();
  await expect(desk.problems).toContainText('2 rows were rejected');
  expect(referencesIn(await resend(desk))).toEqual(['INV-1002', 'INV-1005']);
});

test('a message is shown line by line, and corrected before it applies', async ({ desk }) => {
  await desk.open(batch);
  await desk.button('Paste the message').click();
  await desk.dialog
    .getByRole('textbox')
    .fill('Processed: 5\nINV-1001 101.50 EUR Accepted\nINV-1002 102.00 EUR Rejected AC04\nThe one to Supplier 4 bounced');
  await expect(desk.dialog.getByLabel('It means: INV-1001')).toHaveValue('accepted');
  await expect(desk.dialog.getByRole('row', { name: /INV-1002/ })).toContainText('Supplier 2 · 102.00 EUR');
  await desk.dialog.getByLabel('Payment no.: The one').fill('4');
  await expect(desk.dialog.getByRole('row', { name: /bounced/ })).toContainText('Supplier 4 · 104.00 EUR');
  await desk.button('Mark the rows').click();
  await desk.startExport();
  await expect(desk.dialog).toContainText(
    /has already accepted 1 of these.*has not said that it rejected 3 of these.*has already received a file with this message id/,
  );
  await expect(desk.button('Save file')).toBeDisabled();
  await desk.press('Escape');
  await desk.problems
    .getByRole('button', { name: /^Resend as it is/ })
    .first()
    .click();
  await desk.applyPreview();
  expect(referencesIn(await resend(desk))).toEqual(['INV-1002', 'INV-1004']);
});

test('after a resend a message must say which file it is about, and a report alone is not called sound', async ({ desk }) => {
  await desk.open(rejecting('first.xml', 'G1', 'INV-1002'));
  await expect(desk.problems).toContainText('Open the same file that was uploaded');
  await expect(desk.summary).not.toContainText('No problems found');
  await desk.open(batch);
  await desk.button('Use first.xml').click();
  await resend(desk);
  await expect(desk.problems).not.toContainText('No row was rejected');
  await desk.button('Paste the message').click();
  await desk.dialog.getByRole('textbox').fill('INV-1002 was rejected');
  await expect(desk.dialog).toContainText('This batch was resent');
  await expect(desk.button('Mark the rows')).toBeDisabled();
  await desk.dialog.getByLabel('The message is about').selectOption('1');
  await desk.button('Mark the rows').click();
  await expect(desk.problems).toContainText('1 row was rejected');
});

test('a spreadsheet’s approval sheet describes its saved bank file, or says that none matches', async ({ desk, page }) => {
  const lines = payments.map(({ name, iban, amount, id }) => [name, iban, amount, 'EUR', dueDay(), id].join(';'));
  await desk.pick(fileOf('list.csv', ['Payee;IBAN;Amount;Currency;Date;Reference', ...lines].join('\n')));
  await desk.dialog.getByRole('button', { name: 'Open', exact: true }).click();
  await desk.enter(1, 'column3', '5');
  await desk.startExport(/ISO 20022.*pain\.001\.001\.09\)/);
  await desk.dialog.getByLabel('Payer’s name').fill('Zirbe GmbH');
  await desk.dialog.getByLabel(/^Payer’s (IBAN|account)/).fill(PAYER_IBAN);
  await expect(desk.dialog).toContainText('no errors');
  const saved = await desk.save();
  await desk.startExport(/Plain table · Excel/);
  await desk.save();
  await desk.reload();
  await desk.button('Approval sheet').click();
  await expect(page.getByRole('article')).toContainText(hashOf(saved));

  await desk.button('Rows').click();
  await desk.enter(2, 'column2', germanIban(9));
  await desk.enter(1, 'column3', '6');
  await desk.enter(1, 'column3', '5');
  await desk.button('Approval sheet').click();
  await expect(page.getByRole('article')).toContainText('No saved file matches');
  await expect(page.getByRole('article')).not.toContainText(hashOf(saved));
  await desk.button('Close list.csv').click();
  await expect(desk.dialog).toBeVisible();
});

test('a changed account becomes the usual one only on the user’s word', async ({ desk }) => {
  const week = (number, account) =>
    czechFile(
      `week-${number}.csv`,
      ppfCsv(1, () => ({ account, amount: `${number}00.00` })),
    );
  const save = async (number, account, confirms) => {
    await desk.open(week(number, account));
    await desk.startExport();
    await expect(desk.dialog).toContainText('Read back and checked');
    const isWarned = (await desk.dialog.textContent()).includes('you paid this payee to');
    if (confirms) await desk.dialog.getByLabel(/^I have confirmed with Dodavatel 1/).check();
    await desk.save();
    return isWarned;
  };
  await desk.openCsv(1);
  await keepHistory(desk);
  await desk.exported();
  const other = czechAccount(99);
  expect([await save(2, other), await save(3, other, true), await save(4, other)]).toEqual([true, true, false]);
});

test('what another browser tab has saved is known, also under new end-to-end ids', async ({ desk, context }) => {
  await desk.open(batch);
  await keepHistory(desk);
  const other = new Desk(await context.newPage());
  await other.page.goto(SINGLE_FILE);
  const renamed = payments.map((payment) => ({ ...payment, id: `NEW-${payment.id}` }));
  await other.open(fileOf('again.xml', pain001([renamed], { messageId: 'RUN-78' })));
  await other.exported();
  await expect(async () => {
    await desk.press('Escape');
    await desk.startExport();
    await expect(desk.dialog).toContainText(/The same payment was exported on .* in again\.xml/, { timeout: 2000 });
  }).toPass();
});
