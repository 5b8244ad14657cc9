import type { Plugin } from 'vite';

const EMPTY = '\0unused-by-iconv';
const EAST_ASIAN = /^\.\/dbcs-(data|codec)$/;
/** Unicode is the platform's work, and these would need stand-ins for Node's streams and `string_decoder` in a browser. */
const UNICODE_AND_STREAMS = /^(\.\/(internal|utf\d+|streams)|stream)$/;

/** Leaves of iconv-lite only the code pages of one byte to a character. Most of it is tables for Chinese, Japanese and Korean. */
export const singleByteCodePages = (): Plugin => ({
  name: 'batchdesk-code-pages',
  enforce: 'pre',
  resolveId: (id, importer = '') =>
    /[\\/]iconv-lite[\\/]/.test(importer) && (EAST_ASIAN.test(id) || UNICODE_AND_STREAMS.test(id)) ? EMPTY : undefined,
  load: (id) => (id === EMPTY ? 'module.exports = {};' : undefined),
});
