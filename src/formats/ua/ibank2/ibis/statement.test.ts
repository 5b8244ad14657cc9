import { describe, expect, it } from 'vitest';
import { describeRules } from '../../../../testing/describe-rules';
import { exampleText, findingsOf, openText, rulesBroken } from '../../../../testing/documents';
import { ibisStatement } from './statement';

describeRules(ibisStatement, [
  { rule: 'balances-disagree', field: null, spoil: { sum: '8640001' }, severity: 'warning' },
  { rule: 'required', spoil: { sumSign: '' } },
  { rule: 'required', spoil: { currency: '978' }, field: 'sumInCurrency', alongside: 'balances-disagree' },
]);

const ROLES = ['amount', 'currency', 'date', 'balance.opening', 'balance.closing'] as const;

async function factsOf(text: string): Promise<string[][]> {
  const document = await openText(text, undefined, { storedAs: 'windows-1251' });
  expect(findingsOf(document)).toEqual([]);
  return document.rows.map((row) => ROLES.map((role) => document.view(row).role(role)));
}

describe('an IBIS statement', () => {
  const party = (account: string): string => '300335'.padStart(9) + account + '40273151'.padStart(14) + 'Млин'.padEnd(40);
  const parties = party('26005731900978') + party('26009615028374');
  const euroEntry = `1-${parties}01${'7'.padStart(10)}${'738000'.padStart(19)}`;
  const euroBalance = '02600573190097809782026121800000000 492000 10000+ 1 738000 15000 0 0 0 246000 5000-\r\n';

  it('takes a currency account’s own figures, from a balance line of any spacing', async () => {
    expect(await factsOf(`${euroBalance}${euroEntry}${'15000'.padStart(19)}\r\n`)).toEqual([
      ['-150.00', 'EUR', '2026-12-18', '100.00', '-50.00'],
    ]);
  });

  it('never takes the hryvnia equivalent for a missing amount', async () => {
    expect(rulesBroken(await openText(euroBalance + euroEntry, ibisStatement))).toEqual(['required']);
  });

  it('does not count a payment request', async () => {
    const text = await exampleText(ibisStatement);
    const request = `2+${parties}01${'8'.padStart(10)}${'500'.padStart(19)}\r\n`;
    expect(await factsOf(text + request)).toEqual(await factsOf(text));
  });
});
