import type { Field } from '../../model/field';
import { error, warning, type Fault } from '../../model/finding';
import { adopt, changedKeys, extraKey, newRecord, parseExtraKey, type FileRecord, type Level, type Values } from '../../model/record';
import { Refusal, refuseOverRows } from '../../model/refusal';
import type { FileCodec, FileForm, NamedBytes, Piece, Sample, Shape, Syntax } from '../../model/syntax';
import { parseTypedDay } from '../../model/typed';
import { refuseUnwritable } from '../text-file';
import { CellCodec, hasLostDigits } from './cells';
import { isZip, loadLibrary, readBook, rowsOf, type Book, type Cell, type Library } from './library';

export { isWorkbook } from './library';

export interface SheetSpec {
  /** Found by this name, or else by its place among the sheets. */
  name: string;
  /** The first row holds headings. The columns go by position all the same. */
  headings?: boolean;
}

export interface WorkbookOptions {
  /** The kinds of workbook that the bank takes; new files get the first. */
  books: readonly ('xlsx' | 'xls')[];
  /** In the order of the sheets. The header's fields are one row on a sheet of their own. */
  sheets: { file?: SheetSpec; row: SheetSpec };
  /** New files get real date cells instead of text. */
  dateCells?: boolean;
}

type Cells = (Cell | undefined)[];

const XLS_ROWS = 65_536;
const formOf = (book: string): FileForm => ({ encoding: book, bom: false, lineEnd: '\n', mixedLineEnds: false });

function openBook(library: Library, book: Book, shape: Shape, options: WorkbookOptions): { root: FileRecord; codec: FileCodec } {
  const cells = new CellCodec(library, book);
  const sheets = (Object.entries(options.sheets) as [Level, SheetSpec][]).map(([level, spec], index) => {
    const name = book.SheetNames.find((found) => found.toLowerCase() === spec.name.toLowerCase()) ?? book.SheetNames[index] ?? spec.name;
    return { level, name, rows: rowsOf(book, name), first: spec.headings ? 1 : 0 };
  });
  const sheetOf = (record: FileRecord): (typeof sheets)[number] | undefined =>
    sheets.find(({ level }) => level === (record.level === 'loose' ? 'row' : record.level));
  const fieldsOf = (level: FileRecord['level']): readonly Field[] => (level === 'loose' ? [] : shape.fields[level]);
  const surplusKey = (level: Level, index: number): string => extraKey(level, `column ${library.utils.encode_col(index)}`);

  const recordOf = (level: Level, row: Cells, index: number): FileRecord => {
    const values: Record<string, string> = {};
    const faults: Fault[] = [];
    row.forEach((cell, column) => {
      const field = shape.fields[level][column];
      const [key, text] = [field?.key ?? surplusKey(level, column), cells.read(cell, field)];
      if (text) values[key] = text;
      if (hasLostDigits(cell)) faults.push(error('digits-lost', { field: key }));
      else if (text && !field) faults.push(warning('unknown-field', { field: key, params: { name: parseExtraKey(key)?.name ?? '' } }));
    });
    const empty = level === 'row' && Object.keys(values).length === 0;
    return newRecord(empty ? 'loose' : level, values, { line: index + 1, text: '', values, faults });
  };

  const cellsOf = (record: FileRecord, values: Values): Cells => {
    const row = [...(sheetOf(record)?.rows[(record.source?.line ?? 0) - 1] ?? [])];
    for (const key of changedKeys(record.source?.values ?? {}, values)) {
      const field = fieldsOf(record.level).find((candidate) => candidate.key === key);
      const letters = /^column ([A-Z]+)$/.exec(parseExtraKey(key)?.name ?? '')?.[1];
      const column = field ? fieldsOf(record.level).indexOf(field) : letters ? library.utils.decode_col(letters) : -1;
      const text = values[key] ?? '';
      const day = field?.type.kind === 'date' ? parseTypedDay(text, 'day-first') : undefined;
      const exactDay = day && field?.type.write(day) === text ? day : undefined;
      if (column >= 0) row[column] = cells.write(text, field, row[column], exactDay, !record.source && options.dateCells === true);
    }
    return row;
  };

  const textOf = (record: FileRecord, values: Values): string => {
    const texts = [
      ...fieldsOf(record.level).map((field) => values[field.key] ?? ''),
      ...Object.keys(values)
        .filter(parseExtraKey)
        .map((key) => values[key]),
    ];
    return texts.join('\t').replaceAll('\n', ' ').trimEnd();
  };

  const header = sheets.find(({ level }) => level === 'file');
  const root =
    header && book.SheetNames.length > 0 ? recordOf('file', header.rows[header.first] ?? [], header.first) : newRecord('file', {});
  const body = sheets.find(({ level }) => level === 'row');
  refuseOverRows(body?.rows.length ?? 0);
  body?.rows.forEach((row, index) => index >= body.first && adopt(root, recordOf('row', row, index)));

  const codec: FileCodec = {
    textOf,
    faultsOf: (record) => record.source?.faults?.filter(({ field = '' }) => record.values[field] === record.source?.values[field]) ?? [],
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
      const written: Book = { ...book, SheetNames: [...book.SheetNames], Sheets: { ...book.Sheets } };
      for (const { level, name, rows, first } of sheets) {
        const headings = first ? [rows[0] ?? shape.fields[level].map((field): Cell => ({ t: 's', v: field.name }))] : [];
        const records = level === 'file' ? [tree] : tree.children;
        const data = [
          ...headings,
          ...records.map((record) => cellsOf(record, record.values)),
          ...(level === 'file' ? rows.slice(first + 1) : []),
        ];
        if (form.encoding === 'xls' && data.length > XLS_ROWS) throw new Refusal('too-many-rows', { limit: XLS_ROWS });
        const lastColumn = data.reduce((widest, row) => Math.max(widest, row.length), shape.fields[level].length) - 1;
        const range = library.utils.encode_range({ r: 0, c: 0 }, { r: Math.max(0, data.length - 1), c: lastColumn });
        written.Sheets[name] = { ...book.Sheets[name], '!data': data as Cell[][], '!ref': range };
        if (!written.SheetNames.includes(name)) written.SheetNames.push(name);
      }
      // Without the shared string table, the old format cuts text at 255 characters.
      const bytes: unknown = library.write(written, {
        type: 'array',
        bookType: form.encoding === 'xls' ? 'biff8' : 'xlsx',
        bookSST: true,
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
      return { ...openBook(library, readBook(library, file), shape, options), form: formOf(isZip(file.bytes) ? 'xlsx' : 'xls'), files };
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
