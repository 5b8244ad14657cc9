import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig, type PluginOption, type UserConfig } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { singleByteCodePages } from './scripts/code-pages-plugin.ts';
import { hostedSite, singleFile } from './scripts/page-plugins.ts';
import { workerLicences } from './scripts/worker-licences-plugin.ts';

const VISIBLE_JSX = { find: 'visible-jsx', replacement: fileURLToPath(new URL('src/app/ui/visible-jsx', import.meta.url)) };
const jsx = (): PluginOption => react({ jsxImportSource: VISIBLE_JSX.find });

const site: UserConfig = {
  base: './',
  plugins: [jsx(), hostedSite()],
  resolve: { alias: [VISIBLE_JSX] },
  worker: { format: 'es', plugins: () => [singleByteCodePages(), workerLicences()] },
  build: {
    outDir: 'dist/site',
    chunkSizeWarningLimit: 2000,
    license: { fileName: 'third-party-licences.md' },
    modulePreload: { polyfill: false },
  },
};

const file: UserConfig = {
  publicDir: false,
  plugins: [jsx(), viteSingleFile(), singleFile()],
  resolve: { alias: [VISIBLE_JSX, { find: /\/start-worker$/, replacement: '/start-worker.inline' }] },
  // A module worker does not start from a file:// address.
  worker: { format: 'iife', plugins: () => [singleByteCodePages()] },
  build: { outDir: 'dist', emptyOutDir: false, modulePreload: false },
};

/** Everything is bundled, so that the command starts quickly. */
const command: UserConfig = {
  publicDir: false,
  plugins: [singleByteCodePages()],
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/batchdesk.ts',
    outDir: 'dist/cli',
    target: 'node20',
    license: { fileName: 'third-party-licences.md' },
    minify: true,
    rolldownOptions: { checks: { pluginTimings: false }, output: { chunkFileNames: '[name].js' } },
  },
};

const api: UserConfig = {
  publicDir: false,
  plugins: [singleByteCodePages()],
  ssr: { noExternal: true },
  build: { ssr: 'src/api/index.ts', outDir: 'dist/api', target: 'node20', license: { fileName: 'third-party-licences.md' } },
};

const BY_MODE: Readonly<Record<string, UserConfig>> = { command, api, file };

export default defineConfig(({ mode }) => BY_MODE[mode] ?? site);
