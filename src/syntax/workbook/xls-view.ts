import { Buffer } from 'buffer';
import { bufferOver } from '../encoding/code-pages';
import { LEAST_CHARACTERS_WIDE, LEAST_POINTS_HIGH, type BookView, type SheetView } from './view';

// prettier-ignore
const RECORD = { begin: 0x809, end: 0x0a, sheet: 0x85, bookWindow: 0x3d, sheetWindow: 0x23e, dimensions: 0x200, row: 0x208, columns: 0x7d };
/** The records of cells that hold a plain value or none. Each starts with its row's index. */
const PLAIN_CELLS = new Set([0xbd, 0xbe, 0xfd, 0x201, 0x203, 0x204, 0x27e]);
const CONTINUED = 0x3c;
const ROW_FLAG = { hidden: 0x20, ownHeight: 0x40, always: 0x100 };
const SHEET_IN_FRONT = 0x600;
const TWIPS_IN_POINT = 20;
const USUAL_TWIPS = 255;

interface XlsRecord {
  type: number;
  /** Where it starts in the stream. */
  at: number;
  end: number;
}

function* recordsIn(records: Uint8Array): Generator<XlsRecord> {
  const stream = bufferOver(records);
  for (let at = 0; at + 4 <= stream.length; at += 4 + stream.readUInt16LE(at + 2))
    yield { type: stream.readUInt16LE(at), at, end: at + 4 + stream.readUInt16LE(at + 2) };
}

/** A word of a record's body, which is nought beyond its end. */
const wordIn = (records: Uint8Array, { at, end }: XlsRecord, offset: number): number => {
  const byteAt = (place: number): number => (place < end ? (records[place] ?? 0) : 0);
  return byteAt(at + 4 + offset) + 256 * byteAt(at + 5 + offset);
};

/** The library would take every cell apart, however few rows it is asked for. */
export function xlsWithFirstRows(records: Uint8Array, count: number): Uint8Array {
  const stream = Buffer.from(records);
  // Each sheet is listed with its place in the stream, which moves.
  const listings = new Map<number, number>();
  const pieces: Buffer[] = [];
  let [copied, dropped] = [0, 0];
  for (const record of recordsIn(stream)) {
    const { type, at, end } = record;
    const listing = type === RECORD.begin ? listings.get(at) : undefined;
    if (listing) stream.writeUInt32LE(at - dropped, listing);
    else if (type === RECORD.sheet) listings.set(wordIn(stream, record, 0) + 65_536 * wordIn(stream, record, 2), at + 4);
    else if (PLAIN_CELLS.has(type) ? wordIn(stream, record, 0) >= count : type === CONTINUED && at === copied) {
      if (at > copied) pieces.push(stream.subarray(copied, at));
      [copied, dropped] = [end, dropped + end - at];
    }
  }
  return Buffer.concat([...pieces, stream.subarray(copied)]);
}

export function xlsViewOf(records: Uint8Array): BookView {
  const byStart = new Map<number, SheetView>();
  // A chart's records stand within its sheet's.
  const open: (SheetView | undefined)[] = [];
  let active: number | undefined;
  for (const record of recordsIn(records)) {
    const { type, at } = record;
    const wordAt = (offset: number): number => wordIn(records, record, offset);
    if (type === RECORD.begin) open.push(byStart.get(at));
    else if (type === RECORD.end) open.pop();
    else if (type === RECORD.sheet) byStart.set(wordAt(0) + 65_536 * wordAt(2), { hiddenRows: [], columns: [] });
    else if (type === RECORD.bookWindow) active ??= wordAt(10);
    else if (type === RECORD.columns) {
      const width = wordAt(4) / 256;
      open.at(-1)?.columns.push({ first: wordAt(0), last: wordAt(2), width, hidden: (wordAt(8) & 1) > 0 || width < LEAST_CHARACTERS_WIDE });
    } else if (type === RECORD.row) {
      const isSqueezed = wordAt(12) & ROW_FLAG.ownHeight && wordAt(6) < LEAST_POINTS_HIGH * TWIPS_IN_POINT;
      if (wordAt(12) & ROW_FLAG.hidden || isSqueezed) open.at(-1)?.hiddenRows.push({ first: wordAt(0), last: wordAt(0) });
    }
  }
  return { active: active ?? 0, sheets: [...byStart.values()] };
}

function hiddenRowRecord(index: number): Buffer {
  const words = [RECORD.row, 16, index, 0, 0, USUAL_TWIPS, 0, 0, ROW_FLAG.hidden | ROW_FLAG.always, 0x0f];
  return Buffer.from(words.flatMap((word) => [word & 0xff, word >> 8]));
}

/** Adds what the library leaves out of the records that it writes: each sheet's hidden rows, and which sheet is in front. */
export function xlsShowing(records: Uint8Array, active: number, hiddenRows: readonly (readonly number[])[]): Uint8Array {
  const stream = Buffer.from(records);
  const [pieces, listings]: [Buffer[], Buffer[]] = [[], []];
  let [sheet, copied, added] = [-1, 0, 0];
  for (const { type, at, end } of recordsIn(stream)) {
    const body = stream.subarray(at + 4, end);
    if (type === RECORD.sheet) listings.push(body);
    else if (type === RECORD.bookWindow) body.writeUInt16LE(active, 10);
    else if (type === RECORD.begin && at > 0) listings[++sheet]?.writeUInt32LE(at + added);
    else if (type === RECORD.sheetWindow && sheet !== active) body.writeUInt16LE(body.readUInt16LE() & ~SHEET_IN_FRONT);
    else if (type === RECORD.dimensions) {
      const rows = Buffer.concat((hiddenRows[sheet] ?? []).map(hiddenRowRecord));
      pieces.push(stream.subarray(copied, end), rows);
      [copied, added] = [end, added + rows.length];
    }
  }
  return Buffer.concat([...pieces, stream.subarray(copied)]);
}
