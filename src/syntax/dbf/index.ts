import { localClock, type Day } from '../../model/day';
import type { Field } from '../../model/field';
import { error, warning, type Fault } from '../../model/finding';
import { adopt, extraKey, isUntouched, newRecord, parseExtraKey, type FileRecord, type Level, type Values } from '../../model/record';
import { Refusal } from '../../model/refusal';
import type { FileCodec, FileForm, NamedBytes, Shape, Syntax } from '../../model/syntax';
import { decode, encode, isUnicode } from '../encoding/code-pages';
import { guessEncoding } from '../encoding/guess';
import { encodingFaults, refuseUnwritable, type TextOptions } from '../text-file';
import { columnsOf, DELETED, END_OF_FILE, newHeader, readTable, recordWidth, writeTable, type DbfColumn, type DbfTable } from './table';

export { columnsOf } from './table';

export type DbfOptions = Pick<TextOptions, 'encodings' | 'encodingAssumed'>;

const WIDEST_COLUMN = 254;
const TEXT_COLUMN_TYPES = 'CNFDL';
const TELLING_RECORDS = 100;
const NO_DATE = '00000000';
const namesOf = (field: Field): string[] => [field.name, ...(typeof field.at === 'object' ? field.at : [])];
const formOf = (encoding: string): FileForm => ({ encoding, bom: false, lineEnd: '\n', mixedLineEnds: false });

/** A date is a D column; an amount, a number and a right-aligned field are N columns. */
function columnFor({ name, type, align }: Field): DbfColumn {
  const numeric = type.kind === 'amount' || type.kind === 'number' || align === 'right';
  const decimals = type.kind === 'amount' ? (type.write('1')?.split('.')[1]?.length ?? 0) : 0;
  return {
    name,
    type: type.kind === 'date' ? 'D' : numeric ? 'N' : 'C',
    width: Math.min(type.max ?? WIDEST_COLUMN, WIDEST_COLUMN),
    decimals,
  };
}

/** One of the document's tables: that of the rows, or that of the header's single record. */
class LevelTable {
  private readonly keys: string[] = [];

  constructor(
    readonly level: Level,
    private readonly fields: readonly Field[],
    readonly table: DbfTable | undefined,
    private readonly encoding: string,
    private readonly today: Day = localClock().today,
  ) {
    for (const { name } of table?.columns ?? []) {
      const key = fields.find((field) => namesOf(field).includes(name))?.key ?? extraKey(level, name);
      this.keys.push(this.keys.includes(key) ? extraKey(level, `${name}[${this.keys.length + 1}]`) : key);
    }
  }

  private cellsOf(bytes: Uint8Array | undefined): Uint8Array[] {
    let at = 1;
    return bytes ? (this.table?.columns.map(({ width }) => bytes.subarray(at, (at += width))) ?? []) : [];
  }

  /** In a code page each byte is a character, so a record is decoded as a whole. */
  private textsOf(bytes: Uint8Array): string[] {
    const decoded = (part: Uint8Array): string => decode(part, this.encoding).replaceAll('\0', ' ');
    if (isUnicode(this.encoding)) return this.cellsOf(bytes).map(decoded);
    const whole = decoded(bytes);
    let at = 1;
    return this.table?.columns.map(({ width }) => whole.slice(at, (at += width))) ?? [];
  }

  read(index: number): FileRecord {
    const bytes = this.table?.records[index];
    const values: Record<string, string> = {};
    const faults: Fault[] = [];
    let end = 1;
    (bytes ? this.textsOf(bytes) : []).forEach((cell, column) => {
      const [key = '', { type = 'C', width = 0 } = {}] = [this.keys[column], this.table?.columns[column]];
      end += width;
      // The start of a number that was cut short looks like a smaller number.
      const text = end > (bytes?.length ?? 0) || !TEXT_COLUMN_TYPES.includes(type) ? '' : cell.trim();
      if (text && !(type === 'D' && text === NO_DATE)) values[key] = text;
    });
    if (bytes && bytes.length < recordWidth(this.table?.columns ?? [])) faults.push(error('record-cut-off', { masksFields: true }));
    const deleted = this.level === 'row' && bytes?.[0] === DELETED;
    if (deleted) faults.push(warning('deleted-record', { params: { line: index + 1 }, fix: { safe: false, action: 'remove-line' } }));
    return newRecord(deleted ? 'loose' : this.level, values, { line: index + 1, text: '', values, faults });
  }

  faults(): Fault[] {
    if (!this.table) return [];
    const { records, stated, columns, closing } = this.table;
    const binary = columns.filter(({ type }, index) => !TEXT_COLUMN_TYPES.includes(type) && !parseExtraKey(this.keys[index] ?? ''));
    const repeated = columns.filter(({ name }, index) => columns.findIndex((other) => other.name === name) < index);
    return [
      ...repeated.map(({ name }) => error('repeated-field', { params: { name } })),
      ...(records.length === stated
        ? []
        : [error('record-count', { params: { stated, found: records.length }, fix: { safe: false, action: 'rewrite-file' } })]),
      ...(this.level === 'file' && records.length > 1 ? [warning('several-header-records', { params: { found: records.length } })] : []),
      ...(columnsOf(closing.subarray(closing.findIndex((byte) => byte !== END_OF_FILE))).length > 0 ? [error('table-after-end')] : []),
      ...binary.map(({ name, type }) => error('binary-column', { params: { name, type } })),
    ];
  }

  write(records: readonly FileRecord[], encoding: string): Uint8Array {
    const keys = this.table ? [...this.keys] : this.fields.map((field) => field.key);
    const columns = (this.table?.columns ?? this.fields.map(columnFor)).map((column) => ({ ...column }));
    const isKept = (record: FileRecord, key: string): boolean =>
      record.source !== undefined &&
      record.source.values[key] === record.values[key] &&
      (encoding === this.encoding || !record.values[key]);
    // A value that its column cannot hold adds the column or widens it.
    for (const record of records) {
      for (const [key, text] of Object.entries(record.values)) {
        const field = this.fields.find((candidate) => candidate.key === key);
        const name = parseExtraKey(key)?.name;
        if (isKept(record, key) || (!field && !name)) continue;
        if (!keys.includes(key))
          columns[keys.push(key) - 1] = field ? columnFor(field) : { name: name ?? '', type: 'C', width: 1, decimals: 0 };
        const column = columns[keys.indexOf(key)];
        if (column) column.width = Math.max(column.width, encode(text, encoding).length);
      }
    }
    const same = this.table && recordWidth(columns) === recordWidth(this.table.columns) ? this.table : undefined;
    const written = records.map((record) => {
      const original = this.table?.records[(record.source?.line ?? 0) - 1];
      if (original && same && encoding === this.encoding && isUntouched(record)) return original;
      const cells = this.cellsOf(original);
      const bytes = new Uint8Array(recordWidth(columns)).fill(0x20);
      bytes[0] = original?.[0] ?? 0x20;
      let at = 1;
      columns.forEach(({ type, width }, index) => {
        const key = keys[index] ?? '';
        const text = record.values[key];
        const cell = (isKept(record, key) && cells[index]) || (text && encode(text, encoding));
        if (cell) bytes.set(cell, type === 'N' ? at + width - cell.length : at);
        at += width;
      });
      return bytes;
    });
    const unread = this.level === 'file' && same ? same.records.slice(1) : [];
    // A count that was wrong on opening stays wrong by as much: it may be the only sign of a lost row.
    const count = written.length + unread.length + (this.table ? this.table.stated - this.table.records.length : 0);
    const codePage = same && encoding === this.encoding ? undefined : encoding;
    return writeTable(same?.header ?? newHeader(columns, this.today), [...written, ...unread], Math.max(0, count), same?.closing, codePage);
  }
}

/** The records that tell the encoding. The header's code page byte is too often absent or wrong. */
function evidenceIn(tables: readonly (DbfTable | undefined)[]): Uint8Array {
  const telling: Uint8Array[] = [];
  for (const record of tables.flatMap((table) => table?.records ?? [])) {
    if (record.some((byte) => byte > 0x7f) && telling.push(record) === TELLING_RECORDS) break;
  }
  return Uint8Array.from(telling.flatMap((record) => Array.from(record, (byte) => byte || 0x20)));
}

function codecOver(tables: readonly LevelTable[], shape: Shape, options: DbfOptions, missing: readonly Fault[]): FileCodec {
  const textOf = (record: FileRecord, values: Values): string =>
    shape.fields[record.level === 'loose' ? 'row' : record.level]
      .map((field) => values[field.key] ?? '')
      .join('\t')
      .trimEnd();
  return {
    textOf,
    write: (root, form) => tables.map((table) => table.write(table.level === 'file' ? [root] : root.children, form.encoding)),
    pieces: (root) =>
      [...(tables.length > 1 ? [root] : []), ...root.children].map((record) => ({
        record,
        part: 'text',
        text: `${textOf(record, record.values)}\n`,
      })),
    faultsOf: (record) => [
      ...(record.level === 'file' ? [...missing, ...tables.flatMap((table) => table.faults())] : []),
      ...(record.source?.faults ?? []),
    ],
    formFaults: (form) => encodingFaults(form, options),
    refuses(field, text, form) {
      const max = columnFor(field).width;
      return (
        refuseUnwritable(text, form.encoding) ??
        (text.length > max ? error('too-wide', { params: { length: text.length, max }, marks: max }) : undefined)
      );
    },
  };
}

/** dBase tables, read by column name: one of rows, and a second for the header where the layout has header fields. */
export function dbf(options: DbfOptions): Syntax {
  const levelsOf = (shape: Shape): Level[] => (shape.fields.file.length > 0 ? ['file', 'row'] : ['row']);
  return {
    family: 'dbf',
    encodings: options.encodings,

    async read(files, shape, chosenEncoding) {
      const levels = levelsOf(shape);
      const fit = (file: NamedBytes, level: Level): number =>
        columnsOf(file.bytes).filter(({ name }) => shape.fields[level].some((field) => namesOf(field).includes(name))).length;
      const stranger = files.find((file) => levels.every((level) => fit(file, level) === 0));
      if (stranger) throw new Refusal('not-this-table', { name: stranger.name });
      const sorted = levels.map((level) =>
        files.find((file) => levels.every((other) => other === level || fit(file, level) > fit(file, other))),
      );
      if (sorted.filter(Boolean).length < files.length) throw new Refusal('unrelated-files');

      const read = sorted.map((file) => file && readTable(file.bytes));
      const encoding = chosenEncoding ?? guessEncoding(evidenceIn(read), options.encodings);
      const tables = levels.map((level, index) => new LevelTable(level, shape.fields[level], read[index], encoding));
      const [header, rows] = [tables.find(({ level }) => level === 'file'), tables.at(-1)];
      const root = header?.table ? header.read(0) : newRecord('file', {});
      rows?.table?.records.forEach((_, index) => adopt(root, rows.read(index)));
      const missing = tables
        .filter(({ table }) => !table)
        .map(({ level }) => error('companion-missing', { params: { level }, masksFields: level === 'file' }));
      return {
        root,
        codec: codecOver(tables, shape, options, missing),
        form: formOf(encoding),
        files: sorted.filter((file) => file !== undefined),
      };
    },

    async create(shape, today) {
      const encoding = options.encodings[0] ?? 'cp866';
      const tables = levelsOf(shape).map((level) => new LevelTable(level, shape.fields[level], undefined, encoding, today));
      return { codec: codecOver(tables, shape, options, []), form: formOf(encoding) };
    },
  };
}
