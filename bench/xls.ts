// The spreadsheet library takes 16 kB for each cell that it writes in the old format, which is gigabytes for the largest files.
import { CFB } from 'xlsx';
import { bookStreamOf } from '../src/syntax/workbook/container';

const TEXT_CELL = 0x204;
const END_RECORD_BYTES = 4;

function textCell(row: number, column: number, text: string): Buffer {
  const record = Buffer.alloc(13 + 2 * text.length);
  [TEXT_CELL, record.length - 4, row, column, 0, text.length].forEach((word, index) => record.writeUInt16LE(word, 2 * index));
  // The text is in UTF-16.
  record[12] = 1;
  record.write(text, 13, 'utf16le');
  return record;
}

/** Adds rows of texts to the last sheet of an .xls, from the row with the index `first`. */
export function withRowsAdded(book: Uint8Array, first: number, rows: readonly (readonly string[])[]): Uint8Array {
  const { records } = bookStreamOf(book);
  const cells = rows.flatMap((texts, index) => texts.flatMap((text, column) => (text ? textCell(first + index, column, text) : [])));
  const container = CFB.utils.cfb_new();
  const stream = Buffer.concat([records.subarray(0, -END_RECORD_BYTES), ...cells, records.subarray(-END_RECORD_BYTES)]);
  CFB.utils.cfb_add(container, '/Workbook', stream);
  return CFB.write(container, { type: 'buffer' });
}
