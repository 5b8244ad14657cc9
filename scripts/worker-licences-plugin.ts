// Vite lists the licences of the page's packages, and not those of the worker's.
import { readdirSync, readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

function licenceIn(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8')) as Record<string, string>;
  const file = readdirSync(folder).find((found) => /^licen[sc]e/i.test(found));
  return `## ${name} - ${version} (${license})\n\n${file ? readFileSync(`${folder}/${file}`, 'utf8').trim() : ''}\n`;
}

export const workerLicences = (): Plugin => ({
  name: 'batchdesk-worker-licences',
  generateBundle(_options, bundle) {
    const modules = Object.values(bundle).flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []));
    const folders = new Set(modules.flatMap((id) => /^[^\0].*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(id.replaceAll('\\', '/')) ?? []));
    const source = ['# Licences of the packages in the worker\n', ...[...folders].sort().map(licenceIn)].join('\n');
    this.emitFile({ type: 'asset', fileName: 'third-party-licences-worker.md', source });
  },
});
