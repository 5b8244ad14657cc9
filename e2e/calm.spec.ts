// What covers what, and what moves, on a desktop.
import { readFileSync } from 'node:fs';
import { HORAK } from '../src/testing/companies';
import { czechAccount, dotted, dueDay, pain001, pain002, sepaPayments } from '../src/testing/files';
import { czechFile, expect, fileOf, inspect, test } from './desk';

test.use({ viewport: { width: 1366, height: 768 } });

const notesOf = (page) => page.getByRole('region', { name: 'Notes' });
const cornerOf = async (cell) => (({ x, y }) => ({ x, y }))(await cell.boundingBox());

/** The cells within the grid's frame that have something else on top. */
const coveredCells = (desk) =>
  desk.grid.evaluate((grid) => {
    const frame = grid.getBoundingClientRect();
    const others = [...document.querySelectorAll('.note, .floating, .problems')].map((one) => one.getBoundingClientRect());
    return [...grid.querySelectorAll('[role=gridcell]')].flatMap((cell) => {
      const { left, top, width, height } = cell.getBoundingClientRect();
      const [x, y] = [left + width / 2, top + height / 2];
      const isUnder = others.some((box) => x > box.left && x < box.right && y > box.top && y < box.bottom);
      return x < frame.right && y < frame.bottom && isUnder ? cell.textContent : [];
    });
  });

test('a fault in the very first cell is explained on opening, with its fix, and no row is covered', async ({ desk, page }) => {
  await desk.openCsv(
    40,
    (number) => ({ 1: { name: 'Dodavatel s názvem tak dlouhým že jej banka do příkazu nevezme' }, 5: { symbol: '70 05' } })[number],
  );
  await desk.expectAt(1, 'creditorName');
  await expect(desk.active).toHaveAccessibleDescription(/characters/);
  await expect(page.locator('.note')).toBeInViewport({ ratio: 1 });
  await expect(desk.problems.getByRole('listitem').first()).toBeInViewport({ ratio: 1 });
  expect(await coveredCells(desk)).toEqual([]);

  await desk.cell(5, 'variableSymbol').click();
  await expect(notesOf(page)).toContainText('Digits only');
  expect(await coveredCells(desk)).toEqual([]);
  await desk.press('Escape', 'Tab', 'Tab');
  await expect(notesOf(page).getByRole('button', { name: 'Fix…' })).toBeFocused();
  await desk.press('Enter');
  await desk.applyPreview();
  await expect(desk.cell(5, 'variableSymbol')).toHaveText('7005');
  await desk.button('Next problem').click();
  await desk.expectAt(1, 'creditorName');
});

test('a sound file has the whole width, with the limits of the check and the offers in sight', async ({ desk, page }) => {
  await desk.open(fileOf('run.xml', pain001([sepaPayments(3)])));
  await expect(desk.summary).toContainText('No problems found');
  await expect(desk.problems).toHaveCount(0);
  expect((await desk.grid.boundingBox()).width).toBe(1366);
  for (const text of ['cannot know whether the funds', 'Check as Payment Services Austria', 'Paste the message'])
    await expect(notesOf(page).getByText(text)).toBeInViewport({ ratio: 1 });
  await desk.press('F6');
  await expect(notesOf(page)).toBeFocused();
  await desk.button('Approval sheet').click();
  await expect(notesOf(page)).toContainText('cannot know whether the funds');

  await desk.pick(fileOf('status.xml', pain002({ status: 'ACCP' })));
  await expect(desk.problems).toContainText('The bank’s answer');
  await expect(desk.button('Paste the message')).toHaveCount(1);
});

test('the notes on an inferred format stay at hand in a sound file', async ({ desk, page }) => {
  await desk.button('All formats').click();
  await desk.type('Bacs Standard 18');
  await desk.dialog.getByRole('radio', { name: /^Bacs/ }).first().check();
  await desk.dialog
    .getByRole('button', { name: /example/i })
    .first()
    .click();
  await desk.button('Notes on this format').click();
  await expect(page.getByText('It rests on other programs')).toBeInViewport({ ratio: 1 });
});

test('the cells stay put when the last problem is mended and when the first appears', async ({ desk, page }) => {
  await page.setViewportSize({ width: 1000, height: 600 });
  await desk.openCsv(40, (number) => (number === 36 ? { symbol: '70 36' } : undefined));
  await desk.press('Control+End', 'F8');
  await desk.expectAt(36, 'variableSymbol');
  await expect(page.locator('.note')).toBeVisible();
  const cell = desk.cell(36, 'variableSymbol');
  const place = await cornerOf(cell);
  await desk.type('7036');
  await desk.press('Enter');
  await expect(desk.problems).toHaveCount(0);
  expect(await cornerOf(cell)).toEqual(place);

  // Here the panel would open over the cell that is being typed in.
  await desk.press('Home', 'End');
  const last = await cornerOf(desk.active);
  await desk.type('12345');
  await desk.press('Control+Enter');
  await expect(desk.summary).toContainText('1 error');
  await expect(page.locator('.note')).toContainText('cannot exist');
  await expect(desk.problems).toHaveCount(0);
  expect(await cornerOf(desk.active)).toEqual(last);
  await desk.press('Home');
  await expect(desk.problems).toContainText('cannot exist');

  await desk.press('Control+z');
  await expect(desk.problems).toHaveCount(0);
  const first = await cornerOf(desk.cell(35, 'creditAccount'));
  await desk.enter(35, 'creditAccount', '12345');
  await expect(desk.problems).toContainText('cannot exist');
  expect(await cornerOf(desk.cell(35, 'creditAccount'))).toEqual(first);
});

test('Save counts straight after a part payment is typed, unless the part is at fault', async ({ desk, page }) => {
  await desk.button('Companies').click();
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), desk.button('Import a company…').click()]);
  await chooser.setFiles(fileOf('company.json', JSON.stringify(HORAK)));
  await desk.button('Save').click();
  await expect(desk.dialog).toBeHidden();
  const items = [1, 2].map((number) => `Firma ${number};${czechAccount(number)}/0100;${number}00,00;CZK;${dotted(dueDay())};700${number}`);
  await desk.pick(czechFile('items.csv', ['Příjemce;Účet;Částka;Měna;Splatnost;Variabilní symbol', ...items].join('\n')));
  await desk.dialog.getByRole('button', { name: /^Open/ }).click();
  await page.getByRole('combobox', { name: 'Company' }).selectOption({ label: HORAK.name });
  await desk.button('Payment run…').click();
  await page.locator('.run-bar input[type=date]').fill(dueDay());
  const [save, part] = [desk.button('Save the files'), page.getByRole('textbox', { name: /Firma 2/ })];
  const pressSave = async () => {
    await expect(page.locator('.run')).toHaveAttribute('aria-busy', 'false');
    await save.click({ delay: 30 });
  };
  await expect(save).toBeEnabled();

  await part.fill('999');
  await pressSave();
  await expect(part).toHaveAttribute('aria-invalid', 'true');
  await expect(save).toBeDisabled();
  await part.fill('');
  await desk.press('Enter');
  await expect(save).toBeEnabled();

  await part.fill('50');
  expect(inspect(await desk.download(pressSave)).totals).toEqual({ CZK: '150.00' });
});

test('a notice stays within reach when the designer swaps its dialog, and returns to the page', async ({ desk, page }) => {
  await desk.pick(fileOf('sample.txt', readFileSync('src/formats/own/fixtures/sample.txt')));
  await desk.button('Teach Batchdesk a format').click();
  await expect(desk.dialog).toContainText('exactly the same');
  await page.locator('#file-input').setInputFiles(fileOf('empty.txt', ''));
  const notice = page.locator('.notice[role=alert]');
  const canBePressed = () => notice.getByRole('button', { name: 'Dismiss' }).click({ trial: true });
  await canBePressed();
  await desk.button('Discard and start again').click();
  await expect(desk.dialog).toContainText('From a sample');
  await canBePressed();
  await desk.dialog.getByRole('button', { name: 'Close', exact: true }).click();
  await expect(desk.dialog).toBeHidden();
  await notice.getByRole('button', { name: 'Dismiss' }).click();
  await expect(notice).toBeHidden();
});
