import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { failedRows } from '../engine/answers/resend';
import { changesIn } from '../engine/edit/changes';
import { rulesBroken } from '../testing/documents';
import { TestTab } from '../testing/tab';
import { desk } from './desk';

beforeAll(() => void vi.setSystemTime('2026-12-25T10:00:00'));
afterAll(() => void vi.useRealTimers());

const fixture = (name) => readFileSync(new URL(`../testing/fixtures/editing/${name}`, import.meta.url));

async function open(name) {
  const blob = new Blob([fixture(name)]);
  const [{ origin }] = await desk.open([{ name, blob }]);
  return TestTab.resume(origin, []);
}

const retype = (tab, line, change) => tab.run({ do: 'set-source', line: line - 1, text: change(desk.sourceText(tab.id, line - 1)) });
const problemsOf = ({ document }) => rulesBroken(document).filter((rule) => rule !== 'wrong-line-ends');
const heldOf = ({ document }) => document.rows.flatMap((row, index) => (row.held ? index + 1 : []));
const splitFifth = (text) => text.replace('Beta', 'Beta\n');

it.each([
  ['joined.csv', (text) => text.replace('587341477429', '5873414774\n29'), 9],
  ['joined.kpc', splitFifth, 10],
  ['group-semicolons.kpc', (text) => text.replaceAll(';', ' '), 10],
  ['group-no-space.kpc', (text) => text.replace('2', '2 '), 10],
])('mends line 7 of %s, so that it can be saved', async (name, mend, count) => {
  const tab = await open(name);
  expect(problemsOf(tab)).not.toEqual([]);
  retype(tab, 7, mend);
  await tab.reload();
  expect(problemsOf(tab)).toEqual([]);
  expect(tab.document.rows).toHaveLength(count);
  expect((await tab.plan()).files).toHaveLength(1);
});

it('lists only what the text changed, and follows later edits with the totals that it mended', async () => {
  const tab = await open('joined.kpc');
  retype(tab, 7, splitFifth);
  expect(changesIn(tab.document).map(({ kind, record }) => [kind, tab.document.numberOf(record)])).toEqual([
    ['value', 4],
    ['added', 5],
  ]);
  tab.type(5, 'amount', '701');
  await tab.reload();
  expect(problemsOf(tab)).toEqual([]);
  expect(tab.document.rows[4].parent.values.total).toBe('280100');
});

it('leaves a total wrong where a line is removed', async () => {
  const tab = await open('ten.kpc');
  retype(tab, 5, () => '');
  expect(tab.document.rows).toHaveLength(9);
  expect(problemsOf(tab)).toEqual(['control-total']);
});

it('keeps rows held back, with whatever is split from them', async () => {
  const tab = await open('joined.kpc');
  for (const row of [3, 5]) tab.run({ do: 'hold', rows: { top: row, bottom: row } });
  retype(tab, 7, splitFifth);
  retype(tab, 4, () => '');
  expect(heldOf(tab)).toEqual([3, 4, 6]);
  await tab.reload();
  expect(heldOf(tab)).toEqual([3, 4, 6]);
});

it('refuses a text that would swallow a row that is held back, or change a table’s headings', async () => {
  const tab = await TestTab.open('list.csv', 'Name,IBAN,Amount\nAnna,DE89370400440532013000,1.50\nBert,DE89370400440532013000,2.50\n');
  tab.run({ do: 'hold', rows: { top: 1, bottom: 1 } });
  expect(() => retype(tab, 2, (text) => text.trim())).toThrow(expect.objectContaining({ id: 'source-loses-row' }));
  expect(() => retype(tab, 1, () => 'IBAN,Name,Amount\n')).toThrow(expect.objectContaining({ id: 'source-headings' }));
  expect(tab.document.history.length).toBe(1);
});

it('reads a table’s amounts and its total line by all its rows, as opening does', async () => {
  const text = (first) => `Name;IBAN;Amount\nAnna;DE89370400440532013000;${first}\nBert;DE89370400440532013000;2,500\nTotal;;4\n`;
  const [tab, wanted] = [await TestTab.open('list.csv', text('1.50')), await TestTab.open('list.csv', text('1,50'))];
  const stateOf = ({ document }) => [document.rows.map((row) => document.view(row).role('amount')), rulesBroken(document)];
  const before = stateOf(tab);
  retype(tab, 2, (line) => line.replace('1.50', '1,50'));
  expect(stateOf(tab)).toEqual(stateOf(wanted));
  expect(stateOf(tab)).not.toEqual(before);
  tab.run({ do: 'undo' });
  expect(stateOf(tab)).toEqual(before);
});

it('edits the text of a batch that was made here', async () => {
  const { origin } = await desk.openEmpty('cz.csob.abo');
  const tab = await TestTab.resume(origin, []);
  tab.type(1, 'amount', '12');
  retype(tab, 4, () => '2400717018 500 1001 08000308\n2462054256 700 1002 01000308\n');
  tab.type(2, 'amount', '8');
  await tab.reload();
  expect(tab.document.rows.map((row) => tab.document.view(row).role('amount'))).toEqual(['5.00', '8.00']);
});

it('plays back a line that the first release read by itself, and goes on from there', async () => {
  const { origin, steps } = JSON.parse(fixture('draft-of-a-line.json'));
  const tab = await TestTab.resume({ ...origin, files: [{ name: origin.name, blob: new Blob([fixture(origin.name)]) }] }, steps);
  expect([tab.document.rows.length, problemsOf(tab)]).toEqual([10, []]);
  retype(tab, 7, (text) => text.replace('Beta', 'Delta'));
  await tab.reload();
  expect(tab.document.view(tab.document.rows[3]).role('counterparty.name')).toBe('Delta');
});

it.each([
  ['a removed line', 5, () => ''],
  ['an added line', 5, (text) => text + text],
  ['a respelt line', 5, (text) => text.replace(' ', '  ')],
  ['a blank line above the header', 1, (text) => `\n${text}`],
])('reverts %s', async (_what, line, change) => {
  const tab = await open('ten.kpc');
  retype(tab, line, change);
  expect(changesIn(tab.document)).toHaveLength(1);
  tab.run({ do: 'revert', change: 0 });
  await tab.reload();
  expect(changesIn(tab.document)).toEqual([]);
  const [{ blob }] = (await tab.plan()).files;
  expect(Buffer.from(await blob.arrayBuffer())).toEqual(fixture('ten.kpc'));
});

it('keeps the bank’s answer with its payment when a line above it is split', async () => {
  const tab = await open('ten.kpc');
  await tab.hear('Line 8: account 2646066008 is closed, payment rejected');
  const rejected = () => failedRows(tab.document).map((row) => tab.document.view(row).role('amount'));
  expect(rejected()).toEqual(['700.00']);
  retype(tab, 4, (text) => text + text);
  await tab.reload();
  expect(rejected()).toEqual(['700.00']);
});
