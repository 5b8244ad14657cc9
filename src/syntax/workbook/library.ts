import type * as SheetJs from 'xlsx';
import { lazy } from '../../model/lazy';
import { Refusal } from '../../model/refusal';
import type { NamedBytes } from '../../model/syntax';
import { decode, encodingNamed } from '../encoding/code-pages';
import type * as Archive from './archive';
import { bookStreamOf } from './container';

export type Library = typeof SheetJs & typeof Archive & { numberFormats: NumberFormats };
type NumberFormats = Readonly<Record<number, string>>;
export type Cell = SheetJs.CellObject;
export type Book = SheetJs.WorkBook & { SSF?: NumberFormats };

/** The library is large, so it loads when the first workbook comes. */
export const loadLibrary = lazy(async (): Promise<Library> => {
  const sheetJs = await import('xlsx');
  return { ...sheetJs, ...(await import('./archive')), numberFormats: { ...sheetJs.SSF.get_table() } };
});

const startsWith = (bytes: Uint8Array, magic: readonly number[]): boolean => magic.every((byte, index) => bytes[index] === byte);

export const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, [0x50, 0x4b, 0x03, 0x04]);
export const isWorkbook = (bytes: Uint8Array): boolean => isZip(bytes) || startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0]);

const CODE_PAGE_RECORD = 0x42;

export function kindOfBook(bytes: Uint8Array): string {
  if (isZip(bytes)) return 'xlsx';
  return bookStreamOf(bytes).name === 'book' ? 'Excel 95' : 'xls';
}

/** Excel 95 stores text in a code page, and the library hands it over byte for byte. */
function decodeTexts(book: Book, records: Uint8Array): void {
  const wordAt = (at: number): number => (records[at] ?? 0) + 256 * (records[at + 1] ?? 0);
  let at = 0;
  while (at < records.length && wordAt(at) !== CODE_PAGE_RECORD) at += 4 + wordAt(at + 2);
  const encoding = encodingNamed(String(wordAt(at + 4))) ?? 'windows-1252';
  for (const cell of book.SheetNames.flatMap((name) => rowsOf(book, name).flat())) {
    if (typeof cell?.v === 'string')
      cell.v = decode(
        Uint8Array.from(cell.v, (byte) => byte.charCodeAt(0)),
        encoding,
      );
  }
}

export function readBook(library: Library, { name, bytes }: NamedBytes, sheetRows?: number): Book {
  try {
    if (!isWorkbook(bytes)) throw new Refusal('not-a-workbook', { name });
    const stream = isZip(bytes) ? undefined : bookStreamOf(bytes);
    // Dates stay serial numbers: as Date objects they would move with the time zone.
    const book = library.read(stream?.records ?? library.unpackedWithinLimits(bytes), {
      type: 'array',
      dense: true,
      cellNF: true,
      cellText: false,
      cellHTML: false,
      cellDates: false,
      sheetRows,
    });
    if (stream?.name === 'book') decodeTexts(book, stream.records);
    return book;
  } catch (cause) {
    throw cause instanceof Refusal ? cause : new Refusal('not-a-workbook', { name });
  }
}

export const rowsOf = (book: Book, name: string | undefined): (Cell | undefined)[][] =>
  Array.from(book.Sheets[name ?? '']?.['!data'] ?? [], (row) => row ?? []);
