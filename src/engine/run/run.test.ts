import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { BUILT_IN } from '../../formats';
import { HORAK } from '../../testing/companies';
import { CONTEXT, openExample, openText, rulesBroken } from '../../testing/documents';
import { paysOut, readCompany, writeCompany } from '../company/file';
import { withBatch } from '../company/from-batch';
import { editDocument } from '../edit/edit';
import { holdRows } from '../edit/rows';
import { openDocument } from '../open/open';
import { listPayments } from '../payment/digest';
import { listing } from './payments';
import { runReport } from './report';
import { afterRun, makeRun } from './run';
import * as api from '../../api';

const fixture = (name) => ({ name, bytes: readFileSync(new URL(`fixtures/${name}`, import.meta.url)) });
const week = (number) => openDocument([fixture(`week-${number}.csv`)], CONTEXT);
const table = (...rows) =>
  openText(['Supplier;Account;Invoice;Due date;Amount;Currency;Type', ...rows].join('\n'), undefined, { name: 'items.csv' });
const item = (number, amount, due = '22.12.2026', type = '') => `Dřevo Novák;2495526192/0100;${number};${due};${amount};CZK;${type}`;

async function runOf(lists, options = {}) {
  const order = { ...CONTEXT, company: HORAK, ...options };
  const run = await makeRun(await Promise.all([lists].flat()), order);
  const saved = await Promise.all(run.files.map(async (file) => listPayments(await openDocument([file], CONTEXT))));
  const report = runReport(run);
  return {
    ...report,
    saved: saved.flat(),
    withheld: run.withheld?.id,
    outcomes: report.items.map(({ outcome }) => outcome),
    rules: report.findings.map(({ rule }) => rule),
    company: readCompany(writeCompany(afterRun(order.company, run, order)), BUILT_IN),
  };
}

it('pays two weeks in three formats, and leaves out of the second what the first has sent', async () => {
  const first = await runOf(week(1), { dueBy: '2026-12-28' });
  expect(first.files.map(({ format, count }) => [format, count])).toEqual([
    ['cz.csob.abo', 4],
    ['cz.csob.xls-foreign', 1],
    ['iso.pain001.09', 3],
  ]);
  expect(first.proof.CZK).toEqual({ items: '165879.83', paid: '98680.69', notDue: '67199.14', carriedForward: '0.00', held: '0.00' });
  expect(first.saved[0]).toMatchObject({ amount: '23681.80', reference: '20260001', message: '20260001, -20260003' });
  expect(first.remittances[0]).toMatchObject({ total: '61785.67', items: [{}, {}, { number: '20260003', settled: '-401.24' }] });

  const next = { company: first.company, dueBy: '2027-01-01' };
  expect(await runOf(week(2), next)).toMatchObject({ withheld: 'account-unconfirmed', saved: [] });
  const second = await runOf(week(2), { ...next, confirmedAccounts: ['3154980172/2010'] });
  expect(second.outcomes).toEqual(['paid', 'paid', 'paid', 'not-due', 'not-due', 'paid', 'sent']);
  expect(second.company.payees.filter(({ taxId }) => taxId === '25596641')).toMatchObject([{ account: '3154980172/2010' }]);
});

it('does the same through the API', async () => {
  const list = await api.open(fixture('week-1.csv'), { today: '2026-12-21' });
  const { files, proof, company } = await api.run(list, { company: HORAK, dueBy: '2026-12-28', combine: true });
  expect([files.length, proof.EUR.paid]).toEqual([3, '4445.95']);
  expect((await api.run(list, { company, dueBy: '2026-12-28' })).files).toEqual([]);
  const changed = await api.open(fixture('week-2.csv'), { today: '2026-12-21', company });
  expect(
    api
      .check(changed)
      .rows.map(({ payee }) => payee)
      .slice(1, 3),
  ).toEqual(['known', 'changed']);
  const { batch } = await api.convert(changed, 'cz.csob.abo', { set: { 'debtor.account': '625726952' } });
  await expect(api.save(batch)).rejects.toMatchObject({ code: 'account-unconfirmed' });
});

describe('credit notes', () => {
  it('go against the oldest invoices', async () => {
    const { saved, outcomes } = await runOf(table(item('B', '500,00', '23.12.2026'), item('A', '100,00'), item('C', '-150,00')));
    expect([outcomes, saved]).toMatchObject([['paid', 'set-off', 'set-off'], [{ amount: '450.00', message: 'B, A, -C' }]]);
  });

  it('carry forward a payee who is owed nothing, and stay in their currency', async () => {
    const { proof, rules } = await runOf(table(item('A', '100,00'), item('C', '-150,00'), item('D', '-1,00').replace('CZK', 'EUR')));
    expect(proof).toMatchObject({ CZK: { paid: '0.00', carriedForward: '-50.00' }, EUR: { carriedForward: '-1.00' } });
    expect(rules).toEqual(['mostly-credits']);
  });

  it.each(['(30,00)', '30,00-', '30,00 CR'])('may be written %s', async (amount) => {
    const { proof, rules } = await runOf(table(item('A', '100,00'), item('B', '5,00'), item('C', amount)));
    expect([proof.CZK.paid, rules]).toEqual(['75.00', []]);
  });

  it('are deducted without a minus, while what is marked as paid is held back', async () => {
    const run = await runOf(
      table(item('A', '100,00', undefined, 'Invoice'), item('C', '30,00', undefined, 'Credit note'), item('P', '9,00', undefined, 'Paid')),
    );
    expect(run).toMatchObject({
      proof: { CZK: { items: '79.00', paid: '70.00', held: '9.00' } },
      rules: ['item-is-credit', 'marked-not-to-pay'],
    });
  });
});

it('pays an overdue item, and one due on a holiday, on the next banking day', async () => {
  const clock = { today: '2026-12-24', time: '09:00:00' };
  const { saved } = await runOf(table(item('A', '1,00', '1.12.2026'), item('B', '2,00', '1.1.2027')), { clock });
  expect(saved.map(({ date }) => date)).toEqual(['2026-12-28', '2027-01-04']);
});

it('pays a part, and the rest only once, however the later lists show it', async () => {
  const whole = table(item('A1', '1000,00'));
  const [{ id }] = (await runOf(whole)).items;
  expect((await runOf(whole, { choices: { [id]: '1000,01' } })).rules).toEqual(['bad-part']);
  const first = await runOf(whole, { choices: { [id]: '=300+100' } });
  expect(first.proof.CZK).toMatchObject({ paid: '400.00', held: '600.00' });
  expect((await runOf(whole, { company: first.company })).proof.CZK.paid).toBe('600.00');
  const { company, saved } = await runOf(table(item('A1', '600,00')), { company: first.company });
  expect([saved[0].amount, (await runOf(whole, { company })).outcomes]).toEqual(['600.00', ['sent']]);
});

it('pays next month’s rent under the same number, with a warning', async () => {
  const { company } = await runOf(table(item('77', '900,00')));
  const { outcomes, rules } = await runOf(table(item('77', '900,00', '22.1.2027')), { company });
  expect([outcomes, rules[0]]).toEqual([['paid'], 'item-sent-before']);
});

it.each([
  ['Numer dokumentu', undefined],
  ['Nasz znak', { 'Nasz znak': 'number' }],
])('takes an item’s number from under %s', async (heading, roles) => {
  const bytes = Buffer.from(`Supplier;Account;Amount;Currency;${heading}\nDřevo Novák;2495526192/0100;10,00;CZK;FZ 101/12\n`);
  const list = openDocument([{ name: 'items.csv', bytes }], { ...CONTEXT, table: { roles } });
  expect((await runOf(list)).saved).toMatchObject([{ message: 'FZ 101/12' }]);
});

it('gives two accounts’ files of one format their own names and ids', async () => {
  const accounts = [HORAK.accounts[1], { account: 'CZ8803000000009123142026', currency: 'USD', formats: ['iso.pain001.09'] }];
  const rows = ['EUR', 'USD'].map((currency) => `Morel;FR1420041010050500013M02606;A;22.12.2026;5,00;${currency};`);
  const { files } = await makeRun([await table(...rows)], { ...CONTEXT, company: { ...HORAK, accounts } });
  const marks = files.flatMap(({ name, bytes }) => [name, /<MsgId>(.*?)</.exec(new TextDecoder().decode(bytes))[1]]);
  expect(new Set(marks).size).toBe(4);
});

it('pays an item once that two lists have', async () => {
  const { proof, rules } = await runOf([table(item('A', '5,00'), item('B', '1,00')), table(item('A', '5,00'), item('C', '2,00'))]);
  expect([proof.CZK.paid, proof.CZK.held, rules]).toEqual(['8.00', '5.00', ['item-listed-twice']]);
});

it('takes a missing account from the list of payees, and a missing currency from the first account', async () => {
  const { saved, rules } = await runOf(openText('Supplier;Invoice;Amount\nKOVOSROT PLZEN;A1;12,50\nKovošrot Plzeň;A2;1,50\n'));
  expect([saved[0], rules]).toMatchObject([{ account: '6547690428/0800', currency: 'CZK' }, ['currency-of-account']]);
});

it('lists the invoices of a combined payment as far as they fit', async () => {
  const rows = Array.from({ length: 40 }, (_, index) => item(`FV-2026-${1000 + index}`, '1,00'));
  const { saved, findings } = await runOf(table(...rows), { combine: true });
  expect([saved, findings]).toMatchObject([[{ amount: '40.00', message: expect.stringMatching(/^FV-2026-1000, .*\d{4} \+\d+$/) }], []]);
  expect(listing(['111', '222', '333'], 11)).toBe('111, 222 +1');
});

describe('an item stops the run on its row', () => {
  const abo = { ...HORAK, accounts: [{ ...HORAK.accounts[0], formats: ['cz.csob.abo'] }] };
  it.each([
    [item('X', ''), 'item-unreadable'],
    [item('X', '', undefined, 'Paid'), 'item-unreadable'],
    [item('X', 'about 5'), 'not-an-amount'],
    [item('X', '5,00', '31.02.2027'), expect.any(String)],
    [item('X', '5,00').replace('CZK', ''), 'item-unreadable'],
    ['Nobody;;X;22.12.2026;5,00;CZK;', 'item-without-account'],
    ['Typo;2495526193/0100;X;22.12.2026;5,00;CZK;', 'czech-account-checksum'],
    ['Abroad;DE89370400440532013000;X;22.12.2026;5,00;EUR;', 'item-unrouted', abo],
  ])('%s', async (row, rule, company = HORAK) => {
    const list = table(item('A', '1,00'), row, item('B', '2,00'));
    const { withheld, findings, items, saved } = await runOf(list, { company, dueBy: '2026-12-28' });
    expect([withheld, saved, findings]).toMatchObject(['run-stopped', [], [{ row: 2, severity: 'error', rule }]]);
    expect((await runOf(list, { company, choices: { [items[1].id]: false } })).saved).toHaveLength(2);
  });

  it('if it is to be paid from another’s account', async () => {
    const list = openText('Payer account;Payee;Payee account;Amount;Currency\n19-2000145399/0100;Dřevo;2495526192/0100;5,00;CZK\n');
    expect((await runOf(list)).rules).toEqual(['item-of-other-payer']);
  });
});

it.each(BUILT_IN.layouts.filter(paysOut).map((layout) => [layout.id, layout]))('loses no item on the way to %s', async (_id, layout) => {
  const example = await openExample(layout);
  const company = { ...withBatch(example), name: 'Own Company' };
  const run = await makeRun([example], { ...CONTEXT, company });
  const { items } = runReport(run);
  expect(items.filter(({ outcome, paidIn }) => outcome !== 'stopped' && !paidIn)).toEqual([]);
});

describe('an item that comes again', () => {
  it('is taken once from two lists, also without its zeros, its sign or the part that was paid', async () => {
    const now = table(item('K-1', '140,00'), item('77', '50,00'), item('GS-3', '-20,00'));
    const before = table(item('K-1', '240,00'), item('0077', '50,00', '23.12.2026'), item('GS-3', '20,00', undefined, 'Credit note'));
    expect((await runOf([now, before])).proof.CZK.paid).toBe('170.00');
  });

  it('is held back where its list has more of it than was left', async () => {
    const first = await runOf(table(item('K-1', '240,00')));
    const { company } = await runOf(table(item('K-1', '240,00')), { choices: { [first.items[0].id]: '100' } });
    const later = await Promise.all(['236,00', '140,00'].map((amount) => runOf(table(item('K-1', amount)), { company })));
    expect(later.map(({ proof, rules }) => [proof.CZK.paid, rules])).toEqual([
      ['0.00', ['item-sent-before']],
      ['140.00', []],
    ]);
  });
});

it('knows a credit note that is held back in its list, and one in a ledger’s form outside a run', async () => {
  const list = await table(item('A', '100,00', undefined, 'Invoice'), item('C', '30,00', undefined, 'Credit note'));
  editDocument(list, (edit) => holdRows(edit, [list.rows[1]], true));
  expect((await runOf(list)).proof.CZK).toMatchObject({ items: '70.00', paid: '100.00', held: '-30.00' });
  expect(rulesBroken(await table(item('A', '100,00'), item('B', '5,00'), item('C', '(30,00)')))).toEqual(['ledger-credit']);
});
