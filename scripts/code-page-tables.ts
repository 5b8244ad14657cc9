// Lists the characters of each code page's bytes from 128, as iconv-lite has them: `npx tsx scripts/code-page-tables.ts`
// Setting the library up for the pages that detection tries would take a twentieth of the command's time on a small file.
import { writeFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { ENCODINGS, isUnicode } from '../src/syntax/encoding/code-pages';

const OUTPUT = 'src/syntax/encoding/data/code-pages.json';
const UPPER_HALF = Buffer.from(Array.from({ length: 128 }, (_, index) => 128 + index));

const pages = ENCODINGS.filter((encoding) => !isUnicode(encoding));
const tables = pages.map((page) => [page, iconv.decode(UPPER_HALF, page === 'kz-1048' ? 'rk1048' : page)]);
const visible = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

writeFileSync(OUTPUT, `${JSON.stringify(Object.fromEntries(tables), undefined, 2).replace(/[\x80-\xa0\xad\ufffd]/g, visible)}\n`);
