import { Buffer } from 'buffer';
import { recordsIn, type FileRecord } from '../model/record';
import { LIMITS, refuseOverRows } from '../model/refusal';
import { bufferOver } from './encoding/code-pages';

const [LF, CR] = [0x0a, 0x0d];
const SAMPLE_BYTES = 32_768;
/** Headers and trailers, and the lines around the cut in the sample. */
const MOST_OTHER_LINES = 20;
const MOST_LINES_IN_A_ROW = 30;

/** Counts the lines that start with `opening`, up to `most`. Empty ones count only with no opening given. */
function countLines(bytes: Uint8Array, lineEnd: number, most: number, opening?: Uint8Array): number {
  const startsRow = (at: number): boolean =>
    !opening || (at < bytes.length && bytes[at] !== CR && bytes[at] !== LF && opening.every((byte, index) => bytes[at + index] === byte));
  let count = startsRow(0) ? 1 : 0;
  for (let at = bytes.indexOf(lineEnd); at >= 0 && count < most;) {
    if (!opening || startsRow(at + 1)) count++;
    at = bytes[at + 1] === lineEnd ? at + 1 : bytes.indexOf(lineEnd, at + 1);
  }
  return count;
}

/** What all the rows start with, such as a tag or a key. */
function openingOf(rows: readonly FileRecord[]): Uint8Array {
  const [first = '', ...others] = rows.map(({ source }) => source?.text ?? '');
  const [opening = ''] = /^(:\w{2,3}:|[A-Z_]{1,40}=)/.exec(first) ?? [];
  return Buffer.from(others.every((text) => text.startsWith(opening)) ? opening : '', 'latin1');
}

/**
 * Refuses a file of too many rows before it is decoded, which would take long and fill the memory. `read` is given both ends of the
 * file, to learn which lines start a row. Where those cannot be told from their first bytes, reading the whole file decides.
 */
export function refuseOverLines(file: Uint8Array, read: (sample: Uint8Array) => FileRecord): void {
  if (file.length <= LIMITS.rows) return;
  const bytes = bufferOver(file);
  const lineEnd = bytes.subarray(0, SAMPLE_BYTES).includes(LF) || !bytes.subarray(0, SAMPLE_BYTES).includes(CR) ? LF : CR;
  const lines = countLines(bytes, lineEnd, MOST_LINES_IN_A_ROW * LIMITS.rows + 1);
  if (lines <= LIMITS.rows) return;
  refuseOverRows(lines / MOST_LINES_IN_A_ROW);

  const head = bytes.subarray(0, bytes.lastIndexOf(lineEnd, SAMPLE_BYTES) + 1);
  const sample = Buffer.concat([head, bytes.subarray(bytes.indexOf(lineEnd, bytes.length - SAMPLE_BYTES) + 1 || bytes.length)]);
  const rows = recordsIn(read(sample), 'row');
  const opening = openingOf(rows);
  const others = countLines(sample, lineEnd, Infinity, opening) - rows.length;
  if (rows.length > MOST_OTHER_LINES && others <= MOST_OTHER_LINES)
    refuseOverRows(countLines(bytes, lineEnd, 2 * LIMITS.rows, opening) - Math.max(0, others));
}
