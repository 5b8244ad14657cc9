import { expect, it } from 'vitest';
import type { Layout } from '../../model/layout';
import { describeRules } from '../../testing/describe-rules';
import { openText, rulesBroken } from '../../testing/documents';
import { mt101 } from './mt101';
import { mt103 } from './mt103';

const EXCHANGE = { instructedCurrency: 'USD', instructedAmount: '20000,', rate: '1,0857', dealReference: 'FX 12' };

const inOneDebit: Layout = {
  ...mt101,
  example: (today) => mt101.example(today).map((row) => ({ ...row, currency: 'EUR', batchReference: 'DEC' })),
};

describeRules(
  inOneDebit,
  [
    { rule: 'swift-message-index', spoil: { messageIndex: '1' } },
    { rule: 'swift-instruction-conflict', given: { instructions: 'OTHR/A; OTHR/B' }, spoil: { instructions: 'NETS; RTGS' } },
    { rule: 'zero-amount', given: { instructions: 'CMZB', amount: '0,' }, spoil: { instructions: '' } },
    { rule: 'swift-needed-with', given: EXCHANGE, spoil: { dealReference: '' } },
    { rule: 'swift-needed-with', spoil: { instructions: 'EQUI', amount: '0,' } },
    { rule: 'swift-barred-with', given: EXCHANGE, spoil: { instructedCurrency: 'EUR' } },
    { rule: 'swift-barred-with', spoil: { ownPayerAccount: '4471' } },
    { rule: 'swift-option', spoil: { ownPayerBank1: 'Hafenbank' } },
    { rule: 'required', spoil: { payerAccount: '' } },
    { rule: 'swift-one-currency', row: 2, spoil: { currency: 'USD' } },
  ],
  { testedWith: [mt103] },
);

const payment = (reference: string, currency: string, account: string): string =>
  `:21:${reference}\n:32B:${currency}10,\n:50H:/${account}\nNORD GMBH\n:59:/4471\nMAPLE INC\n:71A:SHA\n`;
const REQUEST = `:20:M1\n:28D:1/1\n:30:261222\n${payment('A', 'EUR', '881')}${payment('B', 'USD', '882')}-\n`;

it('takes the payer from each payment where the message names none', async () => {
  const document = await openText(REQUEST);
  expect(rulesBroken(document)).toEqual([]);
  expect(document.rows.map((row) => document.view(row).role('debtor.account'))).toEqual(['881', '882']);
});
