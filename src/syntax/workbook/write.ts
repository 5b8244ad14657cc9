import { bookStreamOf } from './container';
import { hiddenAmong, rowsOf, widthOf, type Book, type Cell, type Cells, type Library } from './library';
import { xlsShowing } from './xls-view';
import { xlsxOpeningOn } from './xlsx-view';

const XLS_PLAIN_TEXT = 255;
const OTHER_ERROR = 0x0f;
/** Excel reads `_x0041_` as the letter A. */
const OPENS_ESCAPE = /_(?=x[\da-f]{4}_)/gi;

const hasLongText = (book: Book): boolean =>
  book.SheetNames.some((name) => rowsOf(book, name).some((row) => row.some((cell) => String(cell?.v).length > XLS_PLAIN_TEXT)));

function writable(cell: Cell | undefined, isXlsx: boolean): Cell | undefined {
  if (cell?.t === 'e') return { ...cell, v: cell.v ?? OTHER_ERROR };
  return isXlsx && typeof cell?.v === 'string' && cell.v.includes('_') ? { ...cell, v: cell.v.replace(OPENS_ESCAPE, '_x005F_') } : cell;
}

interface Container {
  utils: { cfb_new(): unknown; cfb_add(container: unknown, path: string, content: Uint8Array): void };
  write(container: unknown, options: { type: 'array' }): ArrayLike<number>;
}

function inContainer(library: Library, records: Uint8Array): Uint8Array {
  const { utils, write }: Container = library.CFB;
  const container = utils.cfb_new();
  utils.cfb_add(container, '/Workbook', records);
  return Uint8Array.from(write(container, { type: 'array' }));
}

/** Writes a workbook that opens as it did: on the same sheet, and with the same rows hidden. */
export function writeBook(library: Library, book: Book, isXlsx: boolean): Uint8Array {
  const sheets = book.SheetNames.map((name) => {
    const data = rowsOf(book, name).map((row): Cells => row.map((cell) => writable(cell, isXlsx)));
    const range = library.utils.encode_range({ r: 0, c: 0 }, { r: Math.max(0, data.length - 1), c: Math.max(0, widthOf(data) - 1) });
    return [name, { ...book.Sheets[name], '!data': data.length > 0 ? (data as Cell[][]) : [[]], '!ref': range }] as const;
  });
  // Without a table of its own, a book would get the number formats of every book that was written before it.
  const whole: Book = { SSF: { ...library.numberFormats }, ...book, Sheets: Object.fromEntries(sheets) };
  const { active = 0 } = book;
  // The old format cuts long text unless it has a shared string table, which takes minutes to build for a large sheet.
  const options = { bookType: isXlsx ? 'xlsx' : 'biff8', bookSST: isXlsx || hasLongText(book), compression: active === 0 } as const;
  const bytes = new Uint8Array(library.write(whole, { type: 'array', ...options }) as ArrayBuffer);
  if (isXlsx) return active > 0 ? library.zipped(xlsxOpeningOn(library.partsWithinLimits(bytes), active), 6) : bytes;
  const hiddenRows = sheets.map(([name]) => hiddenAmong(book.Sheets[name]?.['!rows']));
  const isAsWritten = active === 0 && hiddenRows.flat().length === 0;
  return isAsWritten ? bytes : inContainer(library, xlsShowing(bookStreamOf(bytes).records, active, hiddenRows));
}
