import { describe, expect, it } from 'vitest';
import { paymentOf } from '../../../engine/payment/payment';
import { describeRules, type RuleCase } from '../../../testing/describe-rules';
import { exampleText, openText, rowOf } from '../../../testing/documents';
import { ppfHistoryCsv } from './history-csv';
import { ppfHistoryXml, ppfStatementXml } from './movements-xml';
import { ppfStatementGemini } from './statement-gemini';

const REJECTED: RuleCase = { rule: 'ppf-rejected-entry', spoil: { direction: 'N' }, severity: 'warning' };

describeRules(ppfHistoryCsv, [
  { rule: 'not-an-amount', spoil: { amount: '26 8OO,00' }, given: { amount: '26 800,00', direction: 'CR' } },
  REJECTED,
]);
describeRules(ppfHistoryXml, [
  { rule: 'control-total', spoil: { debitTotal: '1,00' }, given: { debitTotal: '11 250,40' }, severity: 'warning' },
  { rule: 'control-count', spoil: { creditCount: '2' }, severity: 'warning' },
  REJECTED,
]);
describeRules(ppfStatementXml, [
  { rule: 'balances-disagree', spoil: { closing: '1,00' }, given: { bookingDate: '20261220101500' }, severity: 'warning' },
  REJECTED,
]);
describeRules(ppfStatementGemini, [{ rule: 'unknown-code', spoil: { direction: 'X' } }]);

describe('PPF banka’s exports', () => {
  it('gives a rejected entry no amount', async () => {
    const document = await openText((await exampleText(ppfHistoryXml)).replace('Direction="C"', 'Direction="N"'), ppfHistoryXml);
    expect(document.view(rowOf(document, 1)).role('amount')).toBe('');
  });

  it('finds the payer of a foreign entry among its 48 items', async () => {
    const items: Record<number, string> = {
      4: 'EUR',
      5: '100,00',
      20: '/DE89370400440532013000',
      21: 'Falken Druck',
      24: 'Rechnung 7',
      27: 'SHA',
      43: 'COBADEFF',
    };
    const start = `${'5873414774'.padEnd(35)}CZK    1    1${'20261218'.repeat(3)}C 000000002450,00000000002450,00 NMSC${'FT1'.padEnd(16)}GE-FT`;
    const document = await openText(
      start.padEnd(175) + Array.from({ length: 48 }, (_, index) => items[index + 1]).join('\x04'),
      ppfStatementGemini,
    );
    expect(paymentOf(document.view(rowOf(document, 1)))).toMatchObject({
      amount: '2450.00',
      'exchange.amount': '100.00',
      'counterparty.account': 'DE89370400440532013000',
      'counterparty.name': 'Falken Druck',
      'counterparty.bic': 'COBADEFF',
      message: 'Rechnung 7',
    });
  });
});
