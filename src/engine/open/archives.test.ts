import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { BatchdeskError, check, open } from '../../api';
import { BUILT_IN } from '../../formats';
import { LIMITS, Refusal } from '../../model/refusal';
import { encode } from '../../syntax/encoding/code-pages';
import { layoutWithId } from '../../testing/catalogue';
import { CONTEXT, openExample } from '../../testing/documents';
import { pain001, sepaPayments } from '../../testing/files';
import { documentsAmong } from './archives';
import { openDocument } from './open';

const batchOf = (count) => encode(pain001([sepaPayments(count)]), 'utf-8');
const zipOf = (files, level = 6) => ({ name: 'files.zip', bytes: Buffer.from(zipSync(files, { level })) });

/** Each document's path and number of rows, or why it does not open. */
async function contentsOf(zip) {
  const found = [];
  for await (const set of documentsAmong(BUILT_IN, [zip])) {
    const opened = set instanceof Refusal ? set : await openDocument(set.files, { ...CONTEXT, layout: set.layout }).catch((cause) => cause);
    found.push(opened instanceof Refusal ? opened.id : `${set.within.folder}${set.files.at(-1).name} ${opened.rows.length}`);
  }
  return found;
}

/** Changes a number in the directory's first entry. */
function withEntry(zip, offset, value) {
  zip.bytes.writeUInt32LE(value, zip.bytes.indexOf('PK\x01\x02') + offset);
  return zip;
}

describe('a ZIP', () => {
  it('gives its files by name, without the litter', async () => {
    const litter = Object.fromEntries(
      ['__MACOSX/b/._x.xml', '.DS_Store', 'b/Thumbs.db', '~$list.xlsx', 'empty/'].map((name) => [name, new Uint8Array(0)]),
    );
    const zip = zipOf({ 'b\\výpis.xml': batchOf(3), 'a.xml': batchOf(2), ...litter });
    expect(await contentsOf(zip)).toEqual(['a.xml 2', 'b/výpis.xml 3']);
  });

  it('opens a workbook in it, and pairs two files only within their folder', async () => {
    const [pair, book] = await Promise.all(['ua.ifobs.payroll-dbf', 'table.xlsx'].map((id) => openExample(layoutWithId(id))));
    const inFolder = (folder) => pair.files.map(({ name, bytes }) => [folder + name, bytes]);
    const zip = zipOf({ ...Object.fromEntries(['dec/', 'nov/'].flatMap(inFolder)), 'z.xlsx': book.files[0].bytes });
    const last = `${pair.files.at(-1).name} ${pair.rows.length}`;
    expect(await contentsOf(zip)).toEqual([`dec/${last}`, `nov/${last}`, 'z.xlsx 2']);
  });

  it('opens what stands beside a ZIP within it', async () => {
    const zip = zipOf({ 'a.xml': batchOf(2), 'inner.zip': zipOf({ 'b.xml': batchOf(1) }).bytes });
    expect(await contentsOf(zip)).toEqual(['a.xml 2', 'nested-archive']);
  });

  const one = (level?) => zipOf({ 'a.xml': batchOf(2) }, level);
  const many = () => zipOf(Object.fromEntries(Array.from({ length: LIMITS.zippedFiles + 1 }, (_, n) => [`${n}.xml`, Uint8Array.of(1)])));
  const withDigitChanged = ({ name, bytes }) => ({ name, bytes: bytes.with(bytes.indexOf('</InstdAmt>') - 1, 0x39) });

  it.each([
    ['is empty', () => zipOf({}), 'empty-file'],
    ['has a password', () => withEntry(one(), 8, 0x80001), 'locked-archive'],
    ['is packed in another way', () => withEntry(one(), 8, 0xc0000), 'damaged-archive'],
    ['is cut off', () => ({ ...one(), bytes: one().bytes.subarray(0, 300) }), 'damaged-archive'],
    ['has a changed digit', () => withDigitChanged(one(0)), 'damaged-archive'],
    ['unzips to more than the limit', () => withEntry(one(), 24, LIMITS.megabytes * 2 ** 20 + 1), 'too-large'],
    ['unzips to more than it says', () => withEntry(one(), 24, 100), 'false-size'],
    ['has too many files', many, 'too-many-files'],
  ])('is refused where it %s', async (_what, zip, id) => expect(await contentsOf(zip())).toEqual([id]));

  it('opens through the API where it holds one document', async () => {
    expect(check(await open(one())).count).toBe(2);
    const refusal = await open(zipOf({ 'a.xml': batchOf(1), 'b.xml': batchOf(1) })).catch((cause) => cause);
    expect(refusal).toEqual(new BatchdeskError('several-in-archive', refusal.message));
    expect(refusal.message).toContain('a.xml, b.xml');
  });
});
