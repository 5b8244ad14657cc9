import { loadLibrary } from './library';

const LONGEST_CELL = 32_000;

/** A workbook of one sheet, for people to read. A text stays a text cell, so none runs as a formula. */
export async function textWorkbook(name: string, rows: readonly (readonly (string | number)[])[]): Promise<Uint8Array> {
  const { utils, write } = await loadLibrary();
  const sheet = utils.aoa_to_sheet(rows.map((row) => row.map((cell) => (typeof cell === 'string' ? cell.slice(0, LONGEST_CELL) : cell))));
  sheet['!cols'] = rows[0]?.map((_, column) => ({
    wch: Math.min(80, Math.max(...rows.slice(0, 100).map((row) => String(row[column]).length + 2))),
  }));
  const book = utils.book_new();
  utils.book_append_sheet(book, sheet, name);
  const bytes: unknown = write(book, { type: 'array', bookType: 'xlsx', compression: true });
  return new Uint8Array(bytes as ArrayBuffer);
}
