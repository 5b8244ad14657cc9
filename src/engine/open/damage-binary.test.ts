import * as XLSX from 'xlsx';
import { describe, expect, it } from 'vitest';
import { LAYOUTS } from '../../testing/catalogue';
import { complaintAbout } from '../../testing/damage-verdict';
import { openExample } from '../../testing/documents';

const ofFamily = (family) => LAYOUTS.filter(({ syntax, table }) => syntax.family === family && !table).map((layout) => [layout.id, layout]);

const text = (v) => ({ t: 's', v });
const inCapitals = (cells) => cells.map((cell) => cell && text(String(cell.v).toUpperCase()));

const SHEET_DAMAGES = {
  'a title': (rows) => [[text('Payments for December')], [], ...rows],
  'a total': (rows) => [...rows, [text('Total'), undefined, { t: 'n', v: 1234.5 }]],
  'blank rows': (rows) => rows.flatMap((cells) => [cells, []]),
  'headings in capitals': ([first, ...rest]) => [first.some((cell) => /\d{4}/.test(cell?.v)) ? first : inCapitals(first), ...rest],
};

describe.each(ofFamily('workbook'))('%s', (_id, layout) => {
  it.each(Object.keys(SHEET_DAMAGES))('gives the clean rows with %s', async (name) => {
    const clean = await openExample(layout);
    const [file] = clean.files;
    const book = XLSX.read(file.bytes, { dense: true, cellNF: true });
    const [sheet] = Object.values(book.Sheets).toSorted((one, other) => other['!data'].length - one['!data'].length);
    sheet['!data'] = SHEET_DAMAGES[name](sheet['!data']);
    sheet['!ref'] = sheet['!ref'].replace(/\d+$/, sheet['!data'].length);
    const bytes = new Uint8Array(XLSX.write(book, { type: 'array', bookType: clean.storage.form.encoding }));
    expect(await complaintAbout({ ...file, bytes }, clean, {})).toBeUndefined();
  });
});

const TABLE_DAMAGES = {
  'no final Ctrl+Z': (bytes) => bytes.subarray(0, -1),
  'a wrong code page byte': (bytes) => Uint8Array.from(bytes).fill(0x03, 29, 30),
  'padding after the end': (bytes) => Buffer.concat([bytes, Buffer.alloc(300)]),
};

describe.each(ofFamily('dbf').filter(([, layout]) => !layout.companion))('%s', (_id, layout) => {
  it.each(Object.keys(TABLE_DAMAGES))('gives the clean rows with %s', async (name) => {
    const clean = await openExample(layout);
    const [file] = clean.files;
    expect(await complaintAbout({ ...file, bytes: TABLE_DAMAGES[name](file.bytes) }, clean, {})).toBeUndefined();
  });
});
