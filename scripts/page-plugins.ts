// What the two builds of the page do differently. Each sets the policy that keeps files on the user's computer.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

const withHead = (html: string, tags: readonly string[]): string =>
  html.replace(/<meta charset[^>]*>/, (charset) => [charset, ...tags].join('\n    '));

const policy = (sources: Readonly<Record<string, string>>): string => {
  const all = { 'default-src': "'none'", ...sources, 'connect-src': "'none'", 'base-uri': "'none'", 'form-action': "'none'" };
  return `<meta http-equiv="Content-Security-Policy" content="${Object.entries(all)
    .map((pair) => pair.join(' '))
    .join('; ')}" />`;
};

export const hostedSite = (): Plugin => ({
  name: 'batchdesk-site',
  apply: 'build',
  generateBundle: {
    order: 'post',
    handler(_options, bundle) {
      const files = [
        ...new Set(['index.html', ...Object.keys(bundle).filter((name) => name.startsWith('assets/')), ...readdirSync('public')]),
      ].sort();
      // The names of the built files carry their own hashes.
      const release = readdirSync('public')
        .reduce(
          (hash, name) => hash.update(readFileSync(`public/${name}`)),
          createHash('sha256').update(files.join() + readFileSync('index.html', 'utf8')),
        )
        .digest('hex');
      const constants = `const RELEASE = '${release.slice(0, 12)}';\nconst FILES = ${JSON.stringify(files)};\n`;
      this.emitFile({
        type: 'asset',
        fileName: 'service-worker.js',
        source: constants + readFileSync('scripts/service-worker.js', 'utf8'),
      });
    },
  },
  transformIndexHtml: (html) =>
    withHead(html, [
      policy({
        'script-src': "'self'",
        'worker-src': "'self' blob:",
        'style-src': "'self' 'unsafe-inline'",
        'img-src': "'self' data:",
        'manifest-src': "'self'",
      }),
      '<link rel="icon" href="./icon.svg" />',
      '<link rel="manifest" href="./manifest.webmanifest" />',
    ]),
});

/** Runs after the scripts and styles have been put into the page. */
export const singleFile = (): Plugin => ({
  name: 'batchdesk-single-file',
  enforce: 'post',
  generateBundle: {
    order: 'post',
    handler(_options, bundle) {
      const page = bundle['index.html'];
      if (page?.type !== 'asset') throw new Error('the page was not built');
      // The HTML parser would alter a raw NUL, and the script would no longer fit its hash.
      const html = String(page.source).replaceAll('\0', '\\x00');
      const hashes = [...html.matchAll(/<script[^>]*>([^]*?)<\/script>/g)].map(
        ([, code = '']) => `'sha256-${createHash('sha256').update(code).digest('base64')}'`,
      );
      const source = withHead(html, [
        policy({ 'script-src': hashes.join(' '), 'worker-src': 'blob:', 'style-src': "'unsafe-inline'", 'img-src': 'data:' }),
        `<link rel="icon" href="data:image/svg+xml;base64,${readFileSync('public/icon.svg').toString('base64')}" />`,
      ]);
      Reflect.deleteProperty(bundle, 'index.html');
      this.emitFile({ type: 'asset', fileName: 'batchdesk.html', source });
    },
  },
});
