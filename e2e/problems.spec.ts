import { pain001, ppfCsv, sepaPayments } from '../src/testing/files';
import { czechFile, expect, fileOf, test } from './desk';

const withFaults = (number) => ({ 2: { symbol: '70 02' }, 4: { account: '12345' }, 60: { symbol: '70 60' } })[number];

test('problems are grouped by cause, walked through and named with their source', async ({ desk, page }) => {
  await desk.openCsv(80, withFaults);
  await expect(desk.problems.getByRole('heading', { level: 3 }).first()).toHaveText('Digits only · 2');
  for (const [key, row, column] of [
    ['F8', 2, 'variableSymbol'],
    ['F8', 4, 'creditAccount'],
    ['F8', 60, 'variableSymbol'],
    ['F8', 2, 'variableSymbol'],
    ['Shift+F8', 60, 'variableSymbol'],
  ]) {
    await desk.press(key);
    await desk.expectAt(row, column);
  }
  await expect(desk.active.locator('mark')).toHaveCount(1);
  await expect(page.locator('.note')).toContainText('PPF banka, ');
  await desk.problems.getByRole('button', { name: /Account cannot exist/ }).click();
  await desk.expectAt(4, 'creditAccount');
  await expect(desk.grid).toBeFocused();
});

test('one fix or all of a kind is previewed, and is one step to undo', async ({ desk }) => {
  await desk.openCsv(80, withFaults);
  await desk.press('F8', 'F4');
  await expect(desk.dialog.getByRole('row').last()).toHaveText(/Row 2.*70 02.*7002/);
  await desk.press('Escape');
  await expect(desk.summary).toContainText('3 errors');
  await desk.button('Review and fix 2').click();
  await desk.applyPreview();
  await expect(desk.summary).toContainText('1 error');
  await desk.press('Control+z');
  await expect(desk.summary).toContainText('3 errors');
});

test('a wrong total stays until it is accepted', async ({ desk }) => {
  await desk.open(fileOf('run.xml', pain001([sepaPayments(2)]).replace('203.50', '303.50')));
  await desk.enter(1, 'amount', '1');
  await expect(desk.summary).toContainText('103.00 EUR');
  await expect(desk.problems).toContainText('is 303.50, but the rows add up to 103.00');
  await desk.button('Review and fix').click();
  await desk.applyPreview();
  await expect(desk.summary).toContainText('No problems found');
});

test('the encoding and the line ends have safe fixes', async ({ desk }) => {
  const clean = ppfCsv(2, () => ({ name: 'Železářství Kříž' }));
  await desk.open(fileOf('batch.csv', clean.replaceAll('\n', '\r\n')));
  await expect(desk.problems).toContainText('Wrong encoding');
  await desk.press('F9');
  await desk.applyPreview();
  expect(await desk.exported()).toEqual(czechFile('batch.csv', clean));
});

test('the source view shows the field, goes to a line and mends one that cannot be split', async ({ desk, page }) => {
  await desk.openCsv(40, (number) => (number === 16 ? { name: 'Novák, Jan' } : undefined));
  await desk.cell(3, 'amount').click();
  await expect(page.getByRole('contentinfo')).toContainText('line 4');
  await desk.button('Source').click();
  await expect(page.locator('.source mark')).toHaveText('103.50');
  await expect(page.locator('.source-line').nth(1)).toContainText(/^2.*Dodavatel·1.*LF$/);

  await desk.press('Control+g');
  await desk.type('17');
  await desk.press('Enter');
  await expect(page.locator('.source-line[aria-current=true]')).toContainText('Novák,·Jan');
  await desk.press('Enter');
  const text = desk.dialog.getByRole('textbox');
  await text.fill((await text.inputValue()).replace('Novák,', 'Novák'));
  await desk.press('Enter');
  await expect(desk.summary).toContainText('No problems found');
  await desk.button('Show in the grid').click();
  await desk.expectAt(16, 'amount');
  await expect(desk.cell(16, 'creditorName')).toHaveText('Novák Jan');
});

test('the changes view sets money apart and reverts one change', async ({ desk, page }) => {
  await desk.openCsv(3);
  await desk.enter(1, 'amount', '5');
  await desk.enter(2, 'message', 'Nájem');
  await desk.press('Control+Delete');
  await desk.button('Changes 3').click();
  const money = page.getByRole('table', { name: 'Amounts and accounts' });
  await expect(money.getByRole('row')).toHaveText([/Where/, /Row 1.*Amount.*101\.50.*5\.00/, /Removed.*Dodavatel 3/]);
  await expect(page.getByRole('table', { name: 'Other changes' })).toContainText('Nájem');
  await money.getByRole('button', { name: 'Revert' }).last().click();
  await expect(money.getByRole('row')).toHaveCount(2);
  await money.getByRole('button', { name: 'Revert' }).click();
  await expect(money).toBeHidden();
  expect(await desk.exported()).toEqual(
    czechFile(
      'batch.csv',
      ppfCsv(3, (number) => (number === 2 ? { message: 'Nájem' } : undefined)),
    ),
  );
});
