import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { pain001, sepaPayments } from '../src/testing/files';
import { Desk, doTheMainJob, fileOf, inspect } from './desk';

const run = (folder, program, ...args) => execFileSync(program, args, { cwd: folder, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });

const SOURCES = {
  // The other tests are using the build, so it is packed as it is.
  'npm pack': (scratch) => {
    const copy = join(scratch, 'built');
    for (const name of ['dist', 'README.md', 'LICENSE']) cpSync(name, join(copy, name), { recursive: true });
    const { scripts: _scripts, ...manifest } = JSON.parse(readFileSync('package.json', 'utf8'));
    writeFileSync(join(copy, 'package.json'), JSON.stringify(manifest));
    return join(copy, run(copy, 'npm', 'pack', '--silent').trim());
  },
  'a git address': (scratch) => {
    const copy = join(scratch, 'repository');
    const names = run('.', 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
    for (const name of names.filter(existsSync)) cpSync(name, join(copy, name));
    run(copy, 'git', 'init', '--quiet');
    run(copy, 'git', 'add', '.');
    run(
      copy,
      'git',
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@example.com',
      '-c',
      'commit.gpgsign=false',
      'commit',
      '--quiet',
      '-m',
      'test',
    );
    return `git+${pathToFileURL(copy)}`;
  },
};

for (const [name, sourceIn] of Object.entries(SOURCES)) {
  test(`installed from ${name}, the command checks, the API converts and the page works`, async ({ page }) => {
    test.setTimeout(600_000);
    const scratch = mkdtempSync(join(tmpdir(), 'batchdesk-'));
    const folder = join(scratch, 'user');
    mkdirSync(folder);
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', sourceIn(scratch));
    const command = join(folder, 'node_modules/.bin/batchdesk');

    writeFileSync(join(folder, 'run.xml'), pain001([sepaPayments(2)]));
    writeFileSync(join(folder, 'bad.xml'), pain001([sepaPayments(2)]).replace('DE', 'DD'));
    expect(['run.xml', 'bad.xml'].map((file) => spawnSync(command, ['check', file], { cwd: folder }).status)).toEqual([0, 1]);

    cpSync('examples/to-sepa.js', join(folder, 'to-sepa.js'));
    expect(run(folder, process.execPath, 'to-sepa.js', 'run.xml', 'result.xml')).toContain('2 payments, {"EUR":"203.50"}');
    expect(inspect(fileOf('result.xml', readFileSync(join(folder, 'result.xml'))))).toMatchObject({
      format: 'iso.pain001.09',
      findings: [],
    });
    writeFileSync(join(folder, 'typed.ts'), "import { listLayouts } from 'batchdesk';\nexport const id: number = listLayouts()[0]!.id;\n");
    const typeCheck = spawnSync(
      process.execPath,
      [resolve('node_modules/typescript/bin/tsc'), '--noEmit', '--pretty', 'false', '--module', 'nodenext', 'typed.ts'],
      { cwd: folder, encoding: 'utf8' },
    );
    expect(typeCheck.stdout.trim()).toMatch(/^typed.ts.*'string' is not assignable to type 'number'.$/);

    const server = spawn(command, ['--no-open', '--port', '0']);
    try {
      await page.goto(/http\S+/.exec(String(await once(server.stdout, 'data')))[0]);
      await doTheMainJob(new Desk(page));
    } finally {
      server.kill();
      rmSync(scratch, { recursive: true });
    }
  });
}

test('a clone that asks for Windows’ line ends has the same bytes', () => {
  const folder = mkdtempSync(join(tmpdir(), 'batchdesk-'));
  run('.', 'git', '-c', 'core.autocrlf=true', 'checkout-index', '--all', `--prefix=${folder}/`);
  const [source, withCrLf, withLf] = [
    'src/model/day.ts',
    'src/formats/references/cz.abo/reference.kpc',
    'src/formats/references/table.csv/expected.json',
  ];
  const lineEndsOf = (name) => new Set(readFileSync(join(folder, name), 'latin1').match(/\r?\n/g));
  expect([source, withCrLf, withLf].map(lineEndsOf)).toEqual([new Set(['\n']), new Set(['\r\n']), new Set(['\n'])]);
});
