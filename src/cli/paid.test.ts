import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { germanIban, mt940, pain001, sepaPayments } from '../testing/files';
import { camtReport } from '../testing/statements';
import { parseOptions } from './options';
import * as terminal from './output';
import { tellPaid } from './paid';

const due = '2026-12-22';
const payments = sepaPayments(3);
const FILES = {
  'run.xml': pain001([payments], { due }),
  'monday.sta': mt940(payments.slice(0, 2), due),
  'tuesday.xml': camtReport([{ ...payments[1], day: '2026-12-23', reason: 'AC04' }]),
  'savings.xml': camtReport([], germanIban(50)),
};

let [folder, printed] = ['', ''];

beforeEach(() => {
  [folder, printed] = [mkdtempSync(join(tmpdir(), 'batchdesk-')), ''];
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
  vi.spyOn(terminal, 'write').mockImplementation((_channel, text) => void (printed += text));
});

afterEach(() => {
  vi.restoreAllMocks();
  rmSync(folder, { recursive: true });
});

function run(names, options = {}) {
  const [batch, ...statements] = names.split(' ').map((name) => join(folder, name));
  return tellPaid(batch, statements, parseOptions(options));
}

it('gives each row its status in JSON', async () => {
  expect(await run('run.xml tuesday.xml monday.sta', { json: true })).toBe(0);
  expect(JSON.parse(printed).rows).toMatchObject([
    { row: 1, status: 'paid', entries: [{ statement: 'monday.sta', row: 1 }] },
    { row: 2, status: 'returned', reason: 'AC04' },
    { row: 3, status: 'not-found', entries: [] },
  ]);
});

it('says in words why, and which statement is for another account', async () => {
  await run('run.xml monday.sta tuesday.xml savings.xml');
  expect(printed).toMatch(
    /savings\.xml is for another account[^]*2 +returned.*The account has been closed[^]*paid: 1; not found: 1; returned: 1/,
  );
});

it('refuses files in the wrong places', async () => {
  await expect(run('monday.sta run.xml')).rejects.toMatchObject({ id: 'not-payments' });
  await expect(run('run.xml run.xml')).rejects.toMatchObject({ id: 'not-a-statement' });
});
