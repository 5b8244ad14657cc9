import { expect, it } from 'vitest';
import { describeRules } from '../../../testing/describe-rules';
import { openExample, rowOf, savedText } from '../../../testing/documents';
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
