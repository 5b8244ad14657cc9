import type { Field } from '../../model/field';
import { loadLibrary, type Cell } from './library';
import { emptyCellOf } from './sheet-writer';

const ROWS_FORMATTED = 500;

/** A workbook of headings. The cells under those of accounts and codes are formatted as text, or Excel would round what is typed there. */
export async function blankSheet(name: string, columns: readonly Field[]): Promise<Uint8Array> {
  const { utils, write } = await loadLibrary();
  const empty = columns.map(emptyCellOf);
  const data = [columns.map((column): Cell => ({ t: 's', v: column.name })), ...Array.from({ length: ROWS_FORMATTED }, () => empty)];
  const sheet = {
    '!data': data as Cell[][],
    '!ref': utils.encode_range({ r: 0, c: 0 }, { r: ROWS_FORMATTED, c: columns.length - 1 }),
    '!cols': columns.map((column) => ({ wch: column.name.length + 2 })),
  };
  const bytes: unknown = write(utils.book_new(sheet, name), { type: 'array', bookType: 'xlsx', sheetStubs: true, compression: true });
  return new Uint8Array(bytes as ArrayBuffer);
}
