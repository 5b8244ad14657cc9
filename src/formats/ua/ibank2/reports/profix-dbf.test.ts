import { expect, it } from 'vitest';
import { describeRules } from '../../../../testing/describe-rules';
import { openExample, rowOf } from '../../../../testing/documents';
import { CLIENT, TRADER } from '../examples';
import { profixDbf } from './profix-dbf';

describeRules(profixDbf, [
  { rule: 'client-always-first', spoil: { payerAccount: CLIENT.account, payeeAccount: TRADER.account }, row: 2, severity: 'warning' },
  { rule: 'unknown-code', spoil: { side: '3' } },
  { rule: 'unknown-currency-number', given: { currency: '36' }, spoil: { currency: '1' } },
]);

it.each([
  ['payer', CLIENT.account],
  ['client', TRADER.account],
])('finds the client’s account in a credit whose first party is the %s', async (firstParty, account) => {
  const document = await openExample(profixDbf, { settings: { firstParty } });
  expect(document.view(rowOf(document, 2)).role('client.account')).toBe(account);
});
