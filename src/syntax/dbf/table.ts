import type { Day } from '../../model/day';
import { refuseOverRows } from '../../model/refusal';
import { asLatin1 } from '../encoding/code-pages';

export interface DbfColumn {
  name: string;
  type: string;
  width: number;
  decimals: number;
}

/** A dBase table, cut into its parts and not yet decoded. */
export interface DbfTable {
  header: Uint8Array;
  columns: readonly DbfColumn[];
  /** Each starts with its deletion mark. The last may be cut short. */
  records: readonly Uint8Array[];
  /** The number of records that the header states. */
  stated: number;
  closing: Uint8Array;
}

const BLOCK = 32;
const END_OF_COLUMNS = 0x0d;
export const END_OF_FILE = 0x1a;
const CODE_PAGE_AT = 29;
export const DELETED = 0x2a;

const CODE_PAGE_BYTES: Readonly<Record<string, number>> = {
  cp866: 0x65,
  cp1125: 0x65,
  'windows-1251': 0xc9,
  'windows-1250': 0xc8,
  cp852: 0x64,
};

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
export const recordWidth = (columns: readonly DbfColumn[]): number => columns.reduce((sum, column) => sum + column.width, 1);

/** The columns, or none where the bytes are not a DBF table. */
export function columnsOf(bytes: Uint8Array): DbfColumn[] {
  if (bytes.length < 2 * BLOCK || ![0x03, 0x04, 0x30, 0x31, 0x43, 0x83, 0x8b, 0xf5].includes(bytes[0] ?? 0)) return [];
  const headerLength = Math.min(viewOf(bytes).getUint16(8, true), bytes.length);
  const columns: DbfColumn[] = [];
  for (let at = BLOCK; at + BLOCK <= headerLength && bytes[at] !== END_OF_COLUMNS; at += BLOCK) {
    const name = asLatin1(bytes.subarray(at, at + 11)).split('\0')[0] ?? '';
    columns.push({
      name: name.trim().toUpperCase(),
      type: String.fromCharCode(bytes[at + 11] ?? 0),
      width: bytes[at + 16] ?? 0,
      decimals: bytes[at + 17] ?? 0,
    });
  }
  return recordWidth(columns) === viewOf(bytes).getUint16(10, true) ? columns : [];
}

export function readTable(bytes: Uint8Array): DbfTable {
  const columns = columnsOf(bytes);
  const [start, width] = [viewOf(bytes).getUint16(8, true), recordWidth(columns)];
  refuseOverRows(Math.floor((bytes.length - start) / width));
  const records: Uint8Array[] = [];
  let at = start;
  for (; at < bytes.length && bytes[at] !== END_OF_FILE && bytes[at] !== 0; at += width) records.push(bytes.subarray(at, at + width));
  return { header: bytes.subarray(0, start), columns, records, stated: viewOf(bytes).getUint32(4, true), closing: bytes.subarray(at) };
}

export function newHeader(columns: readonly DbfColumn[], today: Day): Uint8Array {
  const header = new Uint8Array(BLOCK * (columns.length + 1) + 1);
  header.set([0x03, +today.slice(0, 4) - 1900, +today.slice(5, 7), +today.slice(8)]);
  viewOf(header).setUint16(8, header.length, true);
  viewOf(header).setUint16(10, recordWidth(columns), true);
  columns.forEach(({ name, type, width, decimals }, index) => {
    const at = BLOCK * (index + 1);
    header.set(new TextEncoder().encode(name).subarray(0, 10), at);
    header.set([type.charCodeAt(0), 0, 0, 0, 0, width, decimals], at + 11);
  });
  header[header.length - 1] = END_OF_COLUMNS;
  return header;
}

/** `encoding` is given where the header's code page byte is to be set. */
export function writeTable(
  header: Uint8Array,
  records: readonly Uint8Array[],
  count: number,
  closing?: Uint8Array,
  encoding?: string,
): Uint8Array {
  const parts = [header, ...records, closing ?? Uint8Array.of(END_OF_FILE)];
  const bytes = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  viewOf(bytes).setUint32(4, count, true);
  if (encoding) bytes[CODE_PAGE_AT] = CODE_PAGE_BYTES[encoding] ?? 0;
  return bytes;
}
