import type { Plugin } from 'vite';

/** Most of iconv-lite is its tables for Chinese, Japanese and Korean, which no layout uses. */
export const withoutAsianCodePages = (): Plugin => ({
  name: 'batchdesk-code-pages',
  enforce: 'pre',
  load: (id) => (/iconv-lite[\\/]encodings[\\/]dbcs-(data|codec)\.js$/.test(id) ? 'module.exports = {};' : undefined),
});
