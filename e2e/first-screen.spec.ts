import AxeBuilder from '@axe-core/playwright';
import { addDays, localClock } from '../src/model/day';
import { mt940, pain001, pain002, PAYER_IBAN, sepaPayments } from '../src/testing/files';
import { Desk, expect, fileOf, inspect, SINGLE_FILE, test } from './desk';

const payments = sepaPayments(4);
const batch = fileOf('wages.xml', pain001([payments]));
const { today } = localClock();
const lines = payments.map(({ name, iban, amount, id }) => [name, iban, amount, 'EUR', today, id].join(';'));
const list = fileOf('items.csv', ['Payee;IBAN;Amount;Currency;Due date;Reference', ...lines].join('\n'));
const ZIRBE = { version: 1, name: 'Zirbe GmbH', accounts: [{ account: PAYER_IBAN, currency: 'EUR', formats: ['iso.pain001.09'] }] };

const rejecting = (messageId, group) =>
  fileOf(
    'status.xml',
    pain002({ status: 'PART', messageId }, [{ id: group, status: 'PART', payments: [{ id: 'INV-1002', status: 'RJCT', reason: 'AC04' }] }]),
  );
const recent = ({ page }) => page.locator('.recent-files').getByRole('listitem');
const goHome = (desk) => desk.button('Batchdesk').click();

async function choose(desk, label, file) {
  const [chooser] = await Promise.all([desk.page.waitForEvent('filechooser'), desk.button(label).click()]);
  await chooser.setFiles(file);
}

async function look({ page }, name) {
  const size = page.viewportSize();
  await page.screenshot({ path: test.info().outputPath(`${name}.png`) });
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ preload: false })
    .withTags(['wcag2a', 'wcag2aa'])
    .analyze();
  expect.soft(violations.map(({ id, nodes }) => `${id} ${nodes[0].html}`)).toEqual([]);
  await page.setViewportSize({ width: 360, height: 1100 });
  await page.screenshot({ path: test.info().outputPath(`${name}-phone.png`) });
  expect.soft(await page.getByRole('main').evaluate((main) => main.scrollWidth - main.clientWidth)).toBe(0);
  await page.setViewportSize(size);
}

/** Another day: the browser's tab is closed, and a new one opened. */
async function comeBack({ page }) {
  const next = await page.context().newPage();
  await page.close();
  await next.goto(SINGLE_FILE);
  return new Desk(next);
}

const countKept = ({ page }) =>
  page.evaluate(async () => {
    const done = (request) => new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const connection = await done(indexedDB.open('batchdesk-recent'));
    return done(connection.transaction('files').objectStore('files').count()).finally(() => connection.close());
  });

test('a newcomer reads that lists are welcome, finds their bank, and has nothing kept unasked', async ({ desk, page }) => {
  await expect(page.getByRole('main')).toContainText(/Excel or CSV.*Czechia: ABO, Česká spořitelna/);
  await look(desk, 'newcomer');
  await desk.button('Find your bank').click();
  await desk.type('komercni');
  await expect(desk.dialog).toContainText('Komerční banka');
  await desk.button('Cancel').click();
  await desk.open(batch);
  await desk.exported();
  await goHome(desk);
  await expect(page.getByRole('checkbox', { name: /list them here/ })).not.toBeChecked();
  await expect(recent(desk)).toHaveCount(0);
  expect(await countKept(desk)).toBe(0);
});

test('the second week: the answers find a closed run, and the next one takes the rejected item again', async ({ desk: monday }) => {
  test.slow();
  await monday.button('Companies').click();
  await choose(monday, 'Import a company…', fileOf('company.json', JSON.stringify(ZIRBE)));
  await monday.button('Save').click();
  await choose(monday, 'Payment run: Zirbe GmbH', list);
  await monday.dialog.getByRole('button', { name: 'Open', exact: true }).click();
  const saved = await monday.download(() => monday.button('Save the files').click());
  await monday.button('Close items.csv').click();
  await expect(recent(monday)).toHaveText([/items-EUR.*Zirbe GmbH · .*411\.00 EUR4 paymentsSent$/]);

  const tuesday = await comeBack(monday);
  const valueOf = (tag) => new RegExp(`<${tag}>(.*?)<`).exec(saved.buffer.toString())[1];
  await tuesday.drop(rejecting(valueOf('MsgId'), valueOf('PmtInfId')));
  await expect(recent(tuesday)).toHaveText([/Rejected in part: 1 of 4Accepted: 3 of 4$/]);

  const friday = await comeBack(tuesday);
  await friday.drop(fileOf('week.sta', mt940(payments.toSpliced(1, 1), inspect(saved).rows[0].date)));
  await friday.button('Recent files').click();
  await expect(recent(friday)).toHaveText([/Rejected in part: 1 of 4Paid in part: 3 of 4$/]);
  await friday.button('Close week.sta').click();
  await friday.button('Zirbe GmbH').click();
  await expect(friday.dialog.getByRole('table', { name: 'History' })).toContainText('Paid in part: 3 of 4');

  const desk = await comeBack(friday);
  await choose(desk, 'Payment run: Zirbe GmbH', { ...list, name: 'next.csv' });
  await expect(desk.page.getByRole('row', { name: /INV-1001/ })).toContainText('Already sent');
  await expect(desk.page.getByRole('row', { name: /INV-1002/ })).toContainText(
    /The bank rejected its payment.*closed.*AC04.*still the same/,
  );
  await desk.page.getByRole('checkbox', { name: /INV-1002/ }).check();
  await expect(desk.page.getByRole('row', { name: /INV-1002/ })).not.toContainText('still the same');
  await desk.page.screenshot({ path: test.info().outputPath('run.png') });
  const size = desk.page.viewportSize();
  await desk.page.setViewportSize({ width: 360, height: 1100 });
  const part = desk.page.locator('td:has(.part)').first();
  expect(await part.evaluate((cell) => getComputedStyle(cell, '::before').content)).toBe('"Pay only"');
  await part.scrollIntoViewIfNeeded();
  await desk.page.screenshot({ path: test.info().outputPath('run-phone.png') });
  await desk.page.setViewportSize(size);
  expect(inspect(await desk.download(() => desk.button('Save the files').click())).totals).toEqual({ EUR: '102.00' });
  await goHome(desk);
  await expect(recent(desk)).toHaveText([/^next-EUR.*Sent$/, /Paid in part/]);
  await look(desk, 'returning');
  await desk.page.getByRole('combobox', { name: 'Language' }).selectOption('cs');
  await expect(recent(desk).last()).toContainText('Odmítnuto zčásti: 1 z 4');
  await look(desk, 'returning-cs');
  await desk.page.getByRole('combobox', { name: 'Jazyk' }).selectOption('en');

  await recent(desk).last().getByRole('button').click();
  await expect(desk.problems).toContainText(/Not to be resent, because next-EUR.*row 2/);
  await expect(desk.button('Resend only what failed')).toBeHidden();
  await desk.page.screenshot({ path: test.info().outputPath('sent-since.png') });
  await goHome(desk);

  await desk.button('Zirbe GmbH').click();
  await desk.button('Remove the company').click();
  await desk.button('Save').click();
  await expect(recent(desk)).toHaveCount(0);
  await expect.poll(() => countKept(desk)).toBe(0);
});

test('with the history, a batch’s answers outlast its tab, come back with it, and go when all is erased', async ({ desk, page }) => {
  await page.getByRole('checkbox', { name: /list them here/ }).check();
  await desk.open(batch);
  await desk.exported();
  await expect.poll(() => countKept(desk)).toBe(1);
  await desk.pick(rejecting('RUN-77', 'G1'));
  await expect(desk.problems).toContainText('1 row was rejected');
  await desk.open(fileOf('week.sta', mt940(payments.slice(0, 1))));
  await desk.button('Recent files').click();
  await expect(recent(desk)).toHaveText([/Rejected in part: 1 of 4Paid in part: 1 of 4Accepted: 2 of 4$/]);
  await recent(desk).getByRole('button').click();
  await expect(desk.problems).toContainText('From 2 answers');
  await desk.button('Close week.sta').click();
  await desk.button('Close wages.xml').click();
  await desk.dialog.getByRole('button', { name: /close$/i }).click();

  await desk.reload();
  await recent(desk).getByRole('button').click();
  await expect(desk.problems).toContainText(/1 row was rejected.*From 2 answers/);
  await goHome(desk);
  await desk.button('Files stay on this computer').click();
  await desk.button('Erase everything').click();
  await desk.button('Yes, erase everything').click();
  await expect(recent(desk)).toHaveCount(0);
  await expect(page.getByRole('checkbox', { name: /list them here/ })).not.toBeChecked();
  expect(await countKept(desk)).toBe(0);
});

test('a file that an earlier release saved is listed as sent, and its report says which file to open', async ({ desk, page }) => {
  await desk.open(fileOf('week.sta', mt940(payments)));
  await desk.button('Close week.sta').click();
  await page.evaluate(async (day) => {
    localStorage.setItem('batchdesk.preferences', JSON.stringify({ version: 1, keepHistory: true }));
    const request = indexedDB.open('batchdesk');
    await new Promise((resolve) => request.addEventListener('success', resolve));
    const past = { version: 1, documentId: 'a', name: 'old.xml', day, savedAt: 1, count: 4, total: '411.00 EUR', messageIds: ['RUN-77'] };
    request.result
      .transaction('exports', 'readwrite')
      .objectStore('exports')
      .put({ ...past, payments: new Blob(['[]']) }, ['a', 1]);
  }, today);
  await desk.reload();
  await expect(recent(desk)).toHaveText([/^old\.xml.*411\.00 EUR4 paymentsSent$/]);
  await desk.pick(rejecting('RUN-77', 'G1'));
  await expect(page.getByRole('alert')).toContainText(/status\.xml seems to be about old\.xml.*Open the file that was uploaded/);
});

test('a file that is paid in part says what is left, and one that is debited twice says so', async ({ desk, page }) => {
  await page.getByRole('checkbox', { name: /list them here/ }).check();
  await desk.open(batch);
  const day = inspect(await desk.exported()).rows[0].date;
  await expect.poll(() => countKept(desk)).toBe(1);
  const next = await comeBack(desk);
  await next.drop(fileOf('monday.sta', mt940(payments.slice(0, 3), day)));
  await next.button('Recent files').click();
  await expect(recent(next)).toHaveText([/Paid in part: 3 of 4Not on a statement yet: 1 of 4$/]);
  await expect(recent(next).locator('.good')).toHaveCount(0);

  await next.drop(fileOf('tuesday.sta', mt940(payments.slice(0, 1), addDays(day, 1))));
  await expect(next.page.getByRole('alert')).toContainText('wages.xml: Debited twice: 1 of 4');
  await goHome(next);
  await expect(recent(next)).toHaveText([/Debited twice: 1 of 4Paid in part: 2 of 4/]);
  await look(next, 'twice');
  await recent(next).getByRole('button').click();
  await expect(next.problems).toContainText('Booked twice');
});

test('a report that finds no file says what its codes mean', async ({ desk }) => {
  await desk.drop(rejecting('ELSEWHERE', 'G1'));
  await expect(desk.problems).toContainText('AC04: The account has been closed.');
  await desk.page.screenshot({ path: test.info().outputPath('report.png') });
});
