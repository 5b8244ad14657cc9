import { expect, it } from 'vitest';
import type { Layout } from '../../model/layout';
import { SWIFT_TRANSFER, swiftBank, swiftPayer } from '../../testing/cases/swift';
import { describeRules, inEach, oneByOne, under } from '../../testing/describe-rules';
import { openText, rulesBroken } from '../../testing/documents';
import { mt101 } from './mt101';

const EXCHANGE = { instructedCurrency: 'USD', instructedAmount: '20000,', rate: '1,0857', dealReference: 'FX 12' };

const OWN_PAYER = {
  payerAccount: '',
  payerName: '',
  payerAddress1: '',
  payerAddress2: '',
  ownPayerAccount: '4471',
  ownPayerName: 'Nord GmbH',
};

const inOneDebit: Layout['example'] = (today) => mt101.example(today).map((row) => ({ ...row, currency: 'EUR', batchReference: 'DEC' }));

describeRules(mt101, [
  ...SWIFT_TRANSFER,
  { rule: 'swift-message-index', spoil: { messageIndex: '1' } },
  { rule: 'swift-instruction-conflict', given: { instructions: 'OTHR/A; OTHR/B' }, spoil: { instructions: 'NETS; RTGS' } },
  { rule: 'zero-amount', field: 'amount', given: { instructions: 'CMZB', amount: '0,' }, spoil: { instructions: '' } },
  { rule: 'swift-needed-with', given: EXCHANGE, spoil: { dealReference: '' } },
  { rule: 'swift-needed-with', field: 'instructedAmount', spoil: { instructions: 'EQUI', amount: '0,' } },
  { rule: 'swift-barred-with', given: EXCHANGE, spoil: { instructedCurrency: 'EUR' } },
  { rule: 'swift-barred-with', spoil: { ownPayerAccount: '4471' } },
  { rule: 'swift-option', field: 'ownPayerBankBic', spoil: { ownPayerBank1: 'Hafenbank' } },
  { rule: 'required', spoil: { payerAccount: '' } },
  { rule: 'swift-one-currency', field: 'batchReference', row: 2, spoil: { currency: 'USD' }, example: inOneDebit },
  ...under({ given: OWN_PAYER }, swiftPayer('ownPayer')),
  ...['payerBank', 'ownPayerBank'].flatMap(swiftBank),
  { rule: 'required', given: OWN_PAYER, spoil: { ownPayerAccount: '' } },
  ...inEach('swift-reference-slash', 'messageReference batchReference dealReference', 'PO//5521'),
  { rule: 'swift-party-identifier', spoil: { chargesAccount: '4471' } },
  { rule: 'past-date-unusual', spoil: { executionDate: '261218' }, severity: 'warning' },
  { rule: 'swift-instruction', spoil: { instructions: 'URGP/TODAY' } },
  ...oneByOne(
    'swift-barred-with',
    { ownPayerBankBic: 'COBADEFF', ownPayerBankCode: '//BL37040044' },
    { given: { payerBankBic: 'COBADEFF' } },
  ),
  ...inEach('swift-barred-with', 'ownInstructor ownInstructorBic', 'COBADEFF', { given: { instructor: 'Treasury' } }),
  {
    rule: 'swift-barred-with',
    given: { instructions: 'CMZB', amount: '0,' },
    spoil: { instructedAmount: '20000,', instructedCurrency: 'USD' },
  },
  ...inEach('swift-needed-with', 'instructedCurrency rate', '', { given: EXCHANGE }),
  { rule: 'swift-barred-with', spoil: { rate: '1,05', dealReference: 'FX 12' } },
]);

const payment = (reference: string, currency: string, account: string): string =>
  `:21:${reference}\n:32B:${currency}10,\n:50H:/${account}\nNORD GMBH\n:59:/4471\nMAPLE INC\n:71A:SHA\n`;
const REQUEST = `:20:M1\n:28D:1/1\n:30:261222\n${payment('A', 'EUR', '881')}${payment('B', 'USD', '882')}-\n`;

it('takes the payer from each payment where the message names none', async () => {
  const document = await openText(REQUEST);
  expect(rulesBroken(document)).toEqual([]);
  expect(document.rows.map((row) => document.view(row).role('debtor.account'))).toEqual(['881', '882']);
});
