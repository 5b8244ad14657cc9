import { describe, expect, it } from 'vitest';
import { editDocument } from '../../engine/edit/edit';
import { fixAll, isFixable } from '../../engine/edit/fixes';
import { removeRecords } from '../../engine/edit/rows';
import { paymentOf } from '../../engine/payment/payment';
import { SWIFT_TRANSFER, swiftBank } from '../../testing/cases/swift';
import { describeRules, inEach, under, WARNS } from '../../testing/describe-rules';
import { openExample, openText, reopened, rowOf, rulesBroken, savedText, typeInto } from '../../testing/documents';
import { mt103 } from './mt103';

const AGENTS = { senderAgentBic: 'DEUTDEFF', receiverAgentBic: 'CITIUS33' };
const INSTRUCTED = { instructedCurrency: 'EUR', instructedAmount: '18420,75' };

describeRules(mt103, [
  ...SWIFT_TRANSFER,
  { rule: 'swift-pattern', spoil: { transactionType: 'k9.' } },
  {
    rule: 'swift-needed-with',
    spoil: { payerAccount: '' },
    given: { payerForm: 'F', payerAddress1: '2/Hafenweg 3', payerAddress2: '3/DE/Koeln' },
  },
  { rule: 'swift-time', given: { times: '/CLSTIME/0915+0100; /RNCTIME/1356+0000' }, spoil: { times: '/CLSTIME/2515+0100' } },
  { rule: 'swift-instruction', given: { instructions: 'SDVA; PHOB/0331234' }, spoil: { instructions: 'SDVA/TODAY' } },
  { rule: 'swift-instruction-conflict', spoil: { instructions: 'SDVA; HOLD' } },
  { rule: 'swift-instruction-order', spoil: { instructions: 'PHOB; SDVA' } },
  { rule: 'past-date-unusual', spoil: { valueDate: '261218' }, severity: 'warning' },
  { rule: 'amount-spelling', spoil: { amount: '18420' } },
  { rule: 'looks-like-tag', spoil: { message2: ':32A:261222EUR1,' } },
  { rule: 'swift-needed-with', field: 'rate', spoil: { ...INSTRUCTED, instructedCurrency: 'USD' } },
  { rule: 'swift-barred-with', field: 'instructions', given: { operation: 'SPRI', instructions: 'SDVA' }, spoil: { operation: 'SSTD' } },
  { rule: 'swift-charge', given: INSTRUCTED, spoil: { senderCharges: 'EUR five' } },
  { rule: 'swift-charge-currency', given: { ...INSTRUCTED, charges: 'OUR' }, spoil: { receiverCharges: 'USD5,' } },
  { rule: 'swift-sender-charges', field: 'senderCharges', spoil: { charges: 'BEN' }, severity: 'warning' },
  {
    rule: 'swift-instructed-amount',
    field: 'instructedAmount',
    given: { ...INSTRUCTED, instructedAmount: '18430,75', senderCharges: 'EUR4,5; EUR5,50' },
    spoil: { amount: '18000,' },
    severity: 'warning',
  },
  { rule: 'swift-code-word', given: { information1: '/ACC/Call first' }, spoil: { information1: 'Call first' }, severity: 'warning' },
  ...['payerBank', 'senderAgent', 'receiverAgent'].flatMap(swiftBank),
  ...under({ given: AGENTS }, swiftBank('thirdAgent')),
  ...inEach('swift-needed-with', 'senderAgentBic receiverAgentBic', '', { given: { ...AGENTS, thirdAgentBic: 'CHASUS33' } }),
  ...inEach('swift-needed-with', 'instructedCurrency instructedAmount', '', { given: INSTRUCTED }),
  { rule: 'swift-needed-with', given: { operation: 'SSTD' }, spoil: { payeeAccount: '' } },
  { rule: 'swift-needed-with', spoil: { instructions: 'PHOI' }, field: 'intermediaryBic' },
  { rule: 'swift-barred-with', given: { operation: 'SPRI' }, spoil: { intermediaryBic: 'DEUTDEFF' } },
  { rule: 'swift-barred-with', given: { ...INSTRUCTED, charges: 'OUR' }, spoil: { senderCharges: 'EUR0,' } },
  { rule: 'swift-barred-with', given: INSTRUCTED, spoil: { receiverCharges: 'EUR0,' } },
  { rule: 'swift-charge', given: { ...INSTRUCTED, charges: 'OUR' }, spoil: { receiverCharges: 'EUR five' } },
  ...inEach('swift-code-word', 'information2 information3 information4 information5 information6', 'Call first', WARNS),
  { rule: 'swift-barred-with', spoil: { rate: '1,05' } },
]);

const message = (reference: string, payee = ':59:/4471\nMAPLE INC'): string =>
  `{1:F01COBADEFFAXXX0012345678}{2:I103CHASUS33XXXXN}{3:{108:R1}}{4:\n:20:${reference}\n:23B:CRED\n:32A:261222USD10,\n:50K:/881\nNORD GMBH\n${payee}\n:71A:SHA\n-}{5:{CHK:1A}}`;

describe('files of messages', () => {
  it('removes a message with its own blocks where messages share a line', async () => {
    const document = await openText(`${message('A')}$${message('B')}$${message('C')}`);
    editDocument(document, (edit) => removeRecords(edit, [rowOf(document, 1)]));
    typeInto(document, 1, { reference: 'D' });
    expect(await savedText(document)).toBe(`${message('D')}$${message('C')}`);
  });

  it('changes an address in the blocks and keeps the rest of them', async () => {
    const document = await openText(message('A'));
    typeInto(document, 1, { receiver: 'CITIUS33NYC' });
    expect(await savedText(document)).toBe(message('A').replace('CHASUS33XXXX', 'CITIUS33XNYC'));
  });

  it('puts blocks around a bare message once it has both BICs', async () => {
    const document = await openExample(mt103);
    typeInto(document, 1, { sender: 'COBADEFF', receiver: 'BNPAFRPP' });
    expect(await savedText(document)).toMatch(/^\{1:F01COBADEFFAXXX0{10}\}\{2:I103BNPAFRPPXXXXN\}\{4:\r\n:20:[^{]+\r\n-\}\r\n:20:/);
  });

  it.each([
    ['before', (other: string) => `${other}\n${message('A')}`],
    ['after', (other: string) => `${message('A')}$${other}`],
  ])('does not count a message of another type %s a payment', async (_where, around) => {
    const text = around(message('B').replace('I103', 'I202'));
    const document = await openText(text);
    expect([document.layout.id, document.rows.length, ...new Set(rulesBroken(document))]).toEqual([mt103.id, 1, 'unknown-line']);
    expect(await savedText(document)).toBe(text);
  });

  it('does not count an acknowledgement that no message follows', async () => {
    const document = await openText([message('A'), '{1:F21COBADEFFAXXX0012345678}{4:{177:2612210930}{451:0}}'].join('$'));
    expect([document.rows.length, rulesBroken(document)]).toEqual([1, []]);
  });

  it.each([
    ['the reference', /(:20:.*\n)(:23B:.*\n)/],
    ['the amount', /(:32A:.*\n)(:50K:.*\n.*\n)/],
  ])('puts %s back in its place', async (_what, neighbours) => {
    const document = await openText(message('A').replace(neighbours, '$2$1'));
    expect([document.rows.length, rulesBroken(document)]).toEqual([1, ['swift-field-order']]);
    fixAll(document, isFixable);
    expect(rulesBroken(await reopened(document))).toEqual([]);
  });

  it('notices a message that is cut off', async () => {
    expect(rulesBroken(await openText(message('A').replace(/\n-\}.*/, '')))).toEqual(['missing-closing-line']);
  });

  it('reads numbered lines and a clearing code', async () => {
    const document = await openText(
      message('A', ':57C://FW021000021\n:59F:/4471\n1/MAPLE RIDGE\n1/OPTICS INC\n2/88 ORCHARD AVE\n3/US/ROCHESTER'),
    );
    expect(rulesBroken(document)).toEqual([]);
    expect(paymentOf(document.view(rowOf(document, 1)))).toMatchObject({
      'counterparty.name': 'MAPLE RIDGE OPTICS INC',
      'counterparty.address': '88 ORCHARD AVE\nROCHESTER\nUS',
      'counterparty.bank': '021000021',
      'counterparty.bankCountry': 'US',
    });
  });
});
