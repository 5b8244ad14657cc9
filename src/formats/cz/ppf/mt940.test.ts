import { expect, it } from 'vitest';
import { paymentOf } from '../../../engine/payment/payment';
import { SWIFT_STATEMENT } from '../../../testing/cases/swift';
import { describeRules } from '../../../testing/describe-rules';
import { openText, rowOf, rulesBroken } from '../../../testing/documents';
import { ppfMt940 } from './mt940';

describeRules(ppfMt940, SWIFT_STATEMENT);

const STATEMENT = `\u0001{1:F01PMBPCZPPAXXX9999999999}{2:I940PMBPCZPPXXXXN}{4:
:20:GL2612180001
:25:CZ6360000000005873414774
:28C:00012/00001
:60F:C261217CZK1000,00
:61:2612181218DK250,50FCHKBO261218GE100001//G000001
BO261218GE100001
:86: 0.00
000019-9807964469/0800
KS:0308 SS:0000000000 VS:0000088012
Nájem skladu
:62F:C261218CZK749,50
-}
`;

it('reads the other account and the symbols from an entry’s details', async () => {
  const document = await openText(STATEMENT);
  const payment = paymentOf(document.view(rowOf(document, 1)));
  expect([document.layout.id, ...rulesBroken(document)]).toEqual(['cz.ppf.mt940']);
  expect(payment).toMatchObject({
    amount: '-250.50',
    'counterparty.account': '19-9807964469',
    'counterparty.bank': '0800',
    'symbol.constant': '0308',
    'symbol.variable': '88012',
    message: 'Nájem skladu',
  });
  expect(payment['symbol.specific']).toBeUndefined();
});
