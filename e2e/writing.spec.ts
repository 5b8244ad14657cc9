// What the built command does to the disk, its output and its port.
import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import { pain001, pain002, sepaPayments } from '../src/testing/files';

const BATCH = pain001([sepaPayments(3)]);
let folder;
const at = (...names) => join(folder, ...names);
const batchdesk = (line, options) =>
  spawnSync(process.execPath, [resolve('dist/cli/batchdesk.js'), ...line.split(' ')], {
    cwd: folder,
    encoding: 'utf8',
    timeout: 20_000,
    ...options,
  });
const SAVE = 'convert run.xml --to iso.pain001.03 -o';

test.beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'batchdesk-'));
  writeFileSync(at('run.xml'), BATCH);
});

test('a failed write to the standard output is no success', () => {
  test.skip(!existsSync('/dev/full'));
  const { status, stderr } = batchdesk('inspect run.xml --json', { stdio: ['ignore', openSync('/dev/full', 'w'), 'pipe'] });
  expect([status, stderr]).toEqual([2, expect.stringContaining('the disk is full')]);
});

test('a file that is replaced keeps its mode and its link, and that is said', () => {
  test.skip(process.platform === 'win32');
  writeFileSync(at('old.xml'), 'old', { mode: 0o600 });
  symlinkSync('old.xml', at('link.xml'));
  expect(batchdesk(`${SAVE} link.xml`).stdout).toContain('replaces the file that was there');
  expect([lstatSync(at('link.xml')).isSymbolicLink(), statSync(at('old.xml')).mode & 0o777, readFileSync(at('old.xml'), 'utf8')]).toEqual([
    true,
    0o600,
    BATCH,
  ]);
  expect(batchdesk(`${SAVE} new.xml`).stdout).not.toContain('replaces');
});

test('a read-only file is left alone', () => {
  writeFileSync(at('old.xml'), 'old');
  chmodSync(at('old.xml'), 0o444);
  expect(batchdesk(`${SAVE} old.xml`)).toMatchObject({ status: 2, stderr: expect.stringContaining('read-only') });
  expect(readFileSync(at('old.xml'), 'utf8')).toBe('old');
});

test('a pair of files is written whole or not at all', () => {
  batchdesk('example ua.ifobs.payroll-dbf -o pair/');
  const names = readdirSync(at('pair'));
  expect(names).toHaveLength(2);
  for (const blocked of names) {
    mkdirSync(at(`for-${blocked}`, blocked), { recursive: true });
    expect([batchdesk(`example ua.ifobs.payroll-dbf -o for-${blocked}/`).status, readdirSync(at(`for-${blocked}`))]).toEqual([
      2,
      [blocked],
    ]);
  }
});

test('a busy port is the port’s fault', async () => {
  const server = createServer();
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const { status, stderr } = batchdesk(`--no-open --port ${server.address().port}`);
  server.close();
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^Port \d+ is in use/)]);
});

test('--status takes several reports and messages, in any order', () => {
  writeFileSync(
    at('report.xml'),
    pain002({ status: 'PART' }, [{ id: 'G1', payments: [{ id: 'INV-1001', status: 'RJCT', reason: 'AC04' }] }]),
  );
  writeFileSync(at('mail.txt'), 'Payments: 3\nINV-1002 102.00 EUR Accepted\nINV-1003 103.50 EUR Rejected AM04\n');
  for (const answers of ['report.xml --status mail.txt', 'mail.txt --status report.xml']) {
    const { rows } = JSON.parse(batchdesk(`${SAVE} again.xml --only rejected --json --status ${answers}`).stdout);
    expect(rows.map(({ reference }) => reference)).toEqual(['INV-1001', 'INV-1003']);
  }
});
