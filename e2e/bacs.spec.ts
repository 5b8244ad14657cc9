import { readFileSync } from 'node:fs';
import { expect, fileOf, inspect, test } from './desk';

test('a list of wages becomes a Bacs file with labels and a contra', async ({ desk }) => {
  const list = 'Payee,Sort code,Account number,Amount,Currency,Payment date\nMS R ADEYEMI,089999,66374958,1842.17,GBP,2047-01-29\n';
  await desk.pick(fileOf('wages.csv', list));
  await desk.dialog.getByRole('button', { name: 'Open', exact: true }).click();
  await expect(desk.grid).toBeVisible();
  await desk.startExport(/Bacs · Standard 18/);
  await desk.dialog.getByLabel('Service user number').fill('123456');
  await desk.dialog.getByLabel('Own sort code').fill('107999');
  await desk.dialog.getByLabel('Own account').fill('88837491');
  await desk.dialog.getByLabel('Own name').fill('Linden Ltd');
  await expect(desk.dialog).toContainText('LINDEN LTD');
  const saved = await desk.save();
  expect(inspect(saved)).toMatchObject({ format: 'gb.bacs18', totals: { GBP: '1842.17' }, findings: [] });
  expect(saved.buffer.toString()).toMatch(/UHL1 47028[^]*00000184217 +CONTRA +LINDEN LTD/);
});

test('a Bacs file shows its stale totals, and that the format rests on other programs', async ({ desk }) => {
  await desk.open(fileOf('wages.bacs', readFileSync('src/formats/gb/bacs/fixtures/stale-trailer.bacs')));
  await expect(desk.problems).toContainText('Total does not add up');
  await expect(desk.problems).toContainText('It rests on other programs');
  await desk.enter(1, 'amount', '10');
  await expect(desk.page.getByText('Total does not add up')).toHaveCount(0);
});
