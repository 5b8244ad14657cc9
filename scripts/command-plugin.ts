import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const EMPTY = '\0empty';

/** commander loads them for subcommands that are programs of their own. With Node's streams, they take a tenth of the time on a small file. */
export const withoutChildProcesses = (): Plugin => ({
  name: 'batchdesk-without-child-processes',
  enforce: 'pre',
  resolveId: (id, importer = '') => (id === 'node:child_process' && importer.split(/[\\/]/).includes('commander') ? EMPTY : undefined),
  load: (id) => (id === EMPTY ? 'module.exports = {};' : undefined),
});

/** Makes the built command start quickly: as CommonJS, and with the compiled code that a check of a few examples needs. */
export const quickStart = (): Plugin => ({
  name: 'batchdesk-quick-start',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'package.json', source: '{ "type": "commonjs" }\n' });
  },
  writeBundle({ dir = '' }) {
    const code = readFileSync(join(dir, 'program.js'), 'utf8').replace(/^\s*\/\*[!*][^]*?\*\//gm, '');
    if (/\P{ASCII}/u.test(code)) throw new Error('The command’s code is read as Latin-1, so it must be plain ASCII.');
    const folder = mkdtempSync(join(tmpdir(), 'batchdesk-'));
    const run = (args: readonly string[], env?: NodeJS.ProcessEnv): void =>
      void execFileSync(process.execPath, [join(dir, 'batchdesk.js'), ...args], { stdio: 'pipe', env: { ...process.env, ...env } });
    try {
      const examples = ['iso.pain001.03', 'cz.ppf.csv-domestic'].map((id) => {
        run(['example', id, '-o', join(folder, id)]);
        return join(folder, id);
      });
      run(['inspect', ...examples], { BATCHDESK_WRITE_CODE_CACHE: '1' });
    } finally {
      rmSync(folder, { recursive: true });
    }
  },
});
