import { mt940, pain001, pain002, ppfCsv, sepaPayments } from '../src/testing/files';
import { expect, fileOf } from './desk';

/** Goes through every view of the page, and lets `look` see each. */
export async function tour(desk, look) {
  const { page } = desk;
  const see = async (name, sign) => {
    await expect(sign.first()).toBeVisible();
    await look(name);
  };
  const seeDialog = async (name, text) => {
    await see(name, desk.dialog.getByText(text));
    await desk.dialog
      .getByRole('button', { name: /^(Close|Cancel)$/ })
      .first()
      .click();
  };

  await see('welcome', desk.button('Choose a file'));
  await desk.button('All formats').click();
  await seeDialog('formats', 'GrpHdr/MsgId');
  await desk.button('Paste text').click();
  await seeDialog('paste', 'Paste text');
  await desk.button('Files stay on this computer').click();
  await seeDialog('privacy', 'Erase everything');
  await desk.press('?');
  await seeDialog('shortcuts', 'Next or previous problem');

  await desk.button('A rejected batch').click();
  await desk.invalid.first().click();
  await see('grid', page.locator('.note'));
  await desk.cell(2, 'dueDate').dblclick();
  await see('calendar', page.locator('.day-warning'));
  await desk.press('Escape', 'Shift+F10');
  await see('menu', desk.button('Sort ascending'));
  await desk.press('Escape', 'Alt+Enter');
  await seeDialog('row', 'Shared with its group');
  await desk.press('F9');
  await see('fixes', desk.dialog.getByRole('table'));
  await desk.applyPreview();
  await desk.enter(1, 'amount', '1500');
  await desk.press('Control+b', 'Control+f');
  await desk.type('Faktura');
  await see('find', page.getByText(/^\d+ of \d+$/));
  await desk.press('Escape');
  for (const [name, tab, sign] of [
    ['header', 'File header', '.field'],
    ['source', 'Source', '.source mark'],
    ['changes', /^Changes/, '.changes'],
    ['approval', 'Approval sheet', '.approval'],
  ]) {
    await desk.button(tab).click();
    await see(name, page.locator(sign));
  }
  await desk.startExport(/PPF banka · Domestic payments \(CSV/);
  await seeDialog('export', 'Read back and checked');
  await desk.button(/^Format/).click();
  await seeDialog('reading', 'Papírny Vltava');
  for (const [name, item, text] of [
    ['duplicates', 'Duplicates', 'The history is empty'],
    ['replacements', 'replacement rules', 'offered as fixes'],
    ['message', 'Paste the bank', 'finds the rows'],
  ]) {
    await desk.menu('Tools', item);
    await seeDialog(name, text);
  }
  await desk.pick(fileOf('suppliers.csv', 'Name;IBAN;Amount (EUR);Note\nWeber Druck;DE89370400440532013000;1840,00;Invoice 2291\n'));
  await seeDialog('columns', 'Check what each column holds');

  const payments = sepaPayments(12);
  await desk.open(fileOf('run.xml', pain001([payments])));
  await desk.cell(1, 'groupCharges').dblclick();
  await see('codes', page.getByRole('listbox').getByRole('option'));
  await desk.press('Escape', 'Home');
  await desk.pick(
    fileOf(
      'status.xml',
      pain002({ status: 'PART' }, [{ id: 'G1', status: 'PART', payments: [{ id: 'INV-1003', status: 'RJCT', reason: 'AC04' }] }]),
    ),
  );
  await desk.invalid.first().click();
  await see('rejection', page.locator('.note'));
  await desk.menu('Tools', 'Compare');
  await seeDialog('compare', 'Technical differences');
  await desk.menu('More', 'Merge');
  await seeDialog('merge', 'The result opens');
  await desk.open(fileOf('december.sta', mt940(payments.filter((_, index) => index !== 2))));
  await see('statement', page.locator('.chart'));
  await desk.menu('Tools', 'Was it paid?');
  await seeDialog('paid', 'Not found: 1');
  await desk.pick(
    ...['a.csv', 'b.csv', 'c.csv'].map((name) =>
      fileOf(
        name,
        ppfCsv(2, () => ({ symbol: '70 02' })),
      ),
    ),
    fileOf('d.pdf', '%PDF-1.7'),
  );
  await see('overview', page.getByRole('region', { name: 'Not opened' }));
  await desk.button(/^Review \d+ safe fixes/).click();
  await seeDialog('fixes of many', 'c.csv');
  await desk.button('Convert to a ZIP…').click();
  await seeDialog('zip', 'Left out of the ZIP');
}
