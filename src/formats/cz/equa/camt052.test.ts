import { expect, it } from 'vitest';
import { describeRules } from '../../../testing/describe-rules';
import { exampleText, openExample, openText, rowOf, savedText } from '../../../testing/documents';
import { equaCamt052 } from './camt052';

describeRules(equaCamt052, [{ rule: 'required', field: 'ownIban', spoil: { ownNumber: '' } }]);

it('has the symbols in the references, and the other party’s name with its account', async () => {
  const document = await openExample(equaCamt052);
  const text = await savedText(document);
  expect(text).toMatch(/<InstrId>KS0308<\/InstrId>\s*<EndToEndId>VS20260417<\/EndToEndId>/);
  expect(text).toMatch(/<Nm>Železářství Kříž<\/Nm>\s*<\/CdtrAcct>/);
  const roles = ['amount', 'symbol.variable', 'symbol.constant', 'reference', 'creditor.name', 'creditor.bank'];
  const row = document.view(rowOf(document, 1));
  expect(roles.map((role) => row.role(role))).toEqual(['-2360.00', '20260417', '0308', '', 'Železářství Kříž', '0100']);
});

it.each([
  ['0100', '770005-7777888805'],
  ['021000021', '7700057777888805'],
])('reads sixteen digits at the bank %s as %s', async (bank, account) => {
  const text = (await exampleText(equaCamt052)).replace('0000003208107740', '7700057777888805').replace('>0100<', `>${bank}<`);
  const document = await openText(text, equaCamt052);
  expect(document.view(rowOf(document, 1)).role('counterparty.account')).toBe(account);
});

it('repeats an entry’s amount in its details', async () => {
  const text = await exampleText(equaCamt052);
  expect(text).toMatch(/<\/Refs>\s*<Amt Ccy="CZK">2360.00<\/Amt>\s*<CdtDbtInd>DBIT<\/CdtDbtInd>\s*<RltdPties>/);
});
