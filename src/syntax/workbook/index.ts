import { error, warning, type Fault } from '../../model/finding';
import { adopt, newRecord, parseExtraKey, type FileRecord, type Level, type Values } from '../../model/record';
import { Refusal, refuseOverRows } from '../../model/refusal';
import type { FileCodec, FileForm, NamedBytes, Piece, Sample, Shape, SheetSample, Syntax } from '../../model/syntax';
import { ONCE_UNREAD } from '../lines/above-headings';
import { refuseUnwritable } from '../text-file';
import { CellCodec, type CellOptions } from './cells';
import { hiddenAmong, isHiddenSheet, kindOfBook, loadLibrary, readBook, rowsOf, type Book, type Library } from './library';
import { Merges } from './merges';
import { columnLetters, LevelSheet, type SheetSpec } from './sheet';
import { writtenSheet } from './sheet-writer';
import { writeBook } from './write';

export { isWorkbook } from './library';
export type { SheetSpec } from './sheet';

/** Where a workbook has its rows. */
export interface TablePlace {
  sheet: string;
  /** How many empty columns stand before them. */
  offset: number;
  /** Other sheets that look like payments. */
  others: readonly string[];
}

export interface WorkbookOptions extends CellOptions {
  /** The kinds of workbook that the bank takes; new files get the first. */
  books: readonly ('xlsx' | 'xls')[];
  /** In the order of the sheets. The header's fields are one row on a sheet of their own. */
  sheets: { file?: SheetSpec; row: SheetSpec };
  /** For a bank that reads the first sheet from its first column: finds the rows wherever they are. */
  locate?(sheets: readonly SheetSample[]): TablePlace | undefined;
}

const XLS_ROWS = 65_536;
const ROWS_SAMPLED = 30;
const formOf = (book: string): FileForm => ({ encoding: book, bom: false, lineEnd: '\n', mixedLineEnds: false });

function samplesOf(library: Library, book: Book, asStored: boolean): SheetSample[] {
  const cells = new CellCodec(library, book, { asStored });
  return book.SheetNames.map((name, index) => {
    const [sheet, top] = [book.Sheets[name], rowsOf(book, name).slice(0, ROWS_SAMPLED)];
    const merges = new Merges(top, asStored ? [] : sheet?.['!merges']);
    const rows = top.map((_, row) => Array.from(merges.filled(row), (cell) => cells.read(cell))).filter((row) => row.some(Boolean));
    if (asStored) return { name, rows };
    return { name, rows, hidden: isHiddenSheet(book, name), active: index === book.active, hiddenColumns: hiddenAmong(sheet?.['!cols']) };
  });
}

function sheetsOf(library: Library, book: Book, shape: Shape, options: WorkbookOptions, place: TablePlace | undefined): LevelSheet[] {
  const cells = new CellCodec(library, book, options);
  const specs = Object.entries(options.sheets) as [Level, SheetSpec][];
  const named = specs.map(([, spec]) => book.SheetNames.find((found) => found.toLowerCase() === spec.name.toLowerCase()));
  const others = book.SheetNames.filter((name) => !named.includes(name));
  return specs.map(([level, spec], index) => {
    // With a sheet too few, the one that is there holds the rows.
    const lacking = others.length < named.slice(index).filter((found) => !found).length;
    const name = place?.sheet ?? named[index] ?? (lacking ? undefined : others.shift()) ?? spec.name;
    const found = { name, stored: book.Sheets[name] ?? {}, rows: rowsOf(book, name), offset: place?.offset ?? 0 };
    return new LevelSheet(level, found, spec, shape.fields[level], cells);
  });
}

/** What a bank would make of a workbook whose rows are not where its owner looks, or not where the bank does. */
function placeFaults(book: Book, body: LevelSheet, root: FileRecord, place: TablePlace | undefined): Fault[] {
  const params = { sheet: body.name, column: columnLetters(place?.offset ?? 0), others: place?.others.join(', ') ?? '' };
  const faults = isHiddenSheet(book, body.name) ? [warning('hidden-sheet-read', { params })] : [];
  if (place?.others.length) faults.push(warning('sheets-unread', { params }));
  if (!place || (place.offset === 0 && place.sheet === book.SheetNames[0])) return faults;
  // A new workbook has the values alone.
  const losesNothing =
    book.SheetNames.every((name) => name === body.name || rowsOf(book, name).length === 0) &&
    root.children.every(({ source }) => !source?.faults?.length && !body.isHidden((source?.line ?? 0) - 1));
  return [...faults, error('table-out-of-place', { params, fix: { safe: losesNothing, action: 'rewrite-file' } })];
}

function openBook(library: Library, book: Book, shape: Shape, options: WorkbookOptions): { root: FileRecord; codec: FileCodec } {
  const place = options.asStored ? undefined : options.locate?.(samplesOf(library, book, false));
  const sheets = sheetsOf(library, book, shape, options, place);
  const header = sheets.find(({ level }) => level === 'file');
  const body = sheets.find(({ level }) => level === 'row');
  const root = header && book.SheetNames.length > 0 ? header.read(header.first) : newRecord('file', {});
  refuseOverRows((body?.rows.length ?? 0) - (body?.first ?? 0));
  body?.rows.forEach((_, index) => index >= body.first && adopt(root, body.read(index)));
  if (body?.onceUnread) ONCE_UNREAD.set(root, body.onceUnread);
  const bookFaults = [
    ...sheets.flatMap((sheet) => sheet.faults),
    ...(body && !body.isOwnersView ? placeFaults(book, body, root, place) : []),
  ];

  const textOf = ({ level }: FileRecord, values: Values): string => {
    const keys = [...(level === 'loose' ? [] : shape.fields[level]).map(({ key }) => key), ...Object.keys(values).filter(parseExtraKey)];
    const texts = keys.map((key) => values[key] ?? '');
    return texts.join('\t').replaceAll('\n', ' ').trimEnd();
  };

  const codec: FileCodec = {
    textOf,
    faultsOf(record) {
      const { level, children } = record;
      if (level !== 'file') return body?.standingFaults(record) ?? [];
      const ofRows = body ? [...body.lateFaults(children), ...body.hiddenFaults(children)] : [];
      return [...bookFaults, ...ofRows, ...(header?.standingFaults(record) ?? [])];
    },
    refuses: (_field, text) => refuseUnwritable(text, 'utf-8', true),
    formFaults({ encoding }) {
      const [wanted = 'xlsx'] = options.books;
      const fix = { safe: true, form: { encoding: wanted } };
      return options.books.some((kind) => kind === encoding) ? [] : [error('wrong-workbook', { params: { found: encoding, wanted }, fix })];
    },

    *pieces(tree): Generator<Piece> {
      if (header) yield { record: tree, part: 'text', text: `${textOf(tree, tree.values)}\n` };
      if (body?.first) yield { record: tree, part: 'lead', text: `${shape.fields.row.map((field) => field.name).join('\t')}\n` };
      for (const record of tree.children) yield { record, part: 'text', text: `${textOf(record, record.values)}\n` };
    },

    write(tree, form) {
      const isXlsx = form.encoding === 'xlsx';
      // Whoever opens a table again must get the sheet that they worked on.
      const isInFront = body?.isOwnersView && !isHiddenSheet(book, body.name);
      const active = isInFront ? Math.max(0, book.SheetNames.indexOf(body.name)) : book.active;
      const written: Book = { ...book, active, SheetNames: [...book.SheetNames], Sheets: { ...book.Sheets } };
      for (const sheet of sheets) {
        const { level, name } = sheet;
        written.Sheets[name] = writtenSheet(sheet, level === 'file' ? [tree] : tree.children, isXlsx);
        if (!isXlsx && rowsOf(written, name).length > XLS_ROWS) throw new Refusal('too-many-rows', { limit: XLS_ROWS });
        if (!written.SheetNames.includes(name)) written.SheetNames.push(name);
      }
      return [writeBook(library, written, isXlsx)];
    },
  };
  return { root, codec };
}

/** An Excel workbook whose columns are the fields, in their order. The kind of workbook stands in for an encoding. */
export function workbook(options: WorkbookOptions): Syntax {
  return {
    family: 'workbook',
    encodings: options.books,
    asStored: options.asStored ? undefined : workbook({ ...options, asStored: true }),
    async read(files, shape) {
      const [file] = files;
      if (!file || files.length > 1) throw new Refusal('unrelated-files');
      const library = await loadLibrary();
      const book = readBook(library, file, options.asStored === true);
      return { ...openBook(library, book, shape, options), form: formOf(kindOfBook(file.bytes)), files };
    },
    async create(shape) {
      const library = await loadLibrary();
      return { codec: openBook(library, library.utils.book_new(), shape, options).codec, form: formOf(options.books[0] ?? 'xlsx') };
    },
  };
}

export const sheetsInSight = ({ sheets }: Sample): SheetSample[] => sheets.filter(({ hidden }) => !hidden);

export async function sampleSheets(file: NamedBytes, asStored = false): Promise<SheetSample[]> {
  const library = await loadLibrary();
  return samplesOf(library, readBook(library, file, asStored, ROWS_SAMPLED), asStored);
}
