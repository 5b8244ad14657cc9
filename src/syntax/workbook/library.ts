import type * as SheetJs from 'xlsx';
import { Refusal } from '../../model/refusal';
import type { NamedBytes } from '../../model/syntax';
import { lazy } from '../../speed/lazy';
import { decode, encodingNamed } from '../encoding/code-pages';
import { bookStreamOf } from './container';
import { odsViewOf } from './ods-view';
import type { BookView, Span } from './view';
import { xlsViewOf, xlsWithFirstRows } from './xls-view';
import { asksForCalculation, withFirstRows, withUncalculatedKept, xlsxViewOf } from './xlsx-view';
import type * as Archive from './archive';

export type Library = typeof SheetJs & typeof Archive & { numberFormats: NumberFormats };
type NumberFormats = Readonly<Record<number, string>>;
export type Cell = SheetJs.CellObject;
export type Book = SheetJs.WorkBook & { SSF?: NumberFormats; /** The index of the sheet that it opens on. */ active?: number };
export type Cells = (Cell | undefined)[];

/** The library is large, so it loads when the first workbook comes. */
export const loadLibrary = lazy(async (): Promise<Library> => {
  const sheetJs = await import('xlsx');
  return { ...sheetJs, ...(await import('./archive')), numberFormats: { ...sheetJs.SSF.get_table() } };
});

const startsWith = (bytes: Uint8Array, magic: readonly number[]): boolean => magic.every((byte, index) => bytes[index] === byte);

export const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, [0x50, 0x4b, 0x03, 0x04]);
export const isWorkbook = (bytes: Uint8Array): boolean => isZip(bytes) || startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0]);

const CODE_PAGE_RECORD = 0x42;
const USUAL_WIDTH = 10;
const ARITHMETIC = /^(SUM\([^()]*\)|[$\w.]+([-+*/][$\w.]+)+)$/;

export function kindOfBook(bytes: Uint8Array): string {
  if (isZip(bytes)) return 'xlsx';
  return bookStreamOf(bytes).name === 'book' ? 'Excel 95' : 'xls';
}

function* cellsOf(book: Book): Generator<Cell> {
  for (const name of book.SheetNames) for (const row of rowsOf(book, name)) for (const cell of row) if (cell) yield cell;
}

/** Excel 95 stores text in a code page, and the library hands it over byte for byte. */
function decodeTexts(book: Book, records: Uint8Array): void {
  const wordAt = (at: number): number => (records[at] ?? 0) + 256 * (records[at + 1] ?? 0);
  let at = 0;
  while (at < records.length && wordAt(at) !== CODE_PAGE_RECORD) at += 4 + wordAt(at + 2);
  const encoding = encodingNamed(String(wordAt(at + 4))) ?? 'windows-1252';
  for (const cell of cellsOf(book)) {
    if (typeof cell.v === 'string')
      cell.v = decode(
        Uint8Array.from(cell.v, (byte) => byte.charCodeAt(0)),
        encoding,
      );
  }
}

/** The indexes below `count` that lie in some spans, each once. */
function* indexesIn<Part extends Span>(spans: readonly Part[], count: number): Generator<[number, Part]> {
  let next = 0;
  for (const span of spans.filter(({ first, last }) => first <= last).sort((one, other) => one.first - other.first))
    for (next = Math.max(next, span.first); next <= span.last && next < count; next++) yield [next, span];
}

/** Puts the view where the library would write it from. */
function applyView(book: Book, view: BookView): void {
  book.active = view.active;
  book.SheetNames.forEach((name, index) => {
    const [sheet, seen, rows] = [book.Sheets[name], view.sheets[index], rowsOf(book, name)];
    if (!sheet || !seen) return;
    if (seen.hidden) ((book.Workbook ??= {}).Sheets ??= [])[index] = { name, Hidden: 1 };
    [sheet['!rows'], sheet['!cols']] = [[], []];
    for (const [row] of indexesIn(seen.hiddenRows, rows.length)) sheet['!rows'][row] = { hidden: true };
    for (const [column, { hidden, width }] of indexesIn(seen.columns, widthOf(rows)))
      sheet['!cols'][column] = { hidden, width: width || USUAL_WIDTH };
  });
}

/**
 * Some programs that write workbooks give every formula the same result: a zero, to be worked out on opening, or an empty text, which
 * no sum could give.
 */
function dropMadeUpResults(book: Book, awaitsCalculation: boolean): void {
  const formulas: Cell[] = [];
  for (const cell of cellsOf(book)) if (cell.f) formulas.push(cell);
  const isMadeUp =
    (awaitsCalculation && formulas.every(({ v }) => v === 0 || v === undefined)) ||
    (formulas.every(({ v }) => v === '') && formulas.some(({ f = '' }) => ARITHMETIC.test(f)));
  if (isMadeUp) for (const cell of formulas) Object.assign(cell, { t: 'z', v: undefined });
}

export function readBook(library: Library, { name, bytes }: NamedBytes, asStored: boolean, sheetRows?: number): Book {
  try {
    if (!isWorkbook(bytes)) throw new Refusal('not-a-workbook', { name });
    const stream = isZip(bytes) ? undefined : bookStreamOf(bytes);
    const whole = stream ? {} : library.partsWithinLimits(bytes);
    const parts = sheetRows ? withFirstRows(whole, sheetRows) : whole;
    const records = stream && sheetRows ? xlsWithFirstRows(stream.records, sheetRows) : stream?.records;
    // Dates stay serial numbers: as Date objects they would move with the time zone.
    const book = library.read(records ?? library.zipped(asStored ? parts : withUncalculatedKept(parts), 0), {
      // Records that are called an array would first be copied into one, byte by byte.
      type: records ? 'buffer' : 'array',
      dense: true,
      cellNF: true,
      cellText: false,
      cellHTML: false,
      cellDates: false,
      sheetRows,
    });
    if (stream?.name === 'book') decodeTexts(book, stream.records);
    applyView(book, records ? xlsViewOf(records) : parts['content.xml'] ? odsViewOf(parts) : xlsxViewOf(parts));
    // The library takes OpenDocument's general format for one without decimals.
    if (parts['content.xml']) for (const cell of cellsOf(book)) if (cell.z === '0') cell.z = 'General';
    if (!asStored) dropMadeUpResults(book, asksForCalculation(parts));
    return book;
  } catch (cause) {
    throw cause instanceof Refusal ? cause : new Refusal('not-a-workbook', { name });
  }
}

export const rowsOf = (book: Book, name: string | undefined): Cells[] =>
  Array.from(book.Sheets[name ?? '']?.['!data'] ?? [], (row) => row ?? []);

export const widthOf = (rows: readonly Cells[]): number => rows.reduce((widest, row) => Math.max(widest, row.length), 0);

export const isHiddenSheet = (book: Book, name: string): boolean => Boolean(book.Workbook?.Sheets?.[book.SheetNames.indexOf(name)]?.Hidden);

/** Of a sheet's `!rows` or `!cols`. */
export const hiddenAmong = (lines: readonly ({ hidden?: boolean } | undefined)[] = []): number[] =>
  lines.flatMap((line, index) => (line?.hidden ? index : []));
