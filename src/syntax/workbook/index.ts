import { error } from '../../model/finding';
import { adopt, newRecord, parseExtraKey, type FileRecord, type Level, type Values } from '../../model/record';
import { Refusal, refuseOverRows } from '../../model/refusal';
import type { FileCodec, FileForm, NamedBytes, Piece, Sample, Shape, Syntax } from '../../model/syntax';
import { ONCE_UNREAD } from '../lines/above-headings';
import { refuseUnwritable } from '../text-file';
import { CellCodec, type CellOptions } from './cells';
import { kindOfBook, loadLibrary, readBook, rowsOf, type Book, type Cell, type Library } from './library';
import { LevelSheet, type SheetSpec } from './sheet';

export { isWorkbook } from './library';
export type { SheetSpec } from './sheet';

export interface WorkbookOptions extends CellOptions {
  /** The kinds of workbook that the bank takes; new files get the first. */
  books: readonly ('xlsx' | 'xls')[];
  /** In the order of the sheets. The header's fields are one row on a sheet of their own. */
  sheets: { file?: SheetSpec; row: SheetSpec };
}

const XLS_ROWS = 65_536;
const XLS_PLAIN_TEXT = 255;
const formOf = (book: string): FileForm => ({ encoding: book, bom: false, lineEnd: '\n', mixedLineEnds: false });

const hasLongText = (book: Book): boolean =>
  book.SheetNames.some((name) => rowsOf(book, name).some((row) => row.some((cell) => String(cell?.v).length > XLS_PLAIN_TEXT)));

function sheetsOf(library: Library, book: Book, shape: Shape, options: WorkbookOptions): LevelSheet[] {
  const cells = new CellCodec(library, book, options);
  const specs = Object.entries(options.sheets) as [Level, SheetSpec][];
  const named = specs.map(([, spec]) => book.SheetNames.find((found) => found.toLowerCase() === spec.name.toLowerCase()));
  const others = book.SheetNames.filter((name) => !named.includes(name));
  return specs.map(([level, spec], index) => {
    // With a sheet too few, the one that is there holds the rows.
    const lacking = others.length < named.slice(index).filter((found) => !found).length;
    const name = named[index] ?? (lacking ? undefined : others.shift()) ?? spec.name;
    return new LevelSheet(level, name, rowsOf(book, name), spec, shape.fields[level], cells);
  });
}

function openBook(library: Library, book: Book, shape: Shape, options: WorkbookOptions): { root: FileRecord; codec: FileCodec } {
  const sheets = sheetsOf(library, book, shape, options);
  const header = sheets.find(({ level }) => level === 'file');
  const body = sheets.find(({ level }) => level === 'row');
  const root = header && book.SheetNames.length > 0 ? header.read(header.first) : newRecord('file', {});
  refuseOverRows((body?.rows.length ?? 0) - (body?.first ?? 0));
  body?.rows.forEach((_, index) => index >= body.first && adopt(root, body.read(index)));
  if (body?.onceUnread) ONCE_UNREAD.set(root, body.onceUnread);

  const textOf = ({ level }: FileRecord, values: Values): string => {
    const keys = [...(level === 'loose' ? [] : shape.fields[level]).map(({ key }) => key), ...Object.keys(values).filter(parseExtraKey)];
    const texts = keys.map((key) => values[key] ?? '');
    return texts.join('\t').replaceAll('\n', ' ').trimEnd();
  };

  const codec: FileCodec = {
    textOf,
    faultsOf: ({ level, source, values, children }) => [
      ...(level === 'file' ? [...sheets.flatMap((sheet) => sheet.faults), ...(body?.lateFaults(children) ?? [])] : []),
      ...(source?.faults?.filter(({ field = '' }) => values[field] === source.values[field]) ?? []),
    ],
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
      // Without a table of its own, a book would get the number formats of every book that was written before it.
      const written: Book = { SSF: { ...library.numberFormats }, ...book, SheetNames: [...book.SheetNames], Sheets: { ...book.Sheets } };
      for (const sheet of sheets) {
        const { level, name } = sheet;
        const data = sheet.write(level === 'file' ? [tree] : tree.children);
        if (form.encoding !== 'xlsx' && data.length > XLS_ROWS) throw new Refusal('too-many-rows', { limit: XLS_ROWS });
        const lastColumn = data.reduce((widest, row) => Math.max(widest, row.length), shape.fields[level].length) - 1;
        const range = library.utils.encode_range({ r: 0, c: 0 }, { r: Math.max(0, data.length - 1), c: lastColumn });
        written.Sheets[name] = { ...book.Sheets[name], '!data': data as Cell[][], '!ref': range };
        if (!written.SheetNames.includes(name)) written.SheetNames.push(name);
      }
      // The old format cuts long text unless it has a shared string table, which takes minutes to build for a large sheet.
      const bytes: unknown = library.write(written, {
        type: 'array',
        bookType: form.encoding === 'xlsx' ? 'xlsx' : 'biff8',
        bookSST: form.encoding === 'xlsx' || hasLongText(written),
        compression: true,
      });
      return [new Uint8Array(bytes as ArrayBuffer)];
    },
  };
  return { root, codec };
}

/** An Excel workbook whose columns are the fields, in their order. The kind of workbook stands in for an encoding. */
export function workbook(options: WorkbookOptions): Syntax {
  return {
    family: 'workbook',
    encodings: options.books,
    async read(files, shape) {
      const [file] = files;
      if (!file || files.length > 1) throw new Refusal('unrelated-files');
      const library = await loadLibrary();
      return { ...openBook(library, readBook(library, file), shape, options), form: formOf(kindOfBook(file.bytes)), files };
    },
    async create(shape) {
      const library = await loadLibrary();
      return { codec: openBook(library, library.utils.book_new(), shape, options).codec, form: formOf(options.books[0] ?? 'xlsx') };
    },
  };
}

export async function sampleSheets(file: NamedBytes): Promise<Sample['sheets']> {
  const library = await loadLibrary();
  const book = readBook(library, file, 30);
  const cells = new CellCodec(library, book);
  return book.SheetNames.map((name) => {
    const rows = rowsOf(book, name).map((row) => Array.from(row, (cell) => cells.read(cell)));
    return { name, rows: rows.filter((row) => row.some(Boolean)) };
  });
}
