import { describe, expect, it } from 'vitest';
import { convert } from '../../engine/convert/convert';
import type { BankDocument } from '../../engine/document/document';
import { paymentOf } from '../../engine/payment/payment';
import type { Payment, Role } from '../../model/payment';
import { SWIFT_STATEMENT } from '../../testing/cases/swift';
import { describeRules } from '../../testing/describe-rules';
import { openExample, openText, reopened, rulesBroken } from '../../testing/documents';
import { ppfMt940 } from '../cz/ppf/mt940';
import { mt940 } from './mt940';
import { readDetails, writeDetails } from './statement-details';
import { readAccount } from './statement-roles';

describeRules(mt940, SWIFT_STATEMENT);

const page = (entries: string, opening = ':60F:C261230EUR100,', closing = ':62F:C270104EUR90,'): string =>
  `:20:S1\n:25:37040044/815227400\n:28C:1/1\n${opening}\n${entries}\n${closing}\n-\n`;
const column = (document: BankDocument, role: Role): string[] => document.rows.map((row) => document.view(row).role(role));

describe('entries', () => {
  it.each([
    ['261230D10,NTRFNONREF', '-10.00', '2026-12-30'],
    ['2612301231CR10,5NTRFREF//B1', '10.50', '2026-12-31'],
    ['2612300104DD000000000010,00S   X', '-10.00', '2027-01-04'],
    ['2701021231C500NTRF', '500.00', '2026-12-31'],
    ['261230RC10,NTRFNONREF', '-10.00', '2026-12-30'],
    ['261230RDR10,NTRFNONREF', '10.00', '2026-12-30'],
    ['261230261231D10.25NTRF', '-10.25', '2026-12-31'],
    ['261230    D10,NTRF', '-10.00', '2026-12-30'],
  ])('reads %s', async (entry, amount, day) => {
    const document = await openText(page(`:61:${entry}`));
    expect([...column(document, 'amount'), ...column(document, 'date')]).toEqual([amount, day]);
  });

  it('writes a reversal back as one', async () => {
    const { storage, rows } = await openText(page(':61:261230RC10,NTRFNONREF'));
    expect(rows.map((row) => storage.codec.textOf(row, { ...row.values, amount: '-12' }))).toEqual([':61:261230RC12,NTRFNONREF']);
  });

  it('only warns about 30 February', async () => {
    const document = await openText(page(':61:2602300302D10,NTRFNONREF'));
    expect(document.findings.all).toMatchObject([{ rule: 'impossible-date', severity: 'warning' }]);
    expect(column(document, 'date')).toEqual(['2026-03-02']);
  });

  it('keeps lines of details that look like tags or like the end', async () => {
    const document = await openText(page(':61:261230D10,NTRFNONREF\n:86:Card at 12\n:20:33\n-\nshop'));
    expect(rulesBroken(document)).toEqual([]);
    expect(column(document, 'message')).toEqual(['Card at 12\n:20:33\n-\nshop']);
  });

  it('marks an entry that it cannot read', async () => {
    expect(rulesBroken(await openText(page(':61:261230X10,NTRF')))).toContain('not-an-amount');
  });
});

describe('balances', () => {
  const entry = ':61:261230D10,NTRFNONREF';

  it('gives the difference where the entries do not add up', async () => {
    const { findings } = await openText(page(entry, ':60F:D261230EUR5,'));
    expect(findings.all).toMatchObject([{ rule: 'balances-disagree', params: { difference: '105.00' } }]);
  });

  it('notices a lost page', async () => {
    const first = page(entry, undefined, ':62M:C261230EUR90,');
    expect(rulesBroken(await openText(first + page(entry, ':60M:C261230EUR90,', ':62F:C261230EUR80,')))).toEqual([]);
    expect(rulesBroken(await openText(first + page(entry, ':60M:C261230EUR70,', ':62F:C261230EUR60,')))).toEqual(['swift-page-missing']);
  });
});

it.each([
  ['37040044/815227400', { 'client.bank': '37040044', 'client.account': '815227400' }],
  ['19-9807964469/0800', { 'client.bank': '0800', 'client.account': '19-9807964469' }],
  ['NL91ABNA0417164300EUR', { 'client.account': 'NL91ABNA0417164300' }],
  ['COBADEFF/815227400/EUR', { 'client.bic': 'COBADEFF', 'client.account': '815227400' }],
])('reads the account %s', (text, payment) => {
  expect(readAccount(text)).toEqual(payment);
});

describe('details', () => {
  it('reads numbered subfields across lines', () => {
    expect(readDetails('166?00GUTSCHRIFT?20EREF+E7?21SVWZ+Rechnung \n77?2218?30COBADEFF?31815227400?3\n2Werft Sand?33horst KG')).toEqual({
      reference: 'E7',
      message: 'Rechnung 7718',
      'counterparty.bic': 'COBADEFF',
      'counterparty.account': '815227400',
      'counterparty.name': 'Werft Sandhorst KG',
    });
  });

  it('reads code words', () => {
    expect(readDetails('/EREF/E7//CNTP/NL91ABNA0417164300/ABNANL2A/Molen BV///REMI/USTD//Factuur 12/')).toEqual({
      reference: 'E7',
      message: 'Factuur 12',
      'counterparty.bic': 'ABNANL2A',
      'counterparty.account': 'NL91ABNA0417164300',
      'counterparty.name': 'Molen BV',
    });
  });

  it('reads what it writes, in lines that start no tag', () => {
    const payment: Payment = { 'counterparty.name': 'Kříž', 'symbol.variable': '417', message: `${'x'.repeat(42)}:61:261230D1, and more` };
    expect(writeDetails(payment)).not.toMatch(/^:/m);
    expect(readDetails(writeDetails(payment))).toEqual(payment);
  });
});

it('carries another statement’s entries, parties and balances', async () => {
  const source = await openExample(ppfMt940);
  const result = await reopened((await convert(source, mt940)).document);
  expect(rulesBroken(result)).toEqual([]);
  for (const role of ['amount', 'date', 'message', 'symbol.variable', 'balance.opening', 'balance.closing'] as const)
    expect(column(result, role)).toEqual(column(source, role));
  expect(result.rows.map((row) => paymentOf(result.view(row))['counterparty.account'])).toEqual([
    expect.stringMatching(/^CZ\d\d01000000003208107740$/),
    expect.stringMatching(/^CZ\d\d08000000199807964469$/),
  ]);
});
