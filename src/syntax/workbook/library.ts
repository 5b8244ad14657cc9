import { unzipSync } from 'fflate';
import type * as SheetJs from 'xlsx';
import { Refusal, refuseOverSize } from '../../model/refusal';
import type { NamedBytes } from '../../model/syntax';

export type Library = typeof SheetJs;
export type Cell = SheetJs.CellObject;
export type Book = SheetJs.WorkBook;

/** The library is large, so it loads when the first workbook comes. */
export const loadLibrary = (): Promise<Library> => import('xlsx');

const startsWith = (bytes: Uint8Array, magic: readonly number[]): boolean => magic.every((byte, index) => bytes[index] === byte);

export const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, [0x50, 0x4b, 0x03, 0x04]);
export const isWorkbook = (bytes: Uint8Array): boolean => isZip(bytes) || startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0]);

function refuseOverUnzippedSize(bytes: Uint8Array): void {
  let size = 0;
  const count = (entry: { originalSize: number }): false => {
    refuseOverSize((size += entry.originalSize));
    return false;
  };
  unzipSync(bytes, { filter: count });
}

export function readBook(library: Library, { name, bytes }: NamedBytes, sheetRows?: number): Book {
  try {
    if (!isWorkbook(bytes)) throw new Refusal('not-a-workbook', { name });
    if (isZip(bytes)) refuseOverUnzippedSize(bytes);
    // Dates stay serial numbers: as Date objects they would move with the time zone.
    return library.read(bytes, { type: 'array', dense: true, cellNF: true, cellText: false, cellHTML: false, cellDates: false, sheetRows });
  } catch (cause) {
    throw cause instanceof Refusal ? cause : new Refusal('not-a-workbook', { name });
  }
}

export const rowsOf = (book: Book, name: string | undefined): (Cell | undefined)[][] =>
  Array.from(book.Sheets[name ?? '']?.['!data'] ?? [], (row) => row ?? []);
