// The built command, as a script would call it.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import { zipSync } from 'fflate';
import { pain001, pain002, ppfCsv, sepaPayments } from '../src/testing/files';

const FILES = {
  'clean.csv': ppfCsv(2),
  'faulty.csv': ppfCsv(3, (number) => ({ 2: { symbol: '70 02' } })[number]),
  'invoice.pdf': '%PDF-1.7',
  'run.xml': pain001([sepaPayments(3)]),
  'status.xml': pain002({ status: 'PART' }, [{ id: 'G1', status: 'PART', payments: [{ id: 'INV-1002', status: 'RJCT', reason: 'AC04' }] }]),
  'foreign.xml': pain002({ messageId: 'RUN-12', status: 'RJCT' }),
};

let folder;
const read = (name) => readFileSync(join(folder, name), 'utf8');
const batchdesk = (line) =>
  spawnSync(process.execPath, [resolve('dist/cli/batchdesk.js'), ...line.split(' ')], { cwd: folder, encoding: 'utf8' });
const reportOn = (line) => JSON.parse(batchdesk(`${line} --json`).stdout);

test.beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'batchdesk-'));
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
});

test('formats lists ids, kinds and titles', () => {
  expect(reportOn('formats')).toContainEqual(
    expect.objectContaining({ id: 'cz.csob.abo', kind: 'payments', title: expect.stringContaining('ČSOB') }),
  );
});

test('check prints file:line and exits 1 on an error, where inspect exits 0', () => {
  expect(batchdesk('check faulty.csv')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^faulty\.csv:3: error: row 2: The variable symbol/),
  });
  expect(['check clean.csv', 'inspect faulty.csv'].map((line) => batchdesk(line).status)).toEqual([0, 0]);
});

test('unrelated files get a report a line, and one that cannot be read does not hide the others', () => {
  const { status, stdout, stderr } = batchdesk('inspect clean.csv invoice.pdf run.xml --json');
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).totals),
  ).toEqual([{ CZK: '203.50' }, { EUR: '307.00' }]);
  expect([status, stderr]).toEqual([2, 'invoice.pdf is a PDF, not a bank file.\n']);
});

for (const line of [
  'check missing.csv',
  'check clean.csv --format nope',
  'check clean.csv --today 31.12.',
  'check clean.csv --encoding ebcdic',
  'check run.xml --status foreign.xml',
  'check run.xml --status clean.csv',
  'convert clean.csv -o out.csv',
  'convert clean.csv run.xml --to table.csv -o out.csv',
  'convert clean.csv --to cz.ppf.csv-domestic -o ./',
  'convert clean.csv --to cz.ppf.csv-domestic --set nope=1 -o out/',
  'convert run.xml --to iso.pain001.03 --only rejected -o out/',
  'frobnicate',
]) {
  test(`"${line}" exits 2 with one sentence`, () => {
    expect(batchdesk(line)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(/^(?!Batchdesk had an internal)[^\n]+\n$/),
    });
  });
}

test('convert writes nothing while errors remain, unless they are fixed or forced', () => {
  const save = 'convert faulty.csv --to cz.ppf.csv-domestic -o out.csv';
  expect([batchdesk(save).status, existsSync(join(folder, 'out.csv'))]).toEqual([1, false]);
  expect([batchdesk(`${save} --force`).status, read('out.csv')]).toEqual([0, FILES['faulty.csv']]);
  expect(batchdesk(`${save} --fix`)).toMatchObject({ status: 0, stdout: expect.stringContaining('70 02 → 7002') });
  expect(read('out.csv')).toBe(ppfCsv(3));
});

test('convert prints its report, asks for what is missing and takes the answer', () => {
  const convert = 'convert clean.csv --to cz.csob.abo -o out/';
  expect(batchdesk(convert)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/Left out:[^]*Still needed:[^]*--set \w+\.account=/),
  });
  expect(reportOn(`${convert} --set debtor.account=625726952`)).toMatchObject({
    format: 'cz.csob.abo',
    totals: { CZK: '203.50' },
    findings: [],
  });
  expect(readdirSync(join(folder, 'out'))).toEqual(['clean.kpc']);
});

test('a rejection is an error on its row, and only the rejected rows are resent', () => {
  expect(reportOn('check run.xml --status status.xml').findings).toMatchObject([{ severity: 'error', scope: 'row', row: 2 }]);
  const resend = 'convert run.xml --status status.xml -o again.xml --to';
  expect(['iso.pain001.03', 'iso.pain001.09'].map((id) => batchdesk(`${resend} ${id}`).status)).toEqual([1, 1]);
  expect(batchdesk(`${resend} iso.pain001.03 --only rejected`)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('resent 102.00 = 307.00 EUR'),
  });
  expect(reportOn('inspect again.xml')).toMatchObject({ count: 1, totals: { EUR: '102.00' }, findings: [] });
  expect(read('again.xml')).not.toContain('RUN-77');
});

test('check still exits 1 when its reader has stopped listening', async () => {
  const child = spawn(process.execPath, [resolve('dist/cli/batchdesk.js'), 'check', 'faulty.csv'], { cwd: folder });
  let said = '';
  child.stdout.destroy();
  child.stderr.on('data', (text) => (said += text));
  const [status] = await once(child, 'close');
  expect({ status, said }).toEqual({ status: 1, said: expect.stringMatching(/^faulty\.csv: .*1 error\n$/) });
});

test('a long report comes whole through a pipe that fills up', async () => {
  writeFileSync(join(folder, 'long.csv'), ppfCsv(3000));
  // Opening the stream makes the pipe refuse what it has no room for, as a caller's own pipe may.
  const args = ['--import', 'data:text/javascript,process.stdout', resolve('dist/cli/batchdesk.js'), 'inspect', 'long.csv', 'clean.csv'];
  const child = spawn(process.execPath, [...args, '--json'], { cwd: folder });
  await once(child.stdout, 'readable');
  const reports = Buffer.concat(await child.stdout.toArray()).toString();
  expect(reports.split('\n', 2).map((line) => JSON.parse(line).rows.length)).toEqual([3000, 2]);
});

test('a ZIP’s files are checked one by one, and converted where there is one', () => {
  const zip = (name, ...inside) =>
    writeFileSync(join(folder, name), zipSync(Object.fromEntries(inside.map((file) => [`may/${file}`, Buffer.from(FILES[file])]))));
  zip('both.zip', 'clean.csv', 'faulty.csv');
  zip('one.zip', 'run.xml');
  expect(batchdesk('check both.zip')).toMatchObject({ status: 1, stdout: expect.stringMatching(/^both\.zip\/may\/faulty\.csv:3: error/) });
  const reports = batchdesk('inspect both.zip --json').stdout.trim().split('\n');
  expect(reports.map((line) => JSON.parse(line).file)).toEqual(['both.zip/may/clean.csv', 'both.zip/may/faulty.csv']);
  expect(batchdesk('convert both.zip --to table.csv -o out.csv')).toMatchObject({ status: 2, stderr: expect.stringContaining('several') });
  expect(reportOn('convert one.zip --to table.csv -o out.csv').count).toBe(3);
});

test('a table is read with a separator, no headings and minor units', () => {
  writeFileSync(join(folder, 'wages.txt'), 'Weber#66374958#125050\nMorel#88837491#700\n');
  const options = ['--separator', '#', '--no-headings', '--minor-units', '--column', 'Column C=amount', '--json'];
  const { stdout } = spawnSync(process.execPath, [resolve('dist/cli/batchdesk.js'), 'inspect', 'wages.txt', ...options], { cwd: folder });
  expect(JSON.parse(stdout).rows.map(({ amount }) => amount)).toEqual(['1250.50', '7.00']);
});

test('convert takes many files into a folder, and a bad one does not stop the others', () => {
  const { status, stdout, stderr } = batchdesk(
    'convert faulty.csv invoice.pdf missing.csv clean.csv ./clean.csv --to cz.ppf.csv-domestic -o out/',
  );
  expect(status).toBe(2);
  expect(readdirSync(join(folder, 'out'))).toEqual(['clean.csv']);
  expect(stdout).toContain('Wrote out/clean.csv');
  expect(stderr).toMatch(/^faulty\.csv: Nothing was written/m);
  expect(stderr).toMatch(/Converted 1 of 4 files\. Not converted: missing\.csv, faulty\.csv, invoice\.pdf\n$/);
  expect(batchdesk('convert faulty.csv clean.csv --to cz.ppf.csv-domestic -o out/').status).toBe(1);
  expect(batchdesk('convert faulty.csv clean.csv --to cz.ppf.csv-domestic --fix -o out/').status).toBe(0);
});

test('many converted files get names and ids of their own, and are held against each other', () => {
  writeFileSync(join(folder, 'both.zip'), zipSync({ 'may/pay.csv': Buffer.from(ppfCsv(2)), 'june/pay.csv': Buffer.from(ppfCsv(2)) }));
  const { status, stdout } = batchdesk('convert both.zip --to iso.pain001.09 --set debtor.name=Horak -o out/ --json');
  const reports = stdout.trim().split('\n').map(JSON.parse);
  expect(status).toBe(0);
  expect(reports.map(({ file, written }) => [file, written])).toEqual([
    ['both.zip/june/pay.csv', ['out/pay.xml']],
    ['both.zip/may/pay.csv', ['out/pay-2.xml']],
  ]);
  expect(reports[0].rows[0].fields.messageId).not.toBe(reports[1].rows[0].fields.messageId);
  expect(reports.map(({ findings }) => findings.filter(({ rule }) => rule === 'in-open-batch').length)).toEqual([0, 2]);

  expect(batchdesk('convert both.zip --to cz.ppf.csv-domestic -o named/').status).toBe(0);
  expect(['named/pay.csv', 'named/pay_csv/pay.csv'].map(read)).toEqual([ppfCsv(2), ppfCsv(2)]);
});
