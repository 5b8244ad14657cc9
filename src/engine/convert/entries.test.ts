import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { columnOf, errorsOf, fieldOf, openVaried } from '../../testing/batches';
import { LAYOUTS, layoutWithId } from '../../testing/catalogue';
import { CONTEXT, findingsOf, openExample, openText, reopened, rulesBroken, savedText, typeInto } from '../../testing/documents';
import { sepaPayments } from '../../testing/files';
import { camtReport } from '../../testing/statements';
import { reportOf } from '../export/inspection';
import { openDocument } from '../open/open';
import { convert } from './convert';

const textOf = (name) => readFileSync(new URL(`../../testing/fixtures/statements/${name}`, import.meta.url), 'latin1');
const open = (name, settings) => openDocument([{ name, bytes: Buffer.from(textOf(name), 'latin1') }], { ...CONTEXT, settings });
const to = (source, id, options) => convert(source, layoutWithId(id), options);
const savedAs = async (source, id, options) => reopened((await to(source, id, options)).document);
const paymentsIn = (document) => reportOf(document).rows.map(({ line: _line, fields: _fields, ...row }) => row);

const STATEMENTS = LAYOUTS.filter(({ kind }) => kind === 'statement').map(({ id }) => id);
const CZECH = { 'client.account': 'CZ5360000000005873414774', currency: 'CZK' };
const [a, b] = sepaPayments(2);
const day = '2026-12-21';

describe('a pending entry', () => {
  it('is marked, and in no total', async () => {
    const { rows, ...report } = reportOf(await open('pending.xml'));
    expect(report).toMatchObject({ count: 2, totals: { EUR: '-5.00' }, findings: [] });
    expect(rows.map(({ pending }) => pending)).toEqual([undefined, true]);
  });

  it.each(STATEMENTS)('is never written as booked in %s', async (id) => {
    const { document, report } = await to(await open('pending.xml'), id, { afresh: true });
    const isLeftOut = report.some(({ name, outcome }) => name === 'pending' && outcome === 'left-out');
    expect(document.rows.map((row) => document.isPending(row))).toEqual(isLeftOut ? [false] : [false, true]);
  });

  it('leaves its statement’s balances where it was the only entry', async () => {
    const result = await savedAs(await openText(textOf('pending.xml').replace(/<Ntry>.*\n/, '')), 'swift.mt940');
    expect([result.rows, await savedText(result)]).toEqual([[], expect.stringContaining(':62F:C261221EUR5,00')]);
  });

  it('has its amount in a column of its own in a table', async () => {
    const table = await savedAs(await open('pending.xml'), 'table.csv');
    expect([fieldOf(table, '#amount'), fieldOf(table, '#pending'), reportOf(table).totals]).toEqual([
      ['-5.00', ''],
      ['', '7.00'],
      { EUR: '-5.00' },
    ]);
  });
});

describe('an entry that sums several payments', () => {
  it('is one row with their details', async () => {
    const [{ details, ...entry }, ...others] = reportOf(await open('batch-entry.xml')).rows;
    expect([entry.amount, entry.debtor, others]).toEqual(['70.00', undefined, []]);
    expect(details.map(({ amount, debtor, message }) => `${amount} ${debtor.name} ${message}`)).toEqual([
      '10.00 Ida Dues Ida',
      '20.00 Jon Dues Jon',
      '40.00 Kai Dues Kai',
    ]);
  });

  it.each([
    ['that add up', { details: [a, b] }, ['-101.50', '-102.00']],
    ['and a charge', { amount: '-205.00', details: [a, b] }, ['-101.50', '-102.00', '-1.50']],
    ['without amounts', { details: [{ id: a.id }, { id: b.id }] }, ['', '', '-203.50']],
    ['of which one is listed', { batch: { count: 2 }, details: [a] }, ['-101.50', '-102.00']],
    [
      'under the batch’s id and their own',
      { batch: { id: 'G1' }, details: [a, b].map((one) => ({ ...one, group: 'G1' })) },
      ['-101.50', '-102.00'],
    ],
  ])('has a line for each of its payments %s, and comes back from them', async (_which, entry, amounts) => {
    const source = await openText(camtReport([{ amount: '-203.50', day, ...entry }]));
    for (const id of ['table.csv', 'table.xlsx']) {
      const table = await savedAs(source, id);
      expect([fieldOf(table, '#amount'), findingsOf(table)]).toEqual([amounts, []]);
      expect(paymentsIn(await savedAs(table, 'iso.camt'))).toEqual(paymentsIn(source));
    }
  });

  it('comes back from lines that were sorted, and is one entry in another format', async () => {
    const source = await open('batch-entry.xml');
    const [headings, ...lines] = (await savedText(await savedAs(source, 'table.csv'))).trim().split('\r\n');
    const table = await openText([headings, ...lines.toReversed()].join('\r\n'));
    expect(paymentsIn(await savedAs(table, 'iso.camt'))).toEqual(paymentsIn(source));
    expect(columnOf(await savedAs(table, 'swift.mt940'), 'amount')).toEqual(['70.00']);
  });
});

describe.each(STATEMENTS)('the table of %s', (id) => {
  it('starts with the date and the signed amount, and comes back as it was', async () => {
    const source = await openExample(layoutWithId(id));
    const table = await savedAs(source, 'table.csv');
    const [date, amount] = table.schema.fields.map(({ key }) => fieldOf(table, key));
    expect([date, amount, findingsOf(table)]).toEqual([columnOf(source, 'date'), columnOf(source, 'amount'), []]);
    expect(await savedText(await savedAs(table, id))).toBe(await savedText(source));
  });
});

describe('a statement’s table', () => {
  it('does not pass over an amount that was changed in the first column alone', async () => {
    const table = await savedAs(await open('entry-note.xml'), 'table.csv');
    typeInto(table, 1, { '#amount': '-6.00' });
    expect([rulesBroken(table), errorsOf((await to(table, 'iso.camt')).document)]).toEqual([['column-differs'], [expect.any(String)]]);
  });

  it('opens as an earlier release wrote it', async () => {
    expect(paymentsIn(await savedAs(await open('batch-entry-released.csv'), 'iso.camt'))).toMatchObject([
      { amount: '70.00', details: [{ amount: '10.00' }, { amount: '20.00' }, { amount: '40.00' }] },
    ]);
  });

  it('keeps what the file’s header has beyond our fields', async () => {
    const source = await openText(textOf('entry-note.xml').replace('</GrpHdr>', '<MsgRcpt><Nm>Birch Ltd</Nm></MsgRcpt>$&'));
    expect(await savedText(await savedAs(await savedAs(source, 'table.csv'), 'iso.camt'))).toContain('<Nm>Birch Ltd</Nm>');
  });
});

describe('an entry’s texts', () => {
  it('give the bank’s note as the message where there is no other', async () => {
    const source = await open('entry-note.xml');
    for (const document of [source, await savedAs(source, 'swift.mt940')])
      expect(columnOf(document, 'message')).toEqual(['Card payment at Birch Cafe']);
  });

  it('all reach an MT940, with the reason of a return', async () => {
    const text = camtReport([{ amount: '5.00', day, message: 'Invoice 7', reason: 'AC04', note: 'Credit of 21 December' }]);
    const result = await savedAs(await openText(text.replace('</RtrInf>', '$&<AddtlTxInf>Closed</AddtlTxInf>')), 'swift.mt942');
    expect(['message', 'note', 'entry.remark', 'entry.returnReason'].flatMap((role) => columnOf(result, role))).toEqual([
      'Invoice 7',
      'Credit of 21 December',
      'Closed',
      'AC04',
    ]);
  });

  it('go on after a full line without a space', async () => {
    expect(columnOf(await open('wrapped.sta'), 'message')).toEqual([expect.stringContaining('invoice 2026001234 with thanks')]);
  });

  it.each(STATEMENTS.filter((id) => !id.startsWith('ua.')))('keep their words in %s, wherever a line ends', async (id) => {
    for (const length of [33, 34, 35, 36, 63, 64, 65, 66]) {
      const message = `${'Oprava strechy a okapu skladu v Kolin, faktura za prosinec, dil druhy'.slice(0, length - 1)}x 2026001234 dekujeme`;
      const [read] = columnOf(await openVaried(id, [{ message }]), 'message');
      expect(read.replaceAll('\n', ' ')).toBe(message);
    }
  });
});

it.each([
  [textOf('broken-61.sta')],
  [textOf('broken-61.sta').replace('CR\n30,00', 'CR3\n0,00')],
  [textOf('broken-61.sta').replace('1230CR\n30,00N0', '\n1230CR30,00N\n0').replace('EUR130', 'EUR1\n30')],
])('an MT940’s field may be broken anywhere (%#)', async (text) => {
  expect(reportOf(await openText(text))).toMatchObject({ totals: { EUR: '30.00' }, findings: [] });
});

describe('what a conversion keeps', () => {
  const numbered = [
    'iso.camt',
    'swift.mt940',
    'swift.mt942',
    'cz.gpc',
    'cz.ppf.gpc',
    'cz.ppf.mt940',
    'cz.ppf.statement-xml',
    'cz.ppf.statement-gemini',
    'cz.equa.camt052',
  ];

  it.each(numbered)('the number of a statement, to and from %s', async (id) => {
    const source = await openVaried('cz.gpc', [{ ...CZECH, 'statement.number': '247' }]);
    const result = await savedAs(source, id);
    expect([columnOf(result, 'statement.number'), columnOf((await to(result, 'swift.mt940')).document, 'statement.number')]).toEqual([
      ['247'],
      ['247'],
    ]);
  });

  it.each(numbered.filter((id) => !id.endsWith('gemini')))('that an entry is a reversal, in %s', async (id) => {
    const source = await openVaried(
      'swift.mt940',
      ['5.00', '-7.00'].map((amount) => ({ ...CZECH, amount, 'entry.reversal': 'yes' })),
    );
    const { document } = await to(source, id);
    expect([columnOf(document, 'amount'), columnOf(document, 'entry.reversal')]).toEqual([
      ['5.00', '-7.00'],
      ['yes', 'yes'],
    ]);
  });
});

describe('a GPC statement', () => {
  const accountsIn = (document) => [...columnOf(document, 'client.account'), ...columnOf(document, 'counterparty.account')];

  it('has its accounts in internal order where their check digits say so', async () => {
    const source = await open('internal-order.gpc');
    const rebuilt = await savedAs(await savedAs(source, 'table.csv'), 'cz.gpc');
    for (const document of [source, rebuilt])
      expect([accountsIn(document), findingsOf(document)]).toEqual([['1000000005', '19-1000000013'], []]);
    expect(accountsIn(await open('internal-order.gpc', { accountOrder: 'usual' }))).not.toContain('1000000005');
  });

  it.each([
    ['a code 3', textOf('reversals.gpc'), ['10.00', '-7.00']],
    ['its balances alone', textOf('reversals.gpc').replace('0000000010003', '0000000010002'), ['10.00', '-7.00']],
    [
      'its balances, for the usual numbering',
      textOf('reversals.gpc').replace('0000000010003', '0000000010002').replace('5300+', '6700+'),
      ['10.00', '7.00'],
    ],
  ])('shows how it numbers reversals by %s, in its table too', async (_what, text, amounts) => {
    const source = await openText(text);
    const table = await savedAs(source, 'table.csv');
    for (const document of [source, table, await savedAs(table, 'cz.gpc')]) expect(columnOf(document, 'amount')).toEqual(amounts);
  });

  it('says that crowns are assumed, until a setting names the currency', async () => {
    const [assumed, named] = [await open('no-currency.gpc'), await open('no-currency.gpc', { accountCurrency: 'EUR' })];
    expect(reportOf(assumed)).toMatchObject({ totals: { CZK: '10.00' }, findings: [{ rule: 'currency-assumed', severity: 'warning' }] });
    expect(findingsOf((await to(assumed, 'iso.camt')).document)).toMatchObject([{ message: expect.stringContaining('CZK is assumed') }]);
    expect(reportOf(named)).toMatchObject({ totals: { EUR: '10.00' }, findings: [] });
  });
});
