import type { Day } from './day';
import type { Field } from './field';
import type { Fault } from './finding';
import type { FileRecord, Level, Values } from './record';

export interface NamedBytes {
  name: string;
  bytes: Uint8Array;
}

export type LineEnd = '\r\n' | '\n' | '\r';

/** How a document's text is stored. */
export interface FileForm {
  encoding: string;
  bom: boolean;
  lineEnd: LineEnd;
  /** Lines end in more than one way, and each keeps its own. */
  mixedLineEnds: boolean;
}

/** What a syntax knows of a layout: its levels from the outside in, and the fields that each has in the file. */
export interface Shape {
  levels: readonly Level[];
  fields: Readonly<Record<Level, readonly Field[]>>;
}

/** A stretch of the file's text and the record that it belongs to. */
export interface Piece {
  record: FileRecord;
  part: 'lead' | 'text' | 'tail';
  text: string;
}

/** Writes one document. It remembers the habits of the file that was read: separator, column order, indentation. */
export interface FileCodec {
  /** One byte array for each of the document's files. */
  write(root: FileRecord, form: FileForm): Uint8Array[];
  /** The text in file order; for a binary file, a readable rendering. */
  pieces(root: FileRecord): Iterable<Piece>;
  /** The opening part of a record as it would be written with these values. */
  textOf(record: FileRecord, values: Values): string;
  /** What is wrong with the record's structure as it stands now. */
  faultsOf(record: FileRecord): readonly Fault[];
  /** What the opening part of an edited record would be read as. Absent where each value has a place that no other can take. */
  readsAs?(record: FileRecord): Values | undefined;
  formFaults(form: FileForm): Fault[];
  /** Why this text cannot be written into the field without breaking the file. */
  refuses(field: Field, text: string, form: FileForm): Fault | undefined;
  /** The text that it was read from: empty for a new file, and absent where the file is not text. */
  text?: string;
  /** Reads a text in place of that one. `form` is how the document is stored by now. Absent where the text cannot be edited. */
  reread?(text: string, form: FileForm): Rereading;
}

export interface Rereading extends Omit<ParsedFile, 'files'> {
  /** Tells the codec which records have taken on those that it read. */
  handOver(ownOf: (read: FileRecord) => FileRecord): void;
}

export interface ParsedFile {
  root: FileRecord;
  codec: FileCodec;
  form: FileForm;
  /** The files that were read, in the order in which the codec writes them. */
  files: readonly NamedBytes[];
}

/**
 * Is given each row as soon as it is read whole, by a syntax that never looks at the row again. It may change the row. Of a file that
 * is read so only the values count, so a syntax need not look for faults, number its lines or see whether their ends are mixed.
 */
export type RowListener = (row: FileRecord) => void;

export interface Syntax {
  family: 'delimited' | 'fixed-width' | 'lines' | 'tags' | 'key-value' | 'xml' | 'html' | 'workbook' | 'dbf';
  /** The encodings that the bank takes; new files get the first. */
  encodings: readonly string[];
  read(files: readonly NamedBytes[], shape: Shape, encoding?: string, onRow?: RowListener): Promise<ParsedFile>;
  /** `today` dates a file whose form has a date of its own. */
  create(shape: Shape, today?: Day): Promise<Pick<ParsedFile, 'codec' | 'form'>>;
  /** Reads what a workbook's cells store, whatever they show, or each line of a text by itself. The edits of early drafts refer to that. */
  asStored?: Syntax;
}

export interface SheetSample {
  name: string;
  /** Its first rows that are not empty. */
  rows: readonly (readonly string[])[];
  hidden?: boolean;
  /** The workbook opens on it. */
  active?: boolean;
  hiddenColumns?: readonly number[];
}

/** The beginning of a file, for telling its layout. Its size does not grow with the file's. */
export interface Sample {
  name: string;
  /** Decoded as the layout in question would decode it. Empty for a workbook or a DBF table. */
  text: string;
  /** The complete lines of `text` that are not blank. */
  lines: readonly string[];
  sheets: readonly SheetSample[];
  /** The file is read as early drafts had it: see `Syntax.asStored`. */
  asStored?: boolean;
  /** The column names of a DBF table. */
  columns: readonly string[];
}
