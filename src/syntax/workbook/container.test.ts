import { expect, it } from 'vitest';
import { openDocument } from '../../engine/open/open';
import { CONTEXT } from '../../testing/documents';
import { workbookOf } from '../../testing/workbooks';

const SECTOR = 512;
const ROWS = Array.from({ length: 200 }, (_, index) => [`Payee ${index}`, 'DE89370400440532013000', index + 0.5]);
const sound = () => Buffer.from(workbookOf({ List: { rows: [['Name', 'IBAN', 'Amount'], ...ROWS] } }, 'xls').bytes);
const open = (bytes) => openDocument([{ name: 'list.xls', bytes }], CONTEXT);

const offsetOf = (sector) => SECTOR * (sector + 1);
const directoryOf = (file) => file.readInt32LE(48);
const recordsOf = (file) => file.readInt32LE(file.indexOf('Workbook', offsetOf(directoryOf(file)), 'utf16le') + 116);
const link = (file, sector, next) => file.writeInt32LE(next, offsetOf(file.readInt32LE(76)) + 4 * sector);

it.each([
  ['directory runs in a circle', (file) => link(file, directoryOf(file), directoryOf(file))],
  ['records run in a circle', (file) => link(file, recordsOf(file) + 2, recordsOf(file))],
  ['records end early', (file) => link(file, recordsOf(file) + 2, -2)],
  ['records lead out of the file', (file) => link(file, recordsOf(file) + 2, 1_000_000)],
])('refuses an XLS whose %s', async (_damage, damage) => {
  const file = sound();
  expect((await open(file)).rows).toHaveLength(200);
  damage(file);
  await expect(open(file)).rejects.toMatchObject({ id: 'not-a-workbook' });
});
