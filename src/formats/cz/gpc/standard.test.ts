import { describe, expect, it } from 'vitest';
import type { BankDocument } from '../../../engine/document/document';
import type { Layout } from '../../../model/layout';
import type { Role } from '../../../model/payment';
import { describeRules, under } from '../../../testing/describe-rules';
import { exampleText, openText, rulesBroken } from '../../../testing/documents';
import { ppfGpc } from '../ppf/gpc';
import { gpc } from './standard';

const hundredths = (amount: number, width: number): string => String(amount).padStart(width, '0');
const header = (closing: string, debits: string, credits: string): string =>
  `0740000000000000019${'KOVARNA'.padEnd(20)}171226${hundredths(0, 14)}+${[closing, debits, credits].map((sum) => sum.padStart(15, '0')).join('')}001181226`;
const entry = (amount: number, direction: string, kind = '0203'): string =>
  `0750000000000000019${'0'.repeat(29)}${hundredths(amount, 12)}${direction}${'0'.repeat(30)}171226${' '.repeat(20)}0${kind}181226`;
const file = (...lines: string[]): string => `${lines.join('\r\n')}\r\n`;
const roleOf = (document: BankDocument, role: Role): string[] => document.rows.map((row) => document.view(row).role(role));

const oneEntry: Layout['example'] = (today) => [{ ...gpc.example(today)[0], 'balance.closing': '75000.00' }];

const cases = under({ example: oneEntry }, [
  { rule: 'balances-disagree', spoil: { closing: '00000006374961+' }, severity: 'warning' },
  { rule: 'control-total', spoil: { debitTurnover: '000000000000010' }, severity: 'warning' },
  { rule: 'currency-assumed', spoil: { dataKind: '0000' }, field: null, severity: 'warning' },
]);

describeRules(gpc, cases);
describeRules(ppfGpc, [{ rule: 'unknown-code', spoil: { direction: '6' } }, ...cases]);

describe('GPC statements', () => {
  it('signs reversals, and takes them off the turnover that they reverse', async () => {
    const document = await openText(file(header('100-', '300-', '400-'), entry(300, '4'), entry(400, '5')), gpc);
    expect(roleOf(document, 'amount')).toEqual(['3.00', '-4.00']);
    expect(rulesBroken(document)).toEqual([]);
  });

  it('reads the other numbering of reversals where the file shows it, unless a setting says otherwise', async () => {
    const text = file(header('100-', '300-', '400-'), entry(300, '3'), entry(400, '4'));
    expect(rulesBroken(await openText(text, gpc, { settings: { reversals: '4-5' } }))).toContain('balances-disagree');
    expect(roleOf(await openText(text, gpc), 'amount')).toEqual(['3.00', '-4.00']);
  });

  it('names a currency only where the entry does', async () => {
    const document = await openText(
      file(header('0+', '00', '00'), ...['1102', '0203', '0978', '1002'].map((kind) => entry(0, '2', kind))),
      gpc,
    );
    expect(roleOf(document, 'currency')).toEqual(['CZK', 'CZK', 'EUR', '']);
  });

  it('keeps a record that it does not know with its entry', async () => {
    const document = await openText(file(header('100+', '00', '1000'), entry(100, '2'), '076other', '079Third'), gpc);
    expect(roleOf(document, 'message')).toEqual(['Third']);
    expect(rulesBroken(document)).toEqual([]);
  });

  it('is taken for PPF banka’s only on a hint, since the file names no bank', async () => {
    const text = await exampleText(ppfGpc);
    expect((await openText(text, undefined, { name: 'vypis.gpc' })).layout.id).toBe('cz.gpc');
    expect((await openText(text, undefined, { name: 'ppf-12.gpc' })).layout.id).toBe('cz.ppf.gpc');
  });
});
