import { addDays } from '../src/model/day';
import { dueDay, germanIban, pain001, sepaPayments } from '../src/testing/files';
import { camtReport } from '../src/testing/statements';
import { expect, fileOf, test } from './desk';

const day = dueDay();
const payments = sepaPayments(6);
const debit = (payment, more) => ({ ...payment, amount: `-${payment.amount}`, day, ...more });
const sum = { amount: '-203.50', day, batch: { count: 2 }, details: payments.slice(0, 2) };

test('a statement marks its pending entries, and opens a sum’s payments beneath it', async ({ desk, page }) => {
  await desk.open(fileOf('report.xml', camtReport([debit(payments[2]), sum, debit(payments[3], { status: 'PDNG' })])));
  await expect(desk.summary).toContainText(/Total booked -307\.00 EUR\s*Not booked yet -104\.00 EUR/);
  await expect(page.getByRole('rowheader')).toHaveText(['1', '2 payments2', 'Pending3']);
  await expect(desk.column('creditorName')).toHaveText([payments[2].name, '', payments[3].name]);

  await desk.button('2 payments').click();
  await expect(desk.column('=amount')).toHaveText(['-103.50', '-203.50', '-101.50', '-102.00', '-104.00']);
  await expect(desk.cell(4, 'creditorName')).toHaveText(payments[1].name);
  await expect(desk.cell(4, 'creditorName')).toBeInViewport({ ratio: 1 });
  await desk.cell(4, '=amount').click();
  await desk.press('Control+Space');
  await expect(page.getByRole('contentinfo')).toContainText('-307.00');

  await desk.cell(4, '=amount').click();
  await desk.press('Alt+ArrowDown');
  await expect(desk.column('=amount')).toHaveCount(3);
  await desk.expectAt(2, '=amount');
});

test('“Was it paid?” adds up the ticked statements', async ({ desk }) => {
  const [first, , third, fourth, fifth] = payments;
  await desk.open(fileOf('monday.xml', camtReport([debit(third), sum, debit(fourth, { status: 'PDNG' }), debit(fifth), debit(fifth)])));
  await desk.open(fileOf('tuesday.xml', camtReport([debit(third), { ...first, day: addDays(day, 1), reason: 'AC04' }])));
  await desk.open(fileOf('savings.xml', camtReport([debit(payments[5])], germanIban(50))));
  await desk.open(fileOf('run.xml', pain001([payments])));
  await desk.menu('Tools', 'Was it paid?');
  await expect(desk.dialog.getByRole('alert')).toContainText('savings.xml is for another account');
  await expect(desk.dialog.getByRole('row')).toHaveText([
    /Verdict/,
    /^1Returned.*The account has been closed/,
    /^6Not found/,
    /^5Unsure.*Booked twice/,
    /^4Pending/,
    /^2Paid.*Within the sum of entry 2/,
    /^3Paid/,
  ]);

  await desk.dialog.getByRole('checkbox', { name: /savings/ }).uncheck();
  await expect(desk.dialog.getByRole('status')).toHaveText('Paid: 2 · Pending: 1 · Unsure: 1 · Not found: 1 · Returned: 1');
  await expect(desk.dialog.getByRole('alert')).toBeHidden();
});
