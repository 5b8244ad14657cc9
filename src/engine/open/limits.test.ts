import { constants, deflateRawSync } from 'node:zlib';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { LIMITS } from '../../model/refusal';
import { layoutWithId } from '../../testing/catalogue';
import { CONTEXT, exampleText, openExample, openText } from '../../testing/documents';
import { reportOf } from '../export/inspection';
import { openDocument } from './open';

const MEGABYTE = 2 ** 20;

/** The processor's time, since the clock's depends on what else the machine is doing. */
async function secondsFor(work) {
  const start = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6;
}

async function expectRefusal(bytes, id, layout) {
  const open = () => openDocument([{ name: 'batch', bytes }], { ...CONTEXT, layout });
  expect(await secondsFor(() => expect(open()).rejects.toMatchObject({ id }))).toBeLessThan(2);
}

/** The example with its last row so many times over that there is one row too many. */
async function overfilled(id) {
  const { files, rows } = await openExample(layoutWithId(id));
  const lines = Buffer.from(files[0].bytes)
    .toString('latin1')
    .split(/(?<=\n)/);
  const { line, text } = rows.at(-1).source;
  const row = lines.slice(line - 1, line - 1 + text.split(/(?<=\n)/).length).join('');
  const [before, after] = [lines.slice(0, line - 1), lines.slice(line - 1)].map((part) => Buffer.from(part.join(''), 'latin1'));
  return Buffer.concat([before, Buffer.alloc(row.length * (LIMITS.rows + 1 - rows.length), row, 'latin1'), after]);
}

const SHEET = 'xl/worksheets/sheet1.xml';

/** A workbook whose sheet is `packed`, a deflated stream, and is said to unzip to `size`. */
async function workbookWith(packed, size) {
  const [{ bytes }] = (await openExample(layoutWithId('table.xlsx'))).files;
  const zip = Buffer.from(zipSync({ ...unzipSync(bytes), [SHEET]: [packed, { level: 0 }] }));
  for (const method of [zip.lastIndexOf(SHEET) - 36, zip.indexOf(`${SHEET}${packed.toString('latin1', 0, 8)}`, 'latin1') - 22]) {
    zip.writeUInt16LE(8, method);
    zip.writeUInt32LE(size, method + 14);
  }
  return zip;
}

describe('the limits', () => {
  it('refuses a file that is too large', () => expectRefusal(new Uint8Array(LIMITS.megabytes * MEGABYTE + 1), 'too-large'));

  it.each(['gb.barclays.three-day-sif', 'gb.barclays.bacs18', 'cz.abo', 'cz.ppf.csv-domestic', 'table.csv'])(
    'refuses one row too many in %s',
    async (id) => expectRefusal(await overfilled(id), 'too-many-rows'),
  );

  it('refuses too many messages, and too many blank lines', async () => {
    const message = ':20:A\r\n:32A:261222EUR1,\r\n-\r\n';
    await expectRefusal(Buffer.from(message.repeat(LIMITS.rows + 1)), 'too-many-rows', layoutWithId('swift.mt103'));
    await expectRefusal(Buffer.alloc(32 * MEGABYTE, '\n'), 'too-many-rows', layoutWithId('cz.abo'));
  });

  it('refuses XML with too many rows, too many levels or a DOCTYPE', async () => {
    const text = await exampleText(layoutWithId('iso.pain001.03'));
    const changed = (mark, added) => Buffer.from(text.replace(mark, added + mark));
    await expectRefusal(changed('<CdtTrfTxInf>', '<CdtTrfTxInf></CdtTrfTxInf>'.repeat(LIMITS.rows)), 'too-many-rows');
    await expectRefusal(changed('<Ustrd>', '<a>'.repeat(LIMITS.rows)), 'xml-too-deep');
    await expectRefusal(changed('<Document', '<!DOCTYPE Document [<!ENTITY a "b">]>'), 'xml-doctype');
    await expectRefusal(Buffer.from('<?xml version="1.0"?>\n<!DOCTYPE note><note/>'), 'xml-doctype');
  });

  it('refuses a small workbook that unzips to gigabytes, whatever it says of its size', async () => {
    const block = deflateRawSync(Buffer.alloc(MEGABYTE, ' '), { finishFlush: constants.Z_FULL_FLUSH });
    const packed = Buffer.concat([...Array(3000).fill(block), deflateRawSync('')]);
    await expectRefusal(await workbookWith(packed, 3000 * MEGABYTE), 'too-large');
    for (const size of [0, 5000]) await expectRefusal(await workbookWith(packed, size), 'false-size');
  });

  it('refuses a workbook with too many rows', async () => {
    const sheet = strToU8('<row><c><v>1</v></c></row>'.repeat(LIMITS.rows + 2));
    await expectRefusal(await workbookWith(deflateRawSync(sheet), sheet.length), 'too-many-rows');
  });
});

describe.each(['gb.hsbc.csv', 'cz.gpc', 'cz.abo', 'swift.mt103', 'ua.ibank2.payment', 'iso.pain001.03'])('a 10 MB line in %s', (id) => {
  it('is read in linear time', async () => {
    const layout = layoutWithId(id);
    const text = await exampleText(layout);
    const at = [...text.matchAll(/\p{L}{5}/gu)].at(-4).index + 1;
    const runs = [' ', '0', 'a', '/', ',"a'].map((unit) => unit.repeat((2 * MEGABYTE) / unit.length));
    const long = text.slice(0, at) + runs.join('') + text.slice(at);
    // Squared, this length would take hours.
    expect(await secondsFor(async () => reportOf(await openText(long, layout)))).toBeLessThan(10);
  });
});
