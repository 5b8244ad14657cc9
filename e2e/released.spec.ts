// The built command keeps what scripts may rely on. The rest of what is released is in src/released.test.ts.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import { czechAccount, pain001, pain002, ppfCsv, sepaPayments } from '../src/testing/files';
import { keysInAny, lostFrom } from '../src/testing/released';

// A key that does not apply is left out, so these have something for each.
const FILES = {
  'faulty.csv': ppfCsv(2, (number) => ({ 2: { symbol: '70 02' } })[number]).replace(',,7001,,', ',0308,7001,55,'),
  'run.xml': pain001([sepaPayments(3)]),
  'status.xml': pain002({ status: 'PART' }, [{ id: 'G1', status: 'PART', payments: [{ id: 'INV-1002', status: 'RJCT', reason: 'AC04' }] }]),
  'own.csv': `Name;Account;Bank code;Amount\nDodavatel;${czechAccount(1)};100;100.00\nSklad;${czechAccount(2)};0100;200.00\n`,
};

let folder;
const printedBy = (line) =>
  spawnSync(process.execPath, [resolve('dist/cli/batchdesk.js'), ...line.split(' ')], { cwd: folder, encoding: 'utf8' }).stdout;
const keysOf = (...lines) => keysInAny(lines.map((line) => JSON.parse(printedBy(`${line} --json`))));

test.beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'batchdesk-'));
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
});

test.afterEach(() => rmSync(folder, { recursive: true }));

test('the released commands and their options stay', () => {
  const optionsIn = (help) => (help.match(/^ {2}-[\w-]+(, -[\w-]+)*/gm) ?? []).flatMap((flags) => flags.trim().split(', '));
  const help = printedBy('--help');
  const commands = help.match(/(?<=^ {2})[a-z][\w-]*/gm).map((name) => [name, optionsIn(printedBy(`${name} --help`))]);
  expect(lostFrom('commands', { batchdesk: optionsIn(help), ...Object.fromEntries(commands) })).toEqual([]);
});

test('the released keys of the JSON stay', () => {
  printedBy('example table.xlsx -o own.xlsx');
  const printed = {
    formats: keysOf('formats'),
    inspect: keysOf('inspect faulty.csv', 'inspect run.xml'),
    check: keysOf('check faulty.csv', 'check run.xml'),
    convert: keysOf(
      'convert faulty.csv --to cz.csob.abo -o out/',
      'convert faulty.csv --to cz.ppf.csv-domestic --fix -o fixed.csv',
      'convert own.csv --to cz.ppf.csv-domestic -o out/',
      'convert own.xlsx --to iso.pain001.03 -o out/',
      'convert run.xml --status status.xml --only rejected --to iso.pain001.03 -o again.xml',
    ),
  };
  expect(lostFrom('printed', printed)).toEqual([]);
});
