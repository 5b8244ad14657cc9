import { unzipSync } from 'fflate';
import type * as SheetJs from 'xlsx';
import { Refusal, refuseOverSize } from '../../model/refusal';
import type { NamedBytes } from '../../model/syntax';
import { asLatin1, decode, encodingNamed } from '../encoding/code-pages';

export type Library = typeof SheetJs;
export type Cell = SheetJs.CellObject;
export type Book = SheetJs.WorkBook;

/** The library's reader of the old formats' container, which it leaves untyped. */
interface Container {
  read(bytes: Uint8Array, options: { type: 'array' }): unknown;
  find(streams: unknown, path: string): { content: ArrayLike<number> } | null;
}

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

const CODE_PAGE_RECORD = 0x42;
/** As the container's directory spells it, in UTF-16. */
const LATER_STREAM = [...'Workbook'].join('\0');

/** The records of an Excel 95 workbook, which older accounting programs still write. Later ones keep theirs under another name. */
function excel95Records(library: Library, bytes: Uint8Array): Uint8Array | undefined {
  if (isZip(bytes) || asLatin1(bytes).includes(LATER_STREAM)) return undefined;
  const container = library.CFB as Container;
  const streams = container.read(bytes, { type: 'array' });
  const content = container.find(streams, '/Book')?.content;
  return content && Uint8Array.from(content);
}

export function kindOfBook(library: Library, bytes: Uint8Array): string {
  if (isZip(bytes)) return 'xlsx';
  return excel95Records(library, bytes) ? 'Excel 95' : 'xls';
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
    if (isZip(bytes)) refuseOverUnzippedSize(bytes);
    // Dates stay serial numbers: as Date objects they would move with the time zone.
    const book = library.read(bytes, {
      type: 'array',
      dense: true,
      cellNF: true,
      cellText: false,
      cellHTML: false,
      cellDates: false,
      sheetRows,
    });
    const records = excel95Records(library, bytes);
    if (records) decodeTexts(book, records);
    return book;
  } catch (cause) {
    throw cause instanceof Refusal ? cause : new Refusal('not-a-workbook', { name });
  }
}

export const rowsOf = (book: Book, name: string | undefined): (Cell | undefined)[][] =>
  Array.from(book.Sheets[name ?? '']?.['!data'] ?? [], (row) => row ?? []);
